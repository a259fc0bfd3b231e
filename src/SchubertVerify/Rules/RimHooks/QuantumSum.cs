using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// An element of the quantum cohomology of Gr(k, n), with a table of packed shapes for each power of q. Schur
/// polynomials in k variables are added to it, and then it is read once.
/// </summary>
internal sealed class QuantumSum
{
    private readonly long[] box;
    private readonly long n;
    private readonly long turns;
    private readonly ShapeView view;
    private readonly ShapeCode code;
    private readonly ulong[] key;
    private readonly TableMemory<BigInteger> memory = new();

    // Only a few powers of q have terms, since no shape is larger than the box.
    private readonly Dictionary<int, StateTable<BigInteger>> tables = [];

    /// <param name="space">The Grassmannian.</param>
    /// <param name="isConjugate">Whether its shapes are the conjugates of the terms that were asked for.</param>
    /// <param name="turns">The power of e_k by which all that is added is multiplied.</param>
    public QuantumSum(Grassmannian space, bool isConjugate, long turns)
    {
        this.turns = turns;
        box = [.. Enumerable.Repeat(space.Columns, (int)space.Rows)];
        n = space.Rows + space.Columns;
        view = new(isConjugate, Box: null);
        code = new(new long[box.Length], box, view.LastRowLeads);
        key = new ulong[code.Words];
    }

    /// <summary>
    /// Adds a multiple of q^power·s_ν, and overwrites ν. In the alternant of ν, x^n becomes (−1)^{k−1} q. So its
    /// exponents are reduced modulo n, and then sorted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int power, long[] nu, BigInteger value)
    {
        if (turns == 0 && nu[0] <= box[0])
        {
            AddInBox(power, nu, value);
            return;
        }

        int k = nu.Length;
        long[] exponents = nu;
        int hooks = 0;
        int transpositions = 0;
        for (int row = 0; row < k; row++)
        {
            long exponent = nu[row] + turns + (k - 1 - row);
            for (; exponent >= n; exponent -= n)
                hooks++;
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
        AddInBox(power + hooks, shape, isNegative ? -value : value);
    }

    /// <summary>The shapes that go with each power of q, for the next factor to multiply.</summary>
    public IEnumerable<(int Power, Tally Shapes)> Unpack()
    {
        foreach (var (power, table, uncancelled) in Close())
        {
            Tally shapes = [];
            foreach (int term in uncancelled)
            {
                long[] shape = new long[box.Length];
                table.CopyShape(term, shape);
                shapes[shape] = table.Ways(term);
            }

            yield return (power, shapes);
        }
    }

    public TermList ToTerms() =>
        new QuantumShapeTerms([
            .. Close().Select(part => (part.Power, ShapeTerms.Of(part.Table, part.Uncancelled, view, box))),
        ]);

    private void AddInBox(int power, long[] shape, BigInteger value)
    {
        code.Pack(shape, key);
        ref StateTable<BigInteger>? table = ref CollectionsMarshal.GetValueRefOrAddDefault(tables, power, out _);
        table ??= new(code, code.Words, memory);
        table.Add(key, value);
    }

    private IEnumerable<(int Power, StateTable<BigInteger> Table, int[] Uncancelled)> Close()
    {
        foreach (var (power, table) in tables.OrderBy(entry => entry.Key))
        {
            table.Close();
            int[] uncancelled = [.. Enumerable.Range(0, table.Count).Where(term => !table.Ways(term).IsZero)];
            if (uncancelled.Length > 0)
                yield return (power, table, uncancelled);
        }
    }
}
