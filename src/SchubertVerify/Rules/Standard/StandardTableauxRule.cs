using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The coefficient of s_ν in s_λ times a power of s_1 is the number of standard tableaux of ν/λ.</summary>
internal sealed record StandardTableauxRule()
    : Rule(CoefficientRule.StandardTableaux, "standard-tableaux", "counting standard tableaux")
{
    private const long MostSteps = 100_000_000_000;
    private const double BitsPerDigit = 32;

    // A lower power is left to Pieri's rule, which the other rules have in them.
    private const int LeastPower = 5;

    public override bool Takes(Problem problem) =>
        problem is GrassmannianProblem { Space.Family: Family.A, IsProduct: false } shapes
        && shapes.Factors.Count(lambda => lambda.Size == 1) >= LeastPower
        && shapes.Factors.Count(lambda => lambda.Size > 1) <= (shapes.Target is null ? 2 : 1);

    // The other rules pass through every shape between λ and ν, so none is worth more than a glance.
    public override double? Forecast(Problem problem, Allowance allowance) => 1;

    public override Coefficient Coefficient(Problem problem, Allowance allowance)
    {
        if (ShapeOf(problem) is not { } shape)
            return new(0, Kind);
        allowance.RequireSteps(Steps(shape), MostSteps, InWords);
        return new(StandardTableaux.Count(shape, allowance.Cancellation), Kind);
    }

    private static SkewShape? ShapeOf(Problem problem)
    {
        var (factors, nu) = ((GrassmannianProblem)problem).AsTargetForm();
        Partition lambda = factors.FirstOrDefault(factor => factor.Size > 1) ?? new();
        return nu.Contains(lambda) ? new(nu, lambda) : null;
    }

    // A determinant takes a product for each of about rows³ steps, and its minors grow to rows times an entry's length.
    private static double Steps(SkewShape shape)
    {
        static double Digits(double factors) => 1 + (factors * Math.Log2(factors + 1) / BitsPerDigit);
        double steps = Math.Pow(Digits((double)Shapes.Size(shape)), 2);
        foreach (SkewShape piece in StandardTableaux.Pieces(shape).Where(piece => !piece.IsStraight))
        {
            double rows = piece.Outer.Parts.Count;
            steps += Math.Pow(rows, 3) * Math.Pow(rows * Digits(piece.Inner[0] + rows) / 2, 2);
        }

        return steps;
    }
}
