using SchubertVerify.Formats.Output;
using SchubertVerify.Notation;

namespace SchubertVerify.Formats.Input;

/// <summary>The first row of a table: the columns' names, and which of them hold the factors.</summary>
internal sealed class Header
{
    private Header(string[] names, Key[] keys, Role form)
    {
        Names = names;
        Keys = keys;
        Form = form;
        MostCells = 1 + Array.FindLastIndex(names, name => name.Length > 0);
    }

    public string[] Names { get; }

    public Key[] Keys { get; }

    /// <summary>The role of the columns that hold the factors.</summary>
    public Role Form { get; }

    public int FirstFactorColumn => Array.FindIndex(Keys, key => key.Role == Form);

    /// <summary>Whether the first column is a part of the problem, and so cannot hold a name.</summary>
    public bool StartsWithProblem => FirstFactorColumn == 0 || Keys[0].Role == Role.Type;

    /// <summary>How many cells a row needs. It may leave out the remarks at its end.</summary>
    public int LeastCells => 1 + Array.FindLastIndex(Keys, IsNeeded);

    /// <summary>How many cells a row may fill: a header often ends in empty names.</summary>
    public int MostCells { get; }

    /// <summary>Most lines are told from a header by this, without being parsed.</summary>
    public static bool MayBeIn(string line) =>
        line.AsSpan().ContainsAny("uUμµ") || line.Contains("factors", StringComparison.OrdinalIgnoreCase);

    /// <summary>A row's cells under their names. The entry gets its id at once, for any error to carry.</summary>
    public List<Cell> CellsOf(string[] row, Entry entry)
    {
        List<Cell> cells = new(MostCells);
        for (int column = 0; column < MostCells; column++)
        {
            string name = Names[column];
            string value = column < row.Length ? Csv.Unguard(row[column].Trim()) : "";
            if (Keys[column].Role == Role.Id && value.Length > 0)
                entry.Id = new(value);
            if (name.Length > 0 || value.Length > 0)
                cells.Add(new(name.Length > 0 ? name : $"column {column + 1}", Keys[column], value));
        }

        return cells;
    }

    /// <summary>The error for a row with too few cells or too many.</summary>
    public InvalidProblemException Misfit(string[] row, string advice)
    {
        string cells = row.Length == 1 ? "1 cell" : $"{row.Length} cells";
        return new($"the row has {cells} and the header {Names.Length}; give one cell for each column, {advice}");
    }

    /// <summary>The header with these cells, or null where they name no factors.</summary>
    /// <exception cref="InvalidProblemException">It is a header, but names something twice.</exception>
    public static Header? From(string[] cells)
    {
        string[] names = Array.ConvertAll(cells, cell => Typography.Normalise(cell).Trim());
        Key[] keys = Array.ConvertAll(names, Input.Keys.Of);
        if (FormOf(keys) is not { } form || (form == Role.Numbered && keys.Length == 1))
            return null;

        HashSet<Key> seen = [];
        for (int column = 0; column < keys.Length; column++)
        {
            Key key = keys[column].Role == Role.W && form != Role.Greek ? new(Role.Target) : keys[column];
            if (key is { Standing: Standing.Own, Role: not Role.Unused } && !seen.Add(key))
                throw new InvalidProblemException(
                    $"the header has the column {names[column]} twice (w is the target); keep one"
                );
        }

        return new(names, keys, form);
    }

    /// <summary>The way in which these keys give the factors, or null where they give none.</summary>
    /// <exception cref="InvalidProblemException">They give them in two ways.</exception>
    public static Role? FormOf(Key[] keys)
    {
        bool Has(Role role, int place) => keys.Contains(new(role, Place: place));
        bool HasAny(Role role) => Array.Exists(keys, key => key.Role == role);

        bool hasLatinForm = HasAny(Role.Factors) || Has(Role.Numbered, 1) || (Has(Role.Pair, 0) && Has(Role.Pair, 1));
        if (!hasLatinForm)
            return Has(Role.Greek, 0) && Has(Role.Greek, 1) ? Role.Greek : null;
        Role[] forms = Array.FindAll([Role.Factors, Role.Pair, Role.Numbered], HasAny);
        if (forms.Length > 1)
            throw new InvalidProblemException("the factors are named in two ways; use u,v or u1,u2,... or factors");
        return forms[0];
    }

    private bool IsNeeded(Key key) =>
        key.Role switch
        {
            Role.Unused => false,
            Role.Greek or Role.Nu => Form == Role.Greek,
            Role.W => Form != Role.Greek,
            _ => key.Standing == Standing.Own || key.Role is Role.Type or Role.Rank,
        };
}
