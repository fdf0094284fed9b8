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
    /// <param name="name">The name, given name first.</param>
    /// <exception cref="RosterException">The id or the name is blank, or the name is too long.</exception>
    public RosterEntry(string id, string name)
        : this(CheckedId(id), PersonName.AsWritten(name ?? throw new ArgumentNullException(nameof(name))).Checked(), [], []) { }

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

    /// <summary>The whole name, given name first.</summary>
    public string Name => _name.Whole;

    /// <summary>The given name in use, or empty.</summary>
    public string GivenName => _name.Given;

    /// <summary>The family name, or empty.</summary>
    public string FamilyName => _name.Family;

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
        var otherwise = columns.Count == 0 ? "it has only ids and names" : $"it has {Phrase.Quoted(columns)}";
        var advice = Spelling.Offer(Spelling.Nearest(column, columns), otherwise);
        return $"the roster has no column {MessageText.Quote(column)}; {advice}";
    }

    /// <summary>The cell, or empty if this person came without the column.</summary>
    internal string Cell(string column) => CellAt(IndexOf(column));

    internal string CellAt(int index) => index >= 0 && index < _values.Length ? _values[index] : "";

    internal RosterEntry WithId(string id) => new(id, _name, Columns, _values);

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
