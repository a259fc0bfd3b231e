using System.Runtime.CompilerServices;

namespace SchubertVerify.Rules;

/// <summary>
/// Where a letter's strip may lie. The lattice condition allows the first r rows as many copies as the first r − 1
/// rows have of the letter before, and the letter's free cells besides. The other bounds only spare dead ends.
/// </summary>
/// <param name="shape">The shape before the strip.</param>
/// <param name="letters">The letters of one factor.</param>
/// <param name="mustFill">Whether the last of them has to complete the outer shape.</param>
internal sealed class StripBounds(GrowingShape shape, Letter[] letters, bool mustFill)
{
    // Filling looks at each later letter in each row. Otherwise only the corners are looked at.
    private const int StepsPerRowAndLetter = 3;
    private const int StepsPerCorner = 10;

    // For the letter and each later one: the most copies that the rows so far can have.
    private readonly long[] reach = new long[letters.Length];

    /// <summary>The work of all openings so far, in steps of about one addition.</summary>
    public long Steps { get; private set; }

    /// <summary>Opens the first rows for so many copies of a letter, and tells whether they have a place there.</summary>
    public bool TryOpen(Strip strip, int letter, Strip previous, long copies, int rows)
    {
        strip.Clear();
        Steps += Math.Min(rows, Shapes.UsualCorners) * StepsPerCorner;
        if (mustFill)
            Steps += rows * (letters.Length - letter) * StepsPerRowAndLetter;
        bool isPossible = mustFill
            ? TryOpenToFill(strip, letters.AsSpan(letter), previous, copies, rows)
            : TryOpenCorners(strip, letters.AsSpan(letter), previous, copies, rows);
        return isPossible && strip.Require(copies);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryOpenCorners(Strip strip, ReadOnlySpan<Letter> rest, Strip previous, long copies, int rows)
    {
        long[] lengths = shape.Lengths;
        long free = rest[0].Free;
        int place = 0;
        for (int row = free > 0 ? 0 : previous.TopRow + 1; row < rows; row++)
        {
            if (row > 0 && lengths[row] == lengths[row - 1])
            {
                int run = lengths[row] == 0 ? -1 : lengths.AsSpan(row..rows).IndexOfAnyExcept(lengths[row]);
                if (run < 0)
                    break;
                row += run;
            }

            long room = shape.Room(row);
            if (room == 0)
                continue;
            if (!strip.Require(Letter.DueAbove(rest, lengths.Length - row)))
                return false;
            strip.Open(row, fewest: 0, room, Math.Min(copies, free + previous.CellsAbove(row, ref place)));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryOpenToFill(Strip strip, ReadOnlySpan<Letter> rest, Strip previous, long copies, int rows)
    {
        long[] lengths = shape.Lengths;
        long[] outer = shape.Outer;
        reach.AsSpan(0, rest.Length).Clear();
        Int128 missing = 0;
        int place = 0;
        for (int row = 0; row < rows; row++)
        {
            // Each later letter adds at most one cell to a column.
            int lowest = row + rest.Length - 1;
            long fewest = lowest < outer.Length ? Math.Max(0, outer[lowest] - lengths[row]) : 0;
            long room = shape.Room(row);
            if (fewest > room)
                return false;

            // What the rows down to this one still miss is shared between this letter and the later ones.
            long gap = outer[row] - lengths[row];
            missing += gap;
            Int128 due = missing;
            Int128 spare = missing;
            for (int later = rest.Length - 1; later > 0; later--)
            {
                long byLattice = Math.Min(rest[later].Copies, rest[later].Free + reach[later - 1]);
                reach[later] = Math.Min(byLattice, reach[later] + gap);
                due -= reach[later];
                spare -= Letter.DueAbove(rest[later..], outer.Length - 1 - row);
            }

            long cap = Math.Min(copies, rest[0].Free + previous.CellsAbove(row, ref place));
            strip.Open(row, fewest, room, long.CreateSaturating(Int128.Min(cap, spare)));
            reach[0] = strip.Most;
            if (!strip.Require(Math.Max(long.CreateSaturating(due), Letter.DueAbove(rest, outer.Length - 1 - row))))
                return false;
        }

        return true;
    }
}
