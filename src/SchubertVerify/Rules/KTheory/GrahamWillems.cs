using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Products of structure sheaves in every type, by the <see cref="SheafExpansion{T}"/> at the points that can occur. No
/// length bounds those, so they are all that lie above the factors, unless the factors are short.
/// </summary>
internal static class GrahamWillems
{
    public const string Work = "localisation in K-theory";

    // A low guess at the share of the earlier points that have a coefficient and lie below a new one.
    private const double ShareBelow = 0.25;

    // Factors are short while the space's dimension is this many times their length.
    private const int DimensionPerLength = 3;

    /// <summary>The terms that are not zero, by increasing length. With a target, only those below it.</summary>
    public static List<(WeylElement Element, BigInteger Value)> Multiply(
        IReadOnlyList<WeylElement> factors,
        WeylElement? target,
        Allowance allowance
    )
    {
        long length = factors.Sum(u => (long)u.Length);
        if (length > (target?.Length ?? factors[0].Type.Dimension))
            return [];
        if (target is not null && !factors.All(u => Bruhat.IsBelow(u, target)))
            return [];
        WeylElement[] proper = [.. factors.Where(u => u.Length > 0).DefaultIfEmpty(factors[0])];
        if (proper.Length == 1)
            return [(proper[0], 1)];

        RingBudget.RequireRoots(factors[0].Type, Work);
        var space = new Cosets(factors[0].Type, target is null ? proper : [.. proper, target]);
        bool isShort = target is null && DimensionPerLength * length <= space.Dimension;
        return Overflow.Retry(
            () => Expand<long>(space, proper, target, isShort, allowance),
            () => Expand<BigInteger>(space, proper, target, isShort, allowance)
        );
    }

    private static List<(WeylElement Element, BigInteger Value)> Expand<T>(
        Cosets space,
        WeylElement[] factors,
        WeylElement? target,
        bool isShort,
        Allowance allowance
    )
        where T : struct, IBinaryInteger<T>
    {
        int[][] weights = Array.ConvertAll(factors, space.WeightOf);
        IEnumerable<int[]> candidates = isShort
            ? SuffixProducts.Classes<T>(space, factors, allowance)
            : new UpperInterval(factors, target, longestTerm: long.MaxValue, allowance).Points;
        int[][] points =
        [
            .. candidates.Where(x => space.WordOf(x) is var word && weights.All(u => space.IsBelow(u, word))),
        ];

        var expansion = new SheafExpansion<T>(
            space,
            [.. weights.Select(u => new List<(int[], int)> { (u, 1) })],
            allowance
        );
        RingBudget.Admit(
            points.Select((x, earlier) => expansion.Forecast(x, ShareBelow * earlier)).Sum(),
            allowance,
            Work
        );
        for (int i = 0; i < points.Length; i++)
        {
            allowance.Report("classes", (double)i / points.Length);
            expansion.AddTerm(points[i]);
        }

        var terms = expansion.TermsAtOne.Where(term => !term.Value.IsZero);
        return [.. terms.Select(term => (space.ElementOf(term.Weight), term.Value))];
    }
}
