using SchubertVerify.Rules;

namespace SchubertVerify.Tests.Rules;

public class ShapeLatticeTests
{
    private static readonly Allowance Ample = new(RunOptions.Default, thrift: 1, CancellationToken.None);

    // The range, and its shapes level by level from a list of all rows' lengths.
    private static (ShapeRange Range, long[][][] Levels) Draw(Dice dice)
    {
        int rows = dice.Between(1, 5);
        long[] Shape(int longest) => [.. Dice.Many(rows, () => (long)dice.Between(0, longest)).OrderDescending()];
        long[] outer = Shape(9);
        long[] inner = [.. Shape(4).Zip(outer, Math.Min)];
        int fewest = dice.Between(0, 8);
        int most = fewest + dice.Between(0, 8);

        IEnumerable<long[]> shapes =
        [
            [],
        ];
        foreach (var (least, longest) in inner.Zip(outer))
        {
            long[] lengths =
            [
                .. Enumerable.Range((int)least, (int)(longest - least + 1)).Reverse().Select(n => (long)n),
            ];
            shapes = shapes.SelectMany(above =>
                lengths.Where(length => above.All(row => row >= length)).Select(length => (long[])[.. above, length])
            );
        }

        ILookup<long, long[]> bySize = shapes.ToLookup(shape => shape.Sum() - inner.Sum());
        long[][][] levels = [.. Enumerable.Range(fewest, most - fewest + 1).Select(size => bySize[size].ToArray())];
        return (new(inner, outer, fewest, most), levels);
    }

    [Fact]
    public void ARangeCountsAndListsItsShapes() => Harness.ForAll(300, dice =>
        {
            var (range, levels) = Draw(dice);
            Assert.Equal(levels.Sum(level => level.Length), range.Count);
            for (int level = 0; level < range.Levels; level++)
                Assert.Equal(levels[level], range.OfLevel(level).Select(shape => shape.ToArray()));
        });

    [Fact]
    public void ACellTakesEachValueToItsOwnShape() => Harness.ForAll(300, dice =>
        {
            var (range, levels) = Draw(dice);
            var lattice = new ShapeLattice(range, threads: 2, Ample);
            int row = dice.Between(0, lattice.Rows - 1);
            for (int level = 0; level + 1 < levels.Length; level++)
            {
                long[] values = [.. Enumerable.Range(1, lattice.Count).Select(n => (long)n)];
                long[] expected = [.. values];
                foreach (var (place, shape) in levels[level].Index())
                {
                    long[] grown = [.. shape];
                    grown[row]++;
                    int larger = Array.FindIndex(levels[level + 1], other => other.SequenceEqual(grown));
                    if (larger >= 0)
                        expected[lattice.LevelStarts[level + 1] + larger] += values[lattice.LevelStarts[level] + place];
                }

                lattice.AddCell(level, row, values);
                Assert.Equal(expected, values);
            }
        });

    [Fact]
    public void ASetGivesItsMembersAcrossEmptyWords() => Harness.ForAll(200, dice =>
        {
            int[] members = [.. Dice.Many(dice.Between(0, 9), () => dice.Between(0, 999)).Distinct().Order()];
            var set = new PlaceSet();
            for (int place = 0; place < 1000; place++)
                set.Append(place, members.Contains(place));
            var reader = new PlaceSet.Reader(set);
            Assert.Equal(members, Dice.Many(set.Count, () => reader.Next()));
        });
}
