using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using SchubertVerify.Lie;

namespace SchubertVerify.Auditing;

/// <summary>An <see cref="AuditState"/> as JSON. docs/audits.md gives the format.</summary>
internal static class AuditFile
{
    public const int Version = 3;
    private const int LargestFile = 1 << 24;

    public static string Key<T>(T name)
        where T : Enum => JsonNamingPolicy.CamelCase.ConvertName(name.ToString());

    public static bool IsInVersionOne(Counter counter) => counter <= Counter.Unproved;

    public static AuditState Load(string path)
    {
        try
        {
            using var reader = new StreamReader(path);
            char[] text = new char[LargestFile];
            using var document = JsonDocument.Parse(text.AsMemory(0, reader.ReadBlock(text)));
            return ReadState(document.RootElement);
        }
        catch (Exception exception) when (IsMalformed(exception))
        {
            throw new InvalidProblemException(
                $"{Quoting.Quote(path)} is not a whole audit result or checkpoint; "
                    + "give a file written by `audit --format json` or --checkpoint"
            );
        }
        catch (InvalidProblemException exception)
        {
            throw new InvalidProblemException($"{Quoting.Quote(path)}: {exception.Message}");
        }
    }

    /// <summary>Writes beside the file and renames, so that a kill leaves the old checkpoint or the new.</summary>
    public static void Save(AuditState state, string path)
    {
        string temporary = path + ".partial";
        using (var file = new FileStream(temporary, FileMode.Create))
        {
            Write(state, file);
            file.WriteByte((byte)'\n');
            file.Flush(flushToDisk: true);
        }

        File.Move(temporary, path, overwrite: true);
    }

