using SchubertVerify.Cli;
using SchubertVerify.Formats;

namespace SchubertVerify.Tests.Cli;

public class CommandTests
{
    private const string Example = "3214 1342 --target 4312";
    private static readonly string Slow =
        string.Join(' ', new Dice(1).Factors(Type("A19"), 3, 150).Select(u => u.ToString()))
        + " --product --method paper";

    [Theory]
    [InlineData("decide", "verdict certain errorBound reason trials seed")]
    [InlineData("coefficient", "value rule")]
    [InlineData("symbolic", "verdict matrix determinant terms degree alphaDegree heightBound paperDegreeBound")]
    [InlineData("symbolic --degree-only", "verdict degree alphaDegree degreeIsExact heightBound paperDegreeBound")]
    [InlineData("verify", "verdict agree methods solver")]
    [InlineData("prove", "version problem verdict proof")]
    [InlineData("prove --smt", "verdict result solver smt certificate")]
    [InlineData("explain", "verdict explanation")]
    public void JsonHasItsKeysWhetherOrNotTheLengthsFit(string command, string keys) =>
        Assert.All([Example, "3214 1342 4312"], problem =>
        {
            Outcome outcome = Programs.Run($"{command} {problem} --format json");
            Assert.Equal(0, outcome.Code);
            Assert.Subset(
                outcome.Json.Single().EnumerateObject().Select(property => property.Name).ToHashSet(),
                keys.Split(' ').ToHashSet()
            );
        });

    [Theory]
    [InlineData("frobnicate", 2, "no command")]
    [InlineData("decide", 2, "no factors")]
    [InlineData("decide 21 --targt 21", 2, "no option")]
    [InlineData("decide 21 --target", 2, "--target")]
    [InlineData("decide 21 --target 21 --target 12", 2, "--target")]
    [InlineData("decide 21 --epsilon 0", 2, "--epsilon")]
    [InlineData("decide 21 --epsilon NaN", 2, "--epsilon")]
    [InlineData("decide 21 --threads 0", 2, "--threads")]
    [InlineData("decide 21 --format xml", 2, "json")]
    [InlineData("decide 21 --method hive", 2, "partitions in type A")]
    [InlineData("decide --type E8 1 --method paper", 2, "no meaning")]
    [InlineData("decide --input no-such-file", 2, "no file")]
    [InlineData("decide 21 --input -", 2, "both")]
    [InlineData("coefficient 21 --product", 2, "product")]
    [InlineData("symbolic 21 --product", 2, "product")]
    [InlineData("verify 21 --report no-such-folder/r.html", 2, "cannot be written")]
    [InlineData("check -", 2, "no certificates")]
    [InlineData("audit --type A", 2, "rank")]
    [InlineData("audit --type A3 --shard 4/3", 2, "--shard")]
    [InlineData("audit --type E8", 3, "--sample")]
    [InlineData("decide --type A2049 21", 3, "2048")]
    [InlineData("decide --type A30 21 --target 21 --method paper", 3, "limited to 200")]
    [InlineData("decide --type B --notation partition [5000] [5000] --target [10000]", 3, "2048")]
    [InlineData("symbolic --type A20 21 --target 21", 3, "--degree-only")]
    [InlineData("symbolic --type A30 21 --target 21", 3, "`decide`")]
    [InlineData("symbolic --type B -2,3,1 1,-2,3 3,2,1 --max-terms 10", 3, "--degree-only")]
    public void AFailureIsOneLineWithItsExitCode(string arguments, int code, string cause)
    {
        Outcome outcome = Programs.Run(arguments);
        Assert.Equal((code, "", 1), (outcome.Code, outcome.Output, outcome.Error.Count('\n')));
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("\"value\":1", 0)]
    [InlineData("\"value\":2", 1)]
    [InlineData("\"expected\":\"zero\"", 1)]
    [InlineData("\"expected\":\"maybe\"", 2)]
    public void VerifyHoldsItsResultAgainstTheFile(string claim, int code) =>
        Assert.Equal(
            code,
            Programs.Run("verify --input -", $"{{\"factors\":[\"3214\",\"1342\"],\"target\":\"4312\",{claim}}}").Code
        );

    [Fact]
    public void OneWinsOverTwoAndTwoOverThree()
    {
        string wrong = "{\"factors\":[\"21\"],\"value\":5}\n",
            bad = "22\n",
            huge = "--type A9999 21\n";
        Assert.Equal(
            [1, 2, 3],
            new[] { huge + wrong + bad, bad + huge + "21", "21\n" + huge }.Select(lines =>
                Programs.Run("verify --input -", lines).Code
            )
        );
    }

    [Fact]
    public void AThirdFactorThatLooksLikeATargetIsPointedOut() =>
        Assert.Contains("--target", Programs.Run("decide 3214 1342 4312").Output);

