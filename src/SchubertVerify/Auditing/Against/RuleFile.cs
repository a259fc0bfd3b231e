using System.Globalization;
using System.Numerics;
using System.Text.Json;
using SchubertVerify.Lie;
using SchubertVerify.Notation;

namespace SchubertVerify.Auditing;

/// <summary>The key `against` of an <see cref="AuditFile"/>.</summary>
internal static class RuleFile
{
    public static void Write(Utf8JsonWriter json, AuditState state)
    {
        var findings = new RuleFindings(state);
        RuleSettings rule = state.Plan.Against!;
        RuleTotals totals = state.Totals.Against;
        json.WriteStartObject("against");
        foreach (RuleCounter counter in RuleTotals.Counters)
            json.WriteNumber(AuditFile.Key(counter), totals[counter]);
        json.WriteBoolean("agree", findings.Passed);
        json.WriteString("stopped", state.Stopped);
        json.WriteString("rule", rule.Name);
        json.WriteString("notation", rule.Notation.Name());
        json.WriteBoolean("products", rule.Products);
        if (rule.WritesY)
            json.WriteString("variables", "y");
        json.WriteBoolean("hard", state.Plan.Hard);
        WriteTexts(json, "ruledOut", totals.RuledOut);
        WriteTexts(json, "diagnosis", findings.Diagnoses);
        WriteTexts(json, "summary", findings.Summary());
        json.WriteStartArray("counterexamples");
        foreach (Mistake mistake in totals.Mistakes)
            WriteMistake(json, mistake, findings);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static AuditPlan ReadSettings(JsonElement against, AuditPlan plan)
    {
        ElementNotation notation = NotationNames.Parse(AuditFile.Text(against, "notation"));
        return plan with
        {
            Against = new(
                AuditFile.Text(against, "rule"),
                AuditNotation.Choose(plan.Domain(), notation),
                against.GetProperty("products").GetBoolean()
            )
            {
                WritesY =
                    against.TryGetProperty("variables", out JsonElement variables)
                    && RingQuestions.AsksForY(variables.GetString(), plan.Ring, plan.Type.Family),
            },
            Hard = against.GetProperty("hard").GetBoolean(),
        };
    }

    public static void ReadTotals(JsonElement against, AuditPlan plan, AuditTotals all)
    {
        RuleTotals totals = all.Against;
        foreach (RuleCounter counter in RuleTotals.Counters.Where(counter => counter != RuleCounter.ProbablyRight))
            totals[counter] = AuditFile.Natural(against, AuditFile.Key(counter));

        // Where a file does not count the probable zeros, any zero without an exact value may have been one.
        string key = AuditFile.Key(RuleCounter.ProbablyRight);
        totals[RuleCounter.ProbablyRight] = against.TryGetProperty(key, out _)
            ? AuditFile.Natural(against, key)
            : Math.Min(all[Counter.Triples] - all[Counter.Exact], totals.Answered - totals[RuleCounter.Nonzero]);
        foreach (JsonElement name in against.GetProperty("ruledOut").EnumerateArray())
            totals.RuledOut.Add(name.GetString() ?? throw new FormatException());
        var notation = AuditNotation.OfRule(plan);
        foreach (JsonElement mistake in against.GetProperty("counterexamples").EnumerateArray())
            totals.List(ReadMistake(mistake, notation));
        if (
            totals.Answered < totals[RuleCounter.Wrong]
            || (totals[RuleCounter.Wrong] == 0) != (totals.Mistakes.Count == 0)
        )
            throw new FormatException();
    }

    private static void WriteTexts(Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static void WriteMistake(Utf8JsonWriter json, Mistake mistake, RuleFindings findings)
    {
        void WriteRaw(string key, string value)
        {
            json.WritePropertyName(key);
            json.WriteRawValue(value);
        }

        void WriteStatement(string key, Statement statement) =>
            WriteRaw(
                key,
                statement.Number is null
                    ? $"\"{findings.Notation.Spell(statement)}\""
                    : findings.Notation.Spell(statement)
            );

        json.WriteStartObject();
        WriteRaw("factors", $"[{string.Join(',', mistake.Factors.Select(findings.Notation.ToJson))}]");
        WriteRaw("target", findings.Notation.ToJson(mistake.Target.Element));
        if (mistake.Target.Degree is { } degree)
            WriteRaw("qDegree", $"[{Quoting.Join(degree)}]");
        WriteStatement("expected", mistake.Expected);
        WriteStatement("got", mistake.Got);
        json.WriteBoolean("certain", mistake.Expected.IsCertain);
        json.WriteBoolean("shrunk", mistake.IsShrunk);
        json.WriteString("command", findings.Command(mistake));
        WriteRaw("certificate", mistake.Certificate ?? "null");
        json.WriteEndObject();
    }

    private static Mistake ReadMistake(JsonElement mistake, AuditNotation notation)
    {
        WeylElement ReadClass(JsonElement written) => notation.Read(written) ?? throw new FormatException();
        int[]? degree = mistake.TryGetProperty("qDegree", out JsonElement powers)
            ? [.. powers.EnumerateArray().Select(power => power.GetInt32())]
            : null;
        JsonElement certificate = mistake.GetProperty("certificate");
        return new(
            [.. mistake.GetProperty("factors").EnumerateArray().Select(ReadClass)],
            new(ReadClass(mistake.GetProperty("target")), degree),
            ReadStatement(mistake.GetProperty("expected"), notation.Domain.Type),
            ReadStatement(mistake.GetProperty("got"), notation.Domain.Type)
        )
        {
            IsShrunk = mistake.GetProperty("shrunk").GetBoolean(),
            Certificate = certificate.ValueKind == JsonValueKind.Null ? null : certificate.GetRawText(),
        };
    }

    private static Statement ReadStatement(JsonElement written, CartanType type)
    {
        if (written.ValueKind == JsonValueKind.Number)
            return Statement.Of(BigInteger.Parse(written.GetRawText(), CultureInfo.InvariantCulture));
        return written.GetString() switch
        {
            null => throw new FormatException(),
            "zero" => Statement.ProbablyZero,
            "positive" or "nonzero" => Statement.Nonzero,
            var polynomial => Statement.Of(RootPolynomialReader.Read(polynomial, type)),
        };
    }
}
