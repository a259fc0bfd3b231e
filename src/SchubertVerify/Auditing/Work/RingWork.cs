using SchubertVerify.Lie;
using SchubertVerify.Modular;
using SchubertVerify.Rules;

namespace SchubertVerify.Auditing;

/// <summary>
/// The audit of another ring than ordinary cohomology. Each coefficient of each product meets the decider, and each
/// product the ring's identities.
/// </summary>
internal sealed class RingWork(Catalogue catalogue) : AuditWork
{
    private const string SecondOpinion = "`multiply` and `coefficient`";
    private readonly Domain domain = catalogue.Domain;
    private readonly Oracle oracle = catalogue.Oracle;

    // One recursion gives all products of a class with those after it, so with two factors they make one unit.
    private readonly bool hasRows = catalogue is FullCatalogue { Plan.Factors: 3 };

    public override IEnumerable<AuditUnit> Units =>
        hasRows ? Enumerable.Range(0, Classes.Length).Select(first => new AuditUnit([first])) : catalogue.Units;

    public override double Tuples => catalogue.Count;

    public override double Computed =>
        catalogue is FullCatalogue
            ? Enumerable
                .Range(0, catalogue.Plan.Factors - 1)
                .Aggregate(1.0, (count, i) => count * (Classes.Length + i) / (i + 1))
            : Tuples;

    private WeylElement[] Classes => ((FullCatalogue)catalogue).Classes;

    public override UnitRunner CreateRunner(CrossCheck check) => (unit, lots) => Run(unit, lots, check);

    private void Run(AuditUnit unit, Rng lots, CrossCheck check)
    {
        if (catalogue is not FullCatalogue)
        {
            check.Totals.Add(catalogue.Solve(unit, lots).Totals);
            return;
        }

        WeylElement[] factors = Array.ConvertAll(unit.Prefix, i => Classes[i]);
        if (!hasRows)
        {
            Check(factors, oracle.Multiply(domain.Product(factors)), lots, check);
            return;
        }

        Func<WeylElement, TermList> times = oracle.Row(domain, factors[0]);
        for (int second = unit.Prefix[0]; second < Classes.Length; second++)
            Check([factors[0], Classes[second]], times(Classes[second]), lots.Fork(second), check);
    }

    private void Check(WeylElement[] factors, TermList terms, Rng lot, CrossCheck check)
    {
        SolvedProduct solved = ((FullCatalogue)catalogue).Solve(factors, terms);
        Problem product = domain.Product(factors);
        IEnumerable<IdentityCheck> identities = RingIdentities.OfEvery(product, terms, oracle.Allowance);
        if (check.IsDrawn(lot.Fork(0)))
            identities =
            [
                .. identities,
                .. RingIdentities.OfDrawn(product, terms, lot.Fork(1), oracle.Allowance),
                Recompute(factors, terms, lot.Fork(2)),
            ];
        foreach (var (name, failure) in identities.Where(identity => !identity.IsSkipped))
        {
            solved.Totals.CountIdentity(name, 1);
            if (failure is not null)
                catalogue.Disagree(solved, $"{name}: {failure}");
        }

        check.Totals.Add(solved.Totals);
    }

    // The commands choose their own rule, which need not be that of a row.
    private IdentityCheck Recompute(WeylElement[] factors, TermList terms, Rng lot)
    {
        Dictionary<Target, Statement> known = oracle.ByTarget(terms);
        Mistake? difference = Mistake.InProduct(
            factors,
            known,
            oracle.ByTarget(oracle.Multiply(domain.Product(factors)))
        );
        if (difference is null && known.Count > 0)
        {
            var (target, value) = known.ElementAt((int)lot.Below(known.Count));
            difference = Mistake.InCoefficient(
                factors,
                target,
                value,
                oracle.Exact(domain.Coefficient(factors, target))
            );
        }

        return new(
            SecondOpinion,
            difference is null ? null : $"they give another coefficient of {difference.Target.Element}"
        );
    }
}
