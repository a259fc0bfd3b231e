using SchubertVerify.Lie;

namespace SchubertVerify.Notation;

/// <summary>Another problem that the author may have meant. Without a text, its look is reason enough.</summary>
internal sealed record Reading(string Advice, ProblemText? Text)
{
    /// <summary>What a file's note on it goes by, where it is named although the lengths fit.</summary>
    public string Topic { get; init; } = "";

    /// <summary>Whether nothing else can have been meant, so that the problem as it stands is refused.</summary>
    public bool IsCertain { get; init; }

    public bool Fits => Text?.Fits() ?? true;
}

/// <summary>
/// The one table of other readings, the likeliest first. A row rewrites the text, and counts where the lengths then
/// fit. The problem is the text as it stands, or null where that is refused.
/// </summary>
internal sealed class OtherReadings(ProblemText text, Setting setting, WrittenClasses written, Problem? problem)
{
    // Each row costs a reading of the whole problem, and nobody has typed one that is longer. But a program may
    // misname its target at any length.
    private const int LongestReread = 100_000;
    private const int MostCandidateTargets = 8;

    private readonly List<WrittenClass> classes = written.All;

    private bool IsOneLineByDefault => text.Notation is null && setting.Notation.IsOneLine();

    private bool MayBePartitions =>
        IsOneLineByDefault && (problem is not FlagProblem flags || flags.Factors.All(MayBeStaircase));

    /// <summary>The readings that are worth a note even where the lengths fit as the text stands.</summary>
    public IEnumerable<Reading> Likely() => written.Sum is null ? Suspicious().Where(reading => reading.Fits) : [];

    public Reading? FirstThatFits()
    {
        if (classes.Sum(each => (long)each.Text.Length) > LongestReread)
            return problem is null ? null : UnusedCells().FirstOrDefault(reading => reading.Fits);
        if (written.Sum is not null)
            return Notations().Concat(Spaces()).FirstOrDefault(reading => reading.Fits);
        IEnumerable<Reading> table = problem is null
            ? [.. Notations(), .. Targets().Where(_ => MayBePartitions || !written.HasTarget), .. Spaces()]
            : UnusedCells().Concat(Suspicious()).Concat(Notations()).Concat(Targets()).Concat(Spaces());
        return table.FirstOrDefault(reading => reading.Fits);
    }

    // A permutation that is also a partition is m,...,2,1. The test spares a file of zeros a refusal on each line.
    private static bool MayBeStaircase(WeylElement u) => 2 * u.Length == u.Entries[0] * (u.Entries[0] - 1);

    private IEnumerable<Reading> UnusedCells()
    {
        if (written.HasTarget || text.Product)
            yield break;
        foreach (var (name, cell) in text.UnusedCells.Take(MostCandidateTargets))
        {
            string advice =
                $"{Quoting.Quote(name)} is no known key or column here, but the lengths fit only with it as the "
                + "target; rename it to target, or take it out";
            yield return new(advice, text with { Target = cell }) { IsCertain = true };
        }
    }

    private IEnumerable<Reading> Suspicious()
    {
        if (EndsInValue())
        {
            string factor = setting.Notation.IsOneLine() ? "a fourth factor, the identity" : "a fourth factor";
            string advice =
                $"the last {Quoting.Quote(classes[^1].Text)} is read as {factor}; if it is the value, "
                + "write a tuple (u, v, w, value), or a table with the header u,v,w,value";
            yield return new(advice, null) { Topic = "trailing value" };
        }

        if (IsOneLineByDefault && classes.Exists(factor => factor is { Power: > 1, Text: "[1]" or "(1)" }))
        {
            const string Advice = "[1] is read as a permutation, the identity; for a divisor give --notation";
            yield return new(Advice, null) { Topic = "power of 1" };
        }

        if (setting.Notation == ElementNotation.Partition && BareExponents.In(written).FirstOrDefault() is { } bare)
        {
            string advice = $"{Quoting.Quote(bare)} is read as repeated parts; {BareExponents.BothWays(bare)}";
            yield return new(advice, BareExponents.AsPowers(text, written)) { Topic = "repeated parts" };
        }

        bool boxMatters = !written.HasTarget && (!text.Product || text.Box?.Contains(',') == true);
        if (setting.Box is { } box && box.Rows < box.Columns && boxMatters)
        {
            string name = $"Gr({box.Rows},{box.Columns})";
            string advice =
                $"a box is rows by columns, so this is {NamedSpace.Of(box).Name}; the factors also fit {name}, "
                + $"which is --space '{name}'";
            yield return new(advice, text with { Box = null, Space = name }) { Topic = "box" };
        }
    }

    private IEnumerable<Reading> Notations()
    {
        Reading In(ElementNotation other) =>
            new($"it would fit with --notation {other.Name()}", text with { Notation = other });

        if (IsOneLineByDefault && classes.TrueForAll(each => each.Text.StartsWith('(')) && !text.Product)
            yield return In(ElementNotation.Cycles);
        if (MayBePartitions && (problem is null || !text.Product))
            yield return In(ElementNotation.Partition);
        if (IsOneLineByDefault && setting.Family != Family.A && !text.Product)
            yield return In(ElementNotation.OneLineBourbaki);
        if (IsOneLineByDefault && problem is null && written.HasTarget)
        {
            yield return In(ElementNotation.Word);
            yield return In(ElementNotation.Code);
        }
    }

