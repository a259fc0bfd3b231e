using System.Globalization;
using System.Text.RegularExpressions;
using SchubertVerify.Rules;
using static SchubertVerify.Tests.Rules.ShapeDice;

namespace SchubertVerify.Tests.Rules;

public class ShapeRuleTests
{
    private static readonly CoefficientRule[] SchurRules =
    [
        CoefficientRule.LittlewoodRichardson,
        CoefficientRule.JacobiTrudi,
    ];

    // Tall and wide shapes, in boxes that cut little or much, so that every arrangement occurs.
    [Fact]
    public void BothRulesListTheTableauxOfAnyProductInOrder() => Harness.ForAll(600, dice =>
        {
            var (rows, columns) = dice.Pick([(2, 7), (7, 2), (4, 4), (5, 3)]);
            Partition outer = dice.Shape(rows, columns);
            Partition hole = dice.Shape(dice.Between(0, rows), dice.Between(1, columns));
            var skew = new SkewShape(outer, new([.. outer.Parts.Select((part, row) => Math.Min(part, hole[row]))]));
            bool hasSkew = dice.Between(0, 1) == 0;
            Partition[] factors = hasSkew
                ? [dice.Shape(dice.Between(0, 2), 2)]
                : [outer, hole, dice.Shape(dice.Between(0, 1), 2)];
            var box = Grassmannian.Box(rows + dice.Between(hasSkew ? -1 : 0, 3), columns + dice.Between(0, 3));
            var product = new GrassmannianProblem(
                box,
                [new(), .. factors.Where(box.Holds)],
                target: null,
                isProduct: true
            )
            {
                Skew = hasSkew ? skew : null,
            };

            SkewShape all = SkewShape.Product([
                .. product.Factors.Select(SkewShapes.Straight),
                .. hasSkew ? [skew] : Array.Empty<SkewShape>(),
            ]);
            string[] expected =
            [
                .. ContentsOfTableaux(all)
                    .Where(term => box.Holds(new(term.Key)))
                    .OrderBy(term => term.Key, Comparer<long[]>.Create((x, y) => x.AsSpan().SequenceCompareTo(y)))
                    .Select(term => $"{term.Value} {new Partition(term.Key)}"),
            ];
            foreach (CoefficientRule rule in SchurRules)
                Assert.Equal(
                    expected,
                    RuleTable.Of(rule).Multiply(product, Ample).Select(term => $"{term.Value} {term.Partition}")
                );
        });

    // Long rows make strips meet so often that letters go row by row, and hooks go many letters at a time.
    [Theory]
    [InlineData("--box 3x99 --notation partition 40,20 30,15 20,10")]
    [InlineData("--box 4x99 --notation partition 40,34,28,22,16/24,18,12,6")]
    [InlineData("--box 99x99 --notation partition 9,1,1,1,1,1,1,1,1 8,1,1,1,1,1,1")]
    [InlineData("--box 99x99 --notation partition 60,50,40,30,20,19,18,17,16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1 2,1")]
    public void TheTableauxAndTheDeterminantGiveTheSameLargeProduct(string arguments)
    {
        string[] words = arguments.Split(' ');
        long[] sides = Numbers(words[1]);
        SkewShape[] shapes =
        [
            .. words[4..]
                .Select(word => (word + "/").Split('/'))
                .Select(s => new SkewShape(new(Numbers(s[0])), new(Numbers(s[1])))),
        ];
        var product = new GrassmannianProblem(
            Grassmannian.Box(sides[0], sides[1]),
            [new Partition()],
            null,
            isProduct: true
        )
        {
            Skew = SkewShape.Product(shapes),
        };
        string[] By(CoefficientRule rule) =>
            [.. RuleTable.Of(rule).Multiply(product, Ample).Select(term => $"{term.Value} {term.Partition}")];
        string[] terms = By(CoefficientRule.JacobiTrudi);
        Assert.True(terms.Length > 100);
        Assert.Equal(terms, By(CoefficientRule.LittlewoodRichardson));
    }

