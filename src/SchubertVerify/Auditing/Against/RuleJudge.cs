using SchubertVerify.Lie;

namespace SchubertVerify.Auditing;

/// <summary>Says what a rule is asked about a product, and holds its replies against the truth.</summary>
internal sealed class RuleJudge(Catalogue catalogue, RuleTotals soFar)
{
    private readonly bool asksProducts = catalogue.Plan.Against!.Products;
    private readonly Diagnosis diagnosis = new(catalogue, soFar);

    public long QuestionCount(SolvedProduct product) =>
        product.Orders.LongLength * (asksProducts ? 1 : product.Targets.Count);

    public IEnumerable<RuleQuestion> Questions(SolvedProduct product)
    {
        foreach (WeylElement[] factors in product.Orders)
        {
            if (asksProducts)
                yield return new(factors, Target: null);
            else
                foreach (SolvedTarget solved in product.Targets)
                    yield return new(factors, solved.Target);
        }
    }

    /// <summary>What the replies to the product's questions add to the totals.</summary>
    public RuleTotals Judge(SolvedProduct product, Reply[] replies)
    {
        var totals = new RuleTotals();
        foreach (var (i, question) in Questions(product).Index())
        {
            totals[RuleCounter.Asked]++;
            if (replies[i].IsSkip)
                totals[RuleCounter.Skipped]++;
            else if (asksProducts)
                JudgeProduct(question, replies[i], product.Targets, totals);
            else
                JudgeCoefficient(question, replies[i], product.Targets[i % product.Targets.Count], totals);
        }

        return totals;
    }

    private static void Count(RuleTotals totals, bool isNonzero, bool repliedNonzero, Mistake? mistake)
    {
        if (isNonzero)
            totals[RuleCounter.Nonzero]++;
        if (repliedNonzero)
            totals[RuleCounter.RepliedNonzero]++;
        if (mistake is null)
            return;
        totals[RuleCounter.Wrong]++;
        if (!mistake.Expected.IsCertain)
            totals[RuleCounter.Uncertain]++;
        totals.List(mistake);
    }

    private void JudgeCoefficient(RuleQuestion question, Reply reply, SolvedTarget solved, RuleTotals totals)
    {
        var (target, truth) = solved;
        Statement claim = reply.Coefficient!.Value;
        Count(totals, !truth.IsZero, !claim.IsZero, Mistake.InCoefficient(question.Factors, target, truth, claim));
        if (truth == Statement.Nonzero && claim is { IsZero: false, Value: not null })
            totals[RuleCounter.VerdictOnly]++;
        if (!truth.IsCertain && claim.IsZero)
            totals[RuleCounter.ProbablyRight]++;
        diagnosis.Observe(question, reply, vanishesRightly: truth.IsZero == claim.IsZero);
    }

    private void JudgeProduct(RuleQuestion question, Reply reply, List<SolvedTarget> solved, RuleTotals totals)
    {
        var truth = solved.ToDictionary(term => term.Target, term => term.Truth);
        Dictionary<Target, Statement> claim = reply.Terms!;
        Count(totals, truth.Count > 0, claim.Count > 0, Mistake.InProduct(question.Factors, truth, claim));
        totals[RuleCounter.Outside] += reply.CutOff;
        bool hasSameTerms = truth.Count == claim.Count && truth.Keys.All(claim.ContainsKey);
        diagnosis.Observe(question, reply, vanishesRightly: hasSameTerms);
    }
}
