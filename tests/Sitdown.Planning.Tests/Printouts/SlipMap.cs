using System.Numerics;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Reads the map on a slip, on which the owner's seat is the one black shape.</summary>
internal static class SlipMap
{
    /// <summary>A larger room's map shows only the seat's row and column.</summary>
    public const int MaxSeatsDrawn = 500;

    private const string Black = "#000000";

    public static Vector2 CenterOf(Area area) => new((float)area.CenterX, (float)area.CenterY);

    /// <summary>The black mark must be where the chart, seen from the back, has the seat.</summary>
    public static void CheckSeats(PdfSheet slip, ChartSeat own, Dictionary<ChartSeat, Vector2> chart)
    {
        var filled = slip.Shapes.Where(shape => shape.Fill is not null).ToList();
        var mark = CenterOf(Assert.Single(filled, shape => shape.Fill == Black).Area);
        var others = filled.Where(shape => shape.Fill != Black).GroupBy(shape => shape.Fill).MaxBy(group => group.Count());
        List<Vector2> seats = [mark, .. (others ?? Enumerable.Empty<Shape>()).Select(shape => CenterOf(shape.Area))];

        // The mark may cover a grey seat or take its place.
        Assert.InRange(seats.Count, chart.Count, chart.Count + 1);
        var markOnMap = Normalizer(seats)(mark);
        var onChart = Normalizer(chart.Values);
        var marked = chart.MinBy(seat => Vector2.Distance(onChart(seat.Value), markOnMap)).Key;
        Assert.Equal(own.Label, marked.Label);
    }

    /// <summary>The two grey bands must cross at the mark, in the seat's cell of a room whose cells are all alike.</summary>
    public static void CheckCrossingBands(PdfSheet slip, ChartSeat own, SeatingChart room)
    {
        var mark = Assert.Single(slip.Shapes, shape => shape.Fill == Black).Area;
        var bands = slip.Shapes.Where(shape => shape.Fill is not (null or Black)).Select(shape => shape.Area).ToList();
        var row = bands.MaxBy(band => band.Width);
        var column = bands.MaxBy(band => band.Height);

        Assert.Equal(mark.CenterX, column.CenterX, 0.1);
        Assert.Equal(mark.CenterY, row.CenterY, 0.1);
        Assert.Equal(own.Column, (int)Math.Ceiling((row.Right - mark.CenterX) / row.Width * room.Columns));
        Assert.Equal(own.Row, (int)Math.Ceiling((column.Bottom - mark.CenterY) / column.Height * room.Rows));
    }

    /// <summary>Scales points so that they reach from 0 to 1 in both directions. A single row or column lies at 0.</summary>
    private static Func<Vector2, Vector2> Normalizer(IReadOnlyCollection<Vector2> points)
    {
        var min = points.Aggregate(Vector2.Min);
        var size = points.Aggregate(Vector2.Max) - min;
        var scale = new Vector2(size.X < 2 ? 0 : 1 / size.X, size.Y < 2 ? 0 : 1 / size.Y);
        return point => (point - min) * scale;
    }
}