    public static string ToJson(AuditState state)
    {
        using var bytes = new MemoryStream();
        Write(state, bytes);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    public static void WriteMembers(Utf8JsonWriter json, AuditState state)
    {
        AuditPlan plan = state.Plan;
        int version = LeastVersion(plan);
        json.WriteNumber("version", version);
        json.WriteString("type", plan.Type.ToString());
        json.WriteString("space", plan.Space);
        WriteTotals(json, state.Totals);
        json.WriteBoolean("unordered", plan.Scope != AuditScope.Sample);
        json.WriteBoolean("mirror", plan.Mirror);
        json.WriteString("scope", Key(plan.Scope));
        json.WriteNumber("factors", plan.Factors);
        json.WriteNumber("samples", plan.Samples);
        json.WriteString("proofs", Key(plan.Proofs));
        json.WriteNumber("every", plan.Every);
        json.WriteNumber("seed", plan.Seed);
        json.WriteNumber("epsilon", plan.Epsilon);
        json.WriteBoolean("hives", plan.Hives);
        json.WriteNumber("shard", state.Shard);
        json.WriteNumber("shards", plan.Shards);
        json.WriteNumber("unitsDone", state.UnitsDone);
        json.WriteBoolean("complete", state.Complete);
        if (version < 3)
            return;
        json.WriteString("ring", Key(plan.Ring));
        json.WriteStartObject("identities");
        foreach (var (name, count) in state.Totals.Identities)
            json.WriteNumber(name, count);
        json.WriteEndObject();
        if (plan.Against is not null)
            RuleFile.Write(json, state);
    }

    public static long Natural(JsonElement parent, string key)
    {
        long value = parent.GetProperty(key).GetInt64();
        return value >= 0 ? value : throw new FormatException();
    }

    public static string Text(JsonElement parent, string key) =>
        parent.GetProperty(key).GetString() ?? throw new FormatException();

    private static void Write(AuditState state, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        WriteMembers(json, state);
        json.WriteEndObject();
    }

    // What an earlier release can read is written as it wrote it.
    private static int LeastVersion(AuditPlan plan)
    {
        bool isSampleOfSpace = plan is { Scope: AuditScope.Sample, Space: not null };
        return plan.Ring != Ring.Cohomology || plan.Against is not null || isSampleOfSpace ? 3 : 2;
    }

    private static void WriteTotals(Utf8JsonWriter json, AuditTotals totals)
    {
        foreach (Counter counter in AuditTotals.Counters)
            json.WriteNumber(Key(counter), totals[counter]);
        json.WritePropertyName("sum");
        json.WriteRawValue(totals.Sum.ToString(CultureInfo.InvariantCulture));
        json.WritePropertyName("max");
        json.WriteRawValue(totals.Max.ToString(CultureInfo.InvariantCulture));
        json.WriteStartArray("smallest");
        foreach (var (command, detail, size) in totals.Smallest)
        {
            json.WriteStartObject();
            json.WriteString("command", command);
            json.WriteString("detail", detail);
            json.WriteNumber("size", size);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static bool IsMalformed(Exception exception) =>
        exception
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or FormatException
                or OverflowException;

    private static AuditState ReadState(JsonElement root)
    {
        int version = root.GetProperty("version").GetInt32();
        if (version is < 1 or > Version)
            throw new InvalidProblemException(
                $"it has version {version}, and this program reads versions 1 to {Version}; "
                    + "use the release that wrote it, or a later one"
            );
        AuditPlan plan = ReadPlan(root, version);
        AuditTotals totals = ReadTotals(root, version);
        if (version > 2 && root.TryGetProperty("against", out JsonElement against))
        {
            plan = RuleFile.ReadSettings(against, plan);
            RuleFile.ReadTotals(against, plan, totals);
        }

        bool spaceFits =
            plan.Scope == AuditScope.Sample || (plan.Scope == AuditScope.Space) == (plan.Space is not null);
        if (!spaceFits || LeastVersion(plan) > Math.Max(version, 2))
            throw new FormatException();
        int shard = (int)Natural(root, "shard");
        bool verdictsAddUp = totals[Counter.Triples] == totals[Counter.Positive] + totals[Counter.Zero];
        if (shard < 1 || shard > plan.Shards || plan.Shards > AuditPlan.MostShards || !verdictsAddUp)
            throw new FormatException();
        return new(plan, shard, Natural(root, "unitsDone"), root.GetProperty("complete").GetBoolean(), totals);
    }

    private static AuditPlan ReadPlan(JsonElement root, int version) =>
        new(CartanType.Parse(Text(root, "type")))
        {
            Scope = Choice<AuditScope>(root, "scope"),
            Space = version > 1 ? root.GetProperty("space").GetString() : null,
            Ring = version > 2 ? Choice<Ring>(root, "ring") : Ring.Cohomology,
            Factors = (int)Natural(root, "factors"),
            Samples = Natural(root, "samples"),
            Mirror = version > 1 && root.GetProperty("mirror").GetBoolean(),
            Proofs = Choice<AuditProofs>(root, "proofs"),
            Every = Natural(root, "every"),
            Seed = root.GetProperty("seed").GetUInt64(),
            Epsilon = root.GetProperty("epsilon").GetDouble(),
            Hives = root.GetProperty("hives").GetBoolean(),
            Shards = (int)Natural(root, "shards"),
        };

    private static AuditTotals ReadTotals(JsonElement root, int version)
    {
        var totals = new AuditTotals { Sum = Whole(root, "sum"), Max = Whole(root, "max") };
        if (totals.Max.Sign < 0 || (totals.Sum.Sign < 0 && version < 3))
            throw new FormatException();
        foreach (Counter counter in AuditTotals.Counters)
            if (version > 1 || IsInVersionOne(counter))
                totals[counter] = Natural(root, Key(counter));

        // Version 1 had only these two exact rules.
        if (version == 1)
            totals[Counter.Localisation] = totals[Counter.Exact] - totals[Counter.Tableaux];
        foreach (JsonElement item in root.GetProperty("smallest").EnumerateArray())
            totals.List(new(Text(item, "command"), Text(item, "detail"), item.GetProperty("size").GetInt64()));
        if (version < 3)
            return totals;
        JsonElement identities = root.GetProperty("identities");
        foreach (JsonProperty identity in identities.EnumerateObject())
            totals.CountIdentity(identity.Name, Natural(identities, identity.Name));
        return totals;
    }

    private static BigInteger Whole(JsonElement parent, string key) =>
        BigInteger.Parse(
            parent.GetProperty(key).GetRawText(),
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture
        );

    private static T Choice<T>(JsonElement parent, string key)
        where T : struct, Enum => Enum.GetValues<T>().First(value => Key(value) == Text(parent, key));
}