    private IEnumerable<Reading> Targets()
    {
        // Where the lengths need only meet an inequality, some order would always fit.
        if (text.Product || classes.Count < 3 || text.Equivariant || text.KTheory)
            yield break;
        string[] all = [.. classes.Select(each => each.WithPower)];
        ProblemText targetFirst = text with { Factors = all[1..], Target = all[0] };
        if (MayBePartitions)
        {
            yield return new(
                "it would fit as partitions with the outer shape first, as lrcalc writes them; "
                    + "give --notation partition, and the outer shape with --target",
                targetFirst with
                {
                    Notation = ElementNotation.Partition,
                }
            );
        }

        if (written.HasTarget && problem is not null)
        {
            if (setting.Notation.IsOneLine() && all[^1] == "1")
                yield return new("the target 1 is read as the identity; if it is the value, name it `value`", null);
            yield return new(
                "it would fit with the target as one more factor; to count that, give it as a factor, "
                    + "in a table under u1,u2,u3",
                text with
                {
                    Factors = all,
                    Target = null,
                    Type = text.Type ?? (problem as FlagProblem)?.TypeName,
                }
            );
        }
        else if (!written.HasTarget && classes[^1].Power == 1)
        {
            yield return new(
                "it would fit with the last factor as the target, given with --target",
                text with
                {
                    Factors = all[..^1],
                    Target = all[^1],
                }
            );
        }

        if (classes[0].Power == 1)
            yield return new(AdviceOnTargetFirst(), targetFirst);
    }

    private IEnumerable<Reading> Spaces()
    {
        Reading On(string space, string why) =>
            new($"it would fit {why}: --space '{space}'", text with { Type = null, Space = space });
        Reading InGroup(string type, string why) =>
            new($"it would fit {why}: --type '{type}'", text with { Type = type, Rank = null });

        // Any product that is too long fits some larger space, which is no sign that it was meant.
        if (
            !text.Product
            && setting.Space is { Family: Family.A, PrefersPartitions: true, Nodes: [var k], Rank: var rank }
        )
        {
            long n = rank + 1;
            yield return On($"Gr({k + 1},{n + 1})", $"if {k} and {n} are projective dimensions");
            yield return On($"Gr({k},{k + n})", $"in a {k}x{n} box");
        }

        if (setting.Notation == ElementNotation.Weight && problem is GrassmannianProblem { Space.Rows: var entries })
            yield return InGroup($"SL({entries})", "if weights count only up to a constant");
        if (problem is not FlagProblem { Space: null, IsProduct: false } flags || written.Sum is not null)
            yield break;
        if (setting.Type is { Family: Family.A, Rank: > 1 and var letters } && !written.HasTarget)
            yield return InGroup($"A{letters - 1}", $"in S_{letters}");
        if (!written.HasTarget && SpaceFilledBy(flags) is { } filled)
        {
            bool needsNotation = filled.PrefersPartitions || filled is { Family: Family.A, Nodes.Length: 1 };
            string notation = needsNotation ? $" --notation {setting.Notation.Name()}" : "";
            yield return new(
                $"the factors exactly fill {filled.Name}; to count there, give --space '{filled.Name}'{notation}",
                text with
                {
                    Type = null,
                    Rank = null,
                    Space = filled.Name,
                    Notation = setting.Notation,
                }
            );
        }

        if (!written.HasTarget && flags.Factors.Count == 2)
        {
            const string Advice =
                "with no target the question is the point class; for another give --target, or use `multiply`";
            yield return new(Advice, text with { Product = true });
        }
    }

    private string AdviceOnTargetFirst()
    {
        if (text.NameOfFirstFactor is { } name)
            return $"it would fit with {name} as the outer shape; name the columns outer, inner and content";
        return setting.Notation == ElementNotation.Partition
            ? "it would fit with the outer shape first, as lrcalc writes it; give that shape as the target"
            : "it would fit with the first factor as the target";
    }

    // As in `[2,1,3] [2,1,3] [3,1,2] 1`.
    private bool EndsInValue()
    {
        if (written.HasTarget || text.Product || classes is not [var u, var v, var w, var last])
            return false;
        bool isOneLine = setting.Notation.IsOneLine();
        bool IsLonger(WrittenClass other) => isOneLine ? other.Text.Length > 1 : Brackets.Enclose(other.Text);
        bool isBareNumber = last.Text.Length <= (isOneLine ? 1 : 4) && last.Text.All(char.IsAsciiDigit);
        return isBareNumber && IsLonger(u) && IsLonger(v) && IsLonger(w);
    }

    /// <summary>The smallest G/P that has the factors as classes, in a rank that their lengths could fill.</summary>
    private NamedSpace? SpaceFilledBy(FlagProblem flags)
    {
        CartanType type = flags.Type;
        int[] nodes = [.. Enumerable.Range(1, type.Rank).Where(node => flags.Factors.Any(u => u.HasDescent(node)))];
        if (nodes.Length == 0)
            return null;

        // In type A each further letter adds the largest subspace's dimension to the space's.
        long excess = flags.TotalLength - new FlagVariety(type, nodes).Dimension;
        long rank = type.Rank + (excess / nodes[^1]);
        bool mayGrow = setting.InfersRank && type.Family == Family.A && excess > 0 && rank <= Limits.Rank;
        if (excess % nodes[^1] != 0 || (excess != 0 && !mayGrow))
            return null;
        return NamedSpace.Familiar(new(type.Family, (int)rank), [.. nodes.Select(node => (long)node)]);
    }
}
