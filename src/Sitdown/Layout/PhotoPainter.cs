using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>Draws the photos of a chart. A name with no photo gets a pale outline of a head, so that all seats line up.</summary>
internal sealed class PhotoPainter
{
    /// <summary>The width of a photo for each unit of its height.</summary>
    public const double Aspect = 0.8;

    // A seat that is this many times as wide as high has its photo beside the name, in at most this share of its width.
    private const double WideSeat = 1.5;
    private const double MostOfWidth = 0.36;

    // In any other seat, the share of the height that the photo takes: alone, and in a chart with notes or badges.
    private const double ShareOfHeight = 0.62;
    private const double ShareBesideDetails = 0.48;

    // A style may give a photo no more than this share of its seat.
    private const double MostByStyle = 0.8;

    // As shares of a photo's width.
    private const double GapBelow = 0.06;
    private const double GapBeside = 0.15;
    private const double Radius = 0.08;

    private static readonly Rgba MissingFill = Rgba.FromRgb(0xF1F3F5);
    private static readonly Rgba MissingFigure = Rgba.FromRgb(0xD9DDE2);

    private readonly ChartState _chart;
    private readonly BlockFormat _style;
    private readonly double _shareOfHeight;

    private PhotoPainter(ChartState chart, BlockFormat style)
    {
        _chart = chart;
        _style = style;
        _shareOfHeight = chart.Seats.Any(seat => seat.Note is not null || seat.Badges.Any()) ? ShareBesideDetails : ShareOfHeight;
    }

    /// <summary>Null for a chart with no photo.</summary>
    public static PhotoPainter? Of(ChartState chart, StyleSheet styles) =>
        chart.HasPhotos ? new PhotoPainter(chart, styles.Details.Photo) : null;

    public static bool IsBeside(Box seat) => seat.Width >= WideSeat * seat.Height;

    public bool HasPlaceIn(int seat) => !_chart.Seats[seat].Name.IsBlank || _chart.Seats[seat].Photo is not null;

    /// <summary>Draws the photo at the top or at the left of a seat, and returns what it leaves for the text.</summary>
    public Box PaintIn(List<FrameItem> items, int seat, Box inner)
    {
        var isBeside = IsBeside(inner);
        var usualHeight = isBeside
            ? Math.Min(inner.Height, MostOfWidth * inner.Width / Aspect)
            : Math.Min(_shareOfHeight * inner.Height, inner.Width / Aspect);
        var height = StyledLength(_style.Height, inner.Height) ?? usualHeight;
        var width = StyledLength(_style.Width, inner.Width) ?? Math.Min(Aspect * height, (isBeside ? MostByStyle : 1) * inner.Width);
        var centered = inner.Centered(width, height);
        if (isBeside)
        {
            Paint(items, seat, centered with { X = inner.X });
            return inner.Inside(new Insets(0, 0, 0, width + (GapBeside * centered.ShortSide())));
        }

        Paint(items, seat, centered with { Y = inner.Y });
        return inner.Below(height + (GapBelow * centered.ShortSide()));
    }

    /// <summary>A round photo covers a chair in the same way at every angle.</summary>
    public void PaintOnChair(List<FrameItem> items, int seat, Box chair) =>
        Paint(items, seat, chair.Centered(chair.ShortSide(), chair.ShortSide()), usualRadius: 0.5);

    public void Paint(List<FrameItem> items, int seat, Box box, double usualRadius = Radius)
    {
        var image = _chart.PhotoOf(seat);
        var radius = _style.Radius == default ? new Sides(Length.Points(usualRadius * box.ShortSide())) : _style.Radius;
        var fill = image is null && !_style.Fill.IsVisible ? MissingFill : _style.Fill;
        var frame = _style with { Radius = radius, Fill = fill, Strokes = default, Clip = true };
        var drawn = new List<FrameItem>();
        var content = frame.Open(drawn, box);
        if (image is null)
        {
            PaintFigure(content, box);
        }
        else
        {
            content.Add(new ImageItem(image, box));
        }

        // The stroke comes last, or the picture would cover half of it.
        var outline = _style with { Radius = radius, Fill = default, Clip = false };
        outline.Open(drawn, box);
        items.Add(image is null ? new GroupItem(Transform.Identity, drawn) { Role = GroupRole.Decoration } : Figure(seat, drawn));
    }

    private static void PaintFigure(List<FrameItem> items, Box box)
    {
        var side = box.ShortSide();
        var head = box.Centered(0.44 * side, 0.44 * side).Moved(0, -0.12 * side);
        var shoulders = box.Centered(0.86 * side, side) with { Y = head.Bottom + (0.06 * side), Height = box.Height };
        items.Add(new PathItem(RoundedBox.Circle(head).Outline(), MissingFigure, null));
        items.Add(new PathItem(new RoundedBox(shoulders, 0.36 * side, 0.36 * side, 0, 0).Outline(), MissingFigure, null));
    }

    private GroupItem Figure(int seat, List<FrameItem> drawn)
    {
        var name = _chart.Seats[seat].Name;
        var subject = name.IsBlank ? _chart.Scene.Seats[seat].Label : name.Text;
        return new GroupItem(Transform.Identity, drawn) { Role = GroupRole.Figure, AlternativeText = subject };
    }

    private double? StyledLength(Length length, double room) =>
        length.IsAuto ? null : Math.Min(length.Resolve(_style.Em, room), MostByStyle * room);
}
