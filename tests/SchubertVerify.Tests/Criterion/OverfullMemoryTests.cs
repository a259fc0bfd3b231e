using SchubertVerify.Criterion;
using SchubertVerify.Deciding;
using SchubertVerify.Modular;

namespace SchubertVerify.Tests.Criterion;

public class OverfullMemoryTests
{
    private static IEnumerable<WeylElement[]> EveryTuple(string type, int k)
    {
        var group = new WeylGroup(Type(type));
        Multisets tuples = group.Tuples(k);
        foreach (int[] prefix in tuples.Prefixes())
        {
            var (from, to) = tuples.Completions(prefix);
            for (int last = from; last < to; last++)
                yield return [.. prefix.Append(last).Select(i => group.Elements[i])];
        }
    }

    private static void AssertCountsAsTheMatching(IEnumerable<WeylElement[]> problems)
    {
        var decider = new FastDecider(Kernels.Best);
        var matching = new TokenMatching();
        foreach (WeylElement[] factors in problems)
        {
            RootSystem roots = RootSystem.Of(factors[0].Type).MatrixRoots;
            bool expected = matching.FindOverfull(roots, factors) is not null;
            Decision decision = decider.Decide(roots, factors, DecisionMethod.Auto, Seeded, seed: 1);
            if (expected != (decision.Reason == DecisionReason.Overfull))
                Assert.Fail($"the decider says {decision.Reason} of {FlagProblem.Intersection(factors)}");
        }
    }

    [Theory]
    [InlineData("A4", 2)]
    [InlineData("A4", 3)]
    [InlineData("B3", 4)]
    [InlineData("C3", 3)]
    [InlineData("D4", 3)]
    [InlineData("G2", 5)]
    public void EarlierProblemsChangeNoReason(string type, int k) => AssertCountsAsTheMatching(EveryTuple(type, k));

    [Theory]
    [InlineData("A3", "G2")]
    [InlineData("A3", "D3")]
    [InlineData("B3", "C3")]
    [InlineData("B3", "A4")]
    public void TheSetsOfOneGroupDoNotServeAnother(string first, string second) =>
        AssertCountsAsTheMatching(
            EveryTuple(first, 4).Zip(EveryTuple(second, 4)).SelectMany(pair => new[] { pair.First, pair.Second })
        );

    // A10 has 55 positive roots, B8 exactly the 64 that fit a word, and A11 has 66.
    [Theory]
    [InlineData("A10", true)]
    [InlineData("B8", true)]
    [InlineData("A11", false)]
    public void ASetIsKeptWhereTheRootsFitAWord(string name, bool isKept)
    {
        CartanType type = Type(name);
        RootSystem roots = RootSystem.Of(type);
        WeylElement w0 = WeylElement.Longest(type);
        WeylElement[] tooMany = [w0, WeylElement.FromWord(type, [1])];
        var memory = new OverfullMemory();
        Assert.False(memory.HasOverfullSet(roots, tooMany));

        memory.Remember(roots, [.. Enumerable.Range(0, roots.Count)]);
        Assert.Equal(isKept, memory.HasOverfullSet(roots, tooMany));
        Assert.False(memory.HasOverfullSet(roots, [w0]));
    }
}
