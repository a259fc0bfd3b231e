using System.Runtime.CompilerServices;

namespace SchubertVerify.Lie;

/// <summary>An element of a Weyl group. It is immutable, and knows its group.</summary>
public sealed class WeylElement : IEquatable<WeylElement>
{
    // One-line notation in types A to D; the heights of DynkinDiagram in the others.
    private readonly int[] entries;
    private int[]? inversions;
    private int[]? symplecticInversions;
    private ulong inversionBits;
    private ulong symplecticInversionBits;

    private WeylElement(CartanType type, int[] entries, int length)
    {
        Type = type;
        this.entries = entries;
        Length = length;
    }

    /// <summary>The group's type.</summary>
    public CartanType Type { get; }

    /// <summary>The number of letters in a reduced word.</summary>
    public int Length { get; }

    internal ReadOnlySpan<int> Entries => entries;

    /// <summary>The identity.</summary>
    public static WeylElement Identity(CartanType type) =>
        new(
            type,
            type.IsClassical ? SignedPermutations.Pad([], type.Letters) : DynkinDiagram.Of(type).IdentityHeights(),
            0
        );

    /// <summary>The longest element, w0.</summary>
    public static WeylElement Longest(CartanType type) => Identity(type).Complement();

    /// <summary>
    /// A permutation, or a signed one in Billey and Haiman's convention, where the sign generator acts
    /// on the first entry. A short one is padded with fixed points.
    /// </summary>
    /// <exception cref="InvalidProblemException">The entries are not an element of this group.</exception>
    public static WeylElement FromOneLine(CartanType type, ReadOnlySpan<int> oneLine)
    {
        SignedPermutations.Validate(type, oneLine);
        int[] padded = SignedPermutations.Pad(oneLine, type.Letters);
        return new(type, padded, SignedPermutations.Length(type.Family, padded));
    }

    /// <summary>The product of a reduced word in Bourbaki's labels 1 to n.</summary>
    /// <exception cref="InvalidProblemException">A letter is out of range, or the word is not reduced.</exception>
    public static WeylElement FromWord(CartanType type, ReadOnlySpan<int> word)
    {
        int[] entries = Identity(type).entries;
        for (int p = 0; p < word.Length; p++)
        {
            if (word[p] < 1 || word[p] > type.Rank)
                throw new InvalidProblemException(
                    $"{type} has no generator {word[p]}; Bourbaki's labels run from 1 to {type.Rank}, "
                        + "and --notation word-s0 counts from 0"
                );
            if (HasDescent(type, entries, word[p]))
                throw new InvalidProblemException(
                    $"the word is not reduced: its letter number {p + 1} shortens it; give a reduced word"
                );
            Reflect(type, entries, word[p]);
        }

        return new(type, entries, word.Length);
    }

    /// <summary>The one-line notation, in types A to D.</summary>
    /// <exception cref="InvalidOperationException">The type is exceptional.</exception>
    public int[] ToOneLine() =>
        Type.IsClassical ? [.. entries] : throw new InvalidOperationException($"{Type} has no one-line notation");

    /// <summary>A reduced word in Bourbaki's labels.</summary>
    public int[] ToWord()
    {
        int[] rest = [.. entries];
        int[] word = new int[Length];
        int node = 1;
        for (int p = Length - 1; p >= 0; p--)
        {
            while (!HasDescent(Type, rest, node))
                node++;
            word[p] = node;
            Reflect(Type, rest, node);
            node = LeastNeighbour(node);
        }

        return word;
    }

    /// <summary>w0 w, whose class is Poincaré dual to that of w.</summary>
    public WeylElement Complement()
    {
        int[] image = new int[entries.Length];
        bool fixesOne = Type.Family == Family.D && Type.Rank % 2 == 1;
        for (int i = 0; i < image.Length; i++)
        {
            if (Type.Family == Family.A)
                image[i] = image.Length + 1 - entries[i];
            else if (fixesOne && Math.Abs(entries[i]) == 1)
                image[i] = entries[i];
            else
                image[i] = -entries[i];
        }

        return new(Type, image, Type.Dimension - Length);
    }

