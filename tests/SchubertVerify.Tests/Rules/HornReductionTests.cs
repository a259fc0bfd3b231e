using SchubertVerify.Rules;
using static SchubertVerify.Tests.Rules.ShapeDice;

namespace SchubertVerify.Tests.Rules;

public class HornReductionTests
{
    // A whole product is never reduced, and every shape of its size is tried as the target.
    [Theory]
    [InlineData(2, 4, 5)]
    [InlineData(2, 6, 3)]
    [InlineData(3, 3, 4)]
    [InlineData(3, 4, 2)]
    [InlineData(5, 2, 3)]
    public void EveryCoefficientIsTheTermOfTheWholeProduct(int count, int rows, int columns) =>
        Harness.ForAll(25, dice =>
        {
            Partition[] factors = Dice.Many(count, () => dice.Shape(dice.Between(1, rows), columns));
            var box = Grassmannian.Box(rows + 1, count * columns);
            var terms = Products
                .Multiply(GrassmannianProblem.Product(box, factors))
                .ToDictionary(term => $"{term.Partition}", term => term.Value);
            long cells = factors.Sum(lambda => (long)lambda.Size);
            var targets = new ShapeRange(
                new long[box.Rows],
                [.. Enumerable.Repeat(box.Columns, rows + 1)],
                cells,
                cells
            );
            foreach (Partition nu in targets.OfLevel(0).Select(shape => new Partition(shape)))
            {
                var problem = GrassmannianProblem.WithTarget(box, factors, nu);
                BigInteger value = Coefficients.By(CoefficientRule.LittlewoodRichardson, problem, Ample);
                Assert.Equal(terms.GetValueOrDefault($"{nu}"), value);
            }
        });

    [Fact]
    public void AFailedInequalityOfWeylGivesZero() => Assert.Null(Reduce("5,3,3,1 5,3,3,1 --target 7,7,7,2,1"));

    [Theory]
    [InlineData("9,2,1 8,2,1 --target 17,3,2,1")]
    [InlineData("1000000000000002,1 2,1 --target 1000000000000003,2,1")]
    [InlineData("7,6,5 2,1 --target 8,7,6")]
    public void EqualitiesTakeRowsAndColumnsAway(string arguments)
    {
        ShapeTarget reduced = Reduce(arguments)!;
        Assert.Equal("2,1 2,1 3,2,1", string.Join<Partition>(' ', [.. reduced.Factors, reduced.Target]));
    }

    private static ShapeTarget? Reduce(string arguments) =>
        ShapeTarget.Reduce((GrassmannianProblem)Read($"--notation partition {arguments}"));
}
