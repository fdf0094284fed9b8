using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>One person of a <see cref="Roster"/>. Immutable.</summary>
public sealed class RosterEntry
{
    private readonly PersonName _name;
    private readonly string[] _values;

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

    internal RosterEntry(string id, PersonName name, string[] columns, string[] values)
    {
        Id = id;
        _name = name;
        Columns = columns;
        _values = values;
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
    /// The name as lists are sorted by it: "Lovelace, Ada" or "Akker, Sem van den". A name that starts with the family name or ends in an
    /// initial stays as it is.
    /// </summary>
    public string SortName => NameSorting.SortName(_name);

    /// <summary>The name as a list prints it.</summary>
    internal string ListName => NameSorting.ListName(_name);

    internal string[] Columns { get; }

    /// <summary>The person's cell in a column, trimmed and on one line.</summary>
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

    /// <summary>Whether the person's cell in a column has a value, whatever its letter case and its spaces.</summary>
    /// <param name="column">A header, in any letter case.</param>
    /// <param name="value">The value. An empty one matches a blank cell.</param>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    public bool Is(string column, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return WithoutSpaces(this[column]).Equals(WithoutSpaces(Folding.Tidy(value)), StringComparison.OrdinalIgnoreCase);

        static string WithoutSpaces(string text) => text.Replace(" ", "", StringComparison.Ordinal);
    }

    /// <summary>A copy with one more column, or with another value in it.</summary>
    /// <param name="column">The header.</param>
    /// <param name="value">The cell. Null is empty.</param>
    public RosterEntry With(string column, string? value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(column);
        var index = IndexOf(column);
        var columns = index < 0 ? [.. Columns, Folding.Tidy(column)] : Columns;
        string[] values = [.. _values, .. Enumerable.Repeat("", columns.Length - _values.Length)];
        values[index < 0 ? Columns.Length : index] = Folding.Tidy(value ?? "");
        return new RosterEntry(Id, _name, columns, values);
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

    /// <summary>The cell, or empty if this person came without the column.</summary>
    internal string Cell(string column) => CellAt(IndexOf(column));

    /// <summary>The start of <see cref="SortName"/>, which is compared before the rest, with or without a particle such as "van".</summary>
    internal string FirstSortKey(bool skipsParticles) => NameSorting.FirstKey(_name, skipsParticles);

    internal string CellAt(int index) => index >= 0 && index < _values.Length ? _values[index] : "";

    internal RosterEntry WithId(string id) => new(id, _name, Columns, _values);

    internal RosterEntry WithCells(string[] columns, string[] values) => new(Id, _name, columns, values);

    internal RosterEntry WithName(PersonName name) => new(Id, name, Columns, _values);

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
