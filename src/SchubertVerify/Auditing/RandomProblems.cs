using SchubertVerify.Algebra;
using SchubertVerify.Criterion;
using SchubertVerify.Lie;

namespace SchubertVerify.Auditing;

/// <summary>Random tuples, grown from the identity one generator at a time, without listing the group.</summary>
internal static class RandomProblems
{
    /// <summary>
    /// Factors of this total length, which is at most d. Nearly every uniform tuple is overfull, so a hard tuple takes only
    /// steps that keep every upper set within its room, for as long as there are any. A factor grows in proportion to its weight.
    /// </summary>
    public static WeylElement[] Grow(CartanType type, ReadOnlySpan<int> weights, int totalLength, bool hard, Rng rng)
    {
        RootSystem roots = RootSystem.Of(type);
        var matching = new TokenMatching();
        WeylElement[] factors = [.. Enumerable.Repeat(WeylElement.Identity(type), weights.Length)];
        List<(int Factor, int Node)> steps = [];
        for (int length = 0; length < totalLength; length++)
        {
            steps.Clear();
            for (int i = 0; i < factors.Length; i++)
                for (int node = 1; node <= type.Rank; node++)
                    if (!factors[i].HasDescent(node)) steps.AddRange(Enumerable.Repeat((i, node), weights[i]));
            while (true)
            {
                var (i, node) = steps[(int)rng.Below(steps.Count)];
                WeylElement before = factors[i];
                factors[i] = before.Times(node);
                if (!hard || matching.FindOverfull(roots, factors) is null) break;
                steps.RemoveAll(step => step == (i, node));
                if (!(hard = steps.Count > 0)) break;
                factors[i] = before;
            }
        }

        return factors;
    }

    /// <summary>A tuple for a sample: mostly hard, and often with one long factor, which keeps localisation within reach.</summary>
    public static WeylElement[] Sample(CartanType type, int k, Rng rng)
    {
        int[] weights = [.. Enumerable.Repeat(1, k)];
        if (rng.Below(2) == 0) weights[^1] = 1 + (int)rng.Below(4L * k);
        bool hard = rng.Below(8) > 0;
        return Grow(type, weights, type.Dimension, hard, rng);
    }
}
