namespace SchubertVerify.Auditing;

/// <summary>What the audit of a rule counts.</summary>
internal enum RuleCounter
{
    /// <summary>The questions that got a reply, be it `skip`.</summary>
    Asked,
    Skipped,
    Wrong,

    /// <summary>The answered questions whose true answer is not zero.</summary>
    Nonzero,

    /// <summary>The replies that are not zero.</summary>
    RepliedNonzero,

    /// <summary>The wrong replies that contradict only a probable zero.</summary>
    Uncertain,

    /// <summary>The values that could be held only against a verdict.</summary>
    VerdictOnly,

    /// <summary>The terms that lie outside the group or space, and were cut off.</summary>
    Outside,

    /// <summary>The runs in which the rule wrote more lines than it was asked for.</summary>
    Surplus,

    /// <summary>The zeros that agree only with a probable zero.</summary>
    ProbablyRight,
}

/// <summary>How a rule has fared in an audit or a part of one. Adding them in any order gives the same result.</summary>
internal sealed class RuleTotals
{
    public static readonly RuleCounter[] Counters = Enum.GetValues<RuleCounter>();
    private readonly long[] counts = new long[Counters.Length];

    /// <summary>The smallest mistakes, smallest first.</summary>
    public List<Mistake> Mistakes { get; } = [];

    /// <summary>The names of the conventions that some reply does not fit.</summary>
    public SortedSet<string> RuledOut { get; } = new(StringComparer.Ordinal);

    public long Answered => this[RuleCounter.Asked] - this[RuleCounter.Skipped];

    public ref long this[RuleCounter counter] => ref counts[(int)counter];

    public void Add(RuleTotals other)
    {
        for (int i = 0; i < counts.Length; i++)
            counts[i] += other.counts[i];
        other.Mistakes.ForEach(List);
        RuledOut.UnionWith(other.RuledOut);
    }

    public void List(Mistake mistake)
    {
        int place = Mistakes.BinarySearch(mistake, Mistake.SmallestFirst);
        if (place >= 0)
            return;
        Mistakes.Insert(~place, mistake);
        if (Mistakes.Count > AuditTotals.MostListed)
            Mistakes.RemoveAt(Mistakes.Count - 1);
    }
}
