using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Draws a small map of a room as those seated see it, with one seat in black.</summary>
/// <param name="chart">The room.</param>
/// <param name="metrics">Its sizes, which give the map its proportions.</param>
/// <param name="space">Where the map goes. The word for the front stands above it.</param>
/// <param name="write">Writes a text, at a size in points, into a box.</param>
internal sealed class SeatLocator(ChartState chart, ChartMetrics metrics, Box space, Action<string, double, Box> write)
{
    // On a map of a larger hall the seats would be specks, and every map would take long to draw.
    private const int MostSeatsOnMap = 500;

    // In points. On a fixture that is thinner than the last of these, no text could be read.
    private const double SmallestMark = 4;
    private const double WallDistance = 2;
    private const double WallThickness = 1.2;
    private const double FrontSize = 7;
    private const double FixtureSize = 5;
    private const double SmallestWithText = 3;

    private static readonly Rgba SeatFill = Rgba.FromRgb(0xD6D6D6);
    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xF0F0F0);

    private readonly Projection _projection = Projection.Map(
        chart with
        {
            View = ChartView.FromBack,
        },
        metrics,
        chart.Scene.BoxIn(space, narrowest: 0.8, widest: 2.2),
        gapShare: 0.14
    );

    private bool ShowsAllSeats => chart.Seats.Count <= MostSeatsOnMap;

    private Box Floor => _projection.BoxOf(chart.Scene.Floor);

    /// <summary>Draws what is the same for every seat. A measured room shows its doors, by which people find their way.</summary>
    public void PaintRoom(List<FrameItem> items, string front)
    {
        write(front, FrontSize, space with { Y = Floor.Y - 13, Height = 9 });
        _projection.PaintWalls(items, space, WallThickness, MapColors.Line);
        if (!_projection.IsToScale)
        {
            items.Add(new BoxItem(Floor.Inside(-WallDistance), default, new Pen(0.5, MapColors.Line)));
        }

        foreach (var item in ShowsAllSeats ? chart.Scene.Furniture : [])
        {
            if (_projection.TopOf(item) is { } top)
            {
                items.Add(top.ToItem(default, MapColors.Outline));
                if (top.Angle % 180 == 0 && top.Box.ShortSide() >= SmallestWithText)
                {
                    write(item.Label.Text, FixtureSize, top.Box.Part(0.05, 0.1, 0.9, 0.8));
                }
            }

            items.AddRange(item.Seats.Select(seat => MarkOf(seat).ToItem(chart.Seats[seat].IsBlocked ? BlockedFill : SeatFill)));
        }
    }

    /// <summary>What marks the seat with an index.</summary>
    public IEnumerable<FrameItem> MarksOf(int seat)
    {
        var mark = MarkOf(seat);
        var own = mark.Box;
        if (!ShowsAllSeats)
        {
            yield return new BoxItem(own with { X = Floor.X, Width = Floor.Width }, SeatFill, null);
            yield return new BoxItem(own with { Y = Floor.Y, Height = Floor.Height }, SeatFill, null);
        }

        var visible = own.Centered(Math.Max(SmallestMark, own.Width), Math.Max(SmallestMark, own.Height));
        yield return (mark with { Box = visible }).ToItem(Rgba.Black);
    }

    private TurnedBox MarkOf(int seat) => _projection.MarkOf(chart.Scene.Seats[seat]);
}
