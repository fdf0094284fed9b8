using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Which columns hold the name, the id, the role and the status.</summary>
internal sealed class ColumnMap
{
    private readonly string[] _headers;
    private readonly (ColumnKind Kind, int Rank)[] _meanings;
    private readonly List<SheetRow> _rows;
    private readonly int? _line;
    private int? _whole;
    private int? _given;
    private int? _preferred;
    private int? _particle;
    private int? _family;
    private int? _secondFamily;
    private int? _preferredFamily;

    /// <param name="headers">A name for each column.</param>
    /// <param name="line">The header's line, if there is one.</param>
    /// <param name="rows">The rows below the header.</param>
    /// <param name="options">The columns that the user has stated.</param>
    public ColumnMap(string[] headers, int? line, List<SheetRow> rows, RosterOptions options)
    {
        _headers = headers;
        _line = line;
        _rows = rows;
        _meanings = Array.ConvertAll(headers, HeaderWords.Meaning);
        _whole = Stated(options.NameColumn);
        _given = Stated(options.GivenNameColumn);
        _family = Stated(options.FamilyNameColumn);
        if (_whole is null)
        {
            FindNameParts();
            FindMissingName(options);
        }

        if (options.IdColumn is not "")
        {
            Id = Stated(options.IdColumn) ?? Best(ColumnKind.Id) ?? Columns(ColumnKind.Person).FirstOrDefault(IsNumbers);
        }

        Role = Best(ColumnKind.Role);
        Status = Best(ColumnKind.Status);
    }

    public int? Id { get; }

    public int? Role { get; }

    public int? Status { get; }

    public bool HasName => (_whole ?? _given ?? _preferred ?? _family ?? _preferredFamily) is not null;

    public PersonName NameIn(SheetRow row)
    {
        var name = OfficialNameIn(row);
        var hasPreferredGiven = Folding.HasLetter(row[_preferred]);
        var hasPreferredFamily = Folding.HasLetter(row[_preferredFamily]);
        if (!hasPreferredGiven && !hasPreferredFamily)
        {
            return name;
        }

        var given = hasPreferredGiven ? row[_preferred] : name.Given;
        var family = hasPreferredFamily ? row[_preferredFamily] : name.Family;
        return Joined(given, family);
    }

    /// <summary>Joins two cells, of which one may already hold the whole name.</summary>
    private static PersonName Joined(string given, string family)
    {
        var givenAlone = Without(given, prefix: family + ", ", suffix: " " + family);
        var familyAlone = Without(family, prefix: given + " ", suffix: ", " + given);
        return PersonName.Of(givenAlone, familyAlone);
    }

    private static string Without(string text, string prefix, string suffix)
    {
        if (text.StartsWith(prefix, StringComparison.Ordinal))
        {
            return text[prefix.Length..];
        }

        return text.EndsWith(suffix, StringComparison.Ordinal) ? text[..^suffix.Length] : text;
    }

    private PersonName OfficialNameIn(SheetRow row)
    {
        if (_whole is { } whole)
        {
            return PersonName.Parse(row[whole], familyFirst: _meanings[whole].Kind == ColumnKind.WholeFamilyFirst);
        }

        string[] familyParts = [row[_particle], row[_family], row[_secondFamily]];
        return Joined(row[_given], string.Join(' ', familyParts.Where(part => part.Length > 0)));
    }

    private void FindNameParts()
    {
        if (_given is null)
        {
            _given = Names(ColumnKind.Given, "GivenNameColumn");
            _preferred = Names(ColumnKind.Preferred, "GivenNameColumn");
        }

        if (_family is null)
        {
            _family = Names(ColumnKind.Family, "FamilyNameColumn");
            _secondFamily = Best(ColumnKind.SecondFamily);
            _particle = Best(ColumnKind.Particle);
            _preferredFamily = Best(ColumnKind.PreferredFamily);
        }
    }

    /// <summary>"Name" is the family name beside "Vorname", the given name beside "Surname", and else the whole name.</summary>
    private void FindMissingName(RosterOptions options)
    {
        var hasBothParts = (_given ?? _preferred) is not null && _family is not null;
        if (hasBothParts)
        {
            return;
        }

        var name = Names(ColumnKind.Name, "NameColumn");
        var whole = Names(ColumnKind.Whole, "NameColumn") ?? Names(ColumnKind.WholeFamilyFirst, "NameColumn");
        if (name is not null && (_given ?? _family) is not null)
        {
            _given ??= name;
            _family ??= name;
        }
        else if (!HeaderRow.StatedNameColumns(options).Any())
        {
            _whole = whole ?? name ?? Names(ColumnKind.Person, "NameColumn");
        }
    }

    /// <summary>The column that the user has given by its header or its number.</summary>
    private int? Stated(string? column)
    {
        if (column is null)
        {
            return null;
        }

        var index = Array.FindIndex(_headers, header => RosterEntry.IsSameColumn(header, column));
        if (index >= 0)
        {
            return index;
        }

        var number = HeaderRow.Number(column);
        if (number >= 1 && number <= _headers.Length)
        {
            return number - 1;
        }

        throw new RosterException(RosterEntry.NoSuchColumn(column, _headers), _line);
    }

    /// <summary>The columns of a kind that are not empty, best first.</summary>
    private IEnumerable<int?> Columns(ColumnKind kind) =>
        Enumerable
            .Range(0, _headers.Length)
            .Where(column => _meanings[column].Kind == kind && (_rows.Count == 0 || _rows.Exists(row => row[column].Length > 0)))
            .OrderBy(column => _meanings[column].Rank)
            .Select(column => (int?)column);

    private int? Best(ColumnKind kind) => Columns(kind).FirstOrDefault();

    private int? Names(ColumnKind kind, string option)
    {
        var columns = Columns(kind).Where(column => !IsNumbers(column)).Select(column => column!.Value).Take(2).ToArray();
        if (columns is [var first, var second] && _meanings[first] == _meanings[second] && _rows.Exists(row => row[first] != row[second]))
        {
            var headers = Phrase.Quoted([_headers[first], _headers[second]]);
            throw new RosterException(
                MessageText.Text($"columns {first + 1} and {second + 1}, {headers}, could each hold the names; ")
                    + $"set RosterOptions.{option} to the header or the number of one",
                _line
            );
        }

        return columns.Length > 0 ? columns[0] : null;
    }

    private bool IsNumbers(int? column)
    {
        var cells = _rows.Select(row => row[column]).Where(cell => cell.Length > 0).Take(200).ToList();
        var mostlyDigits = cells.Count(cell => 2 * cell.Count(char.IsDigit) > cell.Length);
        return 2 * mostlyDigits > cells.Count;
    }
}