    [Fact]
    public void ALongDeterminantIsSummarisedUnlessAskedFor()
    {
        string command = "symbolic 2516374 2431765 3156427 --format json";
        Assert.Contains("23608 terms", Programs.Run(command).Column("determinant")[0]);
        Assert.Equal(
            23608,
            Programs
                .Run(command + " --full")
                .Column("determinant")[0]
                .Split([" + ", " - "], StringSplitOptions.None)
                .Length
        );
    }

    [Fact]
    public void ATimeOutIsForOneProblem()
    {
        Outcome outcome = Programs.Run(
            "decide --input - --format json --method paper --timeout 1",
            $"{Slow.Replace(" --method paper", "")}\n21 --target 12"
        );
        Assert.Equal((3, "zero"), (outcome.Code, outcome.Column("verdict")[1]));
        Assert.Contains("timed out", outcome.Column("error")[0]);
    }

    [Theory]
    [InlineData("decide --input -")]
    [InlineData("audit --type B5 --checkpoint started")]
    public void AnInterruptEndsTheProcessWith130(string arguments)
    {
        using var scratch = new Scratch();

        // A job that a shell puts in the background inherits "ignore" for SIGINT, so restore the default.
        using var process = Programs.Start(
            "env",
            ["--default-signal=INT", Programs.Schubert, .. arguments.Split(' ')],
            scratch.Folder
        );
        process.StandardInput.WriteLine("21");
        if (arguments.Contains("--input"))
            Assert.NotNull(process.StandardOutput.ReadLine());
        else
            while (!File.Exists(scratch["started"]) && !process.HasExited)
                Thread.Sleep(10);
        Programs.Shell($"kill -INT {process.Id}");
        Assert.Equal((ExitCode.Interrupted, ""), (Programs.Finish(process), process.StandardError.ReadToEnd()));
    }

    [Fact]
    public void AClosedPipeEndsAnEndlessBatchQuietly() =>
        Assert.Equal(
            new(0, "1\n", "0\n"),
            Programs.Shell(
                "yes 21 2>/dev/null | schubert decide --input - --format json | head -1 | wc -l; echo ${PIPESTATUS[1]} >&2"
            )
        );

    [Theory]
    [InlineData("decide -h")]
    [InlineData("multiply 21 21 -?")]
    [InlineData("coefficient --help 21")]
    [InlineData("decide /h")]
    [InlineData("decide /?")]
    public void EveryWayToAskForHelpGivesIt(string command) =>
        Assert.Equal(Programs.Run($"{command.Split(' ')[0]} --help"), Programs.Run(command));

    [Fact]
    public void OutputToAFileFollowsWhatIsThere()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            ["a", typeof(Problem).Assembly.GetName().Version!.ToString(3), "b"],
            Programs.Shell("{ echo a; schubert --version; echo b; } > f; cat f", scratch.Folder).Lines
        );
    }

    [Fact]
    public void WithoutZ3TheMessageSaysWhatToInstallAndTheRestWorks()
    {
        Outcome Run(string arguments) =>
            Programs.Shell(
                $"SCHUBERT_LIBZ3=/no/such/file schubert {arguments} --notation partition 1 1 1 --target 3 --format json"
            );
        Assert.All([Run("decide --method hive"), Run("prove --smt")], outcome =>
            Assert.True(outcome.Code == 3 && outcome.Error.Contains("libz3-4"))
        );
        Assert.Contains("\"lr\":\"positive\",\"hive\":\"skipped\",\"z3\":\"skipped\"", Run("verify").Output);
    }

    [Fact]
    public void ColourAndProgressAreForTerminalsOnly()
    {
        static string OnTerminal(string command) => Programs.Execute("script", ["-qec", command, "/dev/null"]).Output;
        Assert.Contains("\u001b[1;34ma", OnTerminal($"TERM=xterm NO_COLOR= schubert explain {Example}"));
        Assert.DoesNotContain(
            "\u001b[1;",
            OnTerminal($"TERM=xterm NO_COLOR=1 schubert explain {Example}"),
            StringComparison.Ordinal
        );
        Assert.Matches(@"audit of B5.* left", OnTerminal("schubert audit --type B5 --shard 1/20 --every 999999"));
        Assert.DoesNotContain(
            '\u001b',
            Programs.Shell($"schubert explain {Example} 2>&1; schubert audit --type A5 2>&1").Output
        );
    }

    [Fact]
    public void BashCompletesCommandsFlagsAndValues()
    {
        static string[] Complete(string line) =>
            Programs
                .Shell(
                    $"source <(schubert completion bash); COMP_LINE='{line}'; COMP_POINT={line.Length}; "
                        + $"COMP_WORDS=($COMP_LINE); COMP_CWORD={line.Count(' ')}; "
                        + $"_schubert; printf '%s\\n' \"${{COMPREPLY[@]}}\""
                )
                .Lines;
        Assert.Equal(
            ["decide", "--method", "matrix-free"],
            "schubert dec|schubert decide --me|schubert decide --method ma".Split('|').SelectMany(Complete)
        );
    }
}