    /// <inheritdoc/>
    public bool Equals(WeylElement? other) =>
        other is not null && Type == other.Type && Entries.SequenceEqual(other.entries);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as WeylElement);

    /// <inheritdoc/>
    public override int GetHashCode() => SequenceComparer<int>.Instance.GetHashCode(entries);

    /// <summary>
    /// One-line notation in types A to D and a reduced word in the others, as the command line reads them.
    /// </summary>
    public override string ToString()
    {
        if (Type.IsClassical)
            return Quoting.Join(entries);
        return Length == 0 ? "id" : Quoting.Join(ToWord());
    }

    /// <summary>Whether w s &lt; w, for the generator with this Bourbaki label.</summary>
    internal bool HasDescent(int node) => HasDescent(Type, entries, node);

    /// <summary>w s, for the generator with this Bourbaki label.</summary>
    internal WeylElement Times(int node)
    {
        int[] product = [.. entries];
        Reflect(Type, product, node);
        return new(Type, product, Length + (HasDescent(node) ? -1 : 1));
    }

    /// <summary>The product of w and x, which need not be reduced.</summary>
    internal WeylElement Times(WeylElement x) => TimesWord(x.ToWord());

    /// <summary>The product of w and a word, which need not be reduced.</summary>
    internal WeylElement TimesWord(ReadOnlySpan<int> word)
    {
        int[] product = [.. entries];
        int length = Length;
        foreach (int node in word)
        {
            length += HasDescent(Type, product, node) ? -1 : 1;
            Reflect(Type, product, node);
        }

        return new(Type, product, length);
    }

    internal WeylElement Inverse()
    {
        int[] word = ToWord();
        Array.Reverse(word);
        return FromWord(Type, word);
    }

    /// <summary>What is left of w after each letter in turn is taken off its right end, where it shortens it.</summary>
    internal WeylElement Strip(ReadOnlySpan<int> letters)
    {
        int[] rest = [.. entries];
        int length = Length;
        foreach (int node in letters)
        {
            if (!HasDescent(Type, rest, node))
                continue;
            Reflect(Type, rest, node);
            length--;
        }

        return new(Type, rest, length);
    }

    /// <summary>The shortest element of the coset w W_J, where J holds the nodes that pass the test.</summary>
    internal WeylElement ShortestInCoset(Func<int, bool> isInJ)
    {
        int[] rest = [.. entries];
        int length = Length;
        int node = 1;
        while (node <= Type.Rank)
        {
            if (isInJ(node) && HasDescent(Type, rest, node))
            {
                Reflect(Type, rest, node);
                length--;
                node = LeastNeighbour(node);
            }
            else
            {
                node++;
            }
        }

        return new(Type, rest, length);
    }

    /// <summary>
    /// Φ(w) = {β &gt; 0 : wβ &lt; 0} as increasing indices into the standard roots of this type or of its B–C dual.
    /// </summary>
    internal int[] Inversions(RootSystem roots)
    {
        if (roots.Type.Family == Family.C)
            return symplecticInversions ??= roots.FindInversions(this);
        return inversions ??= roots.FindInversions(this);
    }

    /// <summary>The same set as one word of bits, in a root system that is small enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong InversionBits(RootSystem roots)
    {
        ref ulong bits = ref roots.Type.Family == Family.C ? ref symplecticInversionBits : ref inversionBits;
        if (bits == 0)
            bits = RootSystem.BitsOf(Inversions(roots));
        return bits;
    }

    // A reflection changes descents only at neighbouring nodes, whose labels differ by at most two.
    internal static int LeastNeighbour(int node) => Math.Max(1, node - 2);

    internal static bool HasDescent(CartanType type, int[] w, int node) =>
        type.IsClassical ? SignedPermutations.HasDescent(type, w, node) : w[node - 1] < 0;

    internal static void Reflect(CartanType type, int[] w, int node)
    {
        if (type.IsClassical)
            SignedPermutations.Reflect(type, w, node);
        else
            DynkinDiagram.Of(type).Reflect(w, node - 1);
    }
}
