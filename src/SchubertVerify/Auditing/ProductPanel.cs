using SchubertVerify.Lie;
using SchubertVerify.Modular;
using SchubertVerify.Rules;

namespace SchubertVerify.Auditing;

/// <summary>A row of `verify` on a whole product, which agrees with its terms, does not, or was skipped.</summary>
internal sealed record Opinion(string Name, bool? Agrees, string Note);

/// <summary>The second opinions on a whole product in another ring: its other rules, and its identities.</summary>
internal static class ProductPanel
{
    private const int Thrift = 5;

    public static IEnumerable<Opinion> Run(
        RingProblem product,
        TermList terms,
        RandomSeed seed,
        CancellationToken cancellation,
        int thrift = Thrift
    )
    {
        if (!product.LengthsFit)
            yield break;
        var allowance = Allowance.Thrifty(thrift, cancellation);

        // One of the rules has given the terms, so it takes two to agree, but only one to differ.
        Rule[] rules = Array.FindAll(RuleTable.For(product), rule => rule is not LocalisationRule);
        if (rules.Length > 1)
        {
            IdentityCheck[] byRules = [.. rules.Select(rule => Compare(rule, product, terms, allowance))];
            yield return Summarise("rules", "the same terms by", byRules, fewestToAgree: 2);
        }

        IdentityCheck[] identities =
        [
            .. RingIdentities.OfEvery(product, terms, allowance),
            .. RingIdentities.OfDrawn(product, terms, new Rng(seed), allowance),
        ];
        yield return Summarise("identities", "these hold:", identities, fewestToAgree: 1);
    }

    private static Opinion Summarise(string name, string success, IdentityCheck[] checks, int fewestToAgree)
    {
        if (Array.Find(checks, check => check.Failure is not null) is { Failure: not null } failed)
            return new(name, Agrees: false, $"{failed.Name} FAILS: {failed.Failure}");
        ILookup<bool, string> names = checks.ToLookup(check => check.IsSkipped, check => check.Name);
        string held = $"{success} {string.Join(", ", names[false])}";
        string skipped = $"past the budget: {string.Join(", ", names[true])}";
        if (names[false].Count() < fewestToAgree)
            return new(name, Agrees: null, skipped);
        return new(name, Agrees: true, names[true].Any() ? $"{held}; {skipped}" : held);
    }

    private static IdentityCheck Compare(Rule rule, Problem product, TermList terms, Allowance allowance) =>
        IdentityCheck.Try(rule.Name, () =>
        {
            bool areSame = rule.Multiply(product, allowance).Select(InWords).SequenceEqual(terms.Select(InWords));
            return areSame ? null : "it gives other terms";
        });

    private static string InWords(ProductTerm term) =>
        $"{term.Element}{term.Partition} {Quoting.Join(term.QDegree)} {term.Value} {term.Polynomial}";
}
