using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Quantum products on Gr(k, n), by the rule of Bertram, Ciocan-Fontanine and Fulton: multiply Schur polynomials in k
/// variables, and take rim hooks of n cells off each term until it fits the box, for a sign and a q each.
/// </summary>
internal static class RimHooks
{
    public static BigInteger Coefficient(QuantumProblem problem, Allowance allowance)
    {
        if (IsTall(problem))
            return Coefficient(Conjugate(problem), allowance);
        var (factors, nu) = problem.Classical.AsTargetForm();
        long[] outer = Unbounded(problem.Space);
        long[] target = Shapes.Of(nu, outer.Length);
        int e = (int)problem.Degree!.Value;
        if (factors.Count == 2 || e == 0)
        {
            if (Lifts.AreFew(problem.Space, e))
                return Lifts.Coefficient(problem.Space, factors, nu, e, allowance);

            // No term is reduced twice, so only those inside the target with e rim hooks on its first rows matter.
            long n = problem.Space.Rows + problem.Space.Columns;
            for (int row = 0; row < outer.Length; row++)
                outer[row] = Math.Min(outer[row], row < e ? target[row] + n : target[row - e] + e);
            if (!factors.All(lambda => Shapes.Holds(outer, lambda)))
                return 0;
        }

        var product = QuantumProblem.Product(problem.Space, factors);
        QuantumSum sum = Multiply(new(product, Turns: 0, Power: 0), outer, isConjugate: false, allowance);
        return sum.Unpack().FirstOrDefault(part => part.Power == e).Shapes?.GetValueOrDefault(target) ?? 0;
    }

    public static TermList Multiply(QuantumProblem problem, Allowance allowance)
    {
        bool isTall = IsTall(problem);
        var turned = TurnedProduct.Smallest(problem);
        bool isConjugate = SuitsConjugate(turned.Factors) ?? isTall;
        if (isConjugate)
            turned = TurnedProduct.Smallest(Conjugate(problem));
        return Multiply(turned, Unbounded(turned.Factors.Space), isConjugate, allowance).ToTerms();
    }

    // Terms may pass the last column of the box, or in the conjugate its last row. Most such terms come to nothing.
    // It is null where a count cannot tell.
    private static bool? SuitsConjugate(QuantumProblem problem)
    {
        if (problem.Factors.Count != 2 || problem.Space.Columns > Limits.Rank)
            return null;
        double own = CountShapes(problem);
        double conjugate = CountShapes(Conjugate(problem));
        return own == conjugate || double.IsInfinity(own + conjugate) ? null : conjugate < own;
    }

    private static double CountShapes(QuantumProblem problem)
    {
        IEnumerable<SkewShape> factors = problem.Factors.Select(SkewShapes.Straight);
        ShapeProduct product = ShapeProduct
            .FromLargest(factors, Unbounded(problem.Space), mustFill: false)!
            .Tightened();
        return ShapeRange.CountAll(product.Start.Keys.Single(), product.Outer);
    }

    // Gr(k, n) is Gr(n − k, n) with conjugate partitions, and products are as a rule far smaller in fewer variables.
    private static bool IsTall(QuantumProblem problem)
    {
        Limits.RequireRank(problem.Space.Rows);
        return problem.Space.Rows > problem.Space.Columns;
    }

    private static QuantumProblem Conjugate(QuantumProblem problem)
    {
        var box = Grassmannian.Box(problem.Space.Columns, problem.Space.Rows);
        Partition? target = problem.Target is null ? null : Shapes.Conjugate(problem.Target);
        return new(new(box, problem.Factors.Select(lambda => Shapes.Conjugate(lambda)), target, problem.IsProduct));
    }

    /// <summary>A shape of k rows that holds every term of a product of two classes.</summary>
    private static long[] Unbounded(Grassmannian space) => [.. Enumerable.Repeat(2 * space.Columns, (int)space.Rows)];

    private static QuantumSum Multiply(TurnedProduct turned, long[] outer, bool isConjugate, Allowance allowance)
    {
        QuantumProblem problem = turned.Factors;
        Partition[] bySize = [.. problem.Factors.OrderByDescending(lambda => lambda.Size)];
        ShapeRule[] schurRules = [.. RuleTable.For(problem.Classical).OfType<ShapeRule>()];

        // Only the last sum is turned, since the shapes of the others are to be small.
        QuantumSum SumUpTo(int factor) =>
            new(problem.Space, isConjugate, factor == bySize.Length - 1 ? turned.Turns : 0);
        QuantumSum sum = SumUpTo(0);
        sum.Add(turned.Power, Shapes.Of(bySize[0], outer.Length), value: 1);
        foreach (var (index, mu) in bySize.Index().Skip(1))
        {
            QuantumSum next = SumUpTo(index);
            foreach (var (power, shapes) in sum.Unpack())
            {
                var upright = new ShapeProduct(shapes, [SkewShapes.Straight(mu)], outer, MustFill: false);
                ShapeProduct product = ShapeArrangement.Wide(upright.Tightened());
                ShapeSum terms = RuleTable.RunCheapest(
                    schurRules,
                    rule => rule.Forecast(product, allowance),
                    allowance,
                    (rule, share) => rule.Multiply(product, share)
                );
                long[] found = new long[product.Outer.Length];
                long[] nu = new long[outer.Length];
                for (int term = 0; term < terms.Count; term++)
                {
                    terms.CopyShape(term, found);
                    int parts = product.View.Show(found, nu);
                    nu.AsSpan(parts).Clear();
                    next.Add(power, nu, terms.Value(term));
                }
            }

            sum = next;
        }

        return sum;
    }
}
