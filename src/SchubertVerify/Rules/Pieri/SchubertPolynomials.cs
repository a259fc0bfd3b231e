using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// Products in the cohomology of Fl(n), by Pieri's rule. Either factor can be expanded, as it is or in the mirror, and
/// the four ways differ in cost by factors of a thousand. So they race: the way with the best outlook takes the next
/// layer, until one is through.
/// </summary>
internal static class SchubertPolynomials
{
    private const long MostChains = 1_000_000_000;

    // An outlook of so many chains nearly always fills the memory that an arena lends before its slabs.
    private const double ChainsWorthSlabs = 20_000;

    /// <summary>The product. With a target, only its coefficient is right.</summary>
    public static PermutationTerms Multiply(
        IReadOnlyList<WeylElement> factors,
        WeylElement? target,
        Allowance allowance
    ) =>
        Overflow.Retry(
            () => Multiply<long>(factors, target, allowance),
            () => Multiply<BigInteger>(factors, target, allowance)
        );

    public static BigInteger Coefficient(FlagProblem problem, Allowance allowance)
    {
        // By symmetry any class's complement can be the target, and the shortest has the fewest terms below it.
        WeylElement[] classes =
        [
            .. problem.Classes.OrderByDescending(u => u.Length),
            WeylElement.Identity(problem.Type),
        ];
        WeylElement target = classes[0].Complement();
        return Multiply(classes[1..], target, allowance).CoefficientOf(target);
    }

    /// <summary>An n such that every term of the product of the Schubert polynomials lies in S_n.</summary>
    public static long LettersOfProduct(IReadOnlyList<WeylElement> factors)
    {
        // S_n spans the monomials in which x_i has degree at most n − i, and each layer with k ≥ i adds at most one.
        long[] degrees = new long[factors[0].Type.Letters];
        foreach (var (v, exponent) in factors.CountBy(v => v))
        foreach (int k in new ElementaryExpansion(PieriPlan.ZeroBased(v)).Theta)
            for (int i = 0; i < k; i++)
                degrees[i] += exponent;
        return degrees.Select((degree, i) => degree + i + 1).Max();
    }

    private static PermutationTerms Multiply<T>(
        IReadOnlyList<WeylElement> factors,
        WeylElement? target,
        Allowance allowance
    )
        where T : struct, IBinaryInteger<T>
    {
        CartanType type = factors[0].Type;
        var packing = new Packing(type.Letters, type.Letters - 1);
        WeylElement[] byLength = [.. factors.OrderByDescending(v => v.Length)];
        int[]? goal = target is null ? null : PieriPlan.ZeroBased(target);
        Budget steps = allowance.Steps(allowance.Share(MostChains / allowance.Thrift), "Pieri's rule");

        var memory = new TableMemory<T>();
        PermutationRows<T>[] Alone(WeylElement u)
        {
            var rows = new PermutationRows<T>(packing.Words, columns: 1, memory);
            ulong[] key = packing.Pack(PieriPlan.ZeroBased(u));
            rows.Increase(key, KeyTable.Hash(key), column: 0, T.One);
            return [rows];
        }

        // A product is zero unless u ≤ w0 v, and that is known at any rank.
        if (
            target is null
            && byLength.Length > 1
            && !PieriTarget.IsBelow(PieriPlan.ZeroBased(byLength[0]), PieriPlan.ZeroBased(byLength[1].Complement()))
        )
            return PermutationTerms.Of<T>(type, packing, [], memory);

        byLength = [byLength[0], .. byLength[1..].SelectMany(CommutingBlocks.Of).OrderByDescending(v => v.Length)];
        int count = byLength.Count(v => v.Length > 0);
        PermutationRows<T>[] sum = Alone(byLength[0]);
        Dictionary<WeylElement, List<PieriPlan>> plansOf = [];
        for (int f = 1; f < count; f++)
        {
            // The first two factors can trade places. Later ones multiply the sum so far.
            WeylElement v = byLength[f];
            if (!plansOf.TryGetValue(v, out List<PieriPlan>? plans))
                plans = PieriPlan.Shortest(f == 1 ? byLength[..2].Distinct() : [v], allowance);
            if (f > 1)
                plansOf[v] = plans;

            List<PieriRun<T>> runs = [];
            foreach (PieriPlan plan in plans)
                runs.Add(new(plan.Factor.Equals(v) ? sum : Alone(v), plan, packing, goal, f == count - 1));
            PermutationRows<T>[] product = Race(runs, memory, steps, allowance);
            runs.ForEach(run => run.Release());
            Array.ForEach(sum, table => table.Release());
            sum = product;
        }

        return PermutationTerms.Of(type, packing, sum, memory);
    }

    private static PermutationRows<T>[] Race<T>(
        List<PieriRun<T>> runs,
        TableMemory<T> memory,
        Budget steps,
        Allowance allowance
    )
        where T : struct, IBinaryInteger<T>
    {
        while (true)
        {
            PieriRun<T> leader = runs.MinBy(run => run.Outlook)!;
            if (leader.Outlook > ChainsWorthSlabs)
                memory.ExpectMuch();
            long otherBytes = runs.Sum(run => run.Bytes) - leader.Bytes;
            leader.Advance(otherBytes, steps, allowance);
            if (leader.Product is { } product)
                return product;
        }
    }
}
