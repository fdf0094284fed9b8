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
    private readonly int? _whole,
        _given,
        _preferred,
        _particle,
        _family,
        _secondFamily,
        _preferredFamily;

    /// <param name="headers">A name for each column.</param>
    /// <param name="line">The header's line, if there is one.</param>
    /// <param name="rows">The rows below the header.</param>
    /// <param name="options">The columns that the user has stated.</param>
    public ColumnMap(string[] headers, int? line, List<SheetRow> rows, RosterOptions options)
    {
        (_headers, _line, _rows) = (headers, line, rows);
        _meanings = Array.ConvertAll(headers, HeaderWords.Meaning);
        (_whole, _given, _family) = (Stated(options.NameColumn), Stated(options.GivenNameColumn), Stated(options.FamilyNameColumn));
        if (_whole is null)
        {
            if (_given is null)
            {
                (_given, _preferred) = (Names(ColumnKind.Given, "GivenNameColumn"), Names(ColumnKind.Preferred, "GivenNameColumn"));
            }

            if (_family is null)
            {
                (_family, _secondFamily, _particle) = (
                    Names(ColumnKind.Family, "FamilyNameColumn"),
                    Best(ColumnKind.SecondFamily),
                    Best(ColumnKind.Particle)
                );
                _preferredFamily = Best(ColumnKind.PreferredFamily);
            }

            // "Name" is the family name beside "Vorname", the given name beside "Surname", and else the whole name.
            if ((_given is null && _preferred is null) || _family is null)
            {
                var name = Names(ColumnKind.Name, "NameColumn");
                var whole = Names(ColumnKind.Whole, "NameColumn") ?? Names(ColumnKind.WholeFamilyFirst, "NameColumn");
                if (name is not null && (_given ?? _family) is not null)
                {
                    (_given, _family) = (_given ?? name, _family ?? name);
                }
                else if (!HeaderRow.StatedNameColumns(options).Any())
                {
                    _whole = whole ?? name ?? Names(ColumnKind.Person, "NameColumn");
                }
            }
        }

        Id = options.IdColumn is ""
            ? null
            : Stated(options.IdColumn) ?? Best(ColumnKind.Id) ?? Columns(ColumnKind.Person).FirstOrDefault(IsNumbers);
        (Role, Status) = (Best(ColumnKind.Role), Best(ColumnKind.Status));
    }

    public int? Id { get; }

    public int? Role { get; }

    public int? Status { get; }

    public bool HasName => (_whole ?? _given ?? _preferred ?? _family ?? _preferredFamily) is not null;

    public PersonName NameIn(SheetRow row)
    {
        var (given, family) = (row[_preferred], row[_preferredFamily]);
        var name = _whole is { } whole
            ? PersonName.Parse(row[whole], _meanings[whole].Kind == ColumnKind.WholeFamilyFirst)
            : Joined(
                row[_given],
                string.Join(' ', new[] { row[_particle], row[_family], row[_secondFamily] }.Where(part => part.Length > 0))
            );
        return Folding.HasLetter(given + family)
            ? Joined(Folding.HasLetter(given) ? given : name.Given, Folding.HasLetter(family) ? family : name.Family)
            : name;
    }

    /// <summary>Joins two cells, of which one may already hold the whole name.</summary>
    private static PersonName Joined(string given, string family)
    {
        static string? Without(string whole, string start, string end) =>
            whole.StartsWith(start, StringComparison.Ordinal) ? whole[start.Length..]
            : whole.EndsWith(end, StringComparison.Ordinal) ? whole[..^end.Length]
            : null;

        return PersonName.Of(Without(given, family + ", ", " " + family) ?? given, Without(family, given + " ", ", " + given) ?? family);
    }

    private int? Stated(string? column) =>
        column is null ? null
        : Array.FindIndex(_headers, header => RosterEntry.IsSameColumn(header, column)) is >= 0 and var index ? index
        : HeaderRow.Number(column) is { } number && number >= 1 && number <= _headers.Length ? number - 1
        : throw new RosterException(RosterEntry.NoSuchColumn(column, _headers), _line);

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
            throw new RosterException(
                MessageText.Text(
                    $"columns {first + 1} and {second + 1}, {Phrase.Quoted([_headers[first], _headers[second]])}, could each hold the names; "
                ) + $"set RosterOptions.{option} to the header or the number of one",
                _line
            );
        }

        return columns.Length > 0 ? columns[0] : null;
    }

    private bool IsNumbers(int? column)
    {
        var cells = _rows.Select(row => row[column]).Where(cell => cell.Length > 0).Take(200).ToList();
        return 2 * cells.Count(cell => 2 * cell.Count(char.IsDigit) > cell.Length) > cells.Count;
    }
}
