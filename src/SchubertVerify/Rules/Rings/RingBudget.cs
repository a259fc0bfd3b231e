using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The budget that the rules of the equivariant, K-theoretic and quantum rings have in common.</summary>
internal static class RingBudget
{
    // A few minutes of work. A step is about one addition.
    private const long MostSteps = 100_000_000_000;

    // A caller with other methods to try has a share of this, so that it waits only seconds.
    private const long StepsToShare = 20_000_000_000;

    // A few seconds. No rule can finish on more classes than this lists.
    private const long MostStepsToList = 2_000_000_000;

    public static Budget Steps(Allowance allowance, string work) => allowance.Steps(Most(allowance), work);

    public static Budget StepsToList(Allowance allowance) =>
        allowance.Steps(MostStepsToList / allowance.Thrift, "listing the classes that can occur");

    /// <summary>Refuses work before it starts, where its forecast is past the budget.</summary>
    public static void Admit(double forecast, Allowance allowance, string work)
    {
        if (forecast > Most(allowance))
            throw allowance.Refusal(
                $"{work} would take about {forecast:0.0e0} steps, which is past its budget of {Most(allowance):0e0}"
            );
    }

    /// <summary>
    /// A low guess at the sizes of a level and of those after it, for as long as they grow. Their growth is taken to slow
    /// down fast. Small levels say little about later ones, so they give no guess.
    /// </summary>
    public static IEnumerable<double> GrowingLevels(double previous, double size)
    {
        const int LeastSize = 200;
        const double Slowing = 0.7;
        const double LeastGrowth = 0.02;
        for (
            double growth = (size / Math.Max(1, previous)) - 1;
            size >= LeastSize && growth > LeastGrowth;
            size *= 1 + growth
        )
        {
            yield return size;
            growth *= Slowing;
        }
    }

    public static void RequireRoots(CartanType type, string work)
    {
        if (type.Dimension > Coroots.MostRoots)
            throw new LimitExceededException(
                $"{work} is limited to {Coroots.MostRoots} positive roots, and {type} has more; take a lower rank"
            );
    }

    private static long Most(Allowance allowance) =>
        allowance.Thrift == 1 ? MostSteps : StepsToShare / allowance.Thrift;
}
