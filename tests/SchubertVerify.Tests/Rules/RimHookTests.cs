using SchubertVerify.Rules;

namespace SchubertVerify.Tests.Rules;

public class RimHookTests
{
    // In the larger space the higher powers of q have too many lifts, and go by one product.
    [Theory]
    [InlineData(3, 7)]
    [InlineData(5, 4)]
    [InlineData(9, 9)]
    public void AGromovWittenInvariantIsATermOfTheProduct(int rows, int columns) => Harness.ForAll(8, dice =>
        {
            var box = Grassmannian.Box(rows, columns);
            Partition[] factors = Dice.Many(2, () => dice.Shape(rows, columns));
            IReadOnlyList<ProductTerm> terms = Products.Multiply(QuantumProblem.Product(box, factors));
            foreach (ProductTerm term in Dice.Many(3, () => dice.Pick(terms)))
                Assert.Equal(
                    term.Value,
                    Exact(QuantumProblem.Intersection(box, [.. factors, box.Complement(term.Partition!)]))
                );
        });

    [Fact]
    public void TwoRowsThatOverflowTheBoxTogetherGiveNoQ()
    {
        var product = QuantumProblem.Product(Grassmannian.Box(5, 5), [new(4), new(5)]);
        Assert.Equal(["1 q^0 5,4"], Terms(product));
    }

    // Buch: no q appears where the factors together have no more rows than the box.
    [Theory]
    [InlineData(5, 5)]
    [InlineData(7, 12)]
    [InlineData(9, 9)]
    public void FactorsWithFewRowsHaveTheirOrdinaryProduct(int rows, int columns) => Harness.ForAll(60, dice =>
        {
            var box = Grassmannian.Box(rows, columns);
            Partition[] factors = Dice.Many(2, () => dice.Shape(rows / 2, columns));
            Assert.Equal(Terms(GrassmannianProblem.Product(box, factors)), Terms(QuantumProblem.Product(box, factors)));
        });

    // Lopsided factors and boxes, so that either the rows or the columns overflow, and each way of conjugating occurs.
    [Fact]
    public void AProductIsThatOfTheRulesOnFlags() => Harness.ForAll(150, dice =>
        {
            var (rows, columns) = dice.Pick([(2, 7), (7, 2), (4, 5), (5, 4), (5, 5), (6, 3)]);
            var box = Grassmannian.Box(rows, columns);
            Partition[] factors = Dice.Many(dice.Pick([2, 2, 2, 3]), () =>
                dice.Shape(dice.Between(1, rows), dice.Between(1, columns))
            );
            var shapes = QuantumProblem.Product(box, factors);
            IEnumerable<string> expected = Products
                .Multiply(new QuantumFlagProblem(shapes.Classical, givenDegree: null))
                .Select(term => $"{term.Value} q^{term.PowerOfQ} {term.Partition ?? box.Shape(term.Element!)}");
            Assert.Equal(expected.Order(), Terms(shapes).Order());

            IReadOnlyList<ProductTerm> terms = Products.Multiply(shapes);
            var byParts = Comparer<long[]>.Create((x, y) => x.AsSpan().SequenceCompareTo(y));
            Assert.Equal(
                terms
                    .OrderBy(term => term.PowerOfQ)
                    .ThenBy(term => [.. term.Partition!.Parts], byParts)
                    .Select(InWords),
                terms.Select(InWords)
            );
        });

    [Theory]
    [InlineData("--space Gr(1,3000) [2999] [2] --target [1]", "positive")]
    [InlineData("--space Gr(2,3002) 3000,1 3000,1 --target 1500,1500", "zero")]
    public void PastTheLimitOnTheRankTheValueDecides(string arguments, string verdict)
    {
        Outcome outcome = Programs.Run($"decide --quantum --format json {arguments}");
        Assert.Equal([verdict, "exact"], [.. outcome.Column("verdict"), .. outcome.Column("reason")]);
    }

    // The point class is a power of the full column, and its square is q^k times the class of k rows of n − 2k.
    [Fact]
    public void FactorsNearThePointOfAHugeSpaceAreTurnedToSmallOnes()
    {
        const long C = 1_000_000_000_000_000_000;
        var product = QuantumProblem.Product(Grassmannian.Box(3, C), [new(C, C, C), new(C, C, C)]);
        Assert.Equal([$"1 q^3 {C - 3},{C - 3},{C - 3}"], Terms(product));
    }

    // Multiplying by the full first column turns a shape by one step round the circle of n, which keeps each value.
    [Fact]
    public void AnInvariantWithHugePartsIsTheOrdinaryOneThatItTurnsInto()
    {
        const string Space = "--space Gr(4,5004) --quantum";
        Assert.Equal(167668501, Exact(Read($"{Space} 3001,2001,1001,1 3000,2000,1000 --target 4000,2000,1000")));
    }

    private static IEnumerable<string> Terms(Problem product) => Products.Multiply(product).Select(InWords);

    private static string InWords(ProductTerm term) => $"{term.Value} q^{term.PowerOfQ} {term.Partition}";
}
