using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SchubertVerify.Rules;

/// <summary>
/// Lends blocks of memory to the tables of one computation, on any thread. The first touch of fresh memory can cost
/// more than the work that a rule does in it. So a block that comes back is lent again, and new ones are cut from slabs
/// that Linux is asked to back with huge pages.
/// </summary>
internal sealed class Arena<T>
{
    private const int BytesPerHugePage = 1 << 21;
    private const int BytesWorthAHugePage = BytesPerHugePage / 4;

    // Shorter blocks are left to the garbage collector, as are those too long for a slab.
    private const int ShortestKept = 1 << 8;
    private static readonly int SlabLength = 4 * BytesPerHugePage / Unsafe.SizeOf<T>();

    private long bytesBeforeSlabs = BytesWorthAHugePage;
    private ArraySegment<T> uncut = ArraySegment<T>.Empty;
    private Dictionary<int, Stack<ArraySegment<T>>>? returned;

    /// <summary>A block of the next power of two, which holds whatever was there before.</summary>
    public ArraySegment<T> Lend(int atLeast)
    {
        int length = (int)Math.Min(BitOperations.RoundUpToPowerOf2((uint)atLeast), Array.MaxLength);
        if (length < ShortestKept)
            return new T[length];
        if (length > SlabLength)
            return OnHugePages(length);
        lock (this)
            return Returned(length).TryPop(out ArraySegment<T> block) ? block : Cut(length);
    }

    /// <summary>Memory that outlives the computation, and so is no part of a slab.</summary>
    public static ArraySegment<T> Lasting(int length) =>
        (long)length * Unsafe.SizeOf<T>() < BytesWorthAHugePage ? new T[length] : OnHugePages(length);

    /// <summary>Goes to slabs at once, for work that is forecast to need them.</summary>
    public void ExpectMuch() => bytesBeforeSlabs = 0;

    public void TakeBack(ArraySegment<T> block)
    {
        if (block.Count < ShortestKept || block.Count > SlabLength)
            return;
        lock (this)
            Returned(block.Count).Push(block);
    }

    private Stack<ArraySegment<T>> Returned(int length) =>
        CollectionsMarshal.GetValueRefOrAddDefault(returned ??= [], length, out _) ??= new();

    private ArraySegment<T> Cut(int length)
    {
        bytesBeforeSlabs -= (long)length * Unsafe.SizeOf<T>();
        if (bytesBeforeSlabs >= 0)
            return GC.AllocateUninitializedArray<T>(length);
        if (uncut.Count < length)
            uncut = OnHugePages(SlabLength);
        ArraySegment<T> block = uncut[..length];
        uncut = uncut[length..];
        return block;
    }

    private static ArraySegment<T> OnHugePages(int length)
    {
        int size = Unsafe.SizeOf<T>();
        long wholePages = (((long)length * size) + BytesPerHugePage - 1) / BytesPerHugePage;
        long withRoomToAlign = (wholePages + 1) * BytesPerHugePage / size;
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess || withRoomToAlign > Array.MaxLength)
            return GC.AllocateUninitializedArray<T>(length);

        T[] array = GC.AllocateUninitializedArray<T>((int)withRoomToAlign, pinned: true);
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(array, 0);
        int bytesToBoundary = (int)(-address & (BytesPerHugePage - 1));
        Linux.AskForHugePages(address + bytesToBoundary, (nint)(wholePages * BytesPerHugePage));
        return new(array, bytesToBoundary / size, length);
    }
}

file static class Linux
{
    private const int HugePageAdvice = 14; // MADV_HUGEPAGE

    // It is only advice, so a kernel that refuses it changes nothing.
    public static void AskForHugePages(nint address, nint bytes) => _ = Advise(address, bytes, HugePageAdvice);

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint address, nint bytes, int advice);
}
