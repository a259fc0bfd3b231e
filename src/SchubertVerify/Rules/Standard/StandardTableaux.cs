using System.Numerics;
using SchubertVerify.Lie;
using SchubertVerify.Polynomials;

namespace SchubertVerify.Rules;

/// <summary>
/// Counts the standard tableaux of a skew shape with n cells. Their number over n! is the product of the same for each
/// connected piece.
/// </summary>
internal static class StandardTableaux
{
    public static BigInteger Count(SkewShape shape, CancellationToken cancellation)
    {
        BigInteger above = Factorial((long)Shapes.Size(shape));
        BigInteger below = 1;
        foreach (SkewShape piece in Pieces(shape))
        {
            var (numerator, denominator) = piece.IsStraight ? (1, Hooks(piece.Outer)) : ByAitken(piece, cancellation);
            above *= numerator;
            below *= denominator;
        }

        return above / below;
    }

    /// <summary>The connected pieces, each conjugated if it then has fewer rows.</summary>
    public static IEnumerable<SkewShape> Pieces(SkewShape shape) =>
        SkewShapes
            .Pieces(shape)
            .Select(piece => piece.Outer[0] < piece.Outer.Parts.Count ? SkewShapes.Conjugate(piece) : piece);

    private static BigInteger Hooks(Partition lambda)
    {
        long[] heights = new long[lambda[0]];
        Shapes.Conjugate([.. lambda.Parts], heights);
        List<long> hooks = [];
        for (int row = 0; row < lambda.Parts.Count; row++)
        for (int column = 0; column < lambda[row]; column++)
            hooks.Add(lambda[row] - column + heights[column] - row - 1);
        return Product([.. hooks]);
    }

    /// <summary>det 1/(a_i − b_j)!, where a and b are ν and λ plus the staircase. Row i is cleared of fractions by a_i!.</summary>
    private static (BigInteger, BigInteger) ByAitken(SkewShape piece, CancellationToken cancellation)
    {
        int rows = piece.Outer.Parts.Count;
        long[] PlusStaircase(Partition lambda) => [.. Enumerable.Range(0, rows).Select(i => lambda[i] + rows - 1 - i)];
        long[] a = PlusStaircase(piece.Outer);
        long[] b = PlusStaircase(piece.Inner);
        IEnumerable<BigInteger[]> matrix = a.Select(top => Array.ConvertAll(b, count => Falling(top, count)));
        BigInteger factorials = a.Aggregate(BigInteger.One, (product, top) => product * Factorial(top));
        return (Bareiss.Determinant(matrix, cancellation), factorials);
    }

    private static BigInteger Factorial(long n) => Falling(n, n);

    /// <summary>n(n − 1)…, with so many factors.</summary>
    private static BigInteger Falling(long n, long count) =>
        count > n ? 0 : Product([.. Enumerable.Range(0, (int)count).Select(k => n - k)]);

    // By halves, since long numbers multiply fastest when they are about as long.
    private static BigInteger Product(ReadOnlySpan<long> numbers) =>
        numbers switch
        {
            [] => 1,
            [var number] => number,
            _ => Product(numbers[..(numbers.Length / 2)]) * Product(numbers[(numbers.Length / 2)..]),
        };
}
