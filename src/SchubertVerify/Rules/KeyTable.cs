using System.Runtime.CompilerServices;

namespace SchubertVerify.Rules;

/// <summary>
/// A set of keys, each a fixed number of words, numbered from 0 in the order in which they were added.
/// </summary>
internal sealed class KeyTable(int words)
{
    private const int FirstCapacity = 8;
    private const int SlotsPerKey = 2;
    private const int MostKeys = 1 << 29;

    // 2^64 divided by the golden ratio, as in Knuth's multiplicative hashing.
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private ulong[] keys = new ulong[FirstCapacity * words];

    // Open addressing. A slot holds a key's number plus one, or 0 where it is free.
    private int[] slots = new int[FirstCapacity * SlotsPerKey];

    public int Count { get; private set; }

    public int Capacity => slots.Length / SlotsPerKey;

    public long Bytes => ((long)keys.Length * sizeof(ulong)) + ((long)slots.Length * sizeof(int));

    public ReadOnlySpan<ulong> this[int index] => keys.AsSpan(index * words, words);

    /// <summary>The table uses the low bits of the hash, so the high ones are free to choose among tables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ReadOnlySpan<ulong> key)
    {
        ulong hash = 0;
        foreach (ulong word in key)
        {
            ulong high = Math.BigMul(hash ^ word, Multiplier, out ulong low);
            hash = high ^ low;
        }

        return hash;
    }

    /// <summary>The number of the key, or −1.</summary>
    public int IndexOf(ReadOnlySpan<ulong> key) => slots[SlotOf(key)] - 1;

    /// <summary>The number of the key, which is added where it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(ReadOnlySpan<ulong> key)
    {
        int slot = SlotOf(key);
        return slots[slot] != 0 ? slots[slot] - 1 : Insert(key, slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Insert(ReadOnlySpan<ulong> key, int slot)
    {
        int index = Count;
        if (index == Capacity)
        {
            Grow();
            slot = SlotOf(key);
        }

        for (int i = 0; i < key.Length; i++)
            keys[(index * words) + i] = key[i];
        slots[slot] = index + 1;
        Count++;
        return index;
    }

    /// <summary>The slot that holds the key, or the free one in which it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ReadOnlySpan<ulong> key)
    {
        unchecked
        {
            int mask = slots.Length - 1;
            int slot = (int)Hash(key) & mask;
            while (slots[slot] != 0 && !IsStoredAt(key, (slots[slot] - 1) * key.Length))
                slot = (slot + 1) & mask;
            return slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStoredAt(ReadOnlySpan<ulong> key, int start)
    {
        for (int i = 0; i < key.Length; i++)
            if (keys[unchecked(start + i)] != key[i])
                return false;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        if (Count >= MostKeys / words)
            throw Allowance.TableIsFull();
        Array.Resize(ref keys, 2 * keys.Length);
        slots = new int[2 * slots.Length];
        for (int index = 0; index < Count; index++)
            slots[SlotOf(this[index])] = index + 1;
    }
}
