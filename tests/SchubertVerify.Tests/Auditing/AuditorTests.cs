using SchubertVerify.Auditing;
using SchubertVerify.Rules;

namespace SchubertVerify.Tests.Auditing;

/// <summary>The library's entry points, and through them the comparison, the diagnosis and the shrinking.</summary>
public class AuditorTests
{
    private static RuleReply Through(AuditQuestion question, Func<WeylElement, WeylElement> map) =>
        Exact(FlagProblem.WithTarget(question.Factors.Select(map), map(question.Target)));

    private static RuleReply WithTarget(AuditQuestion question, WeylElement w) =>
        Exact(FlagProblem.WithTarget(question.Factors, w));

    private static IEnumerable<RuleTerm> Terms(IEnumerable<WeylElement> factors) =>
        Products.Multiply(FlagProblem.Product(factors)).Select(term => new RuleTerm(term.Element, term.Value));

    private static RuleReply InConvention(string convention, AuditQuestion question)
    {
        CartanType type = question.Target.Type;
        return convention switch
        {
            "its inverse." => Through(question, Inverse),
            "target alone replaced by its conjugate" => WithTarget(
                question,
                question.Target.Complement().Times(WeylElement.Longest(type))
            ),
            "further factor, so" or "Every reply was zero" => WithTarget(question, question.Target.Complement()),
            "B and C exchanged" => Through(question, w => WeylElement.FromWord(type.Dual, w.ToWord())),
            "counts from the other end" => Through(question, w =>
                WeylElement.Identity(type).TimesWord([.. w.ToWord().Select(node => type.Rank + 1 - node)])
            ),
            "one-line-bourbaki" => Through(question, w =>
                WeylElement.FromOneLine(type, SignedPermutations.Reverse(w.Entries))
            ),
            _ => Exact(question.ToProblem()).Sign,
        };
    }

    [Fact]
    public void TheOwnAuditAndTheListAgree()
    {
        AuditResult result = Auditor.Run(AuditRange.Parse("G2"));
        ListedProblem[] problems = [.. Auditor.Problems(new(Type("G2")))];
        Assert.Equal((true, 143, 93), (result.Agree, result.Triples, result.Positive));
        Assert.Equal((143, 93), (problems.Length, problems.Count(problem => !problem.IsZero)));
        Assert.All(problems, problem => Assert.Equal(Exact(problem.Question.ToProblem()), problem.Value));
    }

    [Fact]
    public void EachOrderedProblemIsAskedOnce()
    {
        List<string> asked = [];
        AuditResult result = Auditor.Against(AuditRange.Parse("B2"), question =>
        {
            asked.Add($"{FlagProblem.Intersection([.. question.Factors, question.Target.Complement()])}");
            return Exact(question.ToProblem());
        });
        Assert.Equal(Triples("B2").Select(problem => $"{problem}").Order(), asked.Order());
        Assert.Equal((true, asked.Count, 0, 0), (result.Agree, result.Asked, result.Skipped, result.Wrong));
        Assert.Empty(result.Diagnosis);
    }

    [Theory]
    [InlineData("A3", "its inverse.")]
    [InlineData("A3", "target alone replaced by its conjugate")]
    [InlineData("A3", "further factor, so")]
    [InlineData("A2", "Every reply was zero")]
    [InlineData("OG(2,7)", "B and C exchanged")]
    [InlineData("G2", "counts from the other end")]
    [InlineData("B2", "one-line-bourbaki")]
    [InlineData("G2", "only as zero or not zero")]
    public void AConventionIsNamed(string range, string convention)
    {
        AuditResult result = Auditor.Against(AuditRange.Parse(range), question => InConvention(convention, question));
        Assert.False(result.Agree);
        Assert.Contains(result.Diagnosis, sentence => sentence.Contains(convention));
    }

    [Fact]
    public void OneReplyThatDoesNotFitRulesAConventionOut()
    {
        int asked = 0;
        AuditResult result = Auditor.Against(AuditRange.Parse("A3"), question =>
            ++asked == 1115 ? 7 : Through(question, Inverse)
        );
        Assert.Empty(result.Diagnosis);
    }

    [Fact]
    public void ProductsAreComparedTermByTermAndDiagnosed()
    {
        var range = AuditRange.Parse("A3");
        AuditResult right = Auditor.AgainstProducts(range, Terms);
        Assert.Equal((true, 24 * 24), (right.Agree, right.Asked));

        AuditResult missing = Auditor.AgainstProducts(range, factors => Terms(factors).Take(2));
        Assert.Equal(("1", "0"), (missing.Counterexamples[0].Expected.Text, missing.Counterexamples[0].Got));
        AuditResult doubled = Auditor.AgainstProducts(range, factors => [.. Terms(factors), .. Terms(factors)]);
        Assert.Equal(("1", "2"), (doubled.Counterexamples[0].Expected.Text, doubled.Counterexamples[0].Got));

        AuditResult inverted = Auditor.AgainstProducts(range, factors =>
            Terms(factors.Select(Inverse)).Select(term => term with { Element = Inverse(term.Element) })
        );
        Assert.Contains("each element replaced by its inverse", Assert.Single(inverted.Diagnosis));
    }

