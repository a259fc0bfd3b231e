using System.Text;
using SchubertVerify.Formats;
using SchubertVerify.Formats.Input;

namespace SchubertVerify.Tests.Formats.Input;

public class InputTests
{
    private const string Json =
        "{\"id\":\"é\",\"factors\":[[3,2,1,4],\"1342\"],\"target\":[4,3,1,2],\"note\":{\"a\":[1]}}\n"
        + "{\"id\":\"b\",\"factors\":[[3,2,1,4],[1,4,2,3]],\"target\":\"4312\"}\n";
    private const string Csv = "id,u,v,w\né,3214,\"1,3,4,2\",4312\nb,3214,1423,4312\n";
    private const string Decide = "decide --input - --format json --seed 1";
    private static readonly string Clean = Programs.Run(Decide, Json).Output;

    [Theory]
    [InlineData(Csv)]
    [InlineData("# comment\n\n" + Json + "  \n")]
    [InlineData(
        "[{\"ID\":\"é\",\"Factors\":[\"3214\",\"1342\"],\"target\":\"4312\"},\n"
            + "  {\n \"id\": \"b\",\n \"factors\": [[3,2,\n1,4], \"1423\"], \"target\": \"4312\"\n },\n]"
    )]
    [InlineData(
        "{\n  \"id\": \"é\",\n  \"factors\": [\"3214\", \"1342\"], \"target\": \"4312\"\n}\n"
            + "{\"id\": \"b\",\n  \"factors\": [\"3214\", \"1423\"], \"target\": \"4312\"}"
    )]
    [InlineData(
        "My problems, 2026;;;\n;;;\n ID ;U;\u00A0V;W;Type\né; 3214 ;1,3,4,2;4312;a\n;;;;\n# later\nb;3214;1423;4312\u00A0;A3"
    )]
    [InlineData(
        "My table\nsecond title line\nid,u,v,w,year\n# a,3214,1342,4312,1\né,3214,1342,4312,2026\nb,3214,1423,4312,21"
    )]
    [InlineData("sep=|\nu2|u1|target|id|remark\n1342|3214|4312|é|\"two\nlines\"\n1423|3214|4312|b|\n")]
    [InlineData("id\tu\tv\tw\né\t3 2 1 4\t1342\t4312\nb\t\"=\"\"3214\"\"\"\t1423\t4312\n")]
    [InlineData("3214 1342 --target 4312 --id é\n\n--id b '3 2 1 4' 1423 --target 4312 # why\n")]
    public void EveryFormAndEncodingGivesTheSameAnswers(string text)
    {
        Assert.Contains("\"id\":\"é\",\"verdict\":\"positive\"", Clean);
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.UTF32,
            Encoding.Latin1,
        ];
        foreach (
            var (encoding, end) in from encoding in encodings
            from end in "\n|\r\n|\r".Split('|')
            select (encoding, end)
        )
        {
            Outcome outcome = Programs.Run(
                Decide,
                [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Replace("\n", end))]
            );
            Assert.Equal(
                (0, Clean, encoding == Encoding.Latin1),
                (outcome.Code, outcome.Output, outcome.Error.Contains("Windows-1252"))
            );
        }
    }

    [Theory]
    [InlineData("{\"factors\":[\"21\"]}\n{\"factors\":[[2,1],\n{\"factors\":[\"21\"]}", "not valid JSON")]
    [InlineData("{\"factors\":[\"21\"]}\n{\"factors\":[2,1]}\n{\"factors\":[\"21\"]}", "is no element")]
    [InlineData("{\"factors\":[\"21\"]}\n{\"factors\":[[2.0,1]]}\n{\"factors\":[\"21\"]}", "decimal")]
    [InlineData("{\"factors\":[\"21\"]}\n{\"factors\":[\"21\"],\"factors\":[\"12\"]}\n{\"factors\":[\"21\"]}", "twice")]
    [InlineData(
        "{\"factors\":[\"21\"]}\n{\"factors\":[\"21\"]} {\"factors\":[\"21\"]}\n{\"factors\":[\"21\"]}",
        "not valid JSON"
    )]
    [InlineData("[{\"factors\":[\"21\"]},\n7,\n{\"factors\":[\"21\"]}]", "not a JSON object")]
    [InlineData("21\nhello\n21", "cannot be read")]
    [InlineData("21\n\"2,1\",\"1,2\"\n21", "header")]
    [InlineData("u,v,w\n1.23457E+11,1,1\n21,1,21\n21,1,21", "spreadsheet")]
    [InlineData("u,v,w\n2,1,1,21\n21,1,21\n21,1,21", "4 cells")]
    [InlineData("u,v,w\n21,1\n21,1,21\n21,1,21", "2 cells")]
    [InlineData("u,v,w\n21,1,\n21,1,21\n21,1,21", "empty")]
    [InlineData("u,v,w\n\"21,1,21\n21,1,21\n21,1,21", "quotation")]
    public void ABadLineGetsItsNumberAndCauseAndSpoilsNoOther(string text, string cause)
    {
        Outcome outcome = Programs.Run(Decide, text);
        Assert.Equal((2, 2), (outcome.Code, outcome.Column("verdict").Count(verdict => verdict == "positive")));
        Assert.Equal("2", outcome.Column("line").Single(line => line != "-"));
        Assert.Contains(cause, outcome.Column("error").Single(error => error != "-"));
    }

    [Theory]
    [InlineData("u,v,w (target)\n3214,1342,4312", "'w (target)'")]
    [InlineData("u1;u2;nu\n3214;1342;4,3,1,2", "'nu'")]
    [InlineData("{\"factors\":[\"3214\",\"1342\"],\"w\":\"4312\"}", "'w'")]
    [InlineData("{\"taget\":[4,3,1,2],\"factors\":[\"3214\",\"1342\"]}", "'taget'")]
    public void AMisnamedTargetIsNotDroppedForAZero(string text, string name)
    {
        Outcome outcome = Programs.Run(Decide, text);
        Assert.Equal(2, outcome.Code);
        Assert.StartsWith($"{name} is no known key", outcome.Column("error").Single());
    }

    [Fact]
    public void AMisnamedTargetIsRefusedHoweverLongTheProblem()
    {
        string identity = $"[{string.Join(',', Enumerable.Range(1, 300))}],";
        string factors = $"{string.Concat(Enumerable.Repeat(identity, 100))}[3,2,1,4],[1,3,4,2]";
        AMisnamedTargetIsNotDroppedForAZero($$"""{"factors":[{{factors}}],"taget":[4,3,1,2]}""", "'taget'");
    }

    [Fact]
    public void OtherUnknownKeysAreIgnored() =>
        Assert.Equal(
            ["length", "nonsingular"],
            Programs
                .Run(
                    Decide,
                    "{\"factors\":[\"3214\",\"1342\"],\"w\":\"4321\",\"a\":\"1 \\ud800\",\"b\":[[1]]}\n"
                        + "{\"factors\":[\"321\",\"123\"],\"w\":\"321\"}"
                )
                .Column("reason")
        );

    [Theory]
    [InlineData("--notation partition 2,1 2,1 --target 3 2 1", null)]
    [InlineData("--notation partition 2,1 2,1 --target=3 2 1", null)]
    [InlineData("--notation partition 2 1 - 3 --target 3 2 1", null)]
    [InlineData("--type G2 s1 s2 --target s_2 s_1", null)]
    [InlineData("3 2 1 4 - 1 3 4 2 --target 4 3 1 2", null)]
    [InlineData("--notation partition --target 2 1 1", "1")]
    [InlineData("--notation partition 1 --target [2] 1", "1")]
    [InlineData("3214 --target 4312 1342", "1")]
    [InlineData("--notation partition 2,1 2,1 --target '3 2 1'", "2")]
    public void ATargetThatSpacesHaveSplitIsRefusedInArgumentsAndFiles(string problem, string? value) =>
        Assert.All(
            [
                Programs.Run($"coefficient --format json {problem}"),
                Programs.Run("coefficient --format json --input -", problem),
            ],
            outcome =>
                Assert.Contains(
                    value is null ? "unclear where the target ends" : $"\"value\":{value},",
                    outcome.Output + outcome.Error
                )
        );

    [Fact]
    public void AFailedRowOfCsvKeepsItsProblem() =>
        Assert.Equal(
            ["positive"],
            Programs
                .Run(Decide, Programs.Run("coefficient --input - --format csv", "3214 1342 --product").Output)
                .Column("verdict")
        );

    [Fact]
    public void AnErrorThatCannotBeWrittenKeepsItsExitCode()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            "2\n2\n",
            Programs
                .Shell("schubert decide 3 2>/dev/full; echo $?; schubert decide 3 2>&-; echo $?", scratch.Folder)
                .Output
        );
    }

    [Fact]
    public void FlagsSupplyWhatALineLeavesOut()
    {
        string lines =
            "{\"id\":7,\"factors\":[[1],[1]]}\n{\"id\":[1, 2],\"factors\":[[1],[1]],\"type\":\"B\"}\n"
            + "{\"factors\":[[1],[1],[1]],\"target\":[2,1]}";
        Outcome outcome = Programs.Run(
            "coefficient --input - --format json --notation partition --type C --target 2",
            lines
        );
        Assert.Equal(
            ["{\"id\":7,\"value\":2,", "{\"id\":[1,2],\"value\":1,", "{\"value\":2,"],
            outcome.Lines.Select(line => line.Split("\"rule")[0])
        );
    }

    [Fact]
    public void AnswersComeInOrderAndAlikeOnAnyThreads()
    {
        var dice = new Dice(1);
        string lines = string.Join(
            '\n',
            Enumerable
                .Range(0, 3000)
                .Select(i =>
                    $"--id {i} {FlagProblem.Intersection(dice.Factors(Type(i % 500 == 0 ? "A29" : "B3"), 3, i % 500 == 0 ? 435 : 9))}"
                )
        );
        Outcome one = Programs.Run(Decide + " --threads 1", lines);
        Assert.Equal(Enumerable.Range(0, 3000).Select(i => $"{i}"), one.Column("id"));
        Assert.Equal(one, Programs.Run(Decide + " --threads 5", lines));
    }

    [Fact]
    public void CsvIsSafeAndReadsBack()
    {
        string[] ids = ["=1+1", "+x", "-2,1", "@SUM(A1)", "'=q", "'tis", "a \"b\"\nc", "#1", "plain"];
        string[] problems = File.ReadAllLines(Programs.InRepository("examples/problems.jsonl"));
        string lines = string.Join(
            '\n',
            ids.Select(
                (id, i) =>
                    $"{{\"id\":{System.Text.Json.JsonSerializer.Serialize(id)},{problems[i % problems.Length].Split(',', 2)[1]}"
            )
        );
        string csv = Programs.Run("decide --input - --format csv --seed 1", lines).Output;
        Assert.DoesNotMatch("(^|\n|,\")\"?[=+@-]", csv);
        Assert.Equal(Programs.Run(Decide, lines), Programs.Run(Decide, csv) with { Error = "" });
        Assert.Contains("'errorBound' is not used", Programs.Run(Decide, csv).Error);
    }

    [Fact]
    public void LimitsAreRefusedLineByLine()
    {
        string deep = $"{{\"factors\":{new string('[', 100_000)}}}",
            many = $"{{\"factors\":[{string.Join(',', Enumerable.Repeat("\"21\"", Limits.Factors + 1))}]}}";
        Outcome outcome = Programs.Run(Decide, $"{new string('1', LineReader.LongestLine + 1)}\n{deep}\n{many}\n21");
        Assert.All(outcome.Column("error").Zip(["64 MB", "nested deeper", "limit of 100000", "-"]), pair =>
            Assert.Contains(pair.Second, pair.First)
        );
        Assert.Equal((2, 4), (outcome.Code, outcome.Lines.Length));
    }

    [Fact]
    public void NoDamagedFileCrashesAReader()
    {
        string[] files =
        [
            "examples/problems.jsonl",
            "examples/problems.csv",
            "examples/problems.txt",
            "proofs/appendix.jsonl",
            "tests/SchubertVerify.Tests/Stored/shard-v1.json",
        ];
        byte[][] samples =
        [
            .. files.Select(file => File.ReadAllBytes(Programs.InRepository(file))),
            Encoding.UTF8.GetBytes($"[\n{Json.Replace("}\n", "},\n")}]"),
        ];
        using var scratch = new Scratch();
        Harness.ForAll(2500, dice =>
        {
            int sample = dice.Between(0, samples.Length - 1);
            List<byte> bytes = [.. samples[sample]];
            for (int i = dice.Between(1, 6); i > 0; i--)
            {
                int at = dice.Between(0, bytes.Count - 1);
                if (dice.Between(0, 2) == 0)
                    bytes.RemoveRange(at, Math.Min(bytes.Count - at - 1, dice.Between(1, 30)));
                else
                    bytes.Insert(
                        at,
                        dice.Between(0, 4) == 0
                            ? (byte)dice.Between(0, 255)
                            : (byte)dice.Pick("\"\"\\[]{},;\t\n\r -0#u")
                    );
            }

            File.WriteAllBytes(scratch["f"], [.. bytes]);
            Outcome outcome = Programs.Run(
                $"{(sample == 3 ? "check" : sample == 4 ? "audit merge" : "decide --input")} {scratch["f"]} "
                    + $"--threads 1 --format {dice.Pick(["json", "csv", "text"])}"
            );
            Assert.True(outcome.Code is >= 0 and <= 3, outcome.Output + outcome.Error);
        });
    }
}
