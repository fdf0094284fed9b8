using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Sets the rows of a list.</summary>
internal sealed class ListSetter
{
    // In em: the padding above and below a cell, and the height of an empty one.
    private const double PaddingDown = 0.5;
    private const double EmptyHeight = 0.7;

    // The share of a fixed height that text may take. The rest is for accents and descenders.
    private const double ShareOfFixedHeight = 0.74;

    private static readonly TextStyle HeaderStyle = new() { Weight = 700 };
    private static readonly Pen HeaderRule = new(1, Rgba.Black);
    private static readonly Stroke DefaultRule = new(Length.Points(0.5), Dash.Solid, Rgba.FromRgb(0xAAAAAA));

    private readonly ListEntry _list;
    private readonly Typesetter _typesetter;
    private readonly ColumnFormat[] _cellFormats;
    private readonly ColumnFormat[] _headerFormats;
    private readonly ListColumns _columns;
    private readonly Pen? _rule;
    private readonly double _em;

    public ListSetter(ListEntry list, TextFormat body, Typesetter typesetter)
    {
        var text = body.Apply(list.Style.Text);
        _list = list;
        _typesetter = typesetter;
        _em = text.Size;
        var isRightToLeft = ColumnFormat.IsRightToLeft(list);
        var cells = list.Columns.Select(column => text.Apply(column.Style)).ToList();
        var headers = cells.Select(cell => text.Apply(HeaderStyle with { Align = cell.Align }).Apply(list.Style.HeaderText));
        _cellFormats = [.. cells.Select(format => new ColumnFormat(format, isRightToLeft))];
        _headerFormats = [.. headers.Select(format => new ColumnFormat(format, isRightToLeft))];
        _columns = new ListColumns(list.Columns, _em, WidestTextIn);
        _rule = Pen.From(list.Style.Rule?.Value.Over(DefaultRule) ?? DefaultRule, _em);
    }

    public int RowCount => _list.Rows.Count;

    /// <summary>Null if no column has a heading.</summary>
    public ListRow? SetHeader(double width, double mostHeight)
    {
        if (_list.Columns.All(column => string.IsNullOrWhiteSpace(column.Header)))
        {
            return null;
        }

        var header = Set([.. _list.Columns.Select(column => column.Header ?? "")], _headerFormats, width, 0, mostHeight);
        return header with { Rule = HeaderRule, IsHeader = true, Name = "the header" };
    }

    public ListRow SetRow(int row, double width, double mostHeight)
    {
        var leastHeight = _list.Style.RowHeight?.Value.Resolve(_em) ?? 0;
        var stripe = row % 2 == 1 ? _list.Style.Stripe?.Value : null;
        return Set(_list.Rows[row], _cellFormats, width, leastHeight, mostHeight) with
        {
            Rule = _rule,
            Mention = _list.Mentions?[row],
            Fill = stripe ?? default,
            Name = "row " + MessageText.Number(row + 1),
        };
    }

    private ListRow Set(string[] cells, ColumnFormat[] formats, double width, double leastHeight, double mostHeight)
    {
        var widths = _columns.WidthsIn(width);
        var padding = 2 * PaddingDown * _em;
        var mostTextHeight = _list.FixedRowHeight * ShareOfFixedHeight ?? Math.Max(mostHeight - padding, _em);
        var slots = new (TextSlot? Slot, string Text)[formats.Length];
        var textHeight = EmptyHeight * _em;
        var x = 0.0;
        for (var column = 0; column < cells.Length; column++)
        {
            if (!string.IsNullOrWhiteSpace(cells[column]))
            {
                var slot = SetCell(cells[column], formats[column].For(cells[column]), x, widths[column], mostTextHeight);
                slots[column] = (slot, cells[column]);
                textHeight = Math.Max(textHeight, slot.Block.Height);
            }

            x += widths[column];
        }

        var height = _list.FixedRowHeight ?? Math.Max(Math.Min(leastHeight, mostHeight), textHeight + padding);
        return new ListRow(widths.Sum(), height, slots);
    }

    private TextSlot SetCell(string text, TextFormat format, double x, double width, double mostHeight)
    {
        var padding = Math.Min(ListColumns.Padding * _em, width / 4);
        var slot = TextSlot.InColumn(_typesetter.Shape(text, format), format, width - (2 * padding), mostHeight);
        slot.Box = slot.Box.Moved(x + padding, 0);
        return slot;
    }

    private double WidestTextIn(int column)
    {
        var widest = WidthOf(_list.Columns[column].Header ?? "", _headerFormats[column]);
        foreach (var row in _list.Rows.Where(row => column < row.Length))
        {
            widest = Math.Max(widest, WidthOf(row[column], _cellFormats[column]));
        }

        return widest;
    }

    private double WidthOf(string text, ColumnFormat format) => _typesetter.Shape(text, format.For(text)).Layout().Width;
}
