using System.Text.Json.Nodes;
using SchubertVerify.Checker;
using SchubertVerify.Criterion;
using SchubertVerify.Deciding;
using SchubertVerify.Proving;
using SchubertVerify.Tests.Checker;

namespace SchubertVerify.Tests.Proving;

/// <summary>Certificates in equivariant and quantum cohomology, against the exact rules.</summary>
public class RingCertificateTests
{
    private const int ProblemsPerSpace = 25;

    public static TheoryData<Ring> Rings => [Ring.Equivariant, Ring.Quantum];

    private static IEnumerable<(RingProblem Problem, bool IsZero)> Drawn(Ring ring, RingForger forger) =>
        from name in RingForger.Spaces.Split(' ')
        from problem in Dice.Many(ProblemsPerSpace, () => forger.Draw(ring, FlagVariety.Parse(name)))
        select (problem, Exact(problem).IsZero);

    [Theory]
    [MemberData(nameof(Rings))]
    public void EveryPositiveIsProvedAndNoZeroIsProvedWrongly(Ring ring)
    {
        HashSet<ProofKind?> kinds = [];
        foreach (var (problem, isZero) in Drawn(ring, new(new(1))))
        {
            Certificate? certificate = Prover.Prove(problem, Seeded);
            kinds.Add(certificate?.Kind);
            Assert.True(isZero == (certificate?.Verdict != Verdict.Positive), $"{problem}");
            if (certificate is not null)
                CheckerTests.AssertHolds(certificate.ToJson());
        }

        HashSet<ProofKind?> expected =
            ring == Ring.Quantum
                ? [ProofKind.Witness, null]
                : [ProofKind.Witness, ProofKind.Bruhat, ProofKind.Underfull];
        Assert.Superset(expected, kinds);
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void NoForgeryOfTheOtherVerdictHolds(Ring ring)
    {
        var forger = new RingForger(new(2));
        List<string> objections = [];
        foreach (string forged in Drawn(ring, forger).SelectMany(drawn => forger.Forge(drawn.Problem, drawn.IsZero)))
        {
            CheckResult result = CertificateChecker.Check(forged);
            Assert.True(result.Status == CheckStatus.Fails, forged);
            objections.Add(result.Message);
        }

        Assert.True(objections.Count(objection => objection.Contains("dependent at this point")) > 20);
    }

    // A wrong entry of Q hardly ever shows at a general point. Modulo a small prime it changes which points are singular.
    [Theory]
    [InlineData("A3/B")]
    [InlineData("B3/P2")]
    [InlineData("C3/P1,3")]
    [InlineData("D4/P2")]
    [InlineData("G2/B")]
    [InlineData("F4/P4")]
    public void AQuantumWitnessHoldsExactlyWhereTheLibrarysColumnsAreIndependent(string name)
    {
        var space = FlagVariety.Parse(name);
        var field = new PrimeField(37);
        var dice = new Dice(3);
        RingProblem problem = Enumerable
            .Range(0, 1000)
            .Select(_ => new RingForger(dice).Draw(Ring.Quantum, space))
            .First(drawn => drawn.QDegree!.Sum() is 2 or 3 && Decide(drawn) == Verdict.Positive);
        WeylElement[] classes = QuantumDecider.ClassesOf(problem);
        int[] lifted = PetersonLift.Of(space, problem.QDegree!);

        HashSet<bool> outcomes = [];
        for (int points = 0; points < 10 || outcomes.Count < 2; points++)
        {
            var point = new QuantumPoint(space.Type, lifted, classes.Length, field, dice.Stream, default);
            IEnumerable<int[]> ColumnsOf(WeylElement u, int i) =>
                CartanRoots.From(space.Type).FindInversions(u).Select(gamma => point.Column(i, gamma)[..point.Rows]);
            bool areIndependent = Elimination.AreIndependent(field, [.. classes.SelectMany(ColumnsOf)]);
            int[][] alpha = [.. classes.Select((_, i) => point.Parameters(i))];
            var proof = new QuantumWitness(new(field.Modulus, alpha), point.Marks, point.Poles);
            CheckResult result = CertificateChecker.Check(new Certificate(problem, proof).ToJson());
            Assert.Equal(areIndependent, result.Status == CheckStatus.Holds);
            outcomes.Add(areIndependent);
        }
    }

    [Fact]
    public void TheStoredCertificatesHaveTheVerdictsOfTheExactRules() => Assert.All(CheckerTests.Stored(3), line =>
        {
            JsonNode certificate = JsonNode.Parse(line)!;
            var entry = new SchubertVerify.Formats.Input.Entry();
            SchubertVerify.Formats.Input.JsonProblem.Read(certificate["problem"]!.ToJsonString(), entry);
            Assert.Equal((string?)certificate["verdict"], Exact(entry.Parse(new())).IsZero ? "zero" : "positive");
        });

    [Theory]
    [InlineData("--equivariant 21 21 --target 21", "equivariant-witness")]
    [InlineData("--equivariant 231 312", "equivariant-witness")]
    [InlineData("--equivariant --notation partition 1 2,1 --target 2,1", "equivariant-witness")]
    [InlineData("--equivariant --notation partition --box 2x2 2,1 2,1", "equivariant-witness")]
    [InlineData("--equivariant --space IG(2,6) 2 2,1 --target 3,1", "equivariant-witness")]
    [InlineData("--equivariant 213 132", "degree")]
    [InlineData("--equivariant 213 132 --target 213", "not-below")]
    [InlineData("--equivariant 231 231 --target 321", "underfull")]
    [InlineData("--quantum 213 213 --target 123 --q-degree 1,0", "quantum-witness")]
    [InlineData("--quantum --space LG(3,6) 3 1 --target []", "quantum-witness")]
    [InlineData("--quantum --space Gr(2,4) (1)^4 --target []", "quantum-witness")]
    [InlineData("--quantum --space E6/P1 [1]^12 --target []", "quantum-witness")]
    [InlineData("--quantum 213 213 --target 123 --q-degree 1,1", "degree")]
    [InlineData("--quantum --space Gr(2,4) 2 1 --target 1", "degree")]
    [InlineData("--quantum --space Gr(2,4) 2 1,1 --target [] --q-degree 2", "degree")]
    public void ProveStatesTheProblemInItsRing(string problem, string kind)
    {
        Outcome outcome = Programs.Run($"prove {problem}");
        JsonNode certificate = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((3, kind), ((int)certificate["version"]!, (string?)certificate["proof"]!["kind"]));
        Assert.True((bool)certificate["problem"]![problem.Split(' ')[0][2..]]!);
        CheckerTests.AssertHolds(outcome.Output);
    }

    [Theory]
    [InlineData("--equivariant 3214 1423 --target 4312", "zero", "degree 0 is the ordinary one")]
    [InlineData("--quantum --space LG(3,6) 1 1 --target 2", "positive", "degree 0 is the ordinary one")]
    [InlineData("--quantum --space Gr(2,4) 2,1 2,1 --target 2", "positive", "intersection number on Fl(1,3;4)")]
    [InlineData("--quantum --space Gr(2,4) 2 2 --target []", "zero", "intersection number on Fl(1,3;4)")]
    [InlineData("--quantum --space Gr(2,4) 2,2 --target []", "zero", "intersection number on Fl(1,3;4)")]
    [InlineData("--quantum --space Gr(2,4) 2,2 2,2 2,2", "positive", "intersection number on a point")]
    public void ProveSaysWhereItStatesAnOrdinaryProblem(string problem, string verdict, string note)
    {
        Outcome outcome = Programs.Run($"prove {problem}");
        JsonNode certificate = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((true, verdict), ((int)certificate["version"]! < 3, (string?)certificate["verdict"]));
        Assert.Contains(note, outcome.Error);
        CheckerTests.AssertHolds(outcome.Output);
    }

    [Fact]
    public void EveryThreePointInvariantOfAGrassmannianIsProved()
    {
        var box = Grassmannian.Box(2, 3);
        Partition[] shapes =
        [
            .. from a in Enumerable.Range(0, 4) from b in Enumerable.Range(0, a + 1) select new Partition(a, b),
        ];
        IEnumerable<QuantumProblem> problems =
            from lambda in shapes
            from mu in shapes
            from nu in shapes
            select QuantumProblem.WithTarget(box, [lambda, mu], nu);
        Assert.All(problems.Where(problem => problem.Degree > 0), problem =>
        {
            Certificate certificate = Prover.Prove(problem, Seeded)!;
            Assert.Equal(VerdictOf(Exact(problem)), certificate.Verdict);
            CheckerTests.AssertHolds(certificate.ToJson());
        });
    }

    [Theory]
    [InlineData("--k-theory 132 132 --target 231", 2, "K-theory")]
    [InlineData("--equivariant 132 132 --product", 2, "never zero")]
    [InlineData("--equivariant --smt 21 21 --target 21", 2, "leave out --smt")]
    [InlineData(
        "--quantum 213 213 --target 123 --q-degree 0,1",
        3,
        "has a certificate only by the degree; `decide` says"
    )]
    [InlineData("--quantum --type A45 21 21 --target 12 --q-degree 1,0^44", 3, "limited to 1000 positive roots")]
    [InlineData(
        "--quantum --type A44 (21)^21 --target 21 --q-degree 10,0^43",
        3,
        "limited to 20000000 values of its sections"
    )]
    public void ProveSaysWhyThereIsNoCertificate(string problem, int code, string cause)
    {
        static string Zeros(int count) => string.Concat(Enumerable.Repeat(",0", count));
        Outcome outcome = Programs.Run($"prove {problem.Replace(",0^44", Zeros(44)).Replace(",0^43", Zeros(43))}");
        Assert.Equal((code, ""), (outcome.Code, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }
}
