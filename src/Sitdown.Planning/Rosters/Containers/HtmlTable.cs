using System.Text;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>One table of a web page while its tags are read. A new row or cell ends the one before, as HTML lets it.</summary>
internal sealed class HtmlTable(CellBudget budget)
{
    // The largest spans that browsers honour.
    private const int WidestSpan = 1_000;
    private const int TallestSpan = 65_534;

    private readonly GridBuilder _grid = new(budget);
    private readonly StringBuilder _text = new();
    private readonly List<string> _cells = [];

    // For each column, the last line that a cell above reaches down to.
    private readonly List<int> _takenUntil = [];
    private (int Width, int Height)? _cell;
    private bool _isInRow;
    private bool _isHidden;
    private int _line;

    public void StartRow(bool isHidden)
    {
        EndRow();
        _line++;
        _isInRow = true;
        _isHidden = isHidden;
    }

    public void StartCell(int width, int height)
    {
        EndCell();
        if (!_isInRow)
        {
            StartRow(isHidden: false);
        }

        _cell = (Math.Clamp(width, 1, WidestSpan), Math.Clamp(height, 1, TallestSpan));
    }

    public void Append(string text)
    {
        if (_cell is not null)
        {
            RosterLimits.Check((long)_text.Length + text.Length, RosterLimits.RowLength, "characters in a row", _line);
            _text.Append(text);
        }
    }

    public void EndCell()
    {
        if (_cell is not var (width, height))
        {
            return;
        }

        while (_cells.Count < _takenUntil.Count && _takenUntil[_cells.Count] >= _line)
        {
            _cells.Add("");
        }

        var column = _cells.Count;
        RosterLimits.Check(column + 1, RosterLimits.Columns, "columns", _line);
        _cells.Add(Folding.Tidy(_text.ToString()));
        _cells.AddRange(Enumerable.Repeat("", width - 1));
        if (height > 1)
        {
            _grid.MergeDown(column, _line, _line + height - 1);
            _takenUntil.AddRange(Enumerable.Repeat(0, Math.Max(0, _cells.Count - _takenUntil.Count)));
            for (var covered = column; covered < _cells.Count; covered++)
            {
                _takenUntil[covered] = _line + height - 1;
            }
        }

        _text.Clear();
        _cell = null;
    }

    public void EndRow()
    {
        EndCell();
        if (_isInRow)
        {
            _grid.Add(new SheetRow(_line, [.. _cells]) { IsHidden = _isHidden });
        }

        _cells.Clear();
        _isInRow = false;
    }

    public List<SheetRow> Finish()
    {
        EndRow();
        return _grid.Build();
    }
}