    // Counting alone calls a zero positive, and `list --type A4 --hard` has none shorter than 3.
    [Theory]
    [InlineData("A9", 3)]
    [InlineData("Fl(2,4,6;8)", 5)]
    public void ACounterexampleOfASampleIsShrunk(string place, int longest)
    {
        static RuleReply IsNotOverfull(AuditQuestion question) =>
            SchubertVerify.Deciding.Decider.Decide(question.ToProblem(), Seeded).Reason
            != SchubertVerify.Deciding.DecisionReason.Overfull;
        AuditResult result = Auditor.Against(AuditRange.Parse(place) with { Sample = 12, Hard = true }, IsNotOverfull);
        AuditQuestion smallest = result.Counterexamples[0].Expected.Question;
        Assert.InRange(smallest.Target.Length, 1, longest);
        Assert.Equal((0, (RuleReply)true), (Exact(smallest.ToProblem()), IsNotOverfull(smallest)));
        Assert.Contains("(shrunk)", result.ToString());
    }

    [Fact]
    public void AProbableZeroIsCalledProbable()
    {
        AuditResult result = AgainstVerdictsAlone(forProbableZero: 1, forNonzero: 5);
        Assert.False(result.Counterexamples[0].Expected.Certain);
        Assert.All(["PROBABLY WRONG", "it is probably zero", "at most 1e-12", "For 1 of its values"], words =>
            Assert.Contains(words, result.ToString())
        );
    }

    [Fact]
    public void AZeroThatAgreesWithAProbableZeroIsCounted()
    {
        AuditResult result = AgainstVerdictsAlone(forProbableZero: 0, forNonzero: 5);
        Assert.True(result.Agree);
        Assert.Contains("1 of its zeros agree only with a probable zero", result.ToString());
        Assert.Contains("as far as that could be checked", result.ToString());
        Assert.Contains("\"probablyRight\":1", result.ToJson());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void AFileThatDoesNotCountProbableZerosHasAsManyAsItMay(int withoutValue)
    {
        AuditResult result = Auditor.Against(AuditRange.Parse("A2"), question => Exact(question.ToProblem()));
        string json = result
            .ToJson()
            .Replace("\"probablyRight\":0,", "")
            .Replace($"\"exact\":{result.Triples}", $"\"exact\":{result.Triples - withoutValue}");
        using var scratch = new Scratch();
        scratch.Write("old.json", json);
        Outcome merged = Programs.Run($"audit merge {scratch["old.json"]} --format json");
        Assert.Equal(withoutValue, merged.Json[0].GetProperty("against").GetProperty("probablyRight").GetInt32());
    }

    private static AuditResult AgainstVerdictsAlone(int forProbableZero, int forNonzero)
    {
        var plan = new AuditPlan(Type("A2")) { Against = new("rule", default, Products: false) };
        var state = new AuditState(plan, Shard: 1, UnitsDone: 1, Complete: true, new());
        WeylElement s = WeylElement.FromWord(plan.Type, [1]);
        var product = new SolvedProduct(
            [
                [s, s],
            ],
            [new(new(s.Times(2)), Statement.ProbablyZero), new(new(s), Statement.Nonzero)],
            new()
        );
        var judge = new RuleJudge(Catalogue.Of(plan, new(plan, default), default), state.Totals.Against);
        Reply[] replies = [new(Statement.Of(forProbableZero)), new(Statement.Of(forNonzero))];
        state.Totals.Against.Add(judge.Judge(product, replies));
        return new(state);
    }

    [Fact]
    public void ACertificateThatTheCheckerRejectsIsADisagreement()
    {
        var plan = new AuditPlan(Type("A2")) { Against = new("rule", default, Products: false) };
        var audit = new RuleAudit(plan, shard: 1, checkpoint: null, default);
        audit.Run(new AlwaysZero(), Seeded, check: _ => "planted");
        var result = new AuditResult(audit.State);
        Assert.Equal(result.Counterexamples.Count, result.Disagreements);
        Assert.All(result.Counterexamples, counterexample => Assert.Null(counterexample.Certificate));
        Assert.Contains("the checker rejects the certificate: planted", result.ToString());
        Assert.Contains("does not settle whether the rule is right", result.ToString());
    }

    private sealed class AlwaysZero : OutsideRule
    {
        public override Reply Hear(RuleQuestion question) => new(Statement.Zero);
    }

    [Fact]
    public void AnExceptionOfTheRulePassesThrough() =>
        Assert.Throws<NotSupportedException>(() =>
            Auditor.Against(AuditRange.Parse("A2"), _ => throw new NotSupportedException())
        );

    [Fact]
    public void TheClassesOfAGrassmannianHaveParts()
    {
        var range = AuditRange.Parse("LG(2,4)");
        Assert.Equal(
            [
                [],
                [1],
                [2],
                [2, 1],
            ],
            range.Classes().Select(range.PartsOf)
        );
    }

    [Fact]
    public void TheManualShowsTheExampleAsItIs() =>
        Assert.Contains(
            File.ReadAllText(Programs.InRepository("examples/MyRule/MonkTests.cs")),
            File.ReadAllText(Programs.InRepository("docs/your-rule.md"))
        );

    [Fact]
    public void TheAppendixIsThatOfTheCommand() =>
        Assert.Equal(
            Programs
                .Run("appendix --format json")
                .Json.Select(line => $"{line.GetProperty("value")} {line.GetProperty("differences").GetArrayLength()}"),
            Appendix.Names.Select(Appendix.Rebuild).Select(example => $"{example.Value} {example.Differences.Count}")
        );
}
