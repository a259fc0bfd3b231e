using SchubertVerify.Auditing;

namespace SchubertVerify.Tests.Auditing;

/// <summary>
/// The coefficients of S_n sum to the integral of F³, where F is the sum of all Schubert polynomials. That is found here
/// from pipe dreams, with none of the library's mathematics.
/// </summary>
public class CensusTests
{
    private const long Prime = 2_147_483_647;

    [Theory]
    [InlineData(4, 303)]
    [InlineData(6, 413_997)]
    [InlineData(7, 35_793_345)]
    public void PipeDreamsGiveTheSumsOfTheAudits(int n, long sum) => AssertSum(n, sum);

    [Fact]
    public void ThePublishedCensusOfS8IsWholeAndHasTheRightSum()
    {
        AuditState census = AuditFile.Load(Programs.InRepository("docs/census-S8.json"));
        long triples = (long)new WeylGroup(Type("A7")).Tuples(3).OrderedCount();
        Assert.Equal((triples, triples), (census.Totals[Counter.Triples], census.Totals[Counter.Exact]));
        AssertSum(8, census.Totals.Sum);
    }

    // The integral of P is Σ sign(π)·P(π·x)/Δ(x) at any x, here (0, …, n − 1), and modulo the prime.
    private static void AssertSum(int n, BigInteger sum)
    {
        int d = n * (n - 1) / 2;
        List<int> x = [.. Enumerable.Range(0, n)];
        BigInteger vandermonde = x.SelectMany(i => x.Skip(i + 1).Select(j => i - j))
            .Aggregate(BigInteger.One, (product, difference) => product * difference);
        long[][] f = Array.ConvertAll(CountPipeDreams(n), count => (long[])[count, .. new long[d]]);
        Assert.Equal(0, (AlternatingSum(f, x) - (sum * vandermonde)) % Prime);
    }

    // By monomial, whose exponents are the digits of its index: that of x_1 is the lowest, and has base n.
    private static long[] CountPipeDreams(int n)
    {
        long[] counts = new long[Enumerable.Range(1, n).Aggregate((a, b) => a * b)];
        int[] w = [.. Enumerable.Range(0, n)];
        void Fill(int row, int letter, int monomial, int unit)
        {
            if (row == n - 1)
            {
                counts[monomial]++;
                return;
            }

            if (letter < row)
            {
                Fill(row + 1, n - 2, monomial, unit * (n - row));
                return;
            }

            Fill(row, letter - 1, monomial, unit);
            if (w[letter] > w[letter + 1])
                return;
            w.AsSpan(letter, 2).Reverse();
            Fill(row, letter - 1, monomial + unit, unit);
            w.AsSpan(letter, 2).Reverse();
        }

        Fill(row: 0, letter: n - 2, monomial: 0, unit: 1);
        return counts;
    }

    // f[monomial][k] is the part of degree k in the variables that have values already.
    private static long AlternatingSum(long[][] f, List<int> values)
    {
        if (values.Count == 0)
            return TopDegreeOfCube(f[0]);
        long sum = 0;
        foreach (var (place, value) in values.Index())
        {
            long term = AlternatingSum(Substitute(f, values.Count, value), values.FindAll(other => other != value));
            sum += place % 2 == 0 ? term : -term;
        }

        return sum % Prime;
    }

    private static long[][] Substitute(long[][] f, int exponents, int value) =>
        [
            .. f.Chunk(exponents)
                .Select(byExponent =>
                {
                    long[] sum = new long[f[0].Length];
                    long power = 1;
                    for (int e = 0; e < exponents; e++)
                    {
                        for (int k = e; k < sum.Length; k++)
                            sum[k] = (sum[k] + (power * byExponent[e][k - e])) % Prime;
                        power *= value;
                    }

                    return sum;
                }),
        ];

    private static long TopDegreeOfCube(long[] parts)
    {
        int d = parts.Length - 1;
        long sum = 0;
        for (int i = 0; i <= d; i++)
        for (int j = 0; i + j <= d; j++)
            sum = (sum + (parts[i] * parts[j] % Prime * parts[d - i - j])) % Prime;
        return sum;
    }
}
