using SchubertVerify.Rules;
using static SchubertVerify.Tests.Rules.ShapeDice;

namespace SchubertVerify.Tests.Rules;

public class StandardTableauxTests
{
    [Fact]
    public void TheFormulasCountAsPierisRuleDoes() => Harness.ForAll(300, dice =>
        {
            var (rows, columns) = dice.Pick([(2, 12), (9, 3), (5, 5), (6, 8)]);
            var box = Grassmannian.Box(rows, columns);
            Partition nu = dice.Shape(rows, columns);
            Partition lambda = dice.Shape(dice.Between(0, rows), dice.Between(1, columns));
            Partition[] factors =
            [
                lambda,
                .. Enumerable.Repeat(new Partition(1), (int)Int128.Max(0, nu.Size - lambda.Size)),
            ];
            GrassmannianProblem problem =
                dice.Between(0, 1) == 0
                    ? GrassmannianProblem.WithTarget(box, factors, nu)
                    : GrassmannianProblem.Intersection(box, [.. factors, box.Complement(nu)]);
            Assert.Equal(
                Coefficients.By(CoefficientRule.LittlewoodRichardson, problem, Ample),
                Coefficients.By(CoefficientRule.StandardTableaux, problem, Ample)
            );
        });

    // Schubert's formula: (k(n − k))! times the product of i!/(n − k + i)! for i < k.
    [Theory]
    [InlineData(20, 40)]
    [InlineData(2, 10_002)]
    public void TheDegreeOfALargeGrassmannianIsSchuberts(int k, int n)
    {
        static BigInteger Factorial(int m) => Enumerable.Range(1, m).Aggregate(BigInteger.One, (f, i) => f * i);
        BigInteger degree = Enumerable
            .Range(0, k)
            .Aggregate(Factorial(k * (n - k)), (d, i) => d * Factorial(i) / Factorial(n - k + i));
        Coefficient found = Coefficients.Compute(Read($"--space Gr({k},{n}) --notation partition (1)^{k * (n - k)}"));
        Assert.Equal((degree, CoefficientRule.StandardTableaux), (found.Value, found.Rule));
    }
}
