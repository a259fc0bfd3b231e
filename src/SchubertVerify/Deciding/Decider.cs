using SchubertVerify.Hives;
using SchubertVerify.Lie;

namespace SchubertVerify.Deciding;

/// <summary>Decides whether a Schubert coefficient, or a product of Schubert classes, is zero.</summary>
public static class Decider
{
    // Past this dimension or rank of a Grassmannian, the matrix is slow enough for `auto` to prefer even a solver.
    internal const int HiveDimension = 20_000;
    private const int HiveRank = 500;

    // With more rows than this, the solver can take minutes.
    private const int QuickSolverRows = 24;

    /// <summary>A positive verdict is certain. A zero is certain, or has an error bound of at most ε.</summary>
    /// <exception cref="InvalidProblemException">The method has no meaning for this problem.</exception>
    /// <exception cref="LimitExceededException">The problem is too large for the method.</exception>
    public static Decision Decide(
        Problem problem,
        RunOptions? options = null,
        DecisionMethod method = DecisionMethod.Auto,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (method is < DecisionMethod.Auto or > DecisionMethod.Hive)
            throw new ArgumentOutOfRangeException(nameof(method));
        options ??= RunOptions.Default;

        // K-theory has no criterion, and its degree 0 is no exception.
        if (problem.Ring != Ring.KTheory)
            problem = problem.Plainest;
        RequireMeaning(problem, method);

        RandomSeed seed = options.ChooseSeed();
        if (!problem.LengthsFit)
            return new(Verdict.Zero, DecisionReason.Length, seed);
        if (problem is RingProblem inRing && !GoesByTwoStepFlags(inRing, method))
            return RingDecider.Decide(inRing, method, options, seed, cancellation);
        if (problem is GrassmannianProblem shapes)
        {
            bool isAuto = method == DecisionMethod.Auto;
            if (isAuto && IsLarge(shapes.Space) && shapes.Target is { } nu && !shapes.Factors.All(nu.Contains))
                return new(Verdict.Zero, DecisionReason.Containment, seed);
            if (method == DecisionMethod.Hive || (isAuto && PrefersHives(shapes, options)))
                return new(DecideByHives(shapes, options, cancellation), DecisionReason.Hive, seed);
        }

        FlagProblem flags = problem.ToFlagProblem();
        if (method == DecisionMethod.Paper)
            return PaperAlgorithm.For(flags.Type).Decide(flags, options.Epsilon, seed, options.Progress, cancellation);
        RootSystem roots = RootSystem.Of(flags.Type).MatrixRoots;
        return FastDecider.For(roots).Decide(roots, flags.Classes, method, options, seed, cancellation);
    }

    /// <summary>The terms of a product, in groups far too large for their coefficients.</summary>
    /// <param name="product">The factors, as a problem that asks about their product.</param>
    /// <param name="limit">The most terms to list, or null for all.</param>
    /// <param name="options">Its ε bounds the chance that a term is missing from a complete list.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InvalidProblemException">The problem is no product, or is in another ring.</exception>
    /// <exception cref="LimitExceededException">The search would not fit in memory.</exception>
    public static ProductSupport FindSupport(
        Problem product,
        int? limit = null,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(product);
        ArgumentOutOfRangeException.ThrowIfNegative(limit ?? 0, nameof(limit));
        if (product is RingProblem)
            throw new InvalidProblemException("the search for terms is for classical products; leave out --support");
        if (!product.IsProduct)
            throw new InvalidProblemException("only a product has terms to search for; leave out the target");
        options ??= RunOptions.Default;
        RandomSeed seed = options.ChooseSeed();
        if (!product.LengthsFit)
            return new([], complete: true, errorBound: 0, seed);
        return new SupportSearch(product.ToFlagProblem(), options, seed, cancellation).Find(limit ?? int.MaxValue);
    }

    // Past the limit on the rank there is no flag variety, and only the value is left.
    private static bool GoesByTwoStepFlags(RingProblem problem, DecisionMethod method) =>
        problem is QuantumProblem { HasFlagProblem: true } quantum
        && (quantum.Space.Rank <= Limits.Rank || method != DecisionMethod.Auto);

    private static bool IsLarge(Grassmannian space) => space.Dimension > HiveDimension || space.Rank > HiveRank;

    private static bool PrefersHives(GrassmannianProblem problem, RunOptions options)
    {
        Grassmannian space = problem.Space;
        bool hasNoMatrix = space.Family == Family.A && space.Rank > Limits.Rank;
        if (hasNoMatrix || HiveFlows.IsCheaper(problem))
            return true;
        bool solverIsQuicker = IsLarge(space) && space.Rows <= QuickSolverRows && HiveScript.Fits(problem);
        return solverIsQuicker && !HiveBorder.Describes(problem) && options.Solver?.Version is not null;
    }

    // Flows decide one Littlewood–Richardson coefficient. Products and longer chains of hives go to the solver.
    private static Verdict DecideByHives(GrassmannianProblem problem, RunOptions options, CancellationToken stop)
    {
        bool exists = HiveBorder.Describes(problem)
            ? HiveFlows.Exists(problem, options.Progress, stop)
            : HiveScript.Exists(problem, options.RequireSolver(), stop);
        return exists ? Verdict.Positive : Verdict.Zero;
    }

    private static void RequireMeaning(Problem problem, DecisionMethod method)
    {
        if (problem is RingProblem inRing)
            RingDecider.RequireMeaning(inRing, method);
        if (method == DecisionMethod.Hive && problem is not GrassmannianProblem { Space.Family: Family.A })
        {
            throw new InvalidProblemException(
                "hives decide partitions in type A only; use --notation partition in type A, or leave out --method hive"
            );
        }

        if (problem.Ordinary is not FlagProblem { Type: { IsClassical: false } type })
            return;
        if (method == DecisionMethod.Paper)
            throw PaperAlgorithm.NotStatedFor(type);
        if (method == DecisionMethod.MatrixFree)
        {
            throw new InvalidProblemException(
                $"the matrix-free method is for types A to D, and the matrix of {type} has only {type.Dimension} rows; "
                    + "leave out --method"
            );
        }
    }
}
