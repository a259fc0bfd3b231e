using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>Terms that are each kept as an array of their numbers.</summary>
internal sealed class ArrayTerms : TermList
{
    private readonly Entry[] entries;

    // The group of the elements, or null for partitions.
    private readonly CartanType? type;

    private ArrayTerms(Entry[] entries, CartanType? type)
        : base(Array.ConvertAll(entries, entry => entry.Value))
    {
        this.entries = entries;
        this.type = type;
        MostNumbers = entries.Length == 0 ? 0 : entries.Max(entry => entry.Numbers.Length);
    }

    public override int MostNumbers { get; }

    public override ProductTerm this[int index]
    {
        get
        {
            var (numbers, value) = entries[index];
            if (type is null)
                return new(new Partition(numbers), powerOfQ: 0, value);
            int[] narrow = Array.ConvertAll(numbers, number => (int)number);
            return new(
                type.IsClassical ? WeylElement.FromOneLine(type, narrow) : WeylElement.FromWord(type, narrow),
                value
            );
        }
    }

    public static ArrayTerms OfElements(CartanType type, IEnumerable<(WeylElement Element, BigInteger Value)> terms)
    {
        List<Entry> entries = [];
        foreach (var (w, value) in terms)
        {
            int[] numbers = type.IsClassical ? w.ToOneLine() : w.ToWord();
            entries.Add(new(Array.ConvertAll(numbers, number => (long)number), value));
        }

        return Sorted(entries, type);
    }

    public static ArrayTerms OfShapes(Tally? shapes = null) =>
        Sorted([.. (shapes ?? []).Select(term => new Entry(term.Key, term.Value))], type: null);

    public override int CopyNumbers(int index, Span<long> numbers)
    {
        // Only a shape has zeros, which are its empty rows.
        ReadOnlySpan<long> own = entries[index].Numbers.AsSpan().TrimEnd(0L);
        own.CopyTo(numbers);
        return own.Length;
    }

    private static ArrayTerms Sorted(List<Entry> entries, CartanType? type)
    {
        entries.Sort(Compare);
        return new([.. entries], type);
    }

    private static int Compare(Entry x, Entry y) => x.Numbers.AsSpan().SequenceCompareTo(y.Numbers);

    private sealed record Entry(long[] Numbers, BigInteger Value);
}
