using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// The cost of counting tableaux is not known beforehand. It is far below that of a determinant where the coefficients
/// are small or the parts long.
/// </summary>
internal sealed record LittlewoodRichardsonRule()
    : ShapeRule(CoefficientRule.LittlewoodRichardson, "lr", "the Littlewood-Richardson rule")
{
    public override bool IsWorthAGlance => true;

    public override bool Takes(Problem problem) => problem is GrassmannianProblem { Space.Family: Family.A };

    public override ShapeSum Multiply(ShapeProduct product, Allowance allowance)
    {
        // The states grow in number with the rows of the shapes.
        if (ShapeArrangement.AsSkewCoefficient(product) is { } skew && skew.Outer.Length < product.Outer.Length)
            product = skew;
        return Overflow.Retry(
            () => new LittlewoodRichardson<long>(product, allowance).Multiply(),
            () => new LittlewoodRichardson<BigInteger>(product, allowance).Multiply()
        );
    }
}
