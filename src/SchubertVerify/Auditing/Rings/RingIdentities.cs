using SchubertVerify.Lie;
using SchubertVerify.Modular;
using SchubertVerify.Rules;

namespace SchubertVerify.Auditing;

/// <summary>An identity that was tried on one product.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Failure">How it failed, or null where it held.</param>
internal readonly record struct IdentityCheck(string Name, string? Failure)
{
    /// <summary>Whether it was past its budget, and so has neither held nor failed.</summary>
    public bool IsSkipped { get; private init; }

    public static IdentityCheck Try(string name, Func<string?> findFailure)
    {
        try
        {
            return new(name, findFailure());
        }
        catch (LimitExceededException)
        {
            return new(name, Failure: null) { IsSkipped = true };
        }
    }
}

/// <summary>
/// Holds the terms of a product against theorems about its ring. An identity that does not apply is left out.
/// </summary>
internal static class RingIdentities
{
    /// <summary>The identities that cost about as much as the product.</summary>
    public static IEnumerable<IdentityCheck> OfEvery(Problem product, TermList terms, Allowance allowance)
    {
        if (product is not RingProblem inRing)
            return [];
        var claim = new ClaimedProduct(inRing, terms, allowance);
        return Try(
            product.Ring switch
            {
                Ring.Equivariant =>
                [
                    ("Graham positivity", () => EquivariantIdentities.Positivity(claim)),
                    ("ordinary terms", () => CommonIdentities.OrdinaryTerms(claim)),
                ],
                Ring.KTheory =>
                [
                    ("Brion's signs", () => KTheoryIdentities.Signs(claim)),
                    ("sum 1", claim.HasTwoFactors ? () => KTheoryIdentities.SumIsOne(claim) : null),
                    ("shortest terms", () => CommonIdentities.OrdinaryTerms(claim)),
                ],
                _ =>
                [
                    ("positivity and grading", () => QuantumIdentities.PositivityAndGrading(claim)),
                    ("classical part", () => CommonIdentities.OrdinaryTerms(claim)),
                ],
            }
        );
    }

    /// <summary>The identities that need other products. The lot draws the classes and points that they use.</summary>
    public static IEnumerable<IdentityCheck> OfDrawn(Problem product, TermList terms, Rng lot, Allowance allowance)
    {
        if (product is not RingProblem inRing)
            return [];
        var claim = new ClaimedProduct(inRing, terms, allowance);
        return Try(
            product.Ring switch
            {
                Ring.Equivariant =>
                [
                    ("restriction to fixed points", () => EquivariantIdentities.Restriction(claim, lot)),
                ],
                Ring.KTheory =>
                [
                    ("associativity", () => CommonIdentities.Associativity(claim, lot)),
                    (
                        "Grothendieck polynomials",
                        GrothendieckPolynomials.Fit(claim.Space.Type)
                            ? () => KTheoryIdentities.MultipliedOut(claim)
                            : null
                    ),
                ],
                _ =>
                [
                    ("associativity", () => CommonIdentities.Associativity(claim, lot)),
                    (
                        "symmetry of the three classes",
                        claim.HasTwoFactors ? () => QuantumIdentities.Symmetry(claim, lot) : null
                    ),
                    (
                        "Seidel's symmetry",
                        Seidel.Nodes(claim.Space.Type).Length > 0
                            ? () => QuantumIdentities.SeidelSymmetry(claim, lot)
                            : null
                    ),
                    (
                        "two-step flags",
                        QuantumIdentities.HasTwoStepForm(claim)
                            ? () => QuantumIdentities.TwoStepFlags(claim, lot)
                            : null
                    ),
                ],
            }
        );
    }

    private static List<IdentityCheck> Try((string Name, Func<string?>? FindFailure)[] identities) =>
        [
            .. from identity in identities
            where identity.FindFailure is not null
            select IdentityCheck.Try(identity.Name, identity.FindFailure),
        ];
}
