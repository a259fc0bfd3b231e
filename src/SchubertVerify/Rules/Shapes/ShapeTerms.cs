using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The terms of a product of partitions, which stay packed until they are written.</summary>
internal sealed class ShapeTerms : TermList
{
    private readonly ShapeSum sum;
    private readonly int[] order;
    private readonly ShapeView view;

    private ShapeTerms(ShapeSum sum, int[] order, BigInteger[] values, ShapeView view, long[] outer)
        : base(values)
    {
        this.sum = sum;
        this.order = order;
        this.view = view;
        MostNumbers = view.MostParts(outer);
    }

    public override int MostNumbers { get; }

    public override ProductTerm this[int index]
    {
        get
        {
            Span<long> parts = stackalloc long[MostNumbers];
            return new(new Partition(parts[..CopyNumbers(index, parts)]), powerOfQ: 0, Values[index]);
        }
    }

    /// <summary>The sum must be packed by the product's own code, whose keys are in the order of the terms.</summary>
    public static ShapeTerms Of(ShapeSum sum, ShapeProduct product) =>
        Of(sum, [.. Enumerable.Range(0, sum.Count)], product.View, product.Outer);

    /// <summary>Some of the sum's terms. Their list is put in order, and kept.</summary>
    public static ShapeTerms Of(ShapeSum sum, int[] order, ShapeView view, long[] outer)
    {
        KeyOrder.Sort(order, sum.Code.Words, (term, word) => sum.Key(term)[word]);
        if (view.ReversesOrder)
            Array.Reverse(order);
        return new(sum, order, Array.ConvertAll(order, sum.Value), view, outer);
    }

    public override int CopyNumbers(int index, Span<long> numbers)
    {
        Span<long> shape = stackalloc long[sum.Code.Rows];
        sum.CopyShape(order[index], shape);
        return view.Show(shape, numbers);
    }
}
