using static System.FormattableString;

namespace SchubertVerify.Auditing;

/// <summary>What the audit of a rule has found, in words.</summary>
internal sealed class RuleFindings(AuditState state)
{
    private readonly AuditPlan plan = state.Plan;
    private readonly RuleTotals totals = state.Totals.Against;

    public AuditNotation Notation { get; } = AuditNotation.OfRule(state.Plan);

    /// <summary>Whether the audit is finished, and the rule answered something and had all of it right.</summary>
    public bool Passed =>
        state.Complete
        && totals.Answered > 0
        && totals[RuleCounter.Wrong] + totals[RuleCounter.Surplus] + state.Totals[Counter.Disagreements] == 0;

    public IEnumerable<string> Diagnoses => Diagnosis.InWords(plan, totals);

    /// <summary>The questions, by what became of them.</summary>
    public (string Label, long Count)[] Counts =>
        [
            ("right", totals.Answered - totals[RuleCounter.Wrong]),
            ("wrong", totals[RuleCounter.Wrong]),
            ("skipped", totals[RuleCounter.Skipped]),
        ];

    private string Noun => plan.Against!.Products ? "products" : "problems";

    private string ProbableZero =>
        Invariant($"a probable zero, whose error bound is at most {plan.Epsilon:R}")
            .Replace("E-", "e-", StringComparison.Ordinal);

    public string Title()
    {
        string shard = plan.Shards > 1 ? $", shard {state.Shard}/{plan.Shards}" : "";
        string hard = plan.Hard ? " that counting does not settle" : "";
        string which =
            plan.Scope == AuditScope.Sample
                ? $"random {Noun}{hard}, from seed {plan.Seed}, counting both orders of the factors"
                : $"{Noun}{hard}";
        return $"{Notation.Domain.Title}{shard}: the rule was asked {totals[RuleCounter.Asked]} {which}";
    }

    /// <summary>How much the rule has covered, and what limits the finding.</summary>
    public IEnumerable<string> Remarks()
    {
        if (totals.Answered > 0)
            yield return $"Of the {totals.Answered} {Noun} that it answered, {totals[RuleCounter.Nonzero]} are not zero.";
        if (totals[RuleCounter.VerdictOnly] is > 0 and long values)
            yield return $"For {values} of its values no exact value was within reach, so they are known only to be "
                + "rightly nonzero.";
        if (totals[RuleCounter.Uncertain] is > 0 and long uncertain)
            yield return $"{uncertain} of the wrong replies contradict only {ProbableZero}.";
        if (totals[RuleCounter.ProbablyRight] is > 0 and long zeros)
            yield return $"{zeros} of its zeros agree only with {ProbableZero}.";
        if (totals[RuleCounter.Outside] is > 0 and long outside)
            yield return $"{outside} of its terms lie outside {plan.Place}, where they are zero, and were cut off.";
        if (totals[RuleCounter.Surplus] > 0)
            yield return "It wrote more lines than it was asked for, so its replies may be out of step.";
    }

    public string Outcome()
    {
        if (state.Totals[Counter.Disagreements] > 0)
            return "The program's own methods disagree, so this audit does not settle whether the rule is right.";

        // A mistake that was found by shrinking is not counted, but it is certain.
        if (
            totals[RuleCounter.Wrong] > totals[RuleCounter.Uncertain]
            || totals.Mistakes.Exists(mistake => mistake.IsShrunk)
        )
            return "The rule is WRONG.";
        if (totals[RuleCounter.Wrong] > 0)
            return "The rule is PROBABLY WRONG.";
        if (!state.Complete)
            return "The audit is not finished, so the rule has not passed.";
        if (totals.Answered == 0)
            return "The rule answered nothing, so it has not passed.";
        if (!Passed)
            return "The rule has not passed.";
        return totals[RuleCounter.ProbablyRight] + totals[RuleCounter.VerdictOnly] > 0
            ? "The rule is right wherever it answered, as far as that could be checked."
            : "The rule is right wherever it answered.";
    }

    /// <summary>The whole finding as lines of text, but for the counterexamples.</summary>
    public IEnumerable<string> Summary() =>
        [Title(), .. Counts.Select(row => $"  {row.Label, -7}  {row.Count}"), .. Remarks(), Outcome(), .. Diagnoses];

    /// <summary>The counterexamples as lines of text.</summary>
    public IEnumerable<string> Counterexamples()
    {
        if (totals.Mistakes.Count > 0)
            yield return "The smallest counterexamples:";
        foreach (Mistake mistake in totals.Mistakes)
            yield return $"  {Command(mistake)}  # {Describe(mistake)}";
    }

    /// <summary>The command that shows the truth about a counterexample.</summary>
    public string Command(Mistake mistake) =>
        $"schubert verify {Notation.Flags()} {Notation.Arguments(mistake.Factors, mistake.Target)}";

    public string Describe(Mistake mistake) =>
        $"it is {Notation.Describe(mistake.Expected)}, and the rule says {Notation.Spell(mistake.Got)}"
        + (mistake.IsShrunk ? " (shrunk)" : "");
}
