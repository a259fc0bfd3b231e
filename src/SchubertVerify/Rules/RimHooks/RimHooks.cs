using System.Numerics;
using System.Runtime.InteropServices;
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
        return Multiply(product, outer, allowance).ElementAtOrDefault(e)?.GetValueOrDefault(target) ?? 0;
    }

    /// <summary>The terms that go with each power of q, from q^0 on.</summary>
    public static List<Tally> Multiply(QuantumProblem problem, Allowance allowance)
    {
        if (!SuitsConjugate(problem))
            return Multiply(problem, Unbounded(problem.Space), allowance);
        QuantumProblem conjugate = Conjugate(problem);
        List<Tally> sums = Multiply(conjugate, Unbounded(conjugate.Space), allowance);
        return sums.ConvertAll(sum => Conjugate(sum, (int)problem.Space.Rows));
    }

    // Terms may pass the last column of the box, or in the conjugate its last row. Most such terms come to nothing.
    private static bool SuitsConjugate(QuantumProblem problem)
    {
        bool isTall = IsTall(problem);
        if (problem.Factors.Count != 2 || problem.Space.Columns > Limits.Rank)
            return isTall;
        double own = CountShapes(problem);
        double conjugate = CountShapes(Conjugate(problem));
        return own == conjugate || double.IsInfinity(own + conjugate) ? isTall : conjugate < own;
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

    private static Tally Conjugate(Tally sum, int rows)
    {
        Tally conjugates = [];
        foreach (var (shape, value) in sum)
        {
            long[] conjugate = new long[rows];
            Shapes.Conjugate(shape, conjugate);
            conjugates[conjugate] = value;
        }

        return conjugates;
    }

    /// <summary>A shape of k rows that holds every term of a product of two classes.</summary>
    private static long[] Unbounded(Grassmannian space) => [.. Enumerable.Repeat(2 * space.Columns, (int)space.Rows)];

    private static List<Tally> Multiply(QuantumProblem problem, long[] outer, Allowance allowance)
    {
        int k = outer.Length;
        long n = k + problem.Space.Columns;
        Partition[] bySize = [.. problem.Factors.OrderByDescending(lambda => lambda.Size)];
        ShapeRule[] schurRules = [.. RuleTable.For(problem.Classical).OfType<ShapeRule>()];

        // Only a few powers of q have terms at any time, since no shape is larger than the box.
        Dictionary<int, Tally> sums = new() { [0] = new() { [Shapes.Of(bySize[0], k)] = 1 } };
        foreach (Partition mu in bySize[1..])
        {
            Dictionary<int, Tally> next = [];
            foreach (var (power, sum) in sums)
            {
                var upright = new ShapeProduct(sum, [SkewShapes.Straight(mu)], outer, MustFill: false);
                ShapeProduct product = ShapeArrangement.Wide(upright.Tightened());
                ShapeSum terms = RuleTable.RunCheapest(
                    schurRules,
                    rule => rule.Forecast(product, allowance),
                    allowance,
                    (rule, share) => rule.Multiply(product, share)
                );
                long[] found = new long[product.Outer.Length];
                long[] nu = new long[k];
                for (int term = 0; term < terms.Count; term++)
                {
                    terms.CopyShape(term, found);
                    int parts = product.View.Show(found, nu);
                    nu.AsSpan(parts).Clear();
                    AddReduced(next, power, nu, terms.Value(term), n);
                }
            }

            sums = WithoutZeros(next);
        }

        return
        [
            .. Enumerable
                .Range(0, sums.Keys.DefaultIfEmpty().Max() + 1)
                .Select(power => sums.GetValueOrDefault(power) ?? []),
        ];
    }

    /// <summary>
    /// In the alternant of ν, x^n becomes (−1)^{k−1} q. So its exponents are reduced modulo n, and then sorted.
    /// That is done in place, since most terms cancel or fall together and need no array of their own.
    /// </summary>
    private static void AddReduced(Dictionary<int, Tally> sums, int power, long[] nu, BigInteger value, long n)
    {
        int k = nu.Length;
        long[] exponents = nu;
        int hooks = 0;
        int transpositions = 0;
        for (int row = 0; row < k; row++)
        {
            var (quotient, exponent) = Math.DivRem(nu[row] + (k - 1 - row), n);
            hooks += (int)quotient;
            int place = row;
            for (; place > 0 && exponents[place - 1] < exponent; place--)
                exponents[place] = exponents[place - 1];
            if (place > 0 && exponents[place - 1] == exponent)
                return;
            exponents[place] = exponent;
            transpositions += row - place;
        }

        long[] shape = exponents;
        for (int row = 0; row < k; row++)
            shape[row] -= k - 1 - row;
        bool isNegative = (((k - 1) * hooks) + transpositions) % 2 == 1;
        Tally sum = CollectionsMarshal.GetValueRefOrAddDefault(sums, power + hooks, out _) ??= [];
        sum.Increase(sum.ContainsKey(shape) ? shape : [.. shape], isNegative ? -value : value);
    }

    private static Dictionary<int, Tally> WithoutZeros(Dictionary<int, Tally> sums)
    {
        foreach (Tally sum in sums.Values)
        foreach (var (shape, value) in sum)
            if (value.IsZero)
                sum.Remove(shape);
        return sums.Where(entry => entry.Value.Count > 0).ToDictionary();
    }
}
