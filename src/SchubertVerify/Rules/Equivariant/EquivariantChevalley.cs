using System.Numerics;
using SchubertVerify.Lie;
using SchubertVerify.Polynomials;

namespace SchubertVerify.Rules;

/// <summary>
/// Products in torus-equivariant cohomology, in every type. A coefficient is a polynomial in the simple roots, where
/// α_i is variable i − 1. The coefficients on G/P are those on G/B.
/// </summary>
internal static class EquivariantChevalley
{
    /// <summary>The terms that are not zero, by increasing length.</summary>
    public static List<(WeylElement Element, Polynomial Value)> Multiply(
        IReadOnlyList<WeylElement> factors,
        Allowance allowance
    ) => Terms(factors, target: null, allowance);

    public static Polynomial Coefficient(IReadOnlyList<WeylElement> factors, WeylElement target, Allowance allowance)
    {
        if (target.Length > factors.Sum(u => (long)u.Length) || !factors.All(u => Bruhat.IsBelow(u, target)))
            return Polynomial.Zero;
        return Terms(factors, target, allowance) is [var term] ? term.Value : Polynomial.Zero;
    }

    /// <summary>
    /// The products of v with every class of the space that is at least as long. One recursion finds them all. The
    /// function that it returns is for one thread.
    /// </summary>
    public static Func<WeylElement, List<(WeylElement Element, Polynomial Value)>> Row(
        FlagVariety variety,
        WeylElement v,
        Allowance allowance
    )
    {
        RingBudget.RequireRoots(v.Type, EquivariantPlan.Work);
        var space = new Cosets(v.Type, [variety.PointClass]);
        var seeds = variety.Classes().SkipWhile(u => u.Length < v.Length).TakeWhile(u => u.Length == v.Length);
        int height = space.Dimension - v.Length;
        Budget steps = RingBudget.StepsToList(allowance);
        var graph = new BruhatGraph(space, seeds.Select(space.WeightOf), height, null, null, steps, allowance);
        WeylElement[] classes = [.. Enumerable.Range(0, graph.Count).Select(point => space.ElementOf(graph[point]))];
        Dictionary<WeylElement, int> points = classes.Index().ToDictionary(u => u.Item, u => u.Index);

        var products = Solve(new(space, graph, [v], wantedRows: graph.Count, firstWantedColumn: 0), allowance);
        return u => products(points[u]).ConvertAll(term => (classes[term.Point], term.Value));
    }

    private static List<(WeylElement Element, Polynomial Value)> Terms(
        IReadOnlyList<WeylElement> factors,
        WeylElement? target,
        Allowance allowance
    )
    {
        RingBudget.RequireRoots(factors[0].Type, EquivariantPlan.Work);
        var interval = new UpperInterval(factors, target, factors.Sum(u => (long)u.Length), allowance);
        var (space, graph) = (interval.Space, interval.Graph);
        int firstWantedColumn = target is null ? 0 : graph.Count - 1;
        var products = Solve(new(space, graph, interval.Others, wantedRows: 1, firstWantedColumn), allowance);
        return products(0).ConvertAll(term => (space.ElementOf(graph[term.Point]), term.Value));
    }

    private static Func<int, List<(int Point, Polynomial Value)>> Solve(EquivariantPlan plan, Allowance allowance)
    {
        RingBudget.Admit(plan.Forecast(), allowance, EquivariantPlan.Work);
        Lazy<ChevalleyRecursion<long>> inLongs = new(() => new(plan, allowance));
        Lazy<ChevalleyRecursion<BigInteger>> inBigIntegers = new(() => new(plan, allowance));

        // An overflow leaves a sum half made, so the longs are not used again.
        return y =>
            inBigIntegers.IsValueCreated
                ? inBigIntegers.Value.Product(y)
                : Overflow.Retry(() => inLongs.Value.Product(y), () => inBigIntegers.Value.Product(y));
    }
}
