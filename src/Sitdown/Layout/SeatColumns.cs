using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>How closely a list is set.</summary>
/// <param name="WidestText">In em. A column is wide enough for nine entries in ten, but need not be wider than this.</param>
/// <param name="PhotoHeight">In em.</param>
internal readonly record struct ListDensity(double WidestText, double PhotoHeight)
{
    public static ListDensity Usual => new(22, 3);
}

/// <summary>Sets the entries of a key or a list at one size, in as many columns as a width holds.</summary>
internal sealed class SeatColumns
{
    // In em: the gaps inside an entry and between columns, and the least room above and below a text.
    private const double Gap = 0.6;
    private const double ColumnGap = 1.2;
    private const double Overshoot = 0.33;

    // In em: the square that shows the colour of a seat.
    private const double Swatch = 0.75;

    private const int Halvings = 16;

    private static readonly Pen SwatchOutline = new(0.3, MapColors.Line);

    private readonly SeatEntries _entries;
    private readonly double _size;
    private readonly double _photoHeight;
    private readonly int _count;
    private readonly double _pitch;
    private readonly double _swatchWidth;
    private readonly double _markWidth;
    private readonly double _boxesWidth;
    private readonly double _textWidth;
    private readonly Row[] _rows;

    public SeatColumns(SeatEntries entries, double size, double width, ListDensity density, int mostColumns = int.MaxValue)
    {
        var all = entries.All;
        _entries = entries;
        _size = size;
        _photoHeight = entries.Photos is null ? 0 : density.PhotoHeight * size;
        _swatchWidth = all.Exists(entry => entry.Block.IsPainted) ? (Swatch + Overshoot) * size : 0;
        _markWidth = all.Max(entry => WidthOf(entry.Mark)) + (Gap * size) + _swatchWidth;
        var usual = all.Select(entry => WidthOf(entry.Name) + (Gap * size) + WidthOf(entry.Details)).Order().ElementAt(all.Count * 9 / 10);
        var longestWord = all.Max(entry => Math.Max(WidthOf(entry.Name, 0), WidthOf(entry.Details, 0)));
        _boxesWidth = all.Exists(entry => entry.HasBoxes) ? entries.Boxes!.Width + (Gap * size) : 0;
        var beside = _markWidth + PhotoWidth + _boxesWidth + (ColumnGap * size);
        var wanted = beside + Math.Max(longestWord, Math.Min(usual, density.WidestText * size));
        _count = Math.Clamp((int)((width + (ColumnGap * size)) / wanted), 1, Math.Min(mostColumns, all.Count));
        _pitch = (width + (ColumnGap * size)) / _count;
        _textWidth = _pitch - beside;
        _rows = [.. all.Select(RowOf)];
        IsWhole = longestWord <= _textWidth + 1e-6;
    }

    /// <summary>Whether every word fits its column.</summary>
    public bool IsWhole { get; }

    public double TallestRow => _rows.Max(row => row.Height);

    private double Scale => _size / SeatEntries.ShapedSize;

    private double PhotoWidth => _entries.Photos is null ? 0 : (PhotoPainter.Aspect * _photoHeight) + (Gap * _size);

    /// <summary>The entries that go on each page of a height.</summary>
    public List<Range> Pages(double height) => [.. Columns(.., height).Chunk(_count).Select(page => page[0].Start..page[^1].End)];

    /// <summary>The least height at which some entries fit the columns.</summary>
    public double BalancedHeight(Range entries)
    {
        var enough = Bisection.LastGood(HeightOf(entries), 0, Halvings, height => Columns(entries, height).Count <= _count);
        return Columns(entries, enough).Max(HeightOf);

        double HeightOf(Range rows) => _rows[rows].Sum(row => row.Height);
    }

    /// <summary>Paints some entries from the top left corner of a box, in columns of about one height.</summary>
    public void Paint(List<FrameItem> items, PageFrame page, Range entries, Box box)
    {
        var x = box.X;
        foreach (var column in Columns(entries, BalancedHeight(entries)))
        {
            var y = box.Y;
            foreach (var row in _rows[column])
            {
                Paint(items, page, row, new Box(x, y, _pitch - (ColumnGap * _size), row.Height));
                y += row.Height;
            }

            x += _pitch;
        }
    }