    [Fact]
    public void ACoefficientIsTheNumberOfItsTableaux() => Harness.ForAll(400, dice =>
        {
            var (rows, columns) = dice.Pick([(3, 6), (6, 2), (4, 4), (5, 3)]);
            Partition[] factors = Dice.Many(2, () => dice.Shape(rows, columns));
            GrassmannianProblem problem = dice.NearTerm(rows + dice.Between(0, 1), dice.Between(0, 3), factors);
            BigInteger expected = problem.Target!.Contains(factors[0])
                ? ContentsOfTableaux(new(problem.Target, factors[0])).GetValueOrDefault([.. factors[1].Parts])
                : 0;
            Assert.All(SchurRules, rule => Assert.Equal(expected, Coefficients.By(rule, problem, Ample)));
        });

    // Horn's inequalities would leave little of shapes so small, so here the rules get them as they are.
    [Fact]
    public void BothFormsOfACoefficientCountItsTableaux() => Harness.ForAll(400, dice =>
        {
            var (rows, columns) = dice.Pick([(3, 6), (6, 2), (4, 4), (5, 3)]);
            Partition[] factors = Dice.Many(2, () => dice.Shape(rows, columns));
            Partition nu = dice.NearTerm(rows + dice.Between(0, 1), dice.Between(0, 3), factors).Target!;
            if (!factors.All(lambda => lambda.Size > 0 && nu.Contains(lambda)))
                return;
            BigInteger expected = ContentsOfTableaux(new(nu, factors[0])).GetValueOrDefault([.. factors[1].Parts]);
            var product = ShapeProduct.FromLargest(factors.Select(SkewShapes.Straight), [.. nu.Parts], mustFill: true)!;
            foreach (ShapeProduct form in (ShapeProduct[])[product, ShapeArrangement.AsSkewCoefficient(product)!])
            {
                ShapeSum byTableaux = new LittlewoodRichardson<long>(form, Ample).Multiply();
                ShapeSum byDeterminant = JacobiTrudi.Multiply(form, form.MakeRange(), Ample);
                Assert.All([byTableaux, byDeterminant], sum =>
                    Assert.Equal(expected, sum.Count > 0 ? sum.Value(0) : 0)
                );
            }
        });

    // lrcalc gives the same value. The shapes between the larger factor and the target are too many to list.
    [Fact]
    public void ASmallFactorKeepsACoefficientWithManyRowsInReach()
    {
        Problem problem = Read(
            "--notation partition 29,8 29,27,26,25,23,22,21,20,19,18,16,15,14,12,10,9,5,3,1 "
                + "--target 37,29,27,26,25,23,22,21,20,19,18,16,15,14,12,10,9,5,3,1"
        );
        Allowance little = Allowance.Thrifty(100_000, default);
        Assert.Equal(315221, Coefficients.By(CoefficientRule.LittlewoodRichardson, problem, little));
    }

    // One strip of such shapes takes a million steps to bound, and few strips are ever moved.
    [Fact]
    public void TheBoundsOfStripsCountAgainstTheBudget()
    {
        long[] lambda = [.. Enumerable.Range(0, 600).Select(row => 2L * (600 - row))];
        long[] nu = [.. lambda.Select((part, row) => (2 * part) + (row < 300 ? -1 : 1))];
        var product = ShapeProduct.FromLargest(
            [SkewShapes.Straight(new(lambda)), SkewShapes.Straight(new(lambda))],
            nu,
            mustFill: true
        )!;
        var count = new LittlewoodRichardson<long>(product, Allowance.Thrifty(10_000, default));
        Assert.Matches(@"needs about 3\.?\d?e6 steps", Assert.Throws<LimitExceededException>(count.Multiply).Message);
    }

