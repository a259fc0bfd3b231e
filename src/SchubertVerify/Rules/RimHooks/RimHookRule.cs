using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

internal sealed record RimHookRule() : Rule(CoefficientRule.RimHook, "rim-hook", "the rim hook rule")
{
    public override string Method => ProductMethod;

    public override bool Takes(Problem problem) => problem is QuantumProblem;

    public override Coefficient Coefficient(Problem problem, Allowance allowance) =>
        new(RimHooks.Coefficient((QuantumProblem)problem, allowance), Kind);

    public override TermList Multiply(Problem product, Allowance allowance)
    {
        try
        {
            return RimHooks.Multiply((QuantumProblem)product, allowance);
        }
        catch (LimitExceededException refusal)
        {
            throw SmallerProducts.Advise(refusal, product);
        }
    }
}
