using System.Numerics;
using System.Runtime.CompilerServices;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Stembridge's rule for Schur's P functions. It counts marked shifted tableaux in which the first i or i′ of the
/// reading word is unmarked, and the word is a lattice word: read it backwards counting unmarked letters, then forwards
/// counting marked ones too. Where the counts of i and i − 1 are equal, the next letter is not i or i′ on the way back,
/// and not i − 1 or i′ on the way forth. A state has a shape, and each row's marked and unmarked copies of the latest
/// letter. Partial tableaux with the same state are counted together.
/// </summary>
internal sealed class ShiftedRule<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly ShapeProduct product;
    private readonly ShapeCode code;
    private readonly Effort effort;
    private readonly Row[] rows;

    // The state that is being made: the shape, the marked copies and the unmarked ones.
    private readonly ulong[] state;
    private StateTable<T> next;
    private T ways;
    private bool isFirstLetter;
    private long nextCopies;
    private long harmlessMarks;
    private long moves;

    public ShiftedRule(ShapeProduct product, Allowance allowance)
    {
        this.product = product;
        code = product.MakeCode();
        effort = new(allowance, product);
        rows = new Row[code.Rows];
        state = new ulong[3 * code.Words];
        next = StateTable<T>.Of(product.Start, code);
    }

    /// <exception cref="OverflowException">A count does not fit in <typeparamref name="T"/>.</exception>
    public ShapeSum Multiply()
    {
        foreach (var (index, (mu, _)) in product.Factors.Index())
        {
            bool mustFill = product.MustFill && index == product.Factors.Count - 1;
            for (int letter = 0; letter < mu.Parts.Count; letter++)
            {
                StateTable<T> states = next;
                next = states.Later(mu[letter + 1] > 0 ? state.Length : code.Words);
                AddLetter(states, mu, letter, mustFill);
                next.Close();
                states.Release();
            }
        }

        return next;
    }

    private void AddLetter(StateTable<T> states, Partition mu, int letter, bool mustFill)
    {
        isFirstLetter = letter == 0;
        nextCopies = mu[letter + 1];
        harmlessMarks = mu[letter] - nextCopies - 1;
        var sources = new Sources(states.Count);
        effort.BeginStage(mu[letter], sources);
        while (sources.TryTake(out int index))
        {
            ways = states.Ways(index);
            Load(states.Key(index), mustFill ? mu.Parts.Count - 1 - letter : null, letter);

            // Nothing comes before the first letter, so it gets a lead that never binds.
            var word = new Word(Back: isFirstLetter ? mu[0] : 0, Forth: 1, Marked: 0, Unmarked: 0, EndsMarked: false);
            Fill(row: 0, product.Outer[0], mu[letter], word);
        }
    }

    /// <summary>Takes up a state. Where the outer shape must be filled, so many letters follow this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(ReadOnlySpan<ulong> before, int? following, int letter)
    {
        int words = code.Words;
        long[] outer = product.Outer;
        Array.Clear(state);
        before[..words].CopyTo(state);
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row].Length = code.Inner[row] + code.Cells(before, row);
            rows[row].Marked = isFirstLetter ? 0 : code.Cells(before[words..], row);
            rows[row].Unmarked = isFirstLetter ? 0 : code.Cells(before[(2 * words)..], row);

            // No later letter goes as high as this letter's own row, and each adds one cell at most to a diagonal.
            int lowest = row + (following ?? rows.Length);
            long due = lowest < rows.Length ? outer[lowest] : 0;
            rows[row].Due = following is not null && row <= letter ? outer[row] : due;
        }

        for (int row = rows.Length - 2; row >= 0; row--)
            rows[row].RoomBelow =
                rows[row + 1].RoomBelow + Math.Min(outer[row + 1], rows[row].Length) - rows[row + 1].Length;
    }

    /// <summary>Fills the rows from one down, which is the word backwards. The row may grow up to its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int row, long end, long unplaced, in Word word)
    {
        if (++moves % (Effort.StepsPerReview / Effort.StepsPerMove) == 0)
            effort.Review(Effort.StepsPerReview, Progress(), next.Size);
        if (end == 0)
        {
            if (unplaced == 0 && !word.EndsMarked)
                next.Add(state.AsSpan(0, next.Words), ways);
            return;
        }

        // The marked copies fill a vertical strip, and the unmarked ones then a horizontal strip.
        ref Row old = ref rows[row];
        for (long marked = 0; marked <= 1; marked++)
        {
            // A row reads (i − 1)′, then the i − 1, then i′, then the i.
            long forth = word.Forth + marked;
            if (forth == 0 && (old.Unmarked > 0 || marked > 0))
                continue;
            long start = old.Length + marked;
            long fewest = Math.Max(0, Math.Max(old.Due - start, unplaced - marked - old.RoomBelow));
            long most = Math.Min(end - start, Math.Min(unplaced, word.Back) - marked);

            // A row may not reach under the unmarked copies of the row above, which starts one column earlier.
            long nextEnd = row + 1 < rows.Length ? Math.Clamp(start - 1, 0, product.Outer[row + 1]) : 0;
            for (long unmarked = fewest; unmarked <= most; unmarked++)
            {
                long copies = marked + unmarked;
                long back = isFirstLetter ? word.Back : word.Back - unmarked + old.Unmarked;
                bool endsMarked = copies > 0 ? marked > 0 : word.EndsMarked;
                var longer = new Word(
                    back,
                    forth - old.Marked,
                    word.Marked + marked,
                    word.Unmarked + unmarked,
                    endsMarked
                );
                var (keptMarked, keptUnmarked) = Remembered(word, marked, unmarked);
                old.Choice = (unmarked - fewest, most - fewest + 1, marked);
                Place(row, copies, keptMarked, keptUnmarked);
                Fill(row + 1, nextEnd, unplaced - copies, longer);
                Place(row, -copies, -keptMarked, -keptUnmarked);
            }
        }
    }

    /// <summary>
    /// Those of a row's copies that can bind the next letter. On the way forth this letter leads by the difference of
    /// their parts, so the first marks do no harm. On the way back a lead of all the next letter's copies is enough.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (long Marked, long Unmarked) Remembered(in Word above, long marked, long unmarked)
    {
        long enough = Math.Max(nextCopies - above.Unmarked, above.Marked > harmlessMarks ? 1 : 0);
        return (above.Marked >= harmlessMarks ? marked : 0, Math.Min(unmarked, enough));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int row, long copies, long marked, long unmarked)
    {
        code.Add(state, row, copies);
        code.Add(state.AsSpan(code.Words), row, marked);
        code.Add(state.AsSpan(2 * code.Words), row, unmarked);
    }

    // Roughly the share of a state that is done, by the choice in the first row.
    private double Progress()
    {
        var (choice, choices, marked) = rows[0].Choice;
        return (marked + ((choice + 1.0) / Math.Max(1, choices))) / 2;
    }

    /// <summary>The letter i in the rows so far.</summary>
    /// <param name="Back">The count of i − 1 less that of i, on the way back.</param>
    /// <param name="Forth">The same on the way forth, which the rows above tell because the whole word's is known.</param>
    /// <param name="Marked">Its marked copies.</param>
    /// <param name="Unmarked">Its unmarked copies.</param>
    /// <param name="EndsMarked">Whether its lowest row starts with a marked copy.</param>
    private readonly record struct Word(long Back, long Forth, long Marked, long Unmarked, bool EndsMarked);

    /// <summary>A row before the letter: its length, its copies of the letter before, and its bounds.</summary>
    private struct Row
    {
        public long Length;
        public long Marked;
        public long Unmarked;
        public long Due;
        public long RoomBelow;
        public (long Index, long Count, long Marked) Choice;
    }
}
