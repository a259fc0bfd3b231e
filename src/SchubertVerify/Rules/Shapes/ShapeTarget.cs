using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The coefficient of s_ν in a product of Schur functions.</summary>
/// <param name="Factors">The factors, largest first. There are two at least, and each lies inside the target.</param>
/// <param name="Target">ν.</param>
internal sealed record ShapeTarget(Partition[] Factors, Partition Target)
{
    /// <summary>
    /// The same coefficient with fewer rows and columns, or null where it is plainly 0. The factors and the complement
    /// of ν play equal parts, so the largest of them gives the target. The result has the same stretching
    /// polynomial.
    /// </summary>
    public static ShapeTarget? Reduce(GrassmannianProblem problem)
    {
        var (factors, nu) = problem.AsTargetForm();
        if (!factors.All(nu.Contains))
            return null;
        Partition complement = Shapes.Complement(nu, nu.Parts.Count, nu[0]);
        Partition[] given = [complement, .. factors, .. Padding(factors)];
        if (HornReduction.Of(given, nu.Parts.Count, nu[0]) is not var (classes, rows, columns))
            return null;
        Array.Sort(classes, LargestFirst);
        Partition target = Shapes.Complement(classes[0], rows, columns);
        return classes.Skip(1).All(target.Contains) ? new(classes[1..], target) : null;
    }

    private static Partition[] Padding(IReadOnlyList<Partition> factors) => factors.Count < 2 ? [new()] : [];

    private static int LargestFirst(Partition lambda, Partition mu) => mu.Size.CompareTo(lambda.Size);
}
