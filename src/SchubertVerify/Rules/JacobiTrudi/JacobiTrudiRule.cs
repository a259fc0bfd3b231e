using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The cost of <see cref="JacobiTrudi"/> is known beforehand, and does not grow with the coefficients.</summary>
internal sealed record JacobiTrudiRule()
    : ShapeRule(CoefficientRule.JacobiTrudi, "jacobi-trudi", "the Jacobi-Trudi determinant")
{
    private const long MostSteps = 32_000_000_000;
    private const double MostShapes = 200_000_000;
    private const double StepsWorthThreads = 1e7;
    private const double MostMinors = 100_000;

    // A step on the lattice is about one addition. Listing a shape costs some more for each of its corners.
    private const double StepsPerCorner = 12;
    private const double StepsPerRow = 2;
    private const double StepsPerRowOfLevel = 100;
    private const double StepsPerMinor = 2000;

    // The minors' products and the terms grow with the corners. The lattice has two bits a row, and room to grow.
    private const double BytesPerCorner = 16;
    private const double BytesPerRow = 0.5;

    // A minor passes over about this share of the shapes.
    private const double ShapesPerMinor = 0.4;

    public override string Method => ProductMethod;

    /// <summary>The cost, which is infinite where there are too many shapes or minors.</summary>
    public static double Steps(ShapeProduct product)
    {
        ShapeRange range = product.MakeRange();
        double shapes = range.Count;
        if (shapes > MostShapes)
            return Never;
        double minors = product.Factors.Distinct().Select(JacobiTrudi.CountMinors).DefaultIfEmpty().Max();
        if (minors > MostMinors)
            return Never;
        double stepsPerShape =
            (product.Outer.Length * StepsPerRow) + (Corners(product) * (StepsPerCorner + (minors * ShapesPerMinor)));
        double rowsOfLevels = (double)range.Levels * product.Outer.Length;
        return (shapes * stepsPerShape) + (minors * StepsPerMinor) + (rowsOfLevels * StepsPerRowOfLevel);
    }

    public override bool Takes(Problem problem) => problem is GrassmannianProblem { Space.Family: Family.A };

    public override double? Forecast(Problem problem, Allowance allowance) =>
        ShapeProduct.Of((GrassmannianProblem)problem) is { } product ? Forecast(product, allowance) : Never;

    public override double? Forecast(ShapeProduct product, Allowance allowance)
    {
        double steps = Cheapest(product).Steps;
        if (steps > allowance.Share(MostSteps))
            return Never;

        // Tableaux have one thread. A coefficient names its rule, which should not depend on the machine.
        return product.MustFill || steps < StepsWorthThreads ? steps : steps / Math.Sqrt(allowance.Threads);
    }

    public override ShapeSum Multiply(ShapeProduct product, Allowance allowance)
    {
        (product, double steps) = Cheapest(product);
        if (steps == Never)
            throw allowance.Refusal("the shapes are too large for the Jacobi-Trudi determinant");
        allowance.RequireSteps(steps, MostSteps, InWords);
        ShapeRange shapes = product.MakeRange();
        double bytesPerShape =
            (Corners(product) * BytesPerCorner)
            + (product.Outer.Length * BytesPerRow)
            + (sizeof(long) * allowance.Threads);
        allowance.RequireMemory(shapes.Count * bytesPerShape, InWords);
        return JacobiTrudi.Multiply(product, shapes, allowance);
    }

    private static (ShapeProduct Form, double Steps) Cheapest(ShapeProduct product)
    {
        ShapeProduct[] forms = ShapeArrangement.AsSkewCoefficient(product) is { } skew ? [product, skew] : [product];
        return forms.Select(form => (Form: form, Steps: Steps(form))).MinBy(choice => choice.Steps);
    }

    private static int Corners(ShapeProduct product) => Math.Min(product.Outer.Length, Shapes.UsualCorners);
}
