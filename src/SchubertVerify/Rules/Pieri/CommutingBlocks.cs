using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// A permutation that keeps some intervals of letters to themselves has as its Schubert polynomial the product of
/// those of its blocks. Its <see cref="ElementaryExpansion"/> grows exponentially with their number.
/// </summary>
internal static class CommutingBlocks
{
    // With fewer blocks one expansion is cheaper than one for each.
    private const int WorthSplitting = 4;

    /// <summary>Factors whose product is that of v: its blocks, or v alone.</summary>
    public static IEnumerable<WeylElement> Of(WeylElement v) =>
        v.Length >= WorthSplitting && All(v) is { Count: >= WorthSplitting } blocks ? blocks : [v];

    /// <summary>The blocks that are not the identity, each as a permutation of all the letters.</summary>
    public static List<WeylElement> All(WeylElement v)
    {
        int[] oneLine = v.ToOneLine();
        List<Range> blocks = [];
        int start = 0;
        int largest = 0;
        for (int end = 1; end <= oneLine.Length; end++)
        {
            largest = Math.Max(largest, oneLine[end - 1]);
            if (largest > end)
                continue;
            if (end - start > 1)
                blocks.Add(start..end);
            start = end;
        }

        return blocks.ConvertAll(block => Alone(v.Type, oneLine, block));
    }

    private static WeylElement Alone(CartanType type, int[] oneLine, Range block)
    {
        int[] alone = [.. Enumerable.Range(1, oneLine.Length)];
        oneLine.AsSpan(block).CopyTo(alone.AsSpan(block));
        return WeylElement.FromOneLine(type, alone);
    }
}
