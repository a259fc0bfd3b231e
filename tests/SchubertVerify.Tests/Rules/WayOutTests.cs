using SchubertVerify.Rules;

namespace SchubertVerify.Tests.Rules;

public class WayOutTests
{
    [Theory]
    [InlineData("--equivariant --product", "`coefficient` gives one term")]
    [InlineData("--k-theory --product", "`coefficient` gives one term")]
    [InlineData("--equivariant --target -1", "`decide` tells whether it is zero")]
    [InlineData("--k-theory --target -3,-2,-1", "a shorter target")]
    public void ARefusalInAnotherRingNamesAWayOutThatItHas(string question, string wayOut)
    {
        Problem problem = Read($"--type B3 -1 -1 {question}");
        var allowance = new Allowance(RunOptions.Default, thrift: problem.IsProduct ? null : 1, default);
        Action run = () =>
            RuleTable.RunCheapest<int>(problem, allowance, (_, share) => throw share.Refusal("too long"));
        Assert.Contains(wayOut, Assert.Throws<LimitExceededException>(run).Message);
    }

    // One coefficient has the same limit, and a shorter target does not lift it.
    [Theory]
    [InlineData("--equivariant --product")]
    [InlineData("--k-theory --product")]
    [InlineData("--equivariant --target -1")]
    [InlineData("--k-theory --target -3,-2,-1")]
    public void TheWayOutOfTooManyRootsIsALowerRank(string question)
    {
        Problem problem = Read($"--type B200 -1 -1 {question}");
        Action run = problem.IsProduct ? () => Products.Multiply(problem) : () => Coefficients.Compute(problem);
        Assert.EndsWith("has more; take a lower rank", Assert.Throws<LimitExceededException>(run).Message);
    }
}
