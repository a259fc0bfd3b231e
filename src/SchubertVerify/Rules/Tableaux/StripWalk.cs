using System.Runtime.CompilerServices;

namespace SchubertVerify.Rules;

/// <summary>
/// Lists the ways to go on from a partial tableau with some letters of a factor, depth first. A partial tableau is a
/// state: its shape, and then the cells of its last strip that the next letter must lie under.
/// </summary>
internal sealed class StripWalk
{
    private readonly GrowingShape shape;
    private readonly Letter[] letters;
    private readonly StripBounds bounds;
    private readonly Strip[] strips;
    private readonly Strip loaded;
    private readonly ulong[] state;
    private readonly ulong[] lowerRows;
    private int first;
    private int end;
    private int next;
    private bool isFresh;

    public StripWalk(GrowingShape shape, Letter[] letters, bool mustFill)
    {
        this.shape = shape;
        this.letters = letters;
        bounds = new(shape, letters, mustFill);
        strips = Array.ConvertAll(letters, _ => new Strip(shape));
        loaded = new(shape);
        state = new ulong[2 * Words];
        lowerRows = new ulong[Words];
    }

    /// <summary>The work on the bounds of strips so far.</summary>
    public long Steps => bounds.Steps;

    /// <summary>Roughly how far the walk has come, from 0 to 1.</summary>
    public double Progress => strips[first].Progress;

    private int Words => shape.Code.Words;

    private int Rows => shape.Lengths.Length;

    /// <summary>Begins a walk from the state, with the letters from the first up to the end.</summary>
    public void Start(ReadOnlySpan<ulong> from, int firstLetter, int endLetter)
    {
        shape.Load(from[..Words]);
        loaded.Load(from[Words..]);
        (first, end, next, isFresh) = (firstLetter, endLetter, firstLetter, true);
    }

    /// <summary>Lays one more strip, or moves the last. Returns its letter, or −1 when all ways have been listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Step()
    {
        while (next >= first)
        {
            int letter = next;
            bool isLaid = isFresh ? TryLay(letter) : strips[letter].TryAdvance();
            isFresh = isLaid && letter + 1 < end;
            if (isFresh)
                next++;
            if (isLaid)
                return letter;
            next--;
        }

        return -1;
    }

    /// <summary>Takes back the strip that was just laid, and goes on with the earlier letters alone.</summary>
    public void EndBefore(int letter)
    {
        strips[letter].Lift();
        (end, next, isFresh) = (letter, letter - 1, false);
    }

    /// <summary>The state when the walk's last letter is laid. After the factor's last letter it is the shape alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> State()
    {
        if (end == letters.Length)
            return shape.Key;
        for (int word = 0; word < Words; word++)
            (state[word], state[Words + word]) = (shape.Key[word], 0);
        strips[end - 1].PackTop(letters[end - 1].Covering, state.AsSpan(Words));
        return state;
    }

    /// <summary>
    /// Begins on one row of a letter whose lower rows are done, and returns how many of the copies can be left for the
    /// rows above. The state holds the new strip in the lower rows, and the strip before it in the others.
    /// </summary>
    public (long Least, long Most) StartRow(ReadOnlySpan<ulong> from, int letter, int row, long copies)
    {
        Start(from, letter, letter + 1);
        Array.Clear(lowerRows);
        for (int lower = row + 1; lower < Rows && from.Length > Words; lower++)
            shape.Code.Add(lowerRows, lower, shape.Code.Cells(from[Words..], lower));
        return bounds.TryOpen(strips[letter], letter, loaded, copies, row + 1)
            ? strips[letter].RangeAbove(row, copies)
            : (1, 0);
    }

    /// <summary>The state after that row has taken all the copies but those that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<ulong> StateAfterRow(int row, long copies, long left)
    {
        Letter letter = letters[first];
        for (int word = 0; word < Words; word++)
            (state[word], state[Words + word]) = (shape.Key[word], lowerRows[word]);
        Span<ulong> cells = state.AsSpan(Words);
        shape.Code.Add(state, row, copies - left);
        shape.Code.Add(cells, row, Math.Min(copies, letter.Covering) - Math.Min(left, letter.Covering));

        // Cells of the strip before that can no longer bind are forgotten, so that more states agree.
        int place = 0;
        loaded.PackTop(Math.Min(left - letter.Free, loaded.CellsAbove(row - 1, ref place)), cells);
        return row == 0 && end == letters.Length ? state.AsSpan(0, Words) : state;
    }

    private bool TryLay(int letter)
    {
        long copies = letters[letter].Copies;
        if (!bounds.TryOpen(strips[letter], letter, letter == first ? loaded : strips[letter - 1], copies, Rows))
            return false;
        strips[letter].Lay(copies);
        return true;
    }
}
