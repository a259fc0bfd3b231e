using System.Runtime.InteropServices;

namespace SchubertVerify.Rules;

/// <summary>
/// A Schubert polynomial S_v in terms of the elementary symmetric polynomials e_p(x_1, …, x_k), one k for each layer.
/// Samuel's schubmult multiplies by such an expansion too.
/// <para>
/// Let μ_j be the dominant permutation with code (θ_1, …, θ_j). Cauchy's identity says that
/// Π_{t ≤ j} Π_{i ≤ θ_t} (x_i + y_t) = Σ S_z(y)·S_{z μ_j⁻¹}(x), over the z whose inversions are among μ_j's.
/// The last factor on the left is Σ_p e_p(x_1, …, x_{θ_j})·y_j^{θ_j − p}. So comparing coefficients of S_z(y), by
/// Monk's rule for y_j, gives each Schubert polynomial of layer j in terms of those of layer j − 1.
/// </para>
/// Permutations here are arrays of the values 0 to n − 1.
/// </summary>
internal sealed class ElementaryExpansion
{
    private readonly int[] top;
    private readonly int degree;

    // One expansion meets many permutations and keeps few, so the next uses their arrays and tables again.
    private readonly List<int[]> arrays = [];
    private int arraysInUse;
    private Dictionary<int[], int> sum = new(SequenceComparer<int>.Instance);
    private Dictionary<int[], int> lowered = new(SequenceComparer<int>.Instance);

    /// <summary>
    /// Finds θ for v: the least dominant permutation above v⁻¹ in right weak order has it as its code.
    /// </summary>
    public ElementaryExpansion(int[] v)
    {
        int n = v.Length;
        while (n > 0 && v[n - 1] == n - 1)
            n--;
        int[] code = new int[n];
        for (int b = 0; b < n; b++)
        for (int a = 0; a < b; a++)
            if (v[a] > v[b])
                code[v[b]]++;
        degree = code.Sum();

        // Each ascent of the code is one more simple reflection on the right of v⁻¹, and their product is z = v μ.
        top = [.. Enumerable.Range(0, n)];
        int i = 0;
        while (i + 1 < n)
        {
            if (code[i] >= code[i + 1])
            {
                i++;
                continue;
            }

            (code[i], code[i + 1]) = (code[i + 1] + 1, code[i]);
            (top[i], top[i + 1]) = (top[i + 1], top[i]);
            i = Math.Max(0, i - 1);
        }

        Theta = [.. code.TakeWhile(k => k > 0)];
    }

    /// <summary>The number of variables in each layer, weakly decreasing.</summary>
    public int[] Theta { get; }

    public Recurrence Unfold(Budget steps, Budget nodes)
    {
        int[][] dominant = [.. Enumerable.Range(0, Theta.Length).Select(Dominant)];
        return Recurrence.Unfold(top, degree, Theta.Length, (j, z) =>
        {
            nodes.Spend(1);
            return Expand(z, j - 1, dominant[j - 1], steps);
        });
    }

    /// <summary>Whether every inversion of z, as a pair of positions, is one of μ.</summary>
    private static bool IsWeaklyBelow(int[] z, int[] mu, int lastDescent)
    {
        for (int a = 0; a <= lastDescent; a++)
        for (int b = a + 1; b < z.Length; b++)
            if (z[a] > z[b] && mu[a] < mu[b])
                return false;
        return true;
    }

    /// <summary>
    /// The transpose of multiplying by the variable at this position, among polynomials in the variables up to it.
    /// By Monk's rule it takes a lower cover that moves the position, with a minus sign where the other lies before.
    /// </summary>
    private void Lower(int position)
    {
        lowered.Clear();
        foreach (var (z, coefficient) in sum)
        {
            if (coefficient == 0)
                continue;
            foreach (int direction in (ReadOnlySpan<int>)[1, -1])
            {
                // Going right the partner is smaller, and going left larger, with no value between on the way.
                int nearest = int.MaxValue;
                for (int other = position + direction; other >= 0 && other < z.Length; other += direction)
                {
                    int gap = direction * (z[position] - z[other]);
                    if (gap < 0 || gap > nearest)
                        continue;
                    nearest = gap;

                    // The values after the position increase, and must still do so.
                    if (direction > 0 && other + 1 < z.Length && z[other + 1] < z[position])
                        continue;
                    int[] cover = CopyOf(z);
                    (cover[position], cover[other]) = (cover[other], cover[position]);
                    CollectionsMarshal.GetValueRefOrAddDefault(lowered, cover, out _) += direction * coefficient;
                }
            }
        }

        (sum, lowered) = (lowered, sum);
    }

    private int[] CopyOf(int[] z)
    {
        if (arraysInUse == arrays.Count)
            arrays.Add(new int[z.Length]);
        int[] copy = arrays[arraysInUse++];
        z.AsSpan().CopyTo(copy);
        return copy;
    }

    private List<(int[] Name, int PieriDegree, int Sign)> Expand(int[] z, int position, int[] earlierMu, Budget steps)
    {
        List<(int[], int, int)> terms = [];
        arraysInUse = 0;
        sum.Clear();
        sum[z] = 1;
        for (int p = Theta[position]; sum.Count > 0; p--)
        {
            steps.Spend((long)sum.Count * z.Length);
            foreach (var (earlier, sign) in sum)
                if (sign != 0 && IsWeaklyBelow(earlier, earlierMu, position))
                    terms.Add((earlier, p, sign));
            if (p == 0)
                break;
            Lower(position);
        }

        return terms;
    }

    /// <summary>μ_j.</summary>
    private int[] Dominant(int j)
    {
        List<int> unused = [.. Enumerable.Range(0, top.Length)];
        List<int> start = [];
        foreach (int k in Theta.AsSpan(0, j))
        {
            start.Add(unused[k]);
            unused.RemoveAt(k);
        }

        return [.. start, .. unused];
    }
}
