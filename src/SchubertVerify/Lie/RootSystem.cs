using System.Runtime.CompilerServices;

namespace SchubertVerify.Lie;

/// <summary>The positive roots, numbered from 0, as a poset.</summary>
internal abstract class RootSystem(CartanType type)
{
    /// <summary>Up to this many roots, a set of them fits one word of bits.</summary>
    public const int MostRootsInBits = 64;

    private static readonly TypeCache<RootSystem> Cache = new(type =>
        type.IsClassical ? new ClassicalRoots(type) : CartanRoots.From(type)
    );
    private RootSystem? dual;

    public CartanType Type { get; } = type;

    public int Count { get; } = type.Dimension;

    public int[] Heights { get; } = new int[type.Dimension];

    /// <summary>C's roots for B's and B's for C's; otherwise null.</summary>
    public RootSystem? Dual => Type.Family is Family.B or Family.C ? dual ??= Of(Type.Dual) : null;

    /// <summary>The roots in which M is built: B's for C's.</summary>
    public RootSystem MatrixRoots => Type.Family == Family.C ? Dual! : this;

    protected int[] CoverStart { get; } = new int[type.Dimension + 1];

    protected int[] CoverList { get; init; } = [];

    /// <summary>The standard numbering: by matrix position in types A to D, and by height in the others.</summary>
    public static RootSystem Of(CartanType type) => Cache[type];

    /// <summary>A set of roots as one word of bits.</summary>
    public static ulong BitsOf(ReadOnlySpan<int> roots)
    {
        ulong bits = 0;
        foreach (int root in roots)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(root, MostRootsInBits);
            bits |= 1UL << root;
        }

        return bits;
    }

    /// <summary>The roots β + α_j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Covers(int root) =>
        CoverList.AsSpan(CoverStart[root], CoverStart[root + 1] - CoverStart[root]);

    /// <summary>Φ(w), increasing.</summary>
    public abstract int[] FindInversions(WeylElement w);

    /// <summary>The root as a mathematician writes it.</summary>
    public abstract string Name(int root);

    /// <summary>
    /// h: the heights of the highest Σℓ(u_i) roots less the heights of all inversions. With α_β of weight
    /// ht β, a maximal minor of M is homogeneous of weight at most h, and det M of weight h exactly.
    /// </summary>
    public long HeightBound(ReadOnlySpan<WeylElement> factors)
    {
        long inversionHeights = 0;
        int columns = 0;
        foreach (WeylElement u in factors)
        {
            columns += u.Length;
            foreach (int root in u.Inversions(this))
                inversionHeights += Heights[root];
        }

        return SumOfGreatestHeights(columns) - inversionHeights;
    }

    private long SumOfGreatestHeights(int count)
    {
        int greatest = 0;
        foreach (int height in Heights)
            greatest = Math.Max(greatest, height);
        Span<int> rootsAtHeight = stackalloc int[greatest + 1];
        foreach (int height in Heights)
            rootsAtHeight[height]++;

        long sum = 0;
        for (int height = greatest; height > 0 && count > 0; height--)
        {
            int taken = Math.Min(count, rootsAtHeight[height]);
            sum += (long)height * taken;
            count -= taken;
        }

        return sum;
    }
}
