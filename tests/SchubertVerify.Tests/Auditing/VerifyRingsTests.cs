using SchubertVerify.Auditing;
using SchubertVerify.Rules;
using SchubertVerify.Tests.Rules;

namespace SchubertVerify.Tests.Auditing;

public class VerifyRingsTests
{
    private const string Equivariant = """ "equivariant":true,"factors":["132","132"] """;
    private const string KTheory = """ "kTheory":true,"factors":["213","132"] """;
    private const string Quantum = """ "quantum":true,"type":"A2","factors":["213","213"] """;

    [Theory]
    [InlineData("--equivariant 132 132 --target 132", "positive", "decide lusztig divided-differences product")]
    [InlineData("--equivariant 231 231 --target 321", "zero", "decide lusztig divided-differences product")]
    [InlineData("--k-theory 213 132 --target 321", "nonzero", "grothendieck-transition product")]
    [InlineData("--quantum 213 213 --target 123 --q-degree 0,1", "zero", "decide quantum-transition quantum-chevalley")]
    [InlineData("--quantum --space LG(3,6) 3,2 2,1 --target 3,1", "positive", "decide quantum-chevalley")]
    public void EachRingHasItsMethodsAndTheyAgree(string arguments, string verdict, string methods)
    {
        Outcome outcome = Programs.Run($"verify {arguments} --format json");
        Assert.Equal((0, verdict), (outcome.Code, outcome.Column("verdict")[0]));
        Assert.All(methods.Split(' '), method =>
            Assert.Equal(verdict, outcome.Json[0].GetProperty("methods").GetProperty(method).GetString())
        );
    }

    [Theory]
    [InlineData(Equivariant, """ "target":"132","polynomial":"alpha_2" """, 0, "methods agree")]
    [InlineData(Equivariant, """ "target":"132","polynomial":"y_3 - y_2" """, 0, "methods agree")]
    [InlineData(Equivariant, """ "target":"132","polynomial":"alpha_1" """, 1, "the methods give alpha_2")]
    [InlineData(Equivariant, """ "target":"132","value":1 """, 1, "the methods give alpha_2")]
    [InlineData(Equivariant, """ "target":"231","polynomial":"2" """, 1, "the methods give 1")]
    [InlineData(
        Equivariant,
        """ "type":"A2","terms":[{"element":"132","polynomial":"alpha_2"},{"element":"231","value":1}] """,
        0,
        "Graham positivity"
    )]
    [InlineData(KTheory, """ "target":"321","value":-1,"expected":"nonzero" """, 0, "methods agree")]
    [InlineData(KTheory, """ "target":"321","value":1 """, 1, "DISAGREEMENT with the file")]
    [InlineData(
        KTheory,
        """ "terms":[{"element":"231","value":1},{"element":"3124","value":1},{"element":"321","value":-1}] """,
        0,
        "Brion's signs"
    )]
    [InlineData(
        KTheory,
        """ "terms":[{"element":"231","value":1},{"element":"312","value":1}] """,
        1,
        "the coefficient -1 at [3,2,1]"
    )]
    [InlineData(
        Quantum,
        """ "terms":[{"element":"312","value":1},{"element":"123","value":1,"qDegree":[1,0]}] """,
        0,
        "Seidel"
    )]
    [InlineData(
        Quantum,
        """ "terms":[{"element":"312","value":1},{"element":"123","value":1,"qDegree":[0,1]}] """,
        1,
        "in degree 1,0"
    )]
    [InlineData(
        """ "factors":["21","21"] """,
        """ "terms":[{"element":"312","value":1},{"element":"231","value":1}] """,
        1,
        "no term at [2,3,1]"
    )]
    public void AFilesClaimsAreHeldAgainstTheTruth(string problem, string claim, int code, string words)
    {
        Outcome outcome = Programs.Run("verify --input -", $"{{{problem},{claim}}}");
        Assert.Contains(words, outcome.Output);
        Assert.Equal(code, outcome.Code);
    }

    [Fact]
    public void ARuleOrAnIdentityPastItsBudgetIsNamedAsSkipped()
    {
        var product = (RingProblem)Read("--k-theory --type A5 214365 132546 --product");
        TermList terms = Products.Expand(product, ShapeDice.Ample);
        Opinion[] opinions = [.. ProductPanel.Run(product, terms, Seeded.ChooseSeed(), default, thrift: int.MaxValue)];
        Assert.Equal([null, true], opinions.Select(opinion => opinion.Agrees));
        Assert.Matches("^past the budget: .*grothendieck-transition", opinions[0].Note);
        Assert.Matches("^these hold: Brion's signs.*; past the budget: .*associativity", opinions[1].Note);
    }

    [Fact]
    public void ARuleThatGivesOtherTermsIsADisagreement()
    {
        var product = (RingProblem)Read("--k-theory --type A3 2134 1324 --product");
        TermList others = Products.Expand(Read("--k-theory --type A3 2134 2134 --product"), ShapeDice.Ample);
        Opinion rules = ProductPanel.Run(product, others, Seeded.ChooseSeed(), default).First();
        Assert.Equal(("rules", false), (rules.Name, rules.Agrees));
    }

    [Theory]
    [InlineData(KTheory, """ "terms":[{"class":"231"}] """, "`terms` cannot be read")]
    [InlineData(KTheory, """ "terms":[{"element":"231","value":1},{"element":"2314","value":1}] """, "twice")]
    [InlineData(KTheory, """ "terms":[{"element":"[2,3,1]^2","value":1}] """, "not one class")]
    [InlineData(KTheory, """ "terms":[{"element":[[2,3,1],[1,3,2]],"value":1}] """, "not one class")]
    [InlineData(Equivariant, """ "terms":[{"element":"231","value":2,"polynomial":"1"}] """, "leave one of them out")]
    [InlineData(Equivariant, """ "sum":3 """, "no `sum` or `max`")]
    public void AClaimThatCannotBeCheckedIsRefused(string problem, string claim, string cause)
    {
        Outcome outcome = Programs.Run("verify --input -", $"{{{problem},{claim}}}");
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(2, outcome.Code);
    }
}
