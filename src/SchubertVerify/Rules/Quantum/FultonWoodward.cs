using System.Numerics;
using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The quantum Chevalley formula of Fulton and Woodward: a divisor of G/P times any class.</summary>
internal sealed class FultonWoodward
{
    private const string Work = "the quantum Chevalley formula";
    private const int StepsPerRoot = 30;
    private const int BytesPerTerm = 300;

    private readonly int[] nodes;
    private readonly int[] degreesOfQ;

    public FultonWoodward(FlagVariety variety, Allowance allowance)
    {
        RingBudget.RequireRoots(variety.Type, Work);
        Space = new(variety.Type, [variety.PointClass]);
        nodes = [.. variety.Nodes.Select(node => node - 1)];
        Zero = new int[nodes.Length];

        // deg q_j = ⟨c_1, α_j^∨⟩, where c_1 is the sum of the roots outside the Levi subgroup.
        int[] pairings = Pairings(Space.WeightOf(WeylElement.Identity(variety.Type)));
        int[][] tangentRoots = [.. Space.Roots.AsWeights.Where((_, root) => pairings[root] > 0)];
        degreesOfQ = Array.ConvertAll(nodes, j => tangentRoots.Sum(root => root[j]));
    }

    public Cosets Space { get; }

    /// <summary>The degree 0.</summary>
    public int[] Zero { get; }

    /// <summary>What it costs to find the terms at one class.</summary>
    public long StepsPerClass => (long)StepsPerRoot * Space.Roots.Count;

    /// <summary>deg q^e.</summary>
    public int WeightOf(int[] degree) => degree.Zip(degreesOfQ, (e, weight) => e * weight).Sum();

    /// <summary>
    /// The terms at μ = yλ. A root β gives one at s_β μ, where that has the right length. Its multiplicity for the
    /// divisor at the node j is |⟨yω_j, β^∨⟩|. Where s_β μ is shorter than μ, those numbers are also its degree.
    /// </summary>
    public IEnumerable<(int[] Image, int[] Multiplicities, int[] Degree)> Terms(int[] mu)
    {
        int[] pairings = Pairings(mu);
        int[][] atNodes = Array.ConvertAll(nodes, j => Pairings(Space.FundamentalWeightAt(mu, j)));
        for (int root = 0; root < pairings.Length; root++)
        {
            if (pairings[root] == 0)
                continue;
            int[] multiplicities = Array.ConvertAll(atNodes, omega => Math.Abs(omega[root]));
            int[] degree = pairings[root] > 0 ? Zero : multiplicities;
            int lengthGain = Space.Roots.Inversions[root].Sum(gamma => Math.Sign(pairings[gamma]));
            if (lengthGain + WeightOf(degree) != 1)
                continue;

            int[] image = [.. mu];
            Space.Roots.Subtract(image, pairings[root], root);
            yield return (image, multiplicities, degree);
        }
    }

    /// <summary>A sum times some divisors. With a most degree, only the terms that it bounds at every node.</summary>
    public List<QuantumTerm> Times(
        List<QuantumTerm> sum,
        WeylElement[] divisors,
        int[]? mostDegree,
        Allowance allowance
    )
    {
        // A key is a weight followed by a degree.
        int width = Space.Roots.Width;
        Dictionary<int[], BigInteger> product = sum.ToDictionary(
            term => [.. Space.WeightOf(term.Element), .. term.Degree],
            term => term.Value,
            SequenceComparer<int>.Instance
        );
        Budget steps = RingBudget.Steps(allowance, Work);
        for (int done = 0; done < divisors.Length; done++)
        {
            allowance.Report("factors", (double)done / divisors.Length);
            RingBudget.Admit(
                (double)product.Count * StepsPerClass * nodes.Length * (divisors.Length - done),
                allowance,
                Work
            );
            int place = Array.IndexOf(nodes, divisors[done].ToWord()[0] - 1);
            Dictionary<int[], BigInteger> next = new(SequenceComparer<int>.Instance);
            foreach (var (key, value) in product)
            {
                steps.Spend(StepsPerClass * nodes.Length);
                foreach (var (image, multiplicities, degree) in Terms(key[..width]))
                {
                    int[] total = [.. degree.Zip(key[width..], (d, e) => d + e)];
                    if (multiplicities[place] == 0 || !QuantumTerm.IsWithin(total, mostDegree))
                        continue;
                    int[] later = [.. image, .. total];
                    next[later] = next.GetValueOrDefault(later) + (multiplicities[place] * value);
                }

                allowance.RequireMemory((double)BytesPerTerm * (product.Count + next.Count));
            }

            product = next;
        }

        return
        [
            .. product.Select(term => new QuantumTerm(
                Space.ElementOf(term.Key.AsSpan(..width)),
                term.Key[width..],
                term.Value
            )),
        ];
    }

    private int[] Pairings(int[] mu)
    {
        int[] pairings = new int[Space.Roots.Count];
        Space.Roots.Pair(mu, pairings);
        return pairings;
    }
}
