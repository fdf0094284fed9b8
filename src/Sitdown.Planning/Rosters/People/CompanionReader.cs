using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Reads the partners, guests and children who stand in further columns of a row.</summary>
internal sealed partial class CompanionReader
{
    private readonly ColumnMap _map;
    private readonly NameColumns _columns;
    private readonly NameReader _names;
    private readonly List<(int Own, int Host)> _ownCells = [];

    public CompanionReader(ColumnMap map, NameColumns columns, RosterNameOrder order)
    {
        _map = map;
        _columns = columns;
        _names = new NameReader(columns, order);

        // "Guest meal" is the guest's cell under "Meal".
        var meaning = columns.Roles().First().Column.Meaning;
        var byKey = map.Columns.All.ToLookup(column => Folding.Key(column.Header), StringComparer.Ordinal);
        foreach (var host in byKey)
        {
            var own = byKey[meaning.OwnerWord + meaning.OwnerNumber + host.Key];
            _ownCells.AddRange(own.Take(1).Select(column => (column.Index, host.First().Index)));
        }
    }

    public IEnumerable<string> Headers => _columns.Roles().Select(role => role.Column.Header);

    public IEnumerable<PersonName> NamesIn(SheetRow row)
    {
        if (_names.Indexes.All(column => row[column].Length == 0 || row.IsMerged(column)))
        {
            return [];
        }

        // A comma is that of "Lovelace, Ada" only where the hosts are written so.
        var splitsAtCommas = _map.Names.Whole?.Content.Cells[0].Contains(',', StringComparison.Ordinal) != true;
        List<string> AtCommas(string part) => splitsAtCommas ? NameWords.SplitAtCommas(part) : [part];
        IEnumerable<PersonName> names = _columns.Whole is { } whole
            ? Conjunction().Split(row[whole.Index]).SelectMany(AtCommas).Select(part => _names.Parse(part.Trim()))
            : [_names.NameIn(row)];
        return names.Where(name =>
            Folding.HasLetter(name.Whole) && !Vocabulary.No.Has(name.Whole) && !Vocabulary.Placeholders.Has(name.Whole)
        );
    }

    /// <summary>The row's cells as they hold for the companion.</summary>
    public string[] CellsIn(SheetRow row)
    {
        var cells = _map.Columns.All.ConvertAll(column => column == _map.Id ? "" : row[column.Index]);
        _ownCells.ForEach(pair => cells[pair.Host] = row[pair.Own]);
        return [.. cells];
    }

    [GeneratedRegex(@"[;&、]| (?:and|und|et) ")]
    private static partial Regex Conjunction();
}
