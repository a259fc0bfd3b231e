using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>The one list of rules. `coefficient` and `multiply` take the cheapest; `verify` and `audit` all that fit.</summary>
internal static class RuleTable
{
    // A rule without a forecast may always try for so long, which is about what a refusal costs.
    private const double FewestTrialSteps = 400_000;

    // Of two equal forecasts the earlier row wins.
    private static readonly Rule[] Rows =
    [
        new LocalisationRule(),
        new PieriRule(),
        new ChevalleyRule(),
        new JacobiTrudiRule(),
        new RimHookRule(),
        new SteinbergRule(),
        new StandardTableauxRule(),
        new StretchingRule(),
        new LittlewoodRichardsonRule(),
        new StembridgeRule(),
        new DividedDifferenceRule(),
        new EquivariantChevalleyRule(),
        new GrothendieckTransitionRule(),
        new GrahamWillemsRule(),
        new QuantumTransitionRule(),
        new QuantumChevalleyRule(),
    ];

    public static Rule Of(CoefficientRule kind) => Rows.First(rule => rule.Kind == kind);

    public static Rule[] For(Problem problem) => Array.FindAll(Rows, rule => rule.Takes(problem));

    /// <summary>Runs the rule that promises to be cheapest, and the next where one passes its budget.</summary>
    public static T RunCheapest<T>(Problem problem, Allowance allowance, Func<Rule, Allowance, T> run) =>
        RunCheapest(For(problem), rule => rule.Forecast(problem, allowance), allowance.In(problem.Ring), run);

    /// <summary>
    /// The same among some of the rules. Before each rule that has a forecast, those without one may try: they give way
    /// when they see that they would take longer. The last refusal stands.
    /// </summary>
    public static T RunCheapest<TRule, T>(
        TRule[] rules,
        Func<TRule, double?> forecast,
        Allowance allowance,
        Func<TRule, Allowance, T> run
    )
        where TRule : Rule
    {
        if (rules.Length == 0)
            throw allowance.Refusal("no rule takes this problem");
        if (rules.Length == 1)
            return run(rules[0], allowance);
        try
        {
            if (Array.Find(rules, rule => rule.IsWorthAGlance) is { } quick)
                return run(quick, allowance.ForATrial(FewestTrialSteps));
        }
        catch (LimitExceededException)
        {
            // It has its turn again, once the others have made their forecasts.
        }

        List<(TRule Rule, Allowance Share)> attempts = Attempts(rules, [.. rules.Select(forecast)], allowance);
        while (true)
        {
            var (rule, share) = attempts[0];
            attempts.RemoveAt(0);
            try
            {
                return run(rule, share);
            }
            catch (LimitExceededException) when (attempts.Exists(later => later.Rule != rule || share.GaveWay))
            {
                attempts.RemoveAll(later => later.Rule == rule && !share.GaveWay);
            }
        }
    }

    private static List<(TRule Rule, Allowance Share)> Attempts<TRule>(
        TRule[] rules,
        double?[] steps,
        Allowance allowance
    )
    {
        TRule[] unknown = [.. rules.Where((_, r) => steps[r] is null)];
        List<(TRule, Allowance)> attempts = [];
        foreach (int r in Enumerable.Range(0, rules.Length).Where(r => steps[r] < Rule.Never).OrderBy(r => steps[r]))
        {
            double patience = Math.Max(FewestTrialSteps, steps[r]!.Value);
            attempts.AddRange(unknown.Select(rule => (rule, allowance.ForATrial(patience))));
            attempts.Add((rules[r], allowance));
        }

        attempts.AddRange(unknown.Select(rule => (rule, allowance)));

        // Where no rule is worth running, the last is left to give its refusal.
        return attempts.Count > 0 ? attempts : [(rules[^1], allowance)];
    }
}
