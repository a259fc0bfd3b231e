using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>A way to exact values that owes nothing to the matrix M. <see cref="RuleTable"/> lists them all.</summary>
/// <param name="Kind">What the library calls it.</param>
/// <param name="Name">What JSON calls it.</param>
/// <param name="InWords">What a sentence calls it.</param>
internal abstract record Rule(CoefficientRule Kind, string Name, string InWords)
{
    /// <summary>The forecast of a rule that is a second opinion here, and is not worth running for the answer.</summary>
    public const double Never = double.PositiveInfinity;

    /// <summary>The <see cref="Method"/> of the one rule that multiplies out each kind of problem.</summary>
    public const string ProductMethod = "product";

    /// <summary>Its row in `verify`. Rules that take the same problem need different rows.</summary>
    public virtual string Method => Name;

    /// <summary>Whether it settles most small problems in less time than the other rules take to forecast.</summary>
    public virtual bool IsWorthAGlance => false;

    /// <summary>Whether it has a meaning for the problem, at whatever cost.</summary>
    public abstract bool Takes(Problem problem);

    /// <summary>
    /// Its cost in steps of about one addition, or null where only trying can tell. A forecast need only be good enough
    /// to put the rules in order.
    /// </summary>
    public virtual double? Forecast(Problem problem, Allowance allowance) => null;

    /// <summary>The coefficient, for a problem whose lengths fit.</summary>
    /// <exception cref="LimitExceededException">It is past the allowance.</exception>
    public abstract Coefficient Coefficient(Problem problem, Allowance allowance);

    /// <summary>Every term. A rule whose forecast for each product is <see cref="Never"/> leaves this out.</summary>
    /// <exception cref="LimitExceededException">It is past the allowance.</exception>
    public virtual TermList Multiply(Problem product, Allowance allowance) =>
        throw new InvalidOperationException($"{InWords} takes no whole product");
}
