using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>One person of a <see cref="Roster"/>. Immutable.</summary>
public sealed class RosterEntry
{
    private const string ValueSeparator = "; ";

    private readonly PersonName _name;
    private readonly string[] _values;

    // The values of each column that has more than one.
    private readonly Dictionary<string, string[]>? _lists;

    /// <summary>Creates a person from a whole name, whose last word, with any "van" or "de la" before it, is the family name.</summary>
    /// <param name="id">Unique on the roster.</param>
    /// <param name="name">The name as it is shown. In Han, kana and Hangul, its first word is the family name.</param>
    /// <exception cref="RosterException">The id or the name is blank, or the name is too long.</exception>
    public RosterEntry(string id, string name)
        : this(CheckedId(id), NameParser.InOrder(name ?? throw new ArgumentNullException(nameof(name))).Checked(), [], []) { }

    /// <summary>Creates a person from the two parts of a name, one of which may be empty.</summary>
    /// <param name="id">Unique on the roster.</param>
    /// <param name="givenName">The name in use.</param>
    /// <param name="familyName">The name that lists are sorted by.</param>
    /// <exception cref="RosterException">The id or the whole name is blank, or the name is too long.</exception>
    public RosterEntry(string id, string givenName, string familyName)
        : this(CheckedId(id), PersonName.Of(Folding.Tidy(givenName ?? ""), Folding.Tidy(familyName ?? "")).Checked(), [], []) { }

    internal RosterEntry(string id, PersonName name, string[] columns, string[] values, Dictionary<string, string[]>? lists = null)
    {
        Id = id;
        _name = name;
        Columns = columns;
        _values = values;
        _lists = lists;
    }

    /// <summary>
    /// The file's id, leading zeros and all; or else one made from the name, which does not depend on the order of the rows.
    /// </summary>
    public string Id { get; }

    /// <summary>The whole name, in the order of <see cref="RosterOptions.NameOrder"/>. In a list of ids alone, it is the id.</summary>
    public string Name => _name.Whole;

    /// <summary>The given name in use, or empty.</summary>
    public string GivenName => _name.Given;

    /// <summary>The family name, or empty.</summary>
    public string FamilyName => _name.Family;

    /// <summary>
    /// The name with particles at its end: "Lovelace, Ada" or "Akker, Sem van den". A name that starts with the family name or ends in an
    /// initial stays as it is. For the order of printed lists, use <see cref="RosterSorting.OrderByName"/>.
    /// </summary>
    public string SortName => NameSorting.SortName(_name);

    /// <summary>The name as a list prints it: "Lovelace, Ada" or "van den Akker, Sem".</summary>
    public string ListName => NameSorting.ListName(_name);

    internal PersonName NameParts => _name;

    internal string[] Columns { get; }

    /// <summary>
    /// The person's cell in a column, trimmed and on one line. Several <see cref="ValuesOf">values</see> are joined by "; ".
    /// </summary>
    /// <param name="column">A header, in any letter case.</param>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    public string this[string column]
    {
        get
        {
            var index = IndexOf(column);
            if (index < 0)
            {
                throw new KeyNotFoundException(NoSuchColumn(column, Columns));
            }

            return CellAt(index);
        }
    }

    /// <summary>
    /// Whether the person's cell in a column, or one of their values there, is a value, whatever its letter case and its spaces.
    /// </summary>
    /// <param name="column">A header, in any letter case.</param>
    /// <param name="value">The value. An empty one matches a blank cell.</param>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    public bool Is(string column, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        var wanted = WithoutSpaces(Folding.Tidy(value));
        return Matches(this[column]) || (_lists is not null && ValuesOf(column).Any(Matches));

        bool Matches(string cell) => WithoutSpaces(cell).Equals(wanted, StringComparison.OrdinalIgnoreCase);

