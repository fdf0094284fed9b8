using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Sizes the columns of a list, and sets its rows.</summary>
internal sealed class ListSetter
{
    // In em: the padding of a cell.
    private const double PaddingAcross = 0.45;
    private const double PaddingDown = 0.5;

    // Automatic columns leave at least this share of the width to the flexible ones.
    private const double KeptForFlexible = 0.25;

    private static readonly TextStyle HeaderStyle = new() { Weight = 700 };

    private readonly ListEntry _list;
    private readonly Typesetter _typesetter;
    private readonly TextFormat[] _cellFormats;
    private readonly TextFormat[] _headerFormats;
    private readonly double _em;
    private (double Width, double[] Columns)? _sized;

    public ListSetter(ListEntry list, TextFormat body, Typesetter typesetter)
    {
        (_list, _typesetter) = (list, typesetter);
        var text = body.Apply(list.Style.Text);
        _em = text.Size;
        _cellFormats = [.. list.Columns.Select(column => text.Apply(column.Style))];
        _headerFormats = [.. _cellFormats.Select(cell => text.Apply(HeaderStyle with { Align = cell.Align }).Apply(list.Style.HeaderText))];
    }

    public int RowCount => _list.Rows.Count;

    /// <summary>Null if no column has a heading.</summary>
    public ListRow? SetHeader(double width, double mostHeight) =>
        _list.Columns.All(column => string.IsNullOrWhiteSpace(column.Header))
            ? null
            : Set([.. _list.Columns.Select(column => column.Header ?? "")], _headerFormats, width, 0, mostHeight) with
            {
                Rule = new Pen(1, Rgba.Black),
                Name = "the header",
            };

    public ListRow SetRow(int row, double width, double mostHeight) =>
        Set(_list.Rows[row], _cellFormats, width, _list.Style.RowHeight?.Value.Resolve(_em) ?? 0, mostHeight) with
        {
            Rule = Pen.From(
                (_list.Style.Rule?.Value ?? new Stroke(null, Dash.Solid, null)).Over(
                    new Stroke(Length.Points(0.5), null, Rgba.FromRgb(0xAAAAAA))
                ),
                _em
            ),
            Fill = row % 2 == 1 ? _list.Style.Stripe?.Value ?? default : default,
            Name = "row " + MessageText.Number(row + 1),
        };

    private ListRow Set(string[] cells, TextFormat[] formats, double width, double leastHeight, double mostHeight)
    {
        var widths = ColumnsIn(width);
        var slots = new List<(TextSlot Slot, string Text)>();
        var (x, height) = (0.0, 0.7 * _em);
        for (var column = 0; column < cells.Length; x += widths[column++])
        {
            if (!string.IsNullOrWhiteSpace(cells[column]))
            {
                var padding = Math.Min(PaddingAcross * _em, widths[column] / 4);
                var slot = TextSlot.InColumn(
                    _typesetter.Shape(cells[column], formats[column]),
                    formats[column],
                    widths[column] - (2 * padding),
                    Math.Max(mostHeight - (2 * PaddingDown * _em), _em)
                );
                slot.Box = slot.Box.Moved(x + padding, 0);
                slots.Add((slot, cells[column]));
                height = Math.Max(height, slot.Block.Height);
            }
        }

        return new ListRow(widths.Sum(), Math.Max(Math.Min(leastHeight, mostHeight), height + (2 * PaddingDown * _em)), slots);
    }

    private double[] ColumnsIn(double width)
    {
        if (_sized is var (known, columns) && known == width)
        {
            return columns;
        }

        var tracks = _list.Columns.Select(column => column.Width?.Value ?? new Length(1, LengthUnit.Fraction)).ToArray();
        var natural = tracks.Select((track, column) => track.IsAuto ? NaturalWidth(column) : 0).ToArray();
        var (spare, isFlexible) = (
            width - tracks.Sum(track => track.IsAuto ? 0 : track.Resolve(_em, width)),
            tracks.Any(track => track.Unit == LengthUnit.Fraction)
        );
        var isShort = isFlexible || natural.Sum() > 0 ? spare <= 0 : spare < -0.01;
        LayoutErrors.ThrowIfShort(
            isShort
                ? MessageText.Text($"the fixed columns of a list need {width - spare:0.#}pt of its {width:0.#}pt; make them narrower")
                : null
        );

        var widest = WidestAllowed(natural, spare * (isFlexible ? 1 - KeptForFlexible : 1));
        tracks = [.. tracks.Select((track, column) => track.IsAuto ? Length.Points(Math.Min(natural[column], widest)) : track)];
        _sized = (width, Tracks.Resolve(tracks, tracks.Length, width, 0, _em));
        return _sized.Value.Columns;
    }

    /// <summary>The width to which the widest columns are cut so that all fit, while narrow ones keep theirs.</summary>
    private static double WidestAllowed(double[] widths, double room)
    {
        var left = widths.Length;
        foreach (var width in widths.Order())
        {
            if (width * left > room)
            {
                return room / left;
            }

            (room, left) = (room - width, left - 1);
        }

        return double.PositiveInfinity;
    }

    private double NaturalWidth(int column) =>
        (2 * PaddingAcross * _em)
        + 0.01
        + _list
            .Rows.Select(row => column < row.Length ? _typesetter.Shape(row[column], _cellFormats[column]).Layout().Width : 0)
            .Append(_typesetter.Shape(_list.Columns[column].Header ?? "", _headerFormats[column]).Layout().Width)
            .Max();
}
