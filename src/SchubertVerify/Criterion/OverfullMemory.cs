using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Criterion;

/// <summary>
/// The upper sets that were overfull in the latest problems of one small root system. Problems that come together are
/// often zero for the same reason, and counting in a known set is far quicker than a matching.
/// </summary>
internal sealed class OverfullMemory
{
    private const int Capacity = 16;

    // Each set is one word of bits. The one that served last is first, and an unused place holds the empty set.
    private readonly ulong[] sets = new ulong[Capacity];
    private RootSystem? rootsOfSets;

    /// <summary>Whether one of the sets holds more inversions than roots. False claims nothing.</summary>
    public bool HasOverfullSet(RootSystem roots, ReadOnlySpan<WeylElement> factors)
    {
        if (roots != rootsOfSets)
            return false;
        for (int place = 0; place < Capacity; place++)
        {
            ulong set = sets[place];
            int room = BitOperations.PopCount(set);
            foreach (WeylElement u in factors)
                room -= BitOperations.PopCount(u.InversionBits(roots) & set);
            if (room >= 0)
                continue;
            PutFirst(set, place);
            return true;
        }

        return false;
    }

    public void Remember(RootSystem roots, ReadOnlySpan<int> upperSet)
    {
        if (roots.Count > RootSystem.MostRootsInBits)
            return;
        if (roots != rootsOfSets)
            Array.Clear(sets);
        rootsOfSets = roots;
        PutFirst(RootSystem.BitsOf(upperSet), Capacity - 1);
    }

    private void PutFirst(ulong set, int vacated)
    {
        for (int place = vacated; place > 0; place--)
            sets[place] = sets[place - 1];
        sets[0] = set;
    }
}
