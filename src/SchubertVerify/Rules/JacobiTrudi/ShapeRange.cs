namespace SchubertVerify.Rules;

/// <summary>
/// The partitions between an inner one and an outer one that holds it, with a range of numbers of cells beyond the
/// inner one. Level 0 holds the smallest of them, and each further level those with one more cell.
/// </summary>
internal sealed class ShapeRange(long[] inner, long[] outer, Int128 fewestCells, Int128 mostCells)
{
    // Counting shapes is worth no more steps than this.
    private const double MostCountingSteps = 1e7;

    // Past so many steps, long rows are counted in units of several cells, which is exact enough for a forecast.
    private const double FewCountingSteps = 2e4;
    private const int FewestUnits = 16;

    public long[] Inner => inner;

    public long[] Outer => outer;

    /// <summary>About the number of shapes, or infinity where they are too large to count, and so to list.</summary>
    public double Count { get; } = CountBetween(inner, outer, fewestCells, mostCells);

    public int Levels => (int)(mostCells - fewestCells) + 1;

    // For a row, and each number of cells that it has beyond the inner shape: how many more fit in the rows below.
    private int[][] RoomBelow => field ??= FindRoomBelow();

    /// <summary>The shapes of a level, in decreasing lexicographic order. One array holds each in its turn.</summary>
    public IEnumerable<long[]> OfLevel(int level)
    {
        long[] shape = [.. inner];
        if (!TryFill(shape, 0, (long)fewestCells + level))
            yield break;
        do yield return shape;
        while (TryStep(shape));
    }

    /// <summary>The number of all shapes between the two, which is quicker to find than that of some sizes.</summary>
    public static double CountAll(long[] inner, long[] outer) =>
        Room(inner, outer) > MostCountingSteps
            ? double.PositiveInfinity
            : CountInUnits(inner, outer, fewestCells: 0, mostCells: 0, unit: double.PositiveInfinity);

    private static double Room(long[] inner, long[] outer) =>
        outer.Select((length, row) => length - inner[row] + 1.0).Sum();

    private static double CountBetween(long[] inner, long[] outer, Int128 fewestCells, Int128 mostCells)
    {
        double room = Room(inner, outer);
        double steps = room * ((double)mostCells + 1);
        if (steps > MostCountingSteps)
            return double.PositiveInfinity;
        double unit = steps <= FewCountingSteps ? 1 : Math.Min((double)mostCells, room / outer.Length) / FewestUnits;
        return CountInUnits(inner, outer, fewestCells, mostCells, unit);
    }

    private static double CountInUnits(long[] inner, long[] outer, Int128 fewestCells, Int128 mostCells, double unit)
    {
        int Units(double cells) => (int)Math.Round(cells / Math.Max(1, unit));

        // A row matters to the next only up to the cells that the next can lie under.
        int Covered(int row) => row + 1 < outer.Length ? (int)Math.Max(0, outer[row + 1] - inner[row]) : 0;

        // atLeast[extra, size]: the ways to fill the rows so far to that size, the last with `extra` cells or more.
        int sizes = Units((double)mostCells) + 1;
        int extras = Enumerable.Range(0, outer.Length).Max(Covered) + 1;
        double[] atLeast = new double[extras * sizes];
        double[] next = new double[extras * sizes];
        double[] soFar = new double[sizes];
        atLeast[0] = 1;
        for (int row = 0; row < outer.Length; row++)
        {
            Array.Clear(soFar);
            for (int extra = (int)(outer[row] - inner[row]); extra >= 0; extra--)
            {
                int extraAbove = row == 0 ? 0 : (int)Math.Max(0, inner[row] + extra - inner[row - 1]);
                ReadOnlySpan<double> above = atLeast.AsSpan(extraAbove * sizes, sizes);
                int added = Units(extra);
                for (int size = added; size < sizes; size++)
                    soFar[size] += above[size - added];
                if (extra <= Covered(row))
                    soFar.CopyTo(next, extra * sizes);
            }

            (atLeast, next) = (next, atLeast);
        }

        return soFar.Skip(Units((double)fewestCells)).Sum();
    }

    // The lowest row that can hand a cell down does so, and the rows below it are filled afresh.
    private bool TryStep(long[] shape)
    {
        int[][] roomBelow = RoomBelow;
        long cellsBelow = 0;
        for (int row = shape.Length - 1; row >= 0; row--)
        {
            long extra = shape[row] - inner[row];
            if (extra > 0 && cellsBelow < roomBelow[row][extra - 1])
            {
                shape[row]--;
                return TryFill(shape, row + 1, cellsBelow + 1);
            }

            cellsBelow += extra;
        }

        return false;
    }

    // From this row down, each takes as many of the cells as it can.
    private bool TryFill(long[] shape, int firstRow, long cells)
    {
        for (int row = firstRow; row < shape.Length; row++)
        {
            long longest = row == 0 ? outer[0] : Math.Min(outer[row], shape[row - 1]);
            long extra = Math.Min(cells, longest - inner[row]);
            shape[row] = inner[row] + extra;
            cells -= extra;
        }

        return cells == 0;
    }

    private int[][] FindRoomBelow()
    {
        int[][] room = [.. outer.Select((length, row) => new int[length - inner[row] + 1])];
        for (int row = room.Length - 2; row >= 0; row--)
        {
            for (int extra = 0; extra < room[row].Length; extra++)
            {
                int inNextRow = (int)(Math.Min(outer[row + 1], inner[row] + extra) - inner[row + 1]);
                room[row][extra] = inNextRow + room[row + 1][inNextRow];
            }
        }

        return room;
    }
}
