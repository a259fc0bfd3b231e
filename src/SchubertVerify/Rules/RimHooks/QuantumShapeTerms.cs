using System.Numerics;

namespace SchubertVerify.Rules;

/// <summary>The terms of a quantum product of partitions: those of each power of q in turn.</summary>
internal sealed class QuantumShapeTerms((int Power, ShapeTerms Terms)[] parts) : TermList(ValuesOf(parts))
{
    public override int MostNumbers { get; } = parts.Length == 0 ? 0 : parts[0].Terms.MostNumbers;

    public override ProductTerm this[int index]
    {
        get
        {
            var (power, terms, place) = Find(index);
            return new(terms[place].Partition!, power, Values[index]);
        }
    }

    public override int PowerOfQ(int index) => Find(index).Power;

    public override int CopyNumbers(int index, Span<long> numbers)
    {
        var (_, terms, place) = Find(index);
        return terms.CopyNumbers(place, numbers);
    }

    private static BigInteger[] ValuesOf((int Power, ShapeTerms Terms)[] parts)
    {
        var values = new BigInteger[parts.Sum(part => part.Terms.Count)];
        int count = 0;
        foreach (var (_, terms) in parts)
        {
            terms.Values.CopyTo(values.AsSpan(count));
            count += terms.Count;
        }

        return values;
    }

    private (int Power, ShapeTerms Terms, int Place) Find(int index)
    {
        int part = 0;
        while (index >= parts[part].Terms.Count)
            index -= parts[part++].Terms.Count;
        return (parts[part].Power, parts[part].Terms, index);
    }
}
