namespace Sitdown.Tests.Layout;

/// <summary>The page of a measured room, read back from its PDF.</summary>
internal sealed class MeasuredSheet(PdfSheet sheet)
{
    public const string WallColor = "#3a3f47";
    public const string ChairColor = "#e9ecf0";
    public const string BackColor = "#aab2bc";
    public const string TableColor = "#fbf7ee";

    public PdfSheet Sheet => sheet;

    public IEnumerable<Shape> WallLines => sheet.Shapes.Where(shape => shape is { Stroke: WallColor, Fill: null });

    /// <summary>Each wall runs to the outer corners, so the floor is a wall's thickness inside them all.</summary>
    public Area Floor
    {
        get
        {
            var thickness = WallLines.Max(line => line.StrokeWidth);
            var outer = Area.Around(WallLines.Where(line => line.StrokeWidth == thickness).Select(line => line.Area));
            return new Area(outer.X + thickness, outer.Y + thickness, outer.Width - (2 * thickness), outer.Height - (2 * thickness));
        }
    }

    public static MeasuredSheet Of(SeatingChart chart) => new(PdfSheet.Read(chart.Render()));

    public static MeasuredSheet Of(ChartBuilder builder) => Of(builder.Build());

    public List<Area> Filled(string color) => [.. sheet.Shapes.Where(shape => shape.Fill == color).Select(shape => shape.Area)];

    /// <summary>Where a point of a room of this width lies on the page.</summary>
    public Area PointOf(double x, double y, double roomWidth, ChartView view = ChartView.FromFront)
    {
        var floor = Floor;
        var scale = floor.Width / roomWidth;
        return view == ChartView.FromFront
            ? new Area(floor.X + (scale * x), floor.Bottom - (scale * y), 0, 0)
            : new Area(floor.Right - (scale * x), floor.Y + (scale * y), 0, 0);
    }
}
