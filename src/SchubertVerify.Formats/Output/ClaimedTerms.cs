using System.Globalization;
using System.Numerics;
using System.Text.Json;
using SchubertVerify.Auditing;
using SchubertVerify.Formats.Input;
using SchubertVerify.Lie;
using SchubertVerify.Notation;
using SchubertVerify.Polynomials;
using SchubertVerify.Rules;

namespace SchubertVerify.Formats.Output;

/// <summary>Holds a list of terms that a file claims, in the form that `multiply` writes, against the true ones.</summary>
internal sealed class ClaimedTerms(Entry entry, TermList exact)
{
    private const string Form = """write them like [{"element":[2,1,3],"value":1}]""";
    private readonly Question question = entry.Question!;

    // A product that is cut off nowhere lives in a larger group than its factors.
    private CartanType Type =>
        exact is [{ Element: { } w }, ..] ? w.Type : question.Problem.Ordinary.ToFlagProblem().Type;

    /// <summary>The first true term that the list gets wrong, or the first that it invents; or null.</summary>
    /// <exception cref="InvalidProblemException">The list cannot be read.</exception>
    public string? FindCorrection(string list)
    {
        Dictionary<string, Polynomial> claimed = Read(list);
        foreach (ProductTerm term in exact)
        {
            string name = NameOf(term.QDegree, term.Element is { } w ? NameOf(w) : question.Spell(term.Partition!));
            if (
                !claimed.Remove(name, out Polynomial? value)
                || !value.Equals(term.InRoots ?? Polynomial.Constant(term.Value))
            )
                return $"the coefficient {term.Polynomial ?? (object)term.Value} at {name}";
        }

        string? invented = claimed.FirstOrDefault(term => !term.Value.IsZero).Key;
        return invented is null ? null : $"no term at {invented}";
    }

    private static string NameOf(IReadOnlyList<int> degree, string element) =>
        degree.Any(e => e != 0) ? $"{element} in degree {Quoting.Join(degree)}" : element;

    // Fixed points at the end depend on the rank.
    private static string NameOf(WeylElement w)
    {
        if (!w.Type.IsClassical)
            return Names.Element(w);
        int[] oneLine = w.ToOneLine();
        int moved = 1 + Enumerable.Range(0, oneLine.Length).LastOrDefault(i => oneLine[i] != i + 1);
        return $"[{Quoting.Join(oneLine[..moved])}]";
    }

    private static JsonElement? Member(JsonElement term, string key) =>
        term.TryGetProperty(key, out JsonElement member) && member.ValueKind != JsonValueKind.Null ? member : null;

    private static int[] DegreeOf(JsonElement term)
    {
        if (Member(term, "qDegree") is { } degree)
            return [.. degree.EnumerateArray().Select(power => power.GetInt32())];
        return Member(term, "q") is { } q ? [q.GetInt32()] : [];
    }

    private Dictionary<string, Polynomial> Read(string list)
    {
        try
        {
            Dictionary<string, Polynomial> terms = [];
            foreach (JsonElement term in JsonElement.Parse(list).EnumerateArray())
            {
                string name = NameOf(DegreeOf(term), ReadClass(term.GetProperty("element").ToString()));
                if (!terms.TryAdd(name, ReadValue(term)))
                    throw new InvalidProblemException($"`terms` has {name} twice; give each term once");
            }

            return terms;
        }
        catch (Exception broken)
            when (broken is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new InvalidProblemException($"`terms` cannot be read; {Form}");
        }
    }

    private string ReadClass(string element)
    {
        Question alone = (entry.Asked with { Factors = [element], Notation = question.Notation }).Read();
        if (alone.Sum is not null || alone.SpellFactors().Count() != 1)
            throw new InvalidProblemException($"`terms` has {Quoting.Quote(element)}, which is not one class; {Form}");
        return alone.Problem.Ordinary is FlagProblem flags ? NameOf(flags.Factors[0]) : alone.SpellFactors().First();
    }

    private Polynomial ReadValue(JsonElement term)
    {
        Polynomial Number(JsonElement value) =>
            Polynomial.Constant(BigInteger.Parse(value.ToString(), CultureInfo.InvariantCulture));
        if (Member(term, "polynomial") is not { } written)
            return Number(term.GetProperty("value"));
        Polynomial polynomial = RootPolynomialReader.Read(written.ToString(), Type);
        if (Member(term, "value") is { } value && !Number(value).Equals(polynomial))
            throw new InvalidProblemException(
                $"`terms` gives one class the value {Quoting.Quote(value.ToString())} and the polynomial "
                    + $"{Quoting.Quote(written.ToString())}; leave one of them out"
            );
        return polynomial;
    }
}
