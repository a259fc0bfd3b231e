using SchubertVerify.Notation;

namespace SchubertVerify.Formats.Input;

/// <summary>A table whose cells are the <see cref="Words"/> of a line, under a header such as <c>u v w</c>.</summary>
internal sealed class SpacedTable(Header header)
{
    private const int LongestHeader = 1000;

    // With this many names of columns, a line is a header even if it has other words too.
    private const int TellingNames = 3;

    /// <summary>The table that this line heads, or null where it is no header.</summary>
    public static SpacedTable? FromHeader(Record line)
    {
        if (line.Failure is not null || line.Text.Length > LongestHeader)
            return null;
        if (!Header.MayBeIn(line.Text) || line.Text.Contains("--", StringComparison.Ordinal))
            return null;
        string[] words = Typography.Normalise(line.Text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] names = Array.ConvertAll(words, word => word.Trim('"'));
        return ReadsAsHeader(Array.ConvertAll(names, Keys.Of)) && Header.OnLine(line.Line, names) is { } header
            ? new(header)
            : null;
    }

    /// <summary>A row whose first cell is a name such as #1 is no comment.</summary>
    public bool IsRowWithHashId(string line) =>
        !header.StartsWithProblem && line.AsSpan().TrimStart() is ['#', >= '0' and <= '9', ..];

    /// <summary>Reads a row. A line with --target says by itself what it asks, and is read so.</summary>
    public void Read(string text, Entry entry)
    {
        if (text.Contains(" --target", StringComparison.Ordinal))
        {
            PlainLine.Read(text, entry);
            return;
        }

        // Spaces cannot show which cell is empty, so every row must be full.
        string[] row = Split(text);
        if (row.Length != header.Names.Length)
        {
            throw new InvalidProblemException(
                $"the row has {row.Length} cells and the header {header.Names.Length}; give one cell for each column, "
                    + "with quotes or brackets round any that holds a space"
            );
        }

        Cells.Fill(entry, header.CellsOf(row, entry), header.Form);
    }

    private string[] Split(string text)
    {
        if (!IsRowWithHashId(text))
            return [.. Words.Split(text)];
        List<string> words = Words.Split(text.TrimStart()[1..]);
        return [$"#{words[0]}", .. words.Skip(1)];
    }

    // A sentence can mention u and v too, but not side by side, or only among other words.
    private static bool ReadsAsHeader(Key[] keys)
    {
        int known = keys.Count(key => key.Role != Role.Unused);
        int runsOfFactors = keys.Where((key, i) => key.IsFactor && (i == 0 || !keys[i - 1].IsFactor)).Count();
        return keys.Length > 1 && known >= Math.Min(keys.Length, TellingNames) && runsOfFactors <= 1;
    }
}
