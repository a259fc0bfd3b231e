using SchubertVerify.Auditing;
using SchubertVerify.Rules;
using static SchubertVerify.Tests.Support.SlowRings;

namespace SchubertVerify.Tests.Auditing;

public class RingIdentityTests
{
    private static RingProblem Product(Ring ring, FlagVariety space, params WeylElement[] factors) =>
        (RingProblem)RingProblem.In(ring, FlagProblem.Product(space, factors));

    private static RingProblem Product(Ring ring, string name, params int[][] words) =>
        Product(ring, Space(name), [.. words.Select(word => WeylElement.FromWord(Space(name).Type, word))]);

    private static IdentityCheck[] Checks(Problem product, TermList terms, ulong seed = 1) =>
        [.. RingIdentities.OfEvery(product, terms, Ample), .. RingIdentities.OfDrawn(product, terms, new(seed), Ample)];

    // The identities that fail for one of a few lots.
    private static string[] Caught(Problem product, TermList terms) =>
        [
            .. Enumerable
                .Range(1, 6)
                .SelectMany(seed => Checks(product, terms, (ulong)seed))
                .Where(check => check.Failure is not null)
                .Select(check => check.Name)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    private static WeylElement InDualType(WeylElement w) => WeylElement.FromWord(w.Type.Dual, w.ToWord());

    [Theory]
    [InlineData(Ring.Equivariant, "A3 A4 B3 C3 G2 D4 F4/P1 E6/P1 Gr(3,6)", 3)]
    [InlineData(Ring.KTheory, "A3 A4 B3 C3 G2 D4/P2 E6/P1 Gr(3,6)", 5)]
    [InlineData(Ring.Quantum, "A1 A3 B1 B2 C3 G2 D2 D3 D4/P2 D5/P4 B3/P2 E6/P1 E7/P7 Gr(3,6) Gr(2,5) Fl(1,3;5)", 6)]
    public void EveryIdentityIsTriedAndHoldsOnTheRulesOwnProducts(Ring ring, string spaces, int identities)
    {
        HashSet<string> tried = [];
        var dice = new Dice(1);
        foreach (FlagVariety space in spaces.Split(' ').Select(Space))
        {
            foreach (int count in new[] { 1, 2, 2, 3 })
            {
                int longest = ring == Ring.Quantum ? space.Dimension : space.Dimension / count;
                WeylElement[] classes = [.. space.Classes().Where(u => u.Length <= longest)];
                RingProblem product = Product(ring, space, Dice.Many(count, () => dice.Pick(classes)));
                IdentityCheck[] checks = Checks(product, Products.Expand(product, Ample), dice.Stream.Next());
                Assert.All(checks, check => Assert.True(check.Failure is null, $"{product}: {check}"));
                tried.UnionWith(checks.Where(check => !check.IsSkipped).Select(check => check.Name));
            }
        }

        Assert.Equal(identities, tried.Count);
    }

    [Theory]
    [InlineData("--equivariant --space Gr(3,6)")]
    [InlineData("--k-theory --space LG(4,8)")]
    [InlineData("--quantum --space Gr(2,5)")]
    public void TheyHoldOnPartitions(string setting)
    {
        Problem product = Read($"--product --notation partition {setting} 2,1 3,1");
        Assert.NotEmpty(Checks(product, Products.Expand(product, Ample)));
        Assert.Empty(Caught(product, Products.Expand(product, Ample)));
    }

    [Fact]
    public void EquivariantFaultsAreCaught()
    {
        RingProblem product = Product(Ring.Equivariant, "B3", [2, 3, 2], [3, 2]);
        var terms = EquivariantChevalley.Multiply(product.Flags.Factors, Ample);
        string[] CaughtWith(Func<Polynomial, Polynomial> fault) =>
            Caught(product, RingTerms.Equivariant(product, terms.Select(term => (term.Element, fault(term.Value)))));

        Assert.Equal(["Graham positivity", "restriction to fixed points"], CaughtWith(c => c.Degree % 2 == 0 ? c : -c));
        Assert.Equal(["ordinary terms", "restriction to fixed points"], CaughtWith(c => c + c));

        // The roots numbered from the other end give positive forms with the right ordinary terms.
        Polynomial Mirrored(Polynomial c) =>
            c.Evaluate(new PolynomialRing(Budget.Unlimited), i => Polynomial.Variable(2 - i), Polynomial.Constant);
        Assert.Equal(["restriction to fixed points"], CaughtWith(Mirrored));
    }

    [Fact]
    public void KTheoreticFaultsAreCaught()
    {
        RingProblem product = Product(Ring.KTheory, "A4", [1, 3], [2]);
        var terms = GrahamWillems.Multiply(product.Flags.Factors, null, Ample);
        string[] CaughtIn(IEnumerable<(WeylElement, BigInteger)> faulty) =>
            Caught(product, RingTerms.KTheory(product, faulty));

        Assert.Equal(
            ["Brion's signs", "Grothendieck polynomials", "associativity", "sum 1"],
            CaughtIn(terms.Select(term => (term.Element, BigInteger.Abs(term.Value))))
        );
        Assert.Contains("shortest terms", CaughtIn(terms.Skip(1)));

        // A long term moved to another class of its length keeps the signs and the sum.
        WeylElement other = product
            .Variety.Classes()
            .Except(terms.Select(term => term.Element))
            .First(w => w.Length == terms[^1].Element.Length);
        Assert.Equal(
            ["Grothendieck polynomials", "associativity"],
            CaughtIn([.. terms[..^1], (other, terms[^1].Value)])
        );
    }

    [Fact]
    public void RootsForCorootsInTheQuantumTermsAreCaught()
    {
        // With roots for coroots, the formula of type B is that of type C.
        RingProblem product = Product(Ring.Quantum, "B3", [2, 3, 2, 1], [1, 2, 3, 2]);
        var right = QuantumChevalley.Multiply(product.Variety, product.Flags.Factors, null, Ample);
        var wrong = QuantumChevalley
            .Multiply(Space("C3"), [.. product.Flags.Factors.Select(InDualType)], null, Ample)
            .ConvertAll(term => term with { Element = InDualType(term.Element) });
        List<QuantumTerm> mixed =
        [
            .. right.Where(term => term.Degree.Sum() == 0),
            .. wrong.Where(term => term.Degree.Sum() > 0),
        ];
        Assert.Equal(
            ["Seidel's symmetry", "associativity", "symmetry of the three classes"],
            Caught(product, QuantumRule.AsList(product, mixed))
        );
    }

    [Fact]
    public void QuantumFaultsOnAGrassmannianAreCaught()
    {
        RingProblem product = Product(Ring.Quantum, "Gr(3,6)", [2, 4, 3], [2, 5, 4, 3]);
        var terms = QuantumChevalley.Multiply(product.Variety, product.Flags.Factors, null, Ample);
        string[] CaughtWith(Func<QuantumTerm, QuantumTerm> fault) =>
            Caught(product, QuantumRule.AsList(product, [.. terms.Select(fault)]));

        Assert.Contains("two-step flags", CaughtWith(term => term with { Value = term.Value + term.Degree[0] }));
        Assert.Contains("classical part", CaughtWith(term => term with { Value = 2 * term.Value }));
        Assert.Contains("positivity and grading", CaughtWith(term => term with { Degree = [2 * term.Degree[0]] }));
    }
}
