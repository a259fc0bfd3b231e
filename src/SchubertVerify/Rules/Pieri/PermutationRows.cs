using System.Numerics;
using System.Runtime.CompilerServices;

namespace SchubertVerify.Rules;

/// <summary>A row of coefficients for each of some packed permutations, with a column for each of some sums.</summary>
internal sealed class PermutationRows<T>(int words, int columns, TableMemory<T> memory)
    where T : struct, IBinaryInteger<T>
{
    private PagedRows<T> values = new(columns, memory.Values);

    public KeyTable Keys { get; } = new(words, memory.Keys, memory.Slots);

    public int Count => values.Count;

    public long Bytes => Keys.Bytes + values.Bytes;

    public ReadOnlySpan<T> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => values[row];
    }

    /// <summary>An empty table for the same keys, which draws on the same memory.</summary>
    public PermutationRows<T> Sibling(int width) => new(words, width, memory);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Increase(ReadOnlySpan<ulong> key, ulong hash, int column, T amount)
    {
        int row = Keys.Add(key, hash);
        if (row < Count)
        {
            values[row][column] += amount;
            return;
        }

        // Rows are too short for a call to Clear to pay.
        Span<T> added = values.Append();
        for (int i = 0; i < added.Length; i++)
            added[i] = T.Zero;
        added[column] = amount;
    }

    /// <summary>Gives the memory to later tables, which ends the use of this one.</summary>
    public void Release()
    {
        Keys.Release();
        values.Release();
    }
}

/// <summary>The memory that the tables of one product share.</summary>
internal sealed class TableMemory<T>
{
    public Arena<ulong> Keys { get; } = new();

    public Arena<int> Slots { get; } = new();

    public Arena<T> Values { get; } = new();

    public void ExpectMuch()
    {
        Keys.ExpectMuch();
        Slots.ExpectMuch();
        Values.ExpectMuch();
    }
}