    [Fact]
    public void ShapesWithLongRowsAreCountedNearlyEnough()
    {
        var range = new ShapeRange([200, 100, 50], [290, 190, 140], fewestCells: 0, mostCells: 120);
        double listed = Enumerable.Range(0, range.Levels).Sum(level => range.OfLevel(level).Count());
        Assert.InRange(range.Count / listed, 0.8, 1.25);
    }

    [Fact]
    public void AllShapesInABoxAreABinomialCoefficient() => Assert.Equal(35, ShapeRange.CountAll([0, 0, 0], [4, 4, 4]));

    [Fact]
    public void TheMinorsAreCountedWithoutExpanding()
    {
        // A long rectangle has a minor on each set of columns. A ribbon's matrix has one entry below the diagonal.
        Assert.Equal(32, JacobiTrudi.CountMinors(new(new(9, 9, 9, 9, 9), new())));
        Assert.Equal(1 + 4 + 3 + 2 + 1, JacobiTrudi.CountMinors(new(new(9, 1, 1, 1), new())));
    }

    [Theory]
    [InlineData("14,13,12,11,10,9,8,7,6,5,4,3,2,1/1", 14)]
    [InlineData("40,36,32,28,24,20,16,12,8,4/1", 10)]
    [InlineData("1000000000000000000,500000000000000000,3/1", 3)]
    [InlineData("900000000000000000,5,5/899999999999999999,4,3", 3)]
    [InlineData("900000000000000000,400000000000000000 1,1", 4)]
    public void AProductWithFewTermsIsQuickHoweverLargeItsShapes(string factors, int terms) =>
        Assert.Equal(
            [$"{terms}"],
            Programs.Run($"multiply --format json --notation partition {factors}").Column("count")
        );

    [Fact]
    public void ARefusalGivesItsFigureAndABoundOnTheRowsThatWorks()
    {
        var product = (GrassmannianProblem)
            Products.Stabilise(Read("--box 3x200 --notation partition 200,100,50 90,60,30 --product"));
        string refusal = Assert
            .Throws<LimitExceededException>(() => Products.Expand(product, Allowance.Thrifty(1000, default)))
            .Message;
        Assert.Matches(@"needs about \d", refusal);
        long[] box = Numbers(Regex.Match(refusal, @"--box \d+x\d+").Value);
        Assert.Equal(290, box[1]);
        var bounded = GrassmannianProblem.Product(Grassmannian.Box(box[0], box[1]), product.Factors);
        Assert.InRange(JacobiTrudiRule.Steps(ShapeProduct.Of(bounded)!), 0, 3e9);
    }

    private static long[] Numbers(string text) =>
        [.. Regex.Matches(text, @"\d+").Select(number => long.Parse(number.Value, CultureInfo.InvariantCulture))];

    /// <summary>The rule as it is usually stated: semistandard fillings, cell by cell, that read as a lattice word.</summary>
    private static Tally ContentsOfTableaux(SkewShape shape)
    {
        (int Row, long Column)[] cells =
        [
            .. from row in Enumerable.Range(0, shape.Outer.Parts.Count)
            from back in Enumerable.Range(0, (int)(shape.Outer[row] - shape.Inner[row]))
            select (row, shape.Outer[row] - back),
        ];
        Dictionary<(int, long), int> entries = [];
        long[] content = new long[shape.Outer.Parts.Count];
        Tally contents = [];
        void Fill(int done)
        {
            if (done == cells.Length)
            {
                contents.Increase([.. content.Where(copies => copies > 0)], 1);
                return;
            }

            var (row, column) = cells[done];
            int largest = entries.GetValueOrDefault((row, column + 1), row);
            for (int entry = entries.GetValueOrDefault((row - 1, column), -1) + 1; entry <= largest; entry++)
            {
                if (entry > 0 && content[entry] == content[entry - 1])
                    continue;
                entries[(row, column)] = entry;
                content[entry]++;
                Fill(done + 1);
                content[entry]--;
            }
        }

        Fill(0);
        return contents;
    }
}
