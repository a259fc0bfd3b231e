using System.Numerics;
using System.Runtime.CompilerServices;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// The Littlewood–Richardson rule, for skew factors too. Each row of a factor is a letter, and adds a horizontal strip.
/// Partial tableaux that can be completed in the same ways are counted together in a table, and never listed.
/// <para>
/// A table pays only where tableaux meet. So letters that have few strips go several at a time, and a letter whose
/// strips meet very often goes one row at a time.
/// </para>
/// </summary>
internal sealed class LittlewoodRichardson<T>(ShapeProduct product, Allowance allowance)
    where T : struct, IBinaryInteger<T>
{
    // A stage takes letters until so many sample states have this many continuations each.
    private const int Samples = 16;
    private const int Growth = 3;

    // Going row by row costs about as much as reaching each state this often for each row.
    private const int MeetingsPerRow = 16;

    private readonly GrowingShape shape = new(product.MakeCode(), product.Outer);
    private readonly Effort effort = new(allowance, product);
    private StripWalk walk = null!;
    private Letter[] letters = [];
    private long moves;
    private long stepsPaid;

    // The size of the shapes at the end of the present stage.
    private Int128 size = Shapes.Size(product.Start.Keys.First());

    private int Rows => product.Outer.Length;

    private long StepsUnpaid => (moves * Effort.StepsPerMove) + walk.Steps - stepsPaid;

    /// <exception cref="OverflowException">A count does not fit in <typeparamref name="T"/>.</exception>
    public ShapeSum Multiply()
    {
        var states = StateTable<T>.Of(product.Start, shape.Code);
        foreach (var (index, factor) in product.Factors.Index())
        {
            bool isLast = index == product.Factors.Count - 1;
            states = Multiply(states, factor, product.MustFill && isLast);
            if (!isLast)
                effort.Spend(Pay());
        }

        return states;
    }

    private StateTable<T> Multiply(StateTable<T> states, SkewShape factor, bool mustFill)
    {
        letters = Letter.Of(factor);
        walk = new(shape, letters, mustFill);
        (moves, stepsPaid) = (0, 0);
        for (int first = 0; first < letters.Length; )
        {
            int end = EndOfStage(states, first);
            StateTable<T> next = AddLetters(states, first, end);
            next.Close();
            states.Release();
            states = next;
            first = end;
        }

        return states;
    }

    /// <summary>The letter after the first at which a sample of the states has branched enough.</summary>
    private int EndOfStage(StateTable<T> states, int first)
    {
        int samples = Math.Min(Samples, states.Count);
        int[] reached = new int[letters.Length];
        int last = letters.Length - 1;
        for (int sample = 0; sample < samples && last > first; sample++)
        {
            walk.Start(states.Key((int)(((2L * sample) + 1) * states.Count / (2 * samples))), first, last);
            while (walk.Step() is >= 0 and int letter)
            {
                if (StepsUnpaid >= Effort.StepsPerReview)
                    effort.Spend(Pay());
                if (++reached[letter] < Growth * samples)
                    continue;
                last = letter;
                walk.EndBefore(letter);
            }
        }

        return last + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StateTable<T> AddLetters(StateTable<T> states, int first, int end)
    {
        StateTable<T> next = states.Later((end == letters.Length ? 1 : 2) * shape.Code.Words);
        var sources = new Sources(states.Count);
        Int128 cells = letters[first..end].Aggregate(Int128.Zero, (sum, letter) => sum + letter.Copies);
        size += cells;
        effort.BeginStage((double)cells, sources);
        while (sources.TryTake(out int index))
        {
            T ways = states.Ways(index);
            walk.Start(states.Key(index), first, end);
            int letter;
            do
            {
                letter = walk.Step();
                if (letter == end - 1)
                    next.Add(walk.State(), ways);
                moves++;
                if (StepsUnpaid >= Effort.StepsPerReview)
                    effort.Review(Pay(), letter < 0 ? 1 : walk.Progress, next.Size);
            } while (letter >= 0);

            if (end == first + 1 && next.Size.Arrivals > (long)MeetingsPerRow * Rows * next.Count)
                AddRowByRow(states, sources, first, next);
        }

        return next;
    }

    /// <summary>Adds the letter to all the sources that are left, from the bottom row up.</summary>
    private void AddRowByRow(StateTable<T> states, Sources sources, int letter, StateTable<T> finished)
    {
        effort.SplitStage();
        for (int row = Rows - 1; row > 0; row--)
        {
            StateTable<T> next = states.Later(2 * shape.Code.Words);
            AddRow(states, sources, letter, row, next);
            next.Close();
            (states, sources) = (next, new(next.Count));
        }

        AddRow(states, sources, letter, row: 0, finished);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(StateTable<T> states, Sources sources, int letter, int row, StateTable<T> next)
    {
        effort.BeginStage((double)letters[letter].Copies / Rows, sources);
        while (sources.TryTake(out int index))
        {
            long copies = Unplaced(states.Key(index));
            var (least, most) = walk.StartRow(states.Key(index), letter, row, copies);
            for (long left = least; left <= most; left++)
            {
                next.Add(walk.StateAfterRow(row, copies, left), states.Ways(index));
                moves++;
                if (StepsUnpaid >= Effort.StepsPerReview)
                    effort.Review(Pay(), (left - least + 1.0) / (most - least + 1), next.Size);
            }
        }

        states.Release();
    }

    // The sizes may be past 64 bits, but their difference is not.
    private long Unplaced(ReadOnlySpan<ulong> state)
    {
        long copies = long.CreateTruncating(size);
        for (int row = 0; row < Rows; row++)
            copies = unchecked(copies - shape.Code.Inner[row] - shape.Code.Cells(state, row));
        return copies;
    }

    private long Pay()
    {
        long steps = StepsUnpaid;
        stepsPaid += steps;
        return steps;
    }
}
