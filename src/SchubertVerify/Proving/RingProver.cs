using SchubertVerify.Criterion;
using SchubertVerify.Deciding;
using SchubertVerify.Lie;
using SchubertVerify.Modular;

namespace SchubertVerify.Proving;

/// <summary>Finds certificates for equivariant and quantum coefficients.</summary>
internal static class RingProver
{
    // The checker's limits on a quantum witness.
    private const int LargestQuantumWitness = 1000;
    private const int MostPoles = 1000;
    private const int MostValuesOfSections = 20_000_000;

    private const int Trials = 4;

    /// <summary>A certificate of the problem or of its <see cref="Restatement"/>, or null where none is found.</summary>
    public static Certificate? Prove(RingProblem problem, RunOptions options, CancellationToken cancellation)
    {
        Certificate.RequireStatable(problem);
        if (Restatement.Of(problem) is var (ordinary, reason))
        {
            Proof? ofOrdinary = Prover.Prove(ordinary, options, cancellation)?.Proof;
            return ofOrdinary is null ? null : new(ordinary, ofOrdinary) { WhyRestated = reason };
        }

        RequireFew(problem.Flags.Type.Rank, Prover.LargestRank, "a certificate in this ring", "nodes");
        long factorsTimesRoots = (problem.Flags.Factors.Count + 1L) * problem.Flags.Type.Dimension;
        RequireFew(
            factorsTimesRoots,
            Prover.LargestFactorsTimesRoots,
            "a certificate",
            "for the factors times the positive roots"
        );
        var work = new Work(Kernels.Best, options.Threads, null, cancellation);
        Proof? proof =
            problem is EquivariantProblem
                ? FindEquivariantZero(problem, cancellation)
                    ?? FindEquivariantWitness(problem, work, options.ChooseSeed())
                : FindQuantumProof(problem, work, options.ChooseSeed());
        return proof is null ? null : new(problem, proof);
    }

    /// <summary>A proof by the degree, by Bruhat order or by a count; or null.</summary>
    public static RingProof? FindEquivariantZero(RingProblem problem, CancellationToken cancellation)
    {
        if (!problem.LengthsFit)
            return new DegreeProof();
        WeylElement[] classes = EquivariantDecider.ClassesOf(problem);
        var decider = EquivariantDecider.For(problem.Flags.Type);
        if (decider.FindFactorNotBelow(classes) is { } factor)
            return new NotBelowProof(factor);
        return decider.FindUnderfull(classes, cancellation) is var (roots, set) ? new UnderfullProof(roots, set) : null;
    }

    /// <summary>On Gr(k, n) the lengths also fail to fit where the degree does and a class lacks a square.</summary>
    public static bool DegreeFits(RingProblem quantum) =>
        quantum is QuantumProblem ? quantum.QDegree is not null : quantum.LengthsFit;

    /// <summary>The longest class gets ρ = 1.</summary>
    private static EquivariantWitness? FindEquivariantWitness(RingProblem problem, Work work, RandomSeed seed)
    {
        CartanType type = problem.Flags.Type;
        RequireFew(type.Dimension, Prover.LargestWitness, "an equivariant witness", "positive roots");
        WeylElement[] classes = EquivariantDecider.ClassesOf(problem);
        int gauge = Array.IndexOf(classes, classes.MaxBy(u => u.Length));
        if (EquivariantDecider.For(type).FindWitness(classes, gauge, Trials, work, seed) is not { } point)
            return null;
        int[] ParametersOf(WeylElement u, int i) => i == gauge || u.Length == 0 ? [] : point.Parameters(i);
        return new(new WitnessProof(point.Field.Modulus, [.. classes.Select(ParametersOf)]));
    }

    private static RingProof? FindQuantumProof(RingProblem problem, Work work, RandomSeed seed)
    {
        if (!DegreeFits(problem))
            return new DegreeProof();
        if (!problem.LengthsFit)
            return null;

        FlagVariety space = problem.Variety;
        IReadOnlyList<int> degree = problem.QDegree!;
        WeylElement[] classes = QuantumDecider.ClassesOf(problem);
        RequireCheckable(space.Type.Dimension, degree.Sum(e => (long)e), classes.Length);
        if (QuantumDecider.For(space).FindWitness(classes, degree, Trials, work, seed) is not { } point)
            return null;

        // Peterson's lift adds poles at the Levi's nodes.
        RequireCheckable(space.Type.Dimension, point.Poles.Length, classes.Length);
        int[] ParametersOf(WeylElement u, int i) => u.Length == 0 ? [] : point.Parameters(i);
        return new QuantumWitness(
            new(point.Field.Modulus, [.. classes.Select(ParametersOf)]),
            point.Marks,
            point.Poles
        );
    }

    private static void RequireCheckable(long roots, long poles, long classes)
    {
        const string Witness = "a quantum witness";
        RequireFew(roots, LargestQuantumWitness, Witness, "positive roots");
        RequireFew(poles, MostPoles, Witness, "poles");
        RequireFew(classes * roots * (roots + (2 * poles)), MostValuesOfSections, Witness, "values of its sections");
    }

    private static void RequireFew(long count, long most, string what, string things)
    {
        if (count > most)
            throw new LimitExceededException($"{what} is limited to {most} {things}; `decide` goes further");
    }
}
