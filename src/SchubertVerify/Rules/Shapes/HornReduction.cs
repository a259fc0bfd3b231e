using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Shrinks the box of some classes whose sizes fill it, and keeps their intersection number. It uses Horn's inequalities
/// for one row, for all rows but one, and the same for columns. Where one fails the number is 0. Where one is an equality
/// the number factors, by King, Tollu and Toumazet, and one factor is 1: so a row or a column can go from every class.
/// <para>
/// Rows are counted from 0, and row −1 is as wide as the box. Only the three largest classes choose their rows, and the
/// others take their first or their last.
/// </para>
/// </summary>
internal sealed class HornReduction
{
    private const int Choosers = 3;

    // A few passes nearly always do. The limits keep huge parts from being worn down a column at a time, and many rows
    // from taking longer here than in the rules.
    private const int MostPasses = 30;
    private const long MostInequalities = 300_000;

    private readonly List<long>[] classes;
    private int rows;
    private long columns;
    private Int128 firstPartsOfOthers;
    private Int128 lastPartsOfOthers;
    private bool isZero;

    private HornReduction(IEnumerable<Partition> partitions, int rows, long columns)
    {
        classes = [.. partitions.OrderByDescending(lambda => lambda.Size).Select(lambda => lambda.Parts.ToList())];
        (this.rows, this.columns) = (rows, columns);
        SumOthers();
    }

    /// <summary>The smaller classes and their box, or null where the number is 0. There must be three at least.</summary>
    public static (Partition[] Classes, int Rows, long Columns)? Of(
        IEnumerable<Partition> classes,
        int rows,
        long columns
    )
    {
        if (columns < rows)
        {
            return
                Of(classes.Select(lambda => Shapes.Conjugate(lambda)), (int)columns, rows)
                    is var (conjugates, height, width)
                ? (Array.ConvertAll(conjugates, lambda => Shapes.Conjugate(lambda)), (int)width, height)
                : null;
        }

        var reduction = new HornReduction(classes, rows, columns);
        long tried = 0;
        for (int pass = 0; pass < MostPasses && tried < MostInequalities; pass++)
        {
            tried += (long)reduction.rows * reduction.rows / 2;
            var before = (reduction.rows, reduction.columns);
            reduction.TryEveryInequality();
            if (before == (reduction.rows, reduction.columns))
                break;
        }

        if (reduction.isZero)
            return null;
        Partition[] smaller = Array.ConvertAll(reduction.classes, parts => new Partition([.. parts]));
        return (smaller, reduction.rows, reduction.columns);
    }

    private void TryEveryInequality()
    {
        for (int i = 0; i <= rows && !isZero; i++)
        for (int j = 0; i + j <= rows && !isZero; j++)
        {
            DropColumns(i, j, rows - i - j);
            while (!isZero && i + j < rows && TryDropRow(i, j, rows - 1 - i - j)) { }
        }
    }

    /// <summary>
    /// Weyl: for i + j + k = rows − 1, the parts in those rows add up to the width at least. Those as far from the last
    /// row add up to the width at most.
    /// </summary>
    private bool TryDropRow(int i, int j, int k)
    {
        int last = rows - 1;
        Int128 fromTop = firstPartsOfOthers + Sum(i, j, k);
        Int128 fromBottom = lastPartsOfOthers + Sum(last - i, last - j, last - k);
        if (fromTop < columns || fromBottom > columns)
            isZero = true;
        else if (fromTop == columns)
            DropRow([i, j, k], ofOthers: 0);
        else if (fromBottom == columns)
            DropRow([last - i, last - j, last - k], ofOthers: last);
        return rows == last;
    }

    private void DropRow(int[] chosen, int ofOthers)
    {
        foreach (var (index, parts) in classes.Index())
        {
            int row = index < Choosers ? chosen[index] : ofOthers;
            if (row < parts.Count)
                parts.RemoveAt(row);
        }

        rows--;
        SumOthers();
    }

    /// <summary>The same for the conjugates: columns of the heights i + j + k = rows go, as many as give an equality.</summary>
    private void DropColumns(int i, int j, int k)
    {
        Int128 fromLeft = columns - firstPartsOfOthers - Sum(i, j, k);
        long fromRight = Sum(i - 1, j - 1, k - 1) - (2 * columns);
        long count = (long)Int128.Max(fromLeft, fromRight);
        if (count <= 0)
            return;
        foreach (var (index, parts) in classes.Index())
        {
            int height = index switch
            {
                0 => i,
                1 => j,
                2 => k,
                _ => 0,
            };
            isZero |= Part(parts, height - 1) - Part(parts, height) < count;
            for (int row = 0; row < height && !isZero; row++)
                parts[row] -= count;
        }

        columns -= count;
    }

    private long Sum(int i, int j, int k) => Part(classes[0], i) + Part(classes[1], j) + Part(classes[2], k);

    private long Part(List<long> parts, int row)
    {
        if (row < 0)
            return columns;
        return row < parts.Count ? parts[row] : 0;
    }

    private void SumOthers()
    {
        (firstPartsOfOthers, lastPartsOfOthers) = (0, 0);
        foreach (List<long> parts in classes.Skip(Choosers))
        {
            firstPartsOfOthers += Part(parts, 0);
            lastPartsOfOthers += Part(parts, rows - 1);
        }
    }
}