        static string WithoutSpaces(string text) => text.Replace(" ", "", StringComparison.Ordinal);
    }

    /// <summary>
    /// The person's cell in a column as a number, with a decimal point or a decimal comma. A <c>%</c> after it is passed over.
    /// </summary>
    /// <param name="column">A header, in any letter case.</param>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    /// <exception cref="RosterException">The cell is blank or no number, or has two readings, as "1,250" does.</exception>
    public double Number(string column) =>
        CellNumber.Read(this[column]) ?? throw new RosterException(CellNumber.Describe(Name, column, this[column]));

    /// <summary>
    /// The different values that the person has in a column, in the order of the file and without blanks. With
    /// <see cref="RosterOptions.RowPer"/> there may be several.
    /// </summary>
    /// <param name="column">A header, in any letter case.</param>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    public IReadOnlyList<string> ValuesOf(string column)
    {
        var cell = this[column];
        if (_lists?.GetValueOrDefault(Folding.Tidy(column)) is { } values)
        {
            return values.AsReadOnly();
        }

        return cell.Length == 0 ? [] : [cell];
    }

    /// <summary>A copy with one more column, or with another value in it.</summary>
    /// <param name="column">The header.</param>
    /// <param name="value">The cell. Null is empty.</param>
    public RosterEntry With(string column, string? value) => WithValues(column, [value ?? ""]);

    /// <summary>A copy with any number of values in a column, such as a candidate's papers.</summary>
    /// <param name="column">The header.</param>
    /// <param name="values">The values. Blanks and repeats, in any letter case, are dropped.</param>
    public RosterEntry WithValues(string column, IEnumerable<string> values)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(column);
        ArgumentNullException.ThrowIfNull(values);
        var list = Different(values.Select(value => Folding.Tidy(value ?? "")));
        var index = IndexOf(column);
        var header = Folding.Tidy(column);
        var columns = index < 0 ? [.. Columns, header] : Columns;
        string[] cells = [.. _values, .. Enumerable.Repeat("", columns.Length - _values.Length)];
        cells[index < 0 ? Columns.Length : index] = string.Join(ValueSeparator, list);

        var lists = _lists;
        if (list.Length > 1 || lists?.ContainsKey(header) == true)
        {
            lists = new(lists ?? [], StringComparer.OrdinalIgnoreCase) { [header] = list };
        }

        return new RosterEntry(Id, _name, columns, cells, lists);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static bool IsSameColumn(string known, string asked) => known.Equals(Folding.Tidy(asked), StringComparison.OrdinalIgnoreCase);

    internal static string NoSuchColumn(string column, IReadOnlyList<string> columns)
    {
        var otherwise = columns.Count == 0 ? "it has only ids and names" : $"it has {Wording.Quoted(columns)}";
        var advice = Spelling.Offer(Spelling.Nearest(column, columns), otherwise);
        return $"the roster has no column {MessageText.Quote(column)}; {advice}";
    }

    /// <summary>The columns that any of the people has.</summary>
    internal static string[] ColumnsOf(IEnumerable<RosterEntry> people) =>
        [.. people.Select(person => person.Columns).Distinct().SelectMany(columns => columns).Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>The person of several rows that have the same columns.</summary>
    internal static RosterEntry Merge(List<RosterEntry> rows)
    {
        var first = rows[0];
        var cells = new string[first.Columns.Length];
        var lists = new Dictionary<string, string[]>(StringComparer.OrdinalIgnoreCase);
        for (var column = 0; column < cells.Length; column++)
        {
            var values = Different(rows.Select(row => row.CellAt(column)));
            cells[column] = string.Join(ValueSeparator, values);
            if (values.Length > 1)
            {
                lists[first.Columns[column]] = values;
            }
        }

        return new RosterEntry(first.Id, first._name, first.Columns, cells, lists);
    }

    /// <summary>A copy with these columns, which is blank in those that this person lacks.</summary>
    internal RosterEntry Under(string[] columns)
    {
        var own = Columns
            .Select((header, index) => (header, index))
            .ToLookup(at => at.header, at => CellAt(at.index), StringComparer.OrdinalIgnoreCase);
        return WithCells(columns, Array.ConvertAll(columns, header => own[header].FirstOrDefault("")));
    }

    /// <summary>The cell, or empty if this person came without the column.</summary>
    internal string Cell(string column) => CellAt(IndexOf(column));

    /// <summary>The start of <see cref="SortName"/>, which is compared before the rest, with or without a particle such as "van".</summary>
    internal string FirstSortKey(bool skipsParticles) => NameSorting.FirstKey(_name, skipsParticles);

    internal string CellAt(int index) => index >= 0 && index < _values.Length ? _values[index] : "";

    internal RosterEntry WithId(string id) => new(id, _name, Columns, _values, _lists);

    internal RosterEntry WithCells(string[] columns, string[] values) => new(Id, _name, columns, values, _lists);

    internal RosterEntry WithName(PersonName name) => new(Id, name, Columns, _values, _lists);

    private static string[] Different(IEnumerable<string> values) =>
        [.. values.Where(value => value.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase)];

    private static string CheckedId(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        var tidy = Folding.Tidy(id);
        if (tidy.Length == 0)
        {
            throw new RosterException("an id is blank; give one, or let Roster.FromNames make the ids");
        }

        return tidy;
    }

    private int IndexOf(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        var tidy = Folding.Tidy(column);
        return Array.FindIndex(Columns, known => known.Equals(tidy, StringComparison.OrdinalIgnoreCase));
    }
}
