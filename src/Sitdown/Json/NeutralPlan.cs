using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>A floor plan whose letters tell only what is drawn. The user's own may say more, as <c>W</c> does of a wheelchair.</summary>
internal sealed class NeutralPlan
{
    private static readonly Element Plain = new(ElementKind.Legend);

    private readonly char[][] _lines;
    private readonly Dictionary<Element, List<char>> _signsOf = [];
    private readonly Dictionary<char, Element> _legendOf = [];
    private char _lastSign = (char)('A' - 1);

    /// <param name="drawing">The plan as it was written.</param>
    /// <param name="items">Its tables and fixtures.</param>
    /// <param name="strip">Takes from a legend what is not drawn.</param>
    public NeutralPlan(PlanDrawing drawing, IReadOnlyList<RoomItem> items, Func<Element, Element> strip)
    {
        _lines = [.. Enumerable.Range(0, drawing.Rows).Select(_ => new string(PlanDrawing.Floor, drawing.Columns).ToCharArray())];
        var drawn = items.Select(item => (item.Cells, Sign: drawing[item.Cells.Column, item.Cells.Row], Legend: LegendOf(item))).ToList();
        var ofSingleDesks = drawn.Find(item => item.Sign == FloorPlanReader.SingleDesk).Legend ?? Plain;
        foreach (var (cells, written, legend) in drawn)
        {
            if (written == FloorPlanReader.BlockedSeat)
            {
                Draw(cells, written, legend);
            }
            else if (cells is { Columns: 1, Rows: 1 } && legend == ofSingleDesks)
            {
                Draw(cells, FloorPlanReader.SingleDesk, legend);
            }
            else
            {
                Draw(cells, SignFor(cells, legend), legend);
            }
        }

        Element LegendOf(RoomItem item) => strip(item.Source).Without(LegendKeys.Sign);
    }

    public string Text => string.Join('\n', _lines.Select(line => new string(line)));

    public IEnumerable<Element> Legends =>
        _legendOf.Where(entry => entry.Value.Properties.Count > 0).Select(entry => entry.Value.With(LegendKeys.Sign, $"{entry.Key}"));

    private void Draw(Cells cells, char sign, Element legend)
    {
        _legendOf[sign] = legend;
        for (var row = cells.Row; row <= cells.LastRow; row++)
        {
            Array.Fill(_lines[row - 1], sign, cells.Column - 1, cells.Columns);
        }
    }

    /// <summary>Tables that look alike share a letter, unless they touch, which would make them one.</summary>
    private char SignFor(Cells cells, Element legend)
    {
        _signsOf.TryAdd(legend, []);
        var signs = _signsOf[legend];
        if (signs.TrueForAll(sign => Touches(cells, sign)))
        {
            signs.Add(NextSign());
        }

        return signs.Find(sign => !Touches(cells, sign));
    }

    private bool Touches(Cells cells, char sign)
    {
        var above = Enumerable.Range(cells.Column, cells.Columns).Select(column => At(column, cells.Row - 1));
        var left = Enumerable.Range(cells.Row, cells.Rows).Select(row => At(cells.Column - 1, row));
        var right = Enumerable.Range(cells.Row, cells.Rows).Select(row => At(cells.LastColumn + 1, row));
        return above.Concat(left).Concat(right).Contains(sign);
    }

    private char? At(int column, int row) => _lines.ElementAtOrDefault(row - 1)?.ElementAtOrDefault(column - 1);

    private char NextSign()
    {
        do
        {
            _lastSign++;
        } while (!char.IsLetter(_lastSign) || _lastSign is FloorPlanReader.SingleDesk or FloorPlanReader.BlockedSeat);
        return _lastSign;
    }
}
