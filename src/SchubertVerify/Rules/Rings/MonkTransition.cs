using System.Numerics;

namespace SchubertVerify.Rules;

/// <summary>
/// Products in type A, in a ring that has Monk's rule and a transition formula. Transition writes the class of v in
/// terms of earlier classes and of operators, such as multiplication by x_r, which Monk's rule applies to any sum. So
/// F·σ_v follows from the products of F with the earlier classes, and only classes that occur are ever listed.
/// </summary>
/// <typeparam name="TOperator">What names an operator.</typeparam>
internal abstract class MonkTransition<TOperator>(string work, Allowance allowance)
    where TOperator : struct, IEquatable<TOperator>
{
    // What it costs to make a basis element and look it up, in additions, and what it takes to keep it.
    private const int StepsPerEntry = 80;
    private const int StepsPerTerm = 10;
    private const int BytesPerElement = 200;
    private const int BytesPerImage = 12;
    private const int BytesPerTerm = 24;
    private const int Dropped = -1;

    // After a second or two, the rest of a plan is forecast at the rate so far.
    private const long StepsWorthAForecast = 1_500_000_000;

    private readonly Budget steps = RingBudget.Steps(allowance, work);
    private readonly List<int[]> basis = [];
    private readonly Dictionary<int[], int> numbers = new(SequenceComparer<int>.Instance);
    private readonly Dictionary<TOperator, List<(int Element, int Sign)[]?>> images = [];
    private double tableBytes;

    // Since the present run of a plan began.
    private long stepsTaken;

    /// <summary>F·σ_v. A basis element is an array that starts with a permutation.</summary>
    public List<(int[] Element, BigInteger Value)> Times(IReadOnlyList<(int[] Element, BigInteger Value)> sum, int[] v)
    {
        List<Part[]> plan = Plan(v);
        return Overflow.Retry(() => Run<long>(sum, plan), () => Run<BigInteger>(sum, plan));
    }

    /// <summary>
    /// The class of v, which is not the identity, as a signed sum of earlier classes, each with an operator or none.
    /// </summary>
    protected abstract IEnumerable<(TOperator? Operator, int[] Earlier, int Sign)> Transition(int[] v);

    protected abstract IEnumerable<(int[] Element, int Sign)> Apply(TOperator op, int[] element);

    /// <summary>Whether the element can matter. Those that cannot must span an ideal.</summary>
    protected abstract bool IsKept(int[] element);

    /// <summary>
    /// Lascoux and Schützenberger's step: the last descent r of v, and v with the largest of the later, smaller entries
    /// exchanged for that at r.
    /// </summary>
    protected static (int Place, int[] Shorter) LastDescent(int[] v)
    {
        int r = v.Length - 2;
        while (v[r] < v[r + 1])
            r--;
        return (r, Exchanged(v, r, Array.FindLastIndex(v, entry => entry < v[r])));
    }

    protected static int[] Exchanged(int[] w, int i, int j)
    {
        int[] image = [.. w];
        (image[i], image[j]) = (w[j], w[i]);
        return image;
    }

    /// <summary>Whether exchanging the entries at i &lt; j adds one inversion.</summary>
    protected static bool IsCover(int[] w, int i, int j) =>
        w[i] < w[j] && !w.AsSpan((i + 1)..j).ContainsAnyInRange(w[i], w[j]);

    /// <summary>For a formula that may grow very long: refuses it before it fills the memory.</summary>
    protected void RequireRoom(int elements, int entries)
    {
        Spend(elements);
        allowance.RequireMemory(tableBytes + ((double)elements * (BytesPerElement + (sizeof(int) * entries))));
    }

    /// <summary>The formulas for v and all that it needs, each after those that it uses. The identity's is empty.</summary>
    private List<Part[]> Plan(int[] v)
    {
        List<Part[]> plan =
        [
            [],
        ];
        Dictionary<int[], int> places = new(SequenceComparer<int>.Instance) { [[.. v.Order()]] = 0 };
        Budget listing = RingBudget.StepsToList(allowance);
        Stack<int[]> waiting = new([v]);
        while (waiting.TryPeek(out int[]? w))
        {
            if (places.ContainsKey(w))
            {
                waiting.Pop();
                continue;
            }

            var formula = Transition(w).ToList();
            listing.Spend((long)StepsPerEntry * formula.Count * w.Length);
            List<int[]> missing = [.. formula.Select(term => term.Earlier).Where(u => !places.ContainsKey(u))];
            missing.ForEach(waiting.Push);
            if (missing.Count > 0)
                continue;

            places[w] = plan.Count;
            var parts = formula.GroupBy(term => term.Operator, term => (places[term.Earlier], term.Sign));
            plan.Add([.. parts.Select(part => new Part(part.Key, [.. part]))]);
            Keep(BytesPerElement + (sizeof(int) * w.Length) + (BytesPerImage * formula.Count));
        }

        return plan;
    }

    private List<(int[], BigInteger)> Run<T>(IReadOnlyList<(int[] Element, BigInteger Value)> sum, List<Part[]> plan)
        where T : struct, IBinaryInteger<T>
    {
        int[] lastUse = new int[plan.Count];
        for (int place = 0; place < plan.Count; place++)
            foreach (var (earlier, _) in plan[place].SelectMany(part => part.Terms))
                lastUse[earlier] = place;

        var products = new (int Element, T Value)[plan.Count][];
        var numbered = sum.Select(term => (Element: NumberOf(term.Element), Value: T.CreateChecked(term.Value)));
        products[0] = [.. numbered.Where(term => term.Element != Dropped)];
        SparseSum<T> total = new();
        SparseSum<T> operand = new();
        stepsTaken = 0;
        long termsHeld = products[0].Length;
        for (int place = 1; place < plan.Count; place++)
        {
            allowance.Report("transition", (double)place / plan.Count);
            if (stepsTaken > StepsWorthAForecast)
                RingBudget.Admit((double)stepsTaken * plan.Count / place, allowance, work);
            foreach (var (op, terms) in plan[place])
            {
                foreach (var (earlier, sign) in terms)
                {
                    Spend((long)StepsPerTerm * products[earlier].Length);
                    (op is null ? total : operand).Add(products[earlier], T.CreateChecked(sign));
                }

                if (op is not null)
                    AddImage(total, op.Value, operand.Take());
            }

            products[place] = total.Take();
            termsHeld += products[place].Length;
            allowance.RequireMemory(tableBytes + (BytesPerTerm * termsHeld));
            foreach (var (earlier, _) in plan[place].SelectMany(part => part.Terms))
            {
                if (lastUse[earlier] != place)
                    continue;
                termsHeld -= products[earlier].Length;
                products[earlier] = [];
            }
        }

        return [.. products[^1].Select(term => (basis[term.Element], BigInteger.CreateChecked(term.Value)))];
    }

    private void AddImage<T>(SparseSum<T> total, TOperator op, (int Element, T Value)[] sum)
        where T : struct, IBinaryInteger<T>
    {
        images.TryAdd(op, []);
        List<(int Element, int Sign)[]?> known = images[op];
        Keep(sizeof(long) * (double)(basis.Count - known.Count));
        known.AddRange(new (int, int)[]?[basis.Count - known.Count]);
        long additions = 0;
        foreach (var (element, value) in sum)
        {
            (int Element, int Sign)[] image = known[element] ??= ImageOf(op, basis[element]);
            foreach (var (other, sign) in image)
                total.Add(other, sign > 0 ? value : -value);
            additions += image.Length;
        }

        Spend(StepsPerTerm * additions);
    }

    private (int Element, int Sign)[] ImageOf(TOperator op, int[] element)
    {
        List<(int, int)> image = [];
        foreach (var (other, sign) in Apply(op, element))
            if (NumberOf(other) is int number and not Dropped)
                image.Add((number, sign));
        Spend(StepsPerEntry * (image.Count + 1L) * element.Length);
        tableBytes += BytesPerTerm + (BytesPerImage * image.Count);
        return [.. image];
    }

    private int NumberOf(int[] element)
    {
        if (numbers.TryGetValue(element, out int number))
            return number;
        tableBytes += BytesPerElement + (sizeof(int) * element.Length);
        if (!IsKept(element))
            return numbers[element] = Dropped;
        basis.Add(element);
        return numbers[element] = basis.Count - 1;
    }

    private void Spend(long cost)
    {
        steps.Spend(cost);
        stepsTaken += cost;
    }

    private void Keep(double bytes)
    {
        tableBytes += bytes;
        allowance.RequireMemory(tableBytes);
    }

    /// <summary>An operator, and the signed sum that it acts on, of classes by their places in the plan.</summary>
    private sealed record Part(TOperator? Operator, (int Earlier, int Sign)[] Terms);
}
