using System.Diagnostics;
using SchubertVerify.Lie;
using SchubertVerify.Proving;

namespace SchubertVerify.Auditing;

/// <summary>Holds someone else's rule against the truth, on one shard of a plan, and keeps its checkpoint.</summary>
internal sealed class RuleAudit
{
    // The questions run about this many problems ahead of the replies, which bounds the memory.
    private const int Lead = 100_000;
    private static readonly TimeSpan BetweenSaves = TimeSpan.FromSeconds(0.5);

    // A certificate only adds to the finding, so it gets little time.
    private static readonly TimeSpan CertificateTime = TimeSpan.FromSeconds(2);

    private readonly Catalogue catalogue;
    private readonly string? checkpoint;
    private readonly CancellationToken cancellation;
    private readonly RuleJudge judge;
    private readonly Queue<SolvedProduct> awaited = [];
    private long awaitedProblems;
    private long lastSave;

    public RuleAudit(AuditPlan plan, int shard, string? checkpoint, CancellationToken cancellation)
    {
        catalogue = Catalogue.Of(plan, new(plan, cancellation), cancellation);
        this.checkpoint = checkpoint;
        this.cancellation = cancellation;
        State = AuditState.Resume(plan, shard, checkpoint);
        judge = new(catalogue, Totals);
    }

    /// <summary>The work that is done, also after an exception.</summary>
    public AuditState State { get; private set; }

    private RuleTotals Totals => State.Totals.Against;

    private bool IsSample => catalogue.Plan.Scope == AuditScope.Sample;

    /// <exception cref="RuleFailedException">The rule stopped replying. The checkpoint has the work so far.</exception>
    public void Run(OutsideRule rule, RunOptions options, CertificateCheck check)
    {
        try
        {
            AskAll(rule, options);
            if (IsSample && Totals.Mistakes is [var smallest, ..])
                Shrink(rule, smallest);
            rule.EndQuestions();
            if (rule.HasSurplus())
                Totals[RuleCounter.Surplus]++;
            Certify(check);
            State = State with { Complete = true };
        }
        catch (RuleFailedException)
        {
            Certify(check);
            throw;
        }
        finally
        {
            Save();
        }
    }

    private void AskAll(OutsideRule rule, RunOptions options)
    {
        double problems = catalogue.Count / State.Plan.Shards;
        foreach (SolvedProduct[] solved in catalogue.SolveAfter(State, options.Threads, cancellation))
        {
            options.Progress?.Report(new($"audit of {State.Plan.Place}", ShareDone(problems)));
            rule.Put(solved.SelectMany(judge.Questions));
            foreach (SolvedProduct product in solved)
            {
                awaited.Enqueue(product);
                awaitedProblems += Weight(product);
            }

            while (
                awaited.TryPeek(out var next) && (awaitedProblems > Lead || rule.HasReplied(judge.QuestionCount(next)))
            )
                HearNext(rule);
        }

        // The end of its input makes even a rule that buffers reply. But shrinking has more to ask.
        if (!IsSample)
            rule.EndQuestions();
        while (awaited.Count > 0)
            HearNext(rule);
    }

    private double ShareDone(double problems) =>
        IsSample
            ? (double)State.UnitsDone * State.Plan.Shards / State.Plan.Samples
            : State.Totals[Counter.Triples] / problems;

    private static long Weight(SolvedProduct product) => product.Orders.LongLength * Math.Max(1, product.Targets.Count);

    private void HearNext(OutsideRule rule)
    {
        cancellation.ThrowIfCancellationRequested();
        SolvedProduct product = awaited.Dequeue();
        awaitedProblems -= Weight(product);

        // A checkpoint holds whole units, so nothing is counted until all of the unit's replies are in.
        Reply[] replies = [.. judge.Questions(product).Select(rule.Hear)];
        Totals.Add(judge.Judge(product, replies));
        State.Totals.Add(product.Totals);
        State = State with { UnitsDone = State.UnitsDone + 1 };
        if (Stopwatch.GetElapsedTime(lastSave) > BetweenSaves)
            Save();
    }

    private void Shrink(OutsideRule rule, Mistake mistake)
    {
        try
        {
            foreach (Mistake smaller in new Shrinker(catalogue, rule).Shrink(mistake))
                mistake = smaller;
        }
        finally
        {
            Totals.List(mistake);
        }
    }

    private void Certify(CertificateCheck check)
    {
        foreach (var (i, mistake) in Totals.Mistakes.Index().ToList())
        {
            if (mistake.Certificate is not null || FindCertificate(mistake, check) is not { } certificate)
                continue;
            Statement proved = mistake.Expected.IsZero ? Statement.Zero : mistake.Expected;
            Totals.Mistakes[i] = mistake with { Expected = proved, Certificate = certificate.ToJson() };
            if (!mistake.Expected.IsCertain)
                Totals[RuleCounter.Uncertain]--;
        }
    }

    private Certificate? FindCertificate(Mistake mistake, CertificateCheck check)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(CertificateTime);
        try
        {
            Problem problem = catalogue.Domain.Coefficient(mistake.Factors, mistake.Target);
            if (Prover.Prove(problem, catalogue.Oracle.Options, patience.Token) is not { } certificate)
                return null;
            if (FindFault(certificate, mistake, check) is not { } fault)
                return certificate;
            Disagree(new(State.Plan.VerifyCommand(problem), fault, mistake.Size));
            return null;
        }
        catch (Exception noProof) when (noProof is LimitExceededException or InvalidProblemException)
        {
            return null;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    private static string? FindFault(Certificate certificate, Mistake mistake, CertificateCheck check)
    {
        if (check(certificate.ToUtf8()) is { } objection)
            return $"the checker rejects the certificate: {objection}";
        bool provesZero = certificate.Verdict == Verdict.Zero;
        return provesZero == mistake.Expected.IsZero
            ? null
            : "the certificate proves the opposite of the audit's answer";
    }

    // An audit that is resumed certifies its mistakes again.
    private void Disagree(Disagreement disagreement)
    {
        if (State.Totals.Smallest.Contains(disagreement))
            return;
        State.Totals[Counter.Disagreements]++;
        State.Totals.List(disagreement);
    }

    // A command that never got going, such as a mistyped one, leaves no checkpoint that would refuse the right one.
    private void Save()
    {
        if (State.UnitsDone > 0 || State.Complete)
            State.SaveTo(checkpoint);
        lastSave = Stopwatch.GetTimestamp();
    }
}
