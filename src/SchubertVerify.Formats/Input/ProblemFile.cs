namespace SchubertVerify.Formats.Input;

/// <summary>
/// Splits a file of problems into records. Each line tells its own form, so a bad one spoils no other.
/// </summary>
internal sealed class ProblemFile
{
    private const int MostTitleLines = 20;
    private readonly LineReader lines;

    // Words at the top are a title if a header follows them, and otherwise problems, or errors.
    private readonly List<Record> possibleTitles = [];
    private bool isAtTop = true;
    private Table? table;
    private SpacedTable? spacedTable;
    private char? declaredSeparator;

    private ProblemFile(LineReader lines) => this.lines = lines;

    public static IEnumerable<Record> Records(LineReader lines) => new ProblemFile(lines).Records();

    public static bool IsComment(ReadOnlySpan<char> text) => text is ['#' or '%', ..] or ['/', '/', ..];

    /// <summary>The line without its margins, or the end-of-file mark that DOS programs leave.</summary>
    public static ReadOnlySpan<char> Content(Record line) => line.Text.AsSpan().Trim().TrimEnd('\u001A');

    private IEnumerable<Record> Records()
    {
        while (lines.Next() is { } line)
        {
            bool isJson = table is null && JsonRecords.Starts(Content(line));
            if (
                line.Failure is null
                && !isJson
                && (IsBlank(line) || TakeSeparator(line) || TakeHeader(line) || TakeTitle(line))
            )
                continue;

            foreach (Record plain in LeaveTopWithoutTable())
                yield return plain;
            if (isJson)
            {
                foreach (Record record in JsonRecords.From(line, lines))
                    yield return record with
                    {
                        Reader = JsonProblem.Read,
                    };
            }
            else if (table is not null && line.Failure is null)
            {
                yield return table.Row(line, lines);
            }
            else if (!TakeSpacedHeader(line))
            {
                yield return OfWords(line);
            }
        }

        foreach (Record plain in LeaveTopWithoutTable())
            yield return plain;
    }

    private Record[] LeaveTop()
    {
        Record[] held = [.. possibleTitles];
        possibleTitles.Clear();
        isAtTop = false;
        return held;
    }

    // A line such as `u v w` is a header only where none with separators follows it.
    private IEnumerable<Record> LeaveTopWithoutTable()
    {
        Record[] held = LeaveTop();
        int header = Array.FindIndex(held, IsSpacedHeader);

        // Of several in a row, the last is the header and the others are titles.
        while (header >= 0 && header + 1 < held.Length && IsSpacedHeader(held[header + 1]))
            header++;
        int titles = Math.Max(header, 0);
        Array.ForEach(held[..titles], NoteTitle);
        foreach (Record line in held[titles..])
            if (!TakeSpacedHeader(line))
                yield return OfWords(line);
    }

    private static bool IsSpacedHeader(Record line) => SpacedTable.FromHeader(line) is not null;

    private Record OfWords(Record line) =>
        line with
        {
            Reader = spacedTable is null ? PlainLine.Read : spacedTable.Read,
        };

    private bool IsBlank(Record line)
    {
        ReadOnlySpan<char> text = Content(line);
        return text.Trim(",;\t \u00A0\"").IsEmpty || (IsComment(text) && !IsRowWithHashId(line.Text));
    }

    private bool IsRowWithHashId(string line)
    {
        if (table is not null)
            return table.IsRowWithHashId(line);

        // A header with spaces may still be among the possible titles.
        SpacedTable? above = spacedTable
            ?? possibleTitles.Select(SpacedTable.FromHeader).OfType<SpacedTable>().LastOrDefault();
        return above?.IsRowWithHashId(line) == true;
    }

    // Excel's `sep=;`. A tab after the sign has been trimmed away.
    private bool TakeSeparator(Record line)
    {
        ReadOnlySpan<char> text = Content(line).Trim('"');
        if (table is not null || text.Length > 5 || !text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            return false;
        declaredSeparator = text.Length == 5 ? text[4] : '\t';
        return true;
    }

    private bool TakeHeader(Record line)
    {
        if (Table.FromHeader(line, declaredSeparator) is not { } headed)
            return false;
        table = headed;
        Array.ForEach(LeaveTop(), NoteTitle);
        return true;
    }

    private bool TakeSpacedHeader(Record line)
    {
        if (SpacedTable.FromHeader(line) is not { } headed)
            return false;
        spacedTable = headed;
        return true;
    }

    private void NoteTitle(Record title) =>
        lines.Note($"line {title.Line}: {Quoting.Quote(title.Text)} is taken for a title, and nothing is read from it");

    private bool TakeTitle(Record line)
    {
        if (
            !isAtTop
            || possibleTitles.Count >= MostTitleLines
            || !lines.HasMoreAtHand
            || !PlainLine.LooksLikeProse(line.Text)
        )
            return false;
        possibleTitles.Add(line);
        return true;
    }
}
