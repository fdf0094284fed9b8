using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Gathers the people of all tables, and gives them one set of columns.</summary>
internal sealed class PeopleList
{
    private readonly List<RosterEntry> _people = [];
    private readonly Dictionary<string, (int Line, string Place)> _ids = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Header, int Repeat), int> _places = [];
    private readonly Dictionary<string[], int[]> _layouts = [];
    private readonly List<string> _columns = [];

    public int Count => _people.Count;

    public IEnumerable<string> Columns => _columns;

    public void ClaimId(string id, int line, string place, Column column)
    {
        if (id.Length > 0 && !_ids.TryAdd(id, (line, place)))
        {
            var earlier = _ids[id];
            var where = earlier.Place == place ? "" : " " + earlier.Place.TrimEnd(',', ' ');
            throw new RosterException(
                MessageText.Text($"the id {MessageText.Quote(id)} is also on line {earlier.Line}{where}; remove one of the rows, ")
                    + $"or set RosterOptions.IdColumn to another column than {MessageText.Quote(column.Header)}",
                line
            );
        }
    }

    public void Add(RosterEntry person)
    {
        _people.Add(person);
        RosterLimits.CheckPeople(_people.Count);
        if (!_layouts.ContainsKey(person.Columns))
        {
            _layouts.Add(person.Columns, PlacesOf(person.Columns));
        }
    }

    /// <summary>Everyone, with the same columns and with an id.</summary>
    public RosterEntry[] Finish()
    {
        if (_layouts.Count > 1)
        {
            RosterLimits.Check(_columns.Count, RosterLimits.Columns, "columns");
            RosterLimits.Check((long)_columns.Count * _people.Count, RosterLimits.Cells, "cells");
        }

        string[] columns = [.. _columns];
        RosterEntry[] all = _layouts.Count > 1 ? [.. _people.Select(person => Widened(person, columns))] : [.. _people];
        DerivedIds.Fill(all);
        return all;
    }

    private int[] PlacesOf(string[] headers)
    {
        var repeats = new Dictionary<string, int>(StringComparer.Ordinal);
        return Array.ConvertAll(headers, header =>
        {
            var key = header.ToUpperInvariant();
            repeats[key] = repeats.GetValueOrDefault(key) + 1;
            if (_places.TryAdd((key, repeats[key]), _columns.Count))
            {
                _columns.Add(header);
            }

            return _places[(key, repeats[key])];
        });
    }

    private RosterEntry Widened(RosterEntry person, string[] columns)
    {
        var cells = new string[columns.Length];
        Array.Fill(cells, "");
        var places = _layouts[person.Columns];
        for (var index = 0; index < places.Length; index++)
        {
            cells[places[index]] = person.CellAt(index);
        }

        return person.WithCells(columns, cells);
    }
}
