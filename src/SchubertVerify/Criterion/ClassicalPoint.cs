using System.Runtime.CompilerServices;
using SchubertVerify.Lie;
using SchubertVerify.Modular;
using static SchubertVerify.Modular.Kernels;

namespace SchubertVerify.Criterion;

/// <summary>
/// The paper's M at a random point. ρ E_ij ρ⁻¹ is column i of ρ times row j of ρ⁻¹, so a factor with
/// few inversions needs only a few of those, at one triangular solve each.
/// </summary>
internal sealed class ClassicalPoint(ClassicalRoots positions, PrimeField field, Rng rng, Kernels kernels)
    : RandomPoint(positions, field, rng)
{
    private readonly List<int[]?[]?> lefts = [];
    private readonly List<int[]?[]?> rights = [];
    private readonly int stride = RoundUp(positions.Size);
    private int[] kappaByColumns = [];
    private int kappaFactor = -1;

    public ClassicalRoots Positions => positions;

    /// <summary>Column i of ρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Left(int factor, int i) => TableOf(lefts, factor, positions.Size)[i] ??= FindLeft(factor, i);

    /// <summary>Row j of ρ⁻¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Right(int factor, int j) => TableOf(rights, factor, positions.Size)[j] ??= FindRight(factor, j);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void FillColumn(Token token, ReadOnlySpan<int> rows, Span<int> target)
    {
        int[] row = positions.Row;
        int[] column = positions.Column;
        var (i, j) = (row[token.Root], column[token.Root]);
        int[] left = Left(token.Factor, i);
        int[] right = Right(token.Factor, j);
        PrimeField field = Field;
        if (!positions.IsOrthogonal)
        {
            for (int r = 0; r < rows.Length; r++)
                target[r] = field.ScaledProduct(left[row[rows[r]]], right[column[rows[r]]]);
            return;
        }

        int[] mirrorLeft = Left(token.Factor, positions.Mirror(j));
        int[] mirrorRight = Right(token.Factor, positions.Mirror(i));
        for (int r = 0; r < rows.Length; r++)
        {
            var (a, b) = (row[rows[r]], column[rows[r]]);
            target[r] = field.Reduce(((long)left[a] * right[b]) - ((long)mirrorLeft[a] * mirrorRight[b]));
        }
    }

    private int[] FindLeft(int factor, int i)
    {
        int[] left = new int[stride];
        if (positions.IsOrthogonal)
        {
            // In SO_m, ρ is ρ⁻¹ reflected in the antidiagonal.
            int[] mirrored = Right(factor, positions.Mirror(i));
            for (int a = 0; a <= i; a++)
                left[a] = mirrored[positions.Mirror(a)];
        }
        else
        {
            Kappa(factor).Slice(i * stride, i).CopyTo(left);
            left[i] = 1;
        }

        return left;
    }

    // ρ⁻¹ is (I + κ)⁻¹ in SL_m, and 2(I − κ)⁻¹ − I in SO_m.
    private int[] FindRight(int factor, int j)
    {
        ReadOnlySpan<int> kappa = Kappa(factor);
        Span<int> sums = stackalloc int[Panel];
        int[] y = new int[stride];
        int start = j / Panel * Panel;

        // Forward substitution: y_b = ∓Σ y_a·κ_ab. The factor R makes up for the kernel's division.
        int scale = positions.IsOrthogonal ? Field.Radix : -Field.Radix;
        y[j] = positions.IsOrthogonal ? 2 : 1;
        for (int b = j + 1; b < positions.Size; b++)
        {
            kernels.LaneDots(Field, y.AsSpan(start..RoundUp(b)), kappa[((b * stride) + start)..], sums);
            long sum = 0;
            foreach (int part in sums)
                sum += part;
            y[b] = Field.Multiply(Field.From(sum), scale);
        }

        y[j] = 1;
        return y;
    }

    // Only the latest factor's κ is kept, since there may be as many factors as roots.
    private ReadOnlySpan<int> Kappa(int factor)
    {
        if (factor == kappaFactor)
            return kappaByColumns;
        if (kappaFactor < 0)
            kappaByColumns = new int[positions.Size * stride];
        kappaFactor = factor;
        int[] alpha = Parameters(factor);
        for (int root = 0; root < alpha.Length; root++)
        {
            var (a, b) = (positions.Row[root], positions.Column[root]);
            kappaByColumns[(b * stride) + a] = alpha[root];
            if (positions.IsOrthogonal)
                kappaByColumns[(positions.Mirror(a) * stride) + positions.Mirror(b)] = -alpha[root];
        }

        return kappaByColumns;
    }
}
