using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The boxes to tick at one name, each with its heading at the top inside it.</summary>
internal sealed class TickBoxes
{
    // In points: the least box that a pen can tick, which is 4.2 by 4.9 mm, and the room beside a heading, and that above it and the boxes.
    private const double LeastWidth = 12;
    private const double LeastHeight = 14;
    private const double Padding = 1.2;
    private const double Distance = 1.5;

    private const double LargestScale = 1.6;

    private static readonly Rgba Ink = Rgba.FromRgb(0x666666);
    private static readonly Pen Outline = new(0.5, Ink);

    private readonly IReadOnlyList<string> _texts;
    private readonly Paragraph[] _headings;
    private readonly double _width;
    private int _perRow;

    private TickBoxes(ChartRequest request, Typesetter typesetter)
    {
        var format = request.Styles.Chart.Text.AsCaption(LegibleText.LeastSize) with { Fill = Ink };
        _texts = request.TickBoxes;
        _headings = [.. _texts.Select(text => typesetter.Shape(text.ReplaceLineEndings(" "), format))];
        _width = Math.Max(LeastWidth, _headings.Max(heading => heading.Layout().Width) + (2 * Padding));
        _perRow = _headings.Length;
    }

    /// <summary>How many times their least size they are.</summary>
    public double Scale { get; set; } = 1;

    public double Width => _perRow * _width * Scale;

    public double Height => HeightAtLeastSize * Scale;

    public double HeightAtLeastSize => Distance + (RowsOf(_perRow) * LeastHeight);

    /// <summary>Null if the chart has none.</summary>
    public static TickBoxes? Of(ChartRequest request, Typesetter typesetter) =>
        request.TickBoxes.Count == 0 ? null : new(request, typesetter);

    /// <summary>Puts them, at their least size, into as few rows of about one length as a width allows.</summary>
    public void Wrap(double width)
    {
        _perRow = RowsOf(RowsOf((int)Math.Clamp(width / _width, 1, _headings.Length)));
        Scale = 1;
    }

    /// <summary>Makes them as large as some room allows, even if that is under their least size.</summary>
    public void Fit(double width, double height) =>
        Scale = Math.Clamp(Math.Min(width / (_perRow * _width), height / HeightAtLeastSize), 0.01, LargestScale);

    /// <summary>They are white, so that a tick shows on a coloured seat.</summary>
    public void Draw(List<FrameItem> items, double left, double top)
    {
        var drawn = items.OpenGroup(GroupRole.Decoration);
        var first = new Box(left, top + (Distance * Scale), _width * Scale, LeastHeight * Scale);
        for (var index = 0; index < _headings.Length; index++)
        {
            var (row, column) = Math.DivRem(index, _perRow);
            var box = first.Moved(column * first.Width, row * first.Height);
            drawn.Add(new BoxItem(box, LegibleText.Paper, Outline));
            _headings[index].Layout(scale: Math.Min(1, Scale)).Draw(drawn, box.X, box.Y + Distance, box.Width);
        }
    }

    /// <summary>Adds to a page what is wrong with their headings.</summary>
    public void Report(PageFrame page)
    {
        foreach (var (heading, text) in _headings.Zip(_texts))
        {
            page.Report(heading, "the heading " + MessageText.Quote(text));
        }
    }

    private int RowsOf(int perRow) => (_headings.Length + perRow - 1) / perRow;
}
