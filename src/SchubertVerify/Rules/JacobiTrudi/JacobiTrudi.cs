using System.Numerics;
using System.Runtime.CompilerServices;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Multiplies by a skew Schur function as the determinant s_{ν/λ} = det h_{ν_i − i − λ_j + j}, or the same in the e_p
/// for the conjugate shape. Each minor on the first rows is expanded along its last row, and is used once for all.
/// <para>
/// No strip is ever listed. With u_r for adding a cell to row r, Σ h_p is the product of the 1/(1 − u_r) from the
/// bottom row up, and Σ e_p that of the 1 + u_r from the top down. Each is one pass over a <see cref="ShapeLattice"/>.
/// </para>
/// </summary>
internal sealed class JacobiTrudi
{
    private const int ShapesWorthAThread = 10_000;

    private readonly bool isDual;
    private readonly Recurrence minors;

    private JacobiTrudi(SkewShape factor, CancellationToken cancellation)
    {
        isDual = IsDual(factor);
        var (a, b) = Degrees(factor);
        int[] allColumns = [.. Enumerable.Range(0, a.Length)];
        minors = Recurrence.Unfold(allColumns, (int)Shapes.Size(factor), a.Length, (_, columns) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Expand(a, b, columns);
        });
    }

    /// <summary>The number of minors that the expansion has, without making it.</summary>
    public static double CountMinors(SkewShape factor)
    {
        // A minor lacks a column for each of the last rows. The m-th from the right has an entry in the m-th last row.
        var (a, b) = Degrees(factor);
        double[] lacking = new double[a.Length + 1];
        lacking[0] = 1;
        for (int column = b.Length - 1; column >= 0; column--)
        for (int m = b.Length - column; m > 0 && b[column] <= a[^m]; m--)
            lacking[m] += lacking[m - 1];
        return lacking.Sum();
    }

    public static ShapeSum Multiply(ShapeProduct product, ShapeRange shapes, Allowance allowance)
    {
        // A power is one shape repeated, and is expanded once.
        var expanded = product
            .Factors.Distinct()
            .ToDictionary(mu => mu, mu => new JacobiTrudi(mu, allowance.Cancellation));
        JacobiTrudi[] factors = [.. product.Factors.Select(mu => expanded[mu])];
        var lattice = new ShapeLattice(shapes, ThreadsFor(shapes, allowance), allowance);
        return Overflow.Retry<ShapeSum>(
            () => Multiply<long>(product, factors, lattice, allowance),
            () => Multiply<BigInteger>(product, factors, lattice, allowance)
        );
    }

    // The smaller of the shape's two determinants is taken.
    private static bool IsDual(SkewShape factor) => factor.Outer[0] < factor.Outer.Parts.Count;

    /// <summary>The a and b for which the determinant's entries have the degrees a_i − b_j.</summary>
    private static (long[] A, long[] B) Degrees(SkewShape factor)
    {
        var (outer, inner) = IsDual(factor) ? SkewShapes.Conjugate(factor) : factor;
        long[] Shifted(Partition shape) => [.. Enumerable.Range(0, outer.Parts.Count).Select(i => shape[i] - i)];
        return (Shifted(outer), Shifted(inner));
    }

    private static int ThreadsFor(ShapeRange shapes, Allowance allowance) =>
        (int)Math.Clamp(shapes.Count / ShapesWorthAThread, 1, allowance.Threads);

    /// <summary>The nonzero terms of the minor of h_{a_i − b_j} on these columns and the first rows.</summary>
    private static List<(int[] Name, int PieriDegree, int Sign)> Expand(long[] a, long[] b, int[] columns)
    {
        List<(int[], int, int)> terms = [];
        int last = columns.Length - 1;
        for (int place = last; place >= 0 && b[columns[place]] <= a[last]; place--)
        {
            // A minor is a skew Schur function, and is zero unless its diagonal has no negative degree. Taking out a
            // column moves only later ones onto the diagonal, whose degrees are higher.
            int[] others = [.. columns[..place], .. columns[(place + 1)..]];
            int sign = (last - place) % 2 == 0 ? 1 : -1;
            terms.Add((others, (int)(a[last] - b[columns[place]]), sign));
        }

        return terms;
    }

    private static ShapeList<T> Multiply<T>(
        ShapeProduct product,
        JacobiTrudi[] factors,
        ShapeLattice lattice,
        Allowance allowance
    )
        where T : struct, IBinaryInteger<T>
    {
        var scratch = new T[]?[ThreadsFor(lattice.Shapes, allowance)];
        T[] values =
        [
            .. lattice.Shapes.OfLevel(0).Select(shape => T.CreateChecked(product.Start.GetValueOrDefault(shape))),
        ];
        int level = 0;
        foreach (JacobiTrudi factor in factors)
        {
            values = factor.Multiply(values, level, lattice, scratch, allowance);
            level += factor.minors.Degree;
        }

        var terms = new ShapeList<T>(product.MakeCode());
        foreach (var (place, shape) in lattice.Shapes.OfLevel(level).Index())
            if (!T.IsZero(values[place]))
                terms.Append(shape, values[place]);
        return terms;
    }

    /// <summary>The product with a sum that has a coefficient for each shape of one level.</summary>
    private T[] Multiply<T>(T[] sum, int level, ShapeLattice lattice, T[]?[] scratch, Allowance allowance)
        where T : struct, IBinaryInteger<T>
    {
        (int Level, T[] Values)[] products = [(level, sum)];
        for (int layer = 1; layer < minors.Layers.Length; layer++)
        {
            Recurrence.Node[] nodes = minors.Layers[layer];
            var next = new (int, T[])[nodes.Length];
            string stage = $"layer {layer} of {minors.Layers.Length - 1}";
            Workers.For(nodes.Length, scratch.Length, (node, worker) =>
            {
                allowance.Report(stage, (double)node / nodes.Length);
                T[] values = scratch[worker] ??= new T[lattice.Count];
                int top = level + nodes[node].Degree;
                next[node] = (top, Combine(nodes[node].Terms, products, top, lattice, values));
            });
            products = next;
        }

        return products[0].Values;
    }

    /// <summary>
    /// The product with one minor: its terms go in at their own levels, and all grow by strips at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T[] Combine<T>(
        (int Source, int Sign)[] terms,
        (int Level, T[] Values)[] products,
        int top,
        ShapeLattice lattice,
        T[] values
    )
        where T : struct, IBinaryInteger<T>
    {
        int lowest = terms.Min(term => products[term.Source].Level);
        int[] starts = lattice.LevelStarts;
        values.AsSpan(starts[lowest]..starts[top + 1]).Clear();
        foreach (var (source, sign) in terms)
        {
            var (level, product) = products[source];
            Span<T> ofLevel = values.AsSpan(starts[level]);
            for (int i = 0; i < product.Length; i++)
                ofLevel[i] += sign > 0 ? product[i] : -product[i];
        }

        if (isDual)
        {
            // From the largest shapes down, so that no row gains two cells.
            for (int row = 0; row < lattice.Rows; row++)
            for (int level = top - 1; level >= lowest; level--)
                lattice.AddCell(level, row, values);
        }
        else
        {
            for (int row = lattice.Rows - 1; row >= 0; row--)
            for (int level = lowest; level < top; level++)
                lattice.AddCell(level, row, values);
        }

        return values[starts[top]..starts[top + 1]];
    }
}
