using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

internal sealed record StembridgeRule()
    : ShapeRule(CoefficientRule.ShiftedLittlewoodRichardson, "shifted-lr", "Stembridge's shifted rule")
{
    public override bool Takes(Problem problem) => problem is GrassmannianProblem { Space.Family: not Family.A };

    /// <summary>The product of Schur's P functions.</summary>
    public override ShapeSum Multiply(ShapeProduct product, Allowance allowance) =>
        Overflow.Retry(
            () => new ShiftedRule<long>(product, allowance).Multiply(),
            () => new ShiftedRule<BigInteger>(product, allowance).Multiply()
        );

    protected override ShapeSum Terms(GrassmannianProblem problem, ShapeProduct product, Allowance allowance)
    {
        ShapeSum terms = Multiply(product, allowance);
        if (problem.Space.Family != Family.C)
            return terms;

        // Q_λ = 2^ℓ(λ)·P_λ, and no term has more parts than the factors together.
        int parts = Parts(product.Start.Keys.Single()) + product.Factors.Sum(mu => mu.Outer.Parts.Count);
        return new Scaled(terms, parts);
    }

    private static int Parts(ReadOnlySpan<long> shape) => shape.LastIndexOfAnyExcept(0) + 1;

    private sealed class Scaled(ShapeSum terms, int partsOfFactors) : ShapeSum(terms.Code)
    {
        public override int Count => terms.Count;

        public override ReadOnlySpan<ulong> Key(int index) => terms.Key(index);

        public override BigInteger Value(int index)
        {
            Span<long> nu = stackalloc long[Code.Rows];
            CopyShape(index, nu);
            return terms.Value(index) << (partsOfFactors - Parts(nu));
        }
    }
}
