using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Products of Grothendieck polynomials, by Lascoux's transition formula and Lenart's form of Monk's rule. Here t_ij
/// exchanges two entries where that is a Bruhat cover, and gives 0 elsewhere. The operator r is multiplication by
/// 1 − x_r.
/// </summary>
internal sealed class GrothendieckTransition(WeylElement? target, Allowance allowance)
    : MonkTransition<int>("the transition formula for Grothendieck polynomials", allowance)
{
    /// <summary>The terms that are not zero. With a target, only those below it.</summary>
    public static List<(WeylElement Element, BigInteger Value)> Multiply(
        IReadOnlyList<WeylElement> factors,
        WeylElement? target,
        Allowance allowance
    )
    {
        CartanType type = factors[0].Type;
        if (factors.Sum(u => (long)u.Length) > (target?.Length ?? type.Dimension))
            return [];
        var rule = new GrothendieckTransition(target, allowance);
        WeylElement[] byLength = [.. factors.OrderByDescending(u => u.Length)];
        List<(int[] Element, BigInteger Value)> product = [(byLength[0].ToOneLine(), 1)];
        product.RemoveAll(term => !rule.IsKept(term.Element));

        // G_v is the product of the polynomials of its blocks, whose formulas together are far shorter than that of v.
        IEnumerable<WeylElement> blocks = byLength.Skip(1).SelectMany(CommutingBlocks.All);
        foreach (WeylElement block in blocks.TakeWhile(_ => product.Count > 0))
            product = rule.Times(product, block.ToOneLine());
        return product.ConvertAll(term => (WeylElement.FromOneLine(type, term.Element), term.Value));
    }

    /// <summary>
    /// An n for which S_n holds every term of the product of the polynomials. The G_w of S_n span the polynomials whose
    /// degree in each x_i is at most n − i, and G_u has no variable past the last descent of u.
    /// </summary>
    public static long LettersOfProduct(IReadOnlyList<WeylElement> factors)
    {
        int letters = factors[0].Type.Letters;
        long[] degrees = new long[letters];
        foreach (WeylElement u in factors.Where(u => u.Length > 0))
        {
            int lastDescent = Enumerable.Range(1, letters - 1).Last(u.HasDescent);
            int lastMoved = Enumerable.Range(1, letters).Last(i => u.Entries[i - 1] != i);
            for (int i = 1; i <= lastDescent; i++)
                degrees[i] += lastMoved - i;
        }

        return Math.Max(letters, degrees.Select((degree, i) => degree + i).Max());
    }

    /// <summary>G_v = G_u − (1 − x_r)·G_u·(1 − t_1r)⋯(1 − t_(r−1)r), where u is the shorter permutation.</summary>
    protected override IEnumerable<(int? Operator, int[] Earlier, int Sign)> Transition(int[] v)
    {
        var (r, shorter) = LastDescent(v);
        List<(int[] Element, int Sign)> chains = [(shorter, -1)];
        for (int i = 0; i < r; i++)
            Extend(chains, i, r, sign: -1);
        return chains.Select(chain => ((int?)r, chain.Element, chain.Sign)).Append((null, shorter, 1));
    }

    /// <summary>(1 − x_r)·G_w = G_w·(1 + t_(r−1)r)⋯(1 + t_1r)·(1 − t_rn)⋯(1 − t_r(r+1)).</summary>
    protected override IEnumerable<(int[] Element, int Sign)> Apply(int op, int[] element)
    {
        List<(int[] Element, int Sign)> chains = [(element, 1)];
        for (int i = op - 1; i >= 0; i--)
            Extend(chains, i, op, sign: 1);
        for (int j = element.Length - 1; j > op; j--)
            Extend(chains, op, j, sign: -1);
        return chains;
    }

    protected override bool IsKept(int[] element) =>
        target is null || Bruhat.IsBelow(WeylElement.FromOneLine(target.Type, element), target);

    /// <summary>Multiplies by 1 ± t_ij.</summary>
    private void Extend(List<(int[] Element, int Sign)> chains, int i, int j, int sign)
    {
        int count = chains.Count;
        for (int c = 0; c < count; c++)
            if (IsCover(chains[c].Element, i, j))
                chains.Add((Exchanged(chains[c].Element, i, j), sign * chains[c].Sign));
        RequireRoom(chains.Count, chains[0].Element.Length);
    }
}
