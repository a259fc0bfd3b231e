using SchubertVerify.Lie;

namespace SchubertVerify.Rules;

/// <summary>
/// A quantum product on Gr(k, n) as q^Power·e_k^Turns times one of smaller factors. The full column e_k adds 1 to each
/// exponent of an alternant, and so turns the exponents round a circle of n. Its n-th power is q^k.
/// </summary>
internal sealed record TurnedProduct(QuantumProblem Factors, long Turns, int Power)
{
    /// <summary>Turns each factor back to where it has the fewest cells.</summary>
    public static TurnedProduct Smallest(QuantumProblem product)
    {
        int k = (int)product.Space.Rows;
        long n = k + product.Space.Columns;
        List<Partition> factors = [];
        long turns = 0;
        int power = 0;
        foreach (Partition lambda in product.Factors)
        {
            // The exponent of one row goes to 0, and those of the rows below it pass round the circle, for a q each.
            long Exponent(int row) => lambda[row] + (k - 1 - row);
            int last = Enumerable.Range(0, k).MinBy(row => ((Int128)n * (k - 1 - row)) - ((Int128)k * Exponent(row)));
            long[] parts = new long[k];
            for (int place = 0; place < k; place++)
            {
                long exponent = (Exponent((last + 1 + place) % k) - Exponent(last) + n) % n;
                parts[place] = exponent - (k - 1 - place);
            }

            factors.Add(new(parts));
            (long circles, turns) = Math.DivRem(turns + Exponent(last), n);
            power += ((int)circles * k) - (k - 1 - last);
        }

        return new(QuantumProblem.Product(product.Space, factors), turns, power);
    }
}
