using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Sets the rows of a list.</summary>
internal sealed class ListSetter
{
    /// <summary>Stands for the header where a row is asked for.</summary>
    public const int Header = -1;

    // In em: the padding above and below a cell, and the height of an empty one.
    private const double PaddingDown = 0.5;
    private const double EmptyHeight = 0.7;

    // The share of a fixed height that text may take. The rest is for accents and descenders.
    private const double ShareOfFixedHeight = 0.74;

    private static readonly TextStyle HeaderStyle = new() { Weight = 700 };

    private static readonly Stroke DefaultRule = new(Length.Points(0.5), Dash.Solid, Rgba.FromRgb(0xAAAAAA));

    private readonly ListEntry _list;
    private readonly Typesetter _typesetter;
    private readonly ColumnFormat[] _cellFormats;
    private readonly ColumnFormat[] _headerFormats;
    private readonly string[] _header;
    private readonly Pen? _rule;
    private readonly Pen? _headerRule;
    private readonly double _em;

    public ListSetter(ListEntry list, TextFormat body, Typesetter typesetter)
    {
        var text = body.Apply(list.Style.Text);
        _list = list;
        _typesetter = typesetter;
        _em = text.Size;
        var isRightToLeft = ColumnFormat.IsRightToLeft(list);
        var cells = list.Columns.Select(column => text.Apply(column.Style)).ToList();
        _header = [.. list.Columns.Select(column => column.Header ?? "")];
        var headers = cells.Select(cell => text.Apply(HeaderStyle with { Align = cell.Align }).Apply(list.Style.HeaderText));
        _cellFormats = [.. cells.Select(format => new ColumnFormat(format, isRightToLeft))];
        _headerFormats = [.. headers.Select(format => new ColumnFormat(format, isRightToLeft))];
        Columns = new ListColumns(list.Columns, _em, WidestTextIn);
        _rule = Pen.From(list.Style.Rule?.Value.Over(DefaultRule) ?? DefaultRule, _em);
        _headerRule = Pen.From((list.Style.HeaderRule ?? "1pt").Value, _em);
    }

    public ListColumns Columns { get; }

    public int RowCount => _list.Rows.Count;

    public bool HasHeader => !Array.TrueForAll(_header, string.IsNullOrWhiteSpace);

    public ContentPiece Set(int row, double[] widths, double mostHeight)
    {
        var isHeader = row == Header;
        var cells = isHeader ? _header : _list.Rows[row];
        var formats = isHeader ? _headerFormats : _cellFormats;
        var padding = 2 * PaddingDown * _em;
        var mostTextHeight = _list.FixedRowHeight * ShareOfFixedHeight ?? Math.Max(mostHeight - padding, _em);
        var slots = new TextSlot?[formats.Length];
        var textHeight = EmptyHeight * _em;
        var x = 0.0;
        for (var column = 0; column < cells.Length; column++)
        {
            slots[column] = SetCell(cells[column], formats[column], x, widths[column], mostTextHeight);
            textHeight = Math.Max(textHeight, slots[column]?.Block.Height ?? 0);
            x += widths[column];
        }

        var leastHeight = isHeader ? 0 : _list.Style.RowHeight?.Value.Resolve(_em) ?? 0;
        var height = _list.FixedRowHeight ?? Math.Max(Math.Min(leastHeight, mostHeight), textHeight + padding);
        return new ContentPiece(height, (page, items, box) => Draw(row, slots, page, items, box with { Width = widths.Sum() }), null);
    }

    private void Draw(int row, TextSlot?[] slots, PageFrame page, List<FrameItem> items, Box box)
    {
        var isHeader = row == Header;
        var rule = isHeader ? _headerRule : _rule;
        if (row % 2 == 1 && _list.Style.Stripe?.Value is { IsVisible: true } stripe)
        {
            // It starts under the rule of the row above.
            items.Add(new BoxItem(box.Below((rule?.Width ?? 0) / 2), stripe, null));
        }

        var cells = new List<FrameItem>(slots.Length);
        var group = new GroupItem(Transform.Identity, cells) { Role = GroupRole.HeaderRow };
        items.Add(isHeader ? group : group with { Role = GroupRole.Row, Bounds = box, Mention = _list.Mentions?[row] });
        for (var column = 0; column < slots.Length; column++)
        {
            var cell = cells.OpenGroup(GroupRole.Cell);
            var slot = slots[column];
            slot?.Block.Draw(cell, box.X + slot.Box.X, box.CenterY - (slot.Block.Height / 2), slot.Box.Width);
            slot?.Report(page, (Row: row, Text: isHeader ? _header[column] : _list.Rows[row][column]), SubjectOf);
        }

        if (rule is not null)
        {
            items.Add(new PathItem([PathStep.MoveTo(box.X, box.Bottom), PathStep.LineTo(box.Right, box.Bottom)], default, rule));
        }

        static string SubjectOf((int Row, string Text) cell) =>
            $"{MessageText.Quote(cell.Text)} in {(cell.Row == Header ? "the header" : $"row {cell.Row + 1}")} of the list";
    }

    /// <summary>Its box is at its offset from the list's left edge. A blank cell has none.</summary>
    private TextSlot? SetCell(string text, ColumnFormat column, double x, double width, double mostHeight)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var format = column.For(text);
        var padding = Math.Min(ListColumns.Padding * _em, width / 4);
        var slot = TextSlot.InColumn(_typesetter.Shape(text, format), format, width - (2 * padding), mostHeight);
        slot.Box = slot.Box.Moved(x + padding, 0);
        return slot;
    }

    private double WidestTextIn(int column)
    {
        var cells = _list.Rows.Where(row => column < row.Length).Select(row => WidthOf(row[column], _cellFormats[column]));
        return cells.Append(WidthOf(_header[column], _headerFormats[column])).Max();
    }

    private double WidthOf(string text, ColumnFormat format) => _typesetter.Shape(text, format.For(text)).Layout().Width;
}
