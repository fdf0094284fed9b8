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
    private readonly StringBuilder _controlText = new();
    private readonly List<string> _cells = [];
    private readonly List<(int Column, int Top, int Bottom)> _spans = [];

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

    public void StartCell(int width, int height, HtmlLook look)
    {
        EndCell();
        if (!_isInRow)
        {
            StartRow(isHidden: false);
        }

        if (IsShown(look))
        {
            _cell = (Math.Clamp(width, 1, WidestSpan), height == 0 ? RosterLimits.Rows : Math.Clamp(height, 1, TallestSpan));
        }
    }

    public void Append(string text, HtmlLook look)
    {
        if (_cell is not null && IsShown(look))
        {
            var target = look.HasFlag(HtmlLook.Control) ? _controlText : _text;
            RosterLimits.Check((long)target.Length + text.Length, RosterLimits.RowLength, "characters in a row", _line);
            target.Append(look.HasFlag(HtmlLook.Struck) ? CellMarks.Struck(text) : text);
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
        var text = CellMarks.Tidy(_text.ToString());
        _cells.Add(text.Length > 0 ? text : Folding.Tidy(_controlText.ToString()));
        _cells.AddRange(Enumerable.Repeat("", width - 1));
        if (height > 1)
        {
            _spans.Add((column, _line, _line + height - 1));
            _takenUntil.AddRange(Enumerable.Repeat(0, Math.Max(0, _cells.Count - _takenUntil.Count)));
            for (var covered = column; covered < _cells.Count; covered++)
            {
                _takenUntil[covered] = _line + height - 1;
            }
        }

        _text.Clear();
        _controlText.Clear();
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

    /// <summary>Ends the table's head, body or foot, out of which no cell reaches.</summary>
    public void EndGroup()
    {
        EndRow();
        _spans.ForEach(span => _grid.MergeDown(span.Column, span.Top, Math.Min(span.Bottom, _line)));
        _spans.Clear();
        _takenUntil.Clear();
    }

    public List<SheetRow> Finish()
    {
        EndGroup();
        return _grid.Build();
    }

    /// <summary>A hidden row is read all the same, so that the user can be asked about it.</summary>
    private bool IsShown(HtmlLook look) => !look.HasFlag(HtmlLook.Absent) && (_isHidden || !look.HasFlag(HtmlLook.Hidden));
}
