using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Chooses the form in which the rules get a product of Schur functions. Its forms have the same terms, but every rule
/// is quickest with few cells to add, and few rows to add them to.
/// </summary>
internal static class ShapeArrangement
{
    /// <summary>The product of the shapes within a box, or null where it plainly has no term.</summary>
    public static ShapeProduct? OfProduct(IEnumerable<SkewShape> shapes, int rows, long columns)
    {
        List<SkewShape> pieces = [.. shapes.SelectMany(PiecesOf)];
        return pieces switch
        {
            [{ IsStraight: true } lambda, { IsStraight: true } mu] => OfTwo(lambda.Outer, mu.Outer, rows, columns),
            [{ IsStraight: false } skew] => OfSkewShape(skew, rows, columns),
            _ => AsItStands(pieces, rows, columns),
        };
    }

    /// <summary>One coefficient, or null where a factor does not lie inside the target.</summary>
    public static ShapeProduct? OfCoefficient(GrassmannianProblem problem)
    {
        if (ShapeTarget.Reduce(problem) is not var (factors, target))
            return null;
        long[] outer = Shapes.Of(target, Math.Max(1, target.Parts.Count));
        return Wide(ShapeProduct.FromLargest(factors.Select(SkewShapes.Straight), outer, mustFill: true)!);
    }

    /// <summary>
    /// The coefficient of s_ν in s_λ·s_μ as that of s_μ in s_{ν/λ}, or null for any other product. Its shapes lie inside
    /// μ and not between λ and ν, so they are far fewer where ν has more rows. But it has a letter for each row of ν.
    /// </summary>
    public static ShapeProduct? AsSkewCoefficient(ShapeProduct product)
    {
        if (product is not { MustFill: true, Start.Count: 1, Factors: [{ IsStraight: true } mu] })
            return null;
        var skew = new SkewShape(new(product.Outer), new(product.Start.Keys.Single()));
        return Wide(ShapeProduct.FromLargest([skew], [.. mu.Outer.Parts], mustFill: true)!);
    }

    private static IEnumerable<SkewShape> PiecesOf(SkewShape shape) =>
        shape.IsStraight && shape.Outer.Size > 0 ? [shape] : SkewShapes.Pieces(shape);

    // In a box, the terms of s_λ·s_μ are the complements of those of the skew shape between μ and λ's complement.
    private static ShapeProduct? OfTwo(Partition lambda, Partition mu, int rows, long columns)
    {
        if (lambda.Parts.Count > rows || lambda[0] > columns)
            return null;
        rows = Math.Min(rows, lambda.Parts.Count + mu.Parts.Count);
        columns = Math.Min(columns, lambda[0] + mu[0]);
        Int128 cellsLeft = ((Int128)rows * columns) - lambda.Size - mu.Size;
        Partition around = Shapes.Complement(lambda, rows, columns);
        if (!around.Contains(mu))
            return null;
        return SuitsSkewShape(cellsLeft, lambda, mu)
            ? AsItStands(SkewShapes.Pieces(new(around, mu)), rows, columns, complemented: true)
            : AsItStands([SkewShapes.Straight(lambda), SkewShapes.Straight(mu)], rows, columns);
    }

    // The same the other way round, in the skew shape's own box, unless the given one cuts terms off.
    private static ShapeProduct? OfSkewShape(SkewShape skew, int rows, long columns)
    {
        var (nu, lambda) = skew;
        Partition beyond = Shapes.Complement(nu, nu.Parts.Count, nu[0]);
        bool isCut = rows < nu.Parts.Count || columns < nu[0];
        if (isCut || SuitsSkewShape(Shapes.Size(skew), lambda, beyond))
            return AsItStands([skew], rows, columns);
        List<SkewShape> sides = [SkewShapes.Straight(lambda), SkewShapes.Straight(beyond)];
        return AsItStands(sides, nu.Parts.Count, nu[0], complemented: true);
    }

    // Many partial tableaux of a product run into the sides of its box, so a skew shape wins with thrice the cells.
    private static bool SuitsSkewShape(Int128 cells, Partition lambda, Partition mu) =>
        cells <= 3 * Int128.Min(lambda.Size, mu.Size);

    private static ShapeProduct? AsItStands(List<SkewShape> pieces, int rows, long columns, bool complemented = false)
    {
        long[] box = [.. Enumerable.Repeat(columns, rows)];
        if (ShapeProduct.FromLargest(pieces, box, mustFill: false) is not { } product)
            return null;
        var view = new ShapeView(IsConjugate: false, complemented ? (rows, columns) : null);
        return Wide(product.Tightened() with { View = view });
    }

    /// <summary>A product from one shape, or its conjugate, whichever has fewer rows.</summary>
    public static ShapeProduct Wide(ShapeProduct product)
    {
        long columns = product.Outer[0];
        bool isTall = columns > 0 && columns < product.Outer.Length;
        if (!isTall || product.Start.Count != 1 || product.Factors.Any(mu => mu.Outer[0] > Limits.Rank))
            return product;
        long[] Conjugate(long[] shape) => Shapes.Of(Shapes.Conjugate(new(shape)), (int)columns);
        var (lambda, value) = product.Start.Single();
        Tally start = new() { [Conjugate(lambda)] = value };
        SkewShape[] factors = [.. product.Factors.Select(SkewShapes.Conjugate)];
        return new(start, factors, Conjugate(product.Outer), product.MustFill)
        {
            View = product.View with { IsConjugate = true },
        };
    }
}
