using SchubertVerify.Auditing;
using SchubertVerify.Rules;

namespace SchubertVerify.Tests.Auditing;

/// <summary>What makes the audit of a large group fast, each part against the slow way.</summary>
public class LargeAuditTests
{
    private static readonly Counter[] Census = [Counter.Triples, Counter.Positive, Counter.Overfull, Counter.Exact];

    private static AuditTotals Run(AuditPlan plan, RunOptions? options = null) =>
        new Audit(plan, every: 1_000_000).Run(1, null, options ?? Seeded, _ => null).Totals;

    private static string CensusOf(AuditTotals totals) =>
        $"{string.Join(' ', Census.Select(counter => totals[counter]))} {totals.Sum} {totals.Max} "
        + $"{totals[Counter.Disagreements]}";

    [Theory]
    [InlineData("A3", 2)]
    [InlineData("A4", 3)]
    [InlineData("A4", 4)]
    public void TransitionGivesTheProductsOfLocalisation(string type, int k)
    {
        var group = new WeylGroup(Type(type));
        var transition = new TransitionTable.Multiplier(new(group));
        var localisation = new MultiplicationTable(group, group.Type.Dimension, default);
        foreach (int[] prefix in group.Tuples(k).Prefixes())
        {
            TransitionTable.Term[] terms = transition.Multiply(prefix.AsSpan(..^1), prefix[^1]);
            Assert.Equal(
                localisation.Multiply(prefix),
                terms.ToDictionary(term => term.Element, term => (BigInteger)term.Coefficient)
            );
        }
    }

    [Theory]
    [InlineData("A4", 3)]
    [InlineData("A3", 4)]
    [InlineData("D3", 2)]
    public void TheMirrorKeepsTheCensus(string type, int k)
    {
        var plan = new AuditPlan(Type(type)) { Factors = k };
        Assert.Equal(CensusOf(Run(plan)), CensusOf(Run(plan with { Mirror = true })));
    }

    [Fact]
    public void TheMirrorIsStatedAndRefusedWhereItMovesNothing()
    {
        Assert.Contains("and for their conjugates by w0", Programs.Run("audit --type A2 --mirror").Output);
        Assert.DoesNotContain("conjugates", Programs.Run("audit --type A2").Output);
        Assert.Equal(2, Programs.Run("audit --type B2 --mirror").Code);
    }

    // The stored shards were written by release 0.1.0, which remembered no overfull sets and had no transition.
    [Theory]
    [InlineData("shard-a6-v1.json")]
    [InlineData("shard-b5-v1.json")]
    public void AShardOfALargeGroupHasTheTotalsOfTheFirstRelease(string file)
    {
        AuditState stored = AuditFile.Load(Programs.InRepository($"tests/SchubertVerify.Tests/Stored/{file}"));
        AuditTotals totals = Run(stored.Plan);
        Assert.Equal(CensusOf(stored.Totals), CensusOf(totals));
        Assert.Equal(0, totals[Counter.Sieved]);
    }

    [Fact]
    public void ProgressShowsWhileTheTablesAreBuilt()
    {
        var heard = new Listener();
        Run(new(Type("B4")) { Shards = 50 }, Seeded with { Progress = heard });
        Assert.Equal(["multiplication table of B4", "audit of B4"], heard.Reports.Select(r => r.Stage).Distinct());
        Assert.Contains(heard.Reports, r => r is { Stage: "multiplication table of B4", Fraction: > 0 and < 1 });
    }

    private sealed class Listener : IProgress<RunProgress>
    {
        public List<RunProgress> Reports { get; } = [];

        public void Report(RunProgress value) => Reports.Add(value);
    }
}
