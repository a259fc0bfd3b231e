using System.Numerics;
using SchubertVerify.Auditing;
using SchubertVerify.Formats.Input;
using SchubertVerify.Lie;
using SchubertVerify.Notation;
using SchubertVerify.Rules;

namespace SchubertVerify.Formats.Output;

/// <summary>
/// `verify` on a whole product: its terms against the decider's search or another ring's identities, and against the
/// terms, count, sum and largest coefficient that its file claims.
/// </summary>
internal sealed class ProductCheck
{
    // Past this rank the search for terms takes more than seconds.
    private const int LargestSearchedRank = 24;
    private readonly Figure[] figures;
    private readonly Problem problem;
    private readonly MethodResult? termsRow;
    private readonly string? termCorrection;

    public ProductCheck(Entry entry, RunOptions options, CancellationToken cancellation)
    {
        var (claimedCount, claimedSum, claimedMax) = entry.Claims.OfProduct();
        Question question = entry.Question!;
        problem = question.Problem;
        TermList terms = WholeProduct.Multiply(question, limit: null, options, cancellation).Terms;
        BigInteger sum = 0;
        BigInteger max = 0;
        foreach (BigInteger value in terms.Values)
        {
            sum += value;
            max = BigInteger.Max(max, value);
        }

        // Polynomials have no largest, and their values at one point are no sum that was asked for.
        bool hasNumbers = problem.Ring != Ring.Equivariant;
        if (!hasNumbers && (claimedSum ?? claimedMax) is not null)
            throw new InvalidProblemException(
                "equivariant coefficients are polynomials, with no `sum` or `max`; claim their `count` or `terms`"
            );
        Figure count = new("count", "expectedCount", terms.Count, claimedCount);
        figures = hasNumbers
            ? [count, new("sum", "expectedSum", sum, claimedSum), new("max", "expectedMax", max, claimedMax)]
            : [count];
        string grounds = string.Join(", ", figures.Select(figure => $"{figure.Key} {figure.Actual}"));
        Verdict verdict = problem.VerdictFor(terms.Count == 0);
        var exact = new MethodResult("multiply", verdict, Certain: true, Value: null, grounds);
        if (entry.Claims.Terms is { } claimed)
        {
            termCorrection = new ClaimedTerms(entry, terms).FindCorrection(claimed.Text);
            termsRow = new(
                "terms",
                verdict,
                Certain: false,
                Value: null,
                $"from the file, and {(termCorrection is null ? "the same" : "NOT the same")}"
            );
        }

        RandomSeed seed = options.ChooseSeed();
        var (search, termsDiffer) = Search(question, terms, options with { GivenSeed = seed }, cancellation);
        List<Opinion> opinions = WholeProduct.InItsRing(question) is RingProblem inRing
            ? [.. ProductPanel.Run(inRing, terms, seed, cancellation)]
            : [];
        IEnumerable<MethodResult> rows = opinions.Select(opinion => new MethodResult(
            opinion.Name,
            opinion.Agrees is null ? null : verdict,
            Certain: false,
            Value: null,
            opinion.Note
        ));
        Verification = new([exact, search, .. rows], seed)
        {
            IsContradicted = termsDiffer || opinions.Exists(opinion => opinion.Agrees == false),
        };
    }

    public Verification Verification { get; }

    public IEnumerable<MethodResult> ClaimRows =>
        figures
            .Where(figure => figure.Claimed is not null)
            .Select(figure => figure.AsClaim(problem))
            .Append(termsRow)
            .OfType<MethodResult>();

    /// <summary>The true figures where the file has others, in words; or null where it is right.</summary>
    public string? Correction
    {
        get
        {
            string[] wrong = [.. figures.Where(figure => figure.IsWrong).Select(f => $"{f.Key} {f.Actual}")];
            return wrong.Length == 0 ? termCorrection : string.Join(", ", wrong);
        }
    }

    public IEnumerable<Field> Fields =>
        [
            .. figures.Select(figure => new Field(figure.Key, figure.Actual)),
            .. figures.Select(figure => new Field(figure.ClaimKey, figure.Claimed)),
        ];

    private static (MethodResult Result, bool TermsDiffer) Search(
        Question question,
        TermList exact,
        RunOptions options,
        CancellationToken cancellation
    )
    {
        if (WhyNoSearch(question, exact) is { } reason)
            return (new("support", Verdict: null, Certain: false, Value: null, reason), false);
        WholeProduct found = WholeProduct.FindSupport(question, exact.Count + 1, options, cancellation);
        bool areSame = found.Terms.Select(ClassOf).ToHashSet().SetEquals(exact.Select(ClassOf));
        string note = $"the decider's search finds {(areSame ? "the same" : "OTHER")} terms";
        bool isCertain = found.Count > 0 || found.Support!.Certain;
        Verdict verdict = question.Problem.VerdictFor(found.Count == 0);
        return (new("support", verdict, isCertain, Value: null, note), !areSame);
    }

    private static string ClassOf(ProductTerm term) => term.Element?.ToString() ?? term.Partition!.ToString();

    private static string? WhyNoSearch(Question question, TermList exact)
    {
        if (question.Problem is RingProblem || question.Skew is not null)
            return "the search is for classical products of straight shapes";
        if (exact.Count > SupportCheck.MostTerms)
            return $"more than {SupportCheck.MostTerms} terms";
        bool isLarge = question.Problem is GrassmannianProblem shapes
            ? shapes.Space.Rank > LargestSearchedRank
            : Math.Max(question.Problem.ToFlagProblem().Type.Rank, RankOfTerms(exact)) > LargestSearchedRank;
        return isLarge ? $"the rank is above {LargestSearchedRank}" : null;
    }

    // A product that is cut off nowhere lives in a larger group than its factors.
    private static int RankOfTerms(TermList terms) => terms.Count == 0 ? 0 : terms[0].Element!.Type.Rank;

    private sealed record Figure(string Key, string ClaimKey, BigInteger Actual, BigInteger? Claimed)
    {
        public bool IsWrong => Claimed is { } claimed && claimed != Actual;

        public MethodResult AsClaim(Problem problem) =>
            new(Key, problem.VerdictFor(Claimed == 0), Certain: false, Value: null, $"{Claimed}, from the file");
    }
}