    private List<Range> Columns(Range entries, double height)
    {
        var (start, count) = entries.GetOffsetAndLength(_rows.Length);
        var end = start + count;
        var columns = new List<Range>();
        var used = 0.0;
        for (var index = start; index < end; index++)
        {
            if (index > start && used + _rows[index].Height > height + 1e-6)
            {
                columns.Add(start..index);
                start = index;
                used = 0;
            }

            used += _rows[index].Height;
        }

        columns.Add(start..end);
        return columns;
    }

    private double WidthOf(Paragraph? text, double wrappedIn = double.PositiveInfinity) => text?.Layout(wrappedIn, Scale).Width ?? 0;

    private double HeightOf(TextBlock block) => block.Height + (2 * Math.Max(Overshoot * _size, block.Overshoot));

    private Row RowOf(ShapedEntry entry)
    {
        var name = entry.Name.Layout(_textWidth, Scale);
        var details = entry.Details?.Layout(_textWidth, Scale);
        var isOneLine = name.LineCount == 1 && details?.LineCount == 1 && name.Width + (Gap * _size) + details.Width <= _textWidth;
        var isBeside = isOneLine || name.Width == 0;
        var below = details is null ? 0 : HeightOf(details);
        var text = isBeside ? Math.Max(HeightOf(name), below) : HeightOf(name) + below;
        var least = Math.Max(1.1 * _photoHeight, entry.HasBoxes ? _entries.Boxes!.Height : 0);
        return new Row(entry, name, details, isBeside, text, Math.Max(text, least));
    }

    private void Paint(List<FrameItem> items, PageFrame page, Row row, Box box)
    {
        var chart = _entries.Chart;
        var seat = row.Entry.Seat;
        var label = chart.Scene.Seats[seat].Label;
        var name = chart.Seats[seat].Name;
        var cells = new List<FrameItem>();
        var room = chart.Title.IsBlank ? null : chart.Title.Text;
        var person = name.IsBlank ? null : new ChartMention(name.Text) { Room = room, Seat = label };
        items.Add(
            new GroupItem(Transform.Identity, cells)
            {
                Role = GroupRole.Row,
                Bounds = box,
                Mention = person,
            }
        );

        var top = box.CenterY - (row.TextHeight / 2);
        var y = top + ((HeightOf(row.Name) - row.Name.Height) / 2);
        var mark = row.Entry.Mark.Layout(scale: Scale);
        mark.Draw(cells.OpenGroup(GroupRole.Cell), box.X + _swatchWidth, y, mark.Width);
        if (row.Entry.Block is { IsPainted: true } block)
        {
            var pen = Pen.From(block.Strokes.Top, block.Em) ?? SwatchOutline;
            var square = new Box(box.X, y, Swatch * _size, Swatch * _size);
            cells.Add(new BoxItem(square, block.Fill, pen with { Width = Math.Min(pen.Width, square.Width / 6) }));
        }

        var cell = cells.OpenGroup(GroupRole.Cell);
        var x = box.X + _markWidth + PhotoWidth + _boxesWidth;
        row.Name.Draw(cell, x, y, row.Name.Width);
        page.Report(row.Entry.Mark, "the label " + label);
        page.Report(row.Entry.Name, SeatCard.Describe(chart, seat));
        if (row.Details is { } details)
        {
            var indent = row.IsBeside && row.Name.Width > 0 ? row.Name.Width + (Gap * _size) : 0;
            var under = top + HeightOf(row.Name) + ((HeightOf(details) - details.Height) / 2);
            details.Draw(cell, x + indent, row.IsBeside ? y : under, details.Width);
            page.Report(row.Entry.Details!, "the note of seat " + label);
        }

        if (row.Entry.HasBoxes && _entries.Boxes is { } boxes)
        {
            boxes.Draw(cell, x - _boxesWidth, box.CenterY - (boxes.Height / 2));
        }

        if (_entries.Photos?.HasPlaceIn(seat) == true)
        {
            var frame = box.Centered(PhotoPainter.Aspect * _photoHeight, _photoHeight);
            _entries.Photos.Paint(cell, seat, frame with { X = box.X + _markWidth });
        }
    }

    private sealed record Row(ShapedEntry Entry, TextBlock Name, TextBlock? Details, bool IsBeside, double TextHeight, double Height);
}
