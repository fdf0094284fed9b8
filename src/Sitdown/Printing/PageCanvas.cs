using Sitdown.Core;
using Sitdown.Documents;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Printing;

/// <summary>Draws one page into the box inside its margins. It may run on any thread.</summary>
internal delegate void PageDrawing(PageCanvas canvas, Box box);

/// <summary>Divides a printout among pages with such a box. The canvas is for measuring, and what is drawn on it is thrown away.</summary>
internal delegate IEnumerable<PageDrawing> PageSeries(PageCanvas scratch, Box box);

/// <summary>A page that a printout draws on. This is all that Sitdown.Planning sees of the layout.</summary>
internal sealed class PageCanvas
{
    private readonly TextStyle? _inherited;
    private readonly TextFormat _body;
    private readonly Dictionary<TextLook, TextFormat> _formats = [];

    // The page's items, or those of the group that is being drawn.
    private List<FrameItem> _items;

    /// <param name="page">The page.</param>
    /// <param name="typesetter">Shapes its text.</param>
    /// <param name="inherited">What its charts inherit.</param>
    /// <param name="body">What all its other text starts from.</param>
    public PageCanvas(PageFrame page, Typesetter typesetter, TextStyle? inherited, TextFormat body)
    {
        Page = page;
        Typesetter = typesetter;
        _inherited = inherited;
        _body = body with { DefaultLeading = TextLook.Leading };
        _items = page.Items;
    }

    public PageFrame Page { get; }

    public Typesetter Typesetter { get; }

    /// <summary>The size of the document's text, against the default. It multiplies the size of every <see cref="TextLook"/>.</summary>
    public double TextScale => _body.Size / DocumentSettings.BodySize;

    public bool HasTextColor => _inherited?.Fill is not null;

    public StyleSheet StylesOf(SeatingChart chart) => chart.State.Blueprint.StylesUnder(_inherited);

    /// <summary>Writes text in the middle of a box's height. It is wrapped and shrunk as far as it must be, and never cut.</summary>
    public void Write(string? text, TextLook look, Box box)
    {
        if (string.IsNullOrWhiteSpace(text) || box.ShortSide() <= 0)
        {
            return;
        }

        var format = FormatOf(look);
        var slot = new TextSlot(Typesetter.Shape(text, format), format, box) { Slack = (1, 1) }.Fit();
        slot.Draw(_items);
        slot.Report(Page, text, static text => "the text " + MessageText.Quote(text));
    }

    /// <summary>Writes a text that a screen reader takes for the heading of what follows.</summary>
    public void WriteHeading(string? text, TextLook look, Box box) =>
        _items.Add(new GroupItem(Transform.Identity, Collect(() => Write(text, look, box))) { Role = GroupRole.Heading });

    /// <summary>Draws a card or a slip, which is read as one and which a search for its person finds.</summary>
    public void DrawPiece(ChartMention person, Box box, Action draw) =>
        _items.Add(
            new GroupItem(Transform.Identity, Collect(draw))
            {
                Role = GroupRole.Section,
                Bounds = box,
                Mention = person,
            }
        );

    /// <summary>The width of a text that is not wrapped.</summary>
    public double WidthInEm(string text, bool isBold)
    {
        var format = FormatOf(new TextLook(DocumentSettings.BodySize, IsBold: isBold));
        return Typesetter.Shape(text, format).Layout().Width / format.Size;
    }

    public void Line(double x1, double y1, double x2, double y2, ChartStroke stroke) =>
        _items.Add(new PathItem([PathStep.MoveTo(x1, y1), PathStep.LineTo(x2, y2)], default, PenOf(stroke)));

    public void Fill(Box box, ChartColor color, ChartStroke outline) => _items.Add(new BoxItem(box, color.Value, PenOf(outline)));

    /// <summary>Draws a solid triangle in a box, which points up or down.</summary>
    public void Arrowhead(Box box, bool pointsUp, ChartColor color)
    {
        var tip = pointsUp ? box.Y : box.Bottom;
        var foot = pointsUp ? box.Bottom : box.Y;
        PathStep[] steps = [PathStep.MoveTo(box.X, foot), PathStep.LineTo(box.CenterX, tip), PathStep.LineTo(box.Right, foot)];
        _items.Add(new PathItem(steps, color.Value, null));
    }

    /// <summary>Draws a repeat of something upside down, about the middle of a box. A screen reader passes over it.</summary>
    public void RepeatUpsideDown(Box box, Action draw)
    {
        var items = Collect(draw);
        _items.Add(new GroupItem(Transform.Rotation(180, box.CenterX, box.CenterY), items) { Role = GroupRole.Decoration });
    }

    /// <summary>Draws a small map of a room as those seated see it, with one seat marked.</summary>
    /// <param name="chart">The room.</param>
    /// <param name="seat">The seat to mark.</param>
    /// <param name="space">Where the map goes. The word for the front stands above it.</param>
    /// <param name="front">That word.</param>
    /// <param name="description">What the map shows, for those who cannot see it.</param>
    public void DrawSeatLocator(SeatingChart chart, ChartSeat seat, Box space, string front, string description)
    {
        var metrics = StylesOf(chart).Metrics;
        var locator = new SeatLocator(chart.State, metrics, space with { X = 0, Y = 0 }, Label);
        var room = new GroupItem(Transform.Identity, Collect(() => locator.PaintRoom(_items, front))) { IsRepeated = true };
        var placement = new Transform(1, 0, 0, 1, space.X, space.Y);
        _items.Add(
            new GroupItem(placement, [room, .. locator.MarksOf(seat.Index)]) { Role = GroupRole.Figure, AlternativeText = description }
        );

        void Label(string text, double size, Box box) => Write(text, new TextLook(size, NameAlignment.Center, IsMuted: true), box);
    }

    /// <summary>
    /// Draws a header and rows downwards from the box of the header. All rows are as high as it, and their text shrinks to fit.
    /// </summary>
    public void DrawList(ListEntry list, Box firstRow)
    {
        var setter = new ListSetter(list with { FixedRowHeight = firstRow.Height }, _body, Typesetter);
        new ListContent(setter).Take(firstRow.Width, double.PositiveInfinity, mustPlace: true)?.Draw(Page, _items, firstRow);
    }

    private List<FrameItem> Collect(Action draw)
    {
        var outer = _items;
        var inner = new List<FrameItem>();
        _items = inner;
        draw();
        _items = outer;
        return inner;
    }

    private Pen? PenOf(ChartStroke stroke) => Pen.From(stroke.Value, _body.Size);

    private TextFormat FormatOf(TextLook look)
    {
        if (!_formats.TryGetValue(look, out var format))
        {
            format = _body.Apply(look.ToStyle(this));
            _formats.Add(look, format);
        }

        return format;
    }
}
