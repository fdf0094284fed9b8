using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Maps a scene, or a window on it, to a box of a page, as seen from the front or from the back.</summary>
internal sealed class Projection(TrackAxis across, TrackAxis down, Area window, Box area, ChartView view)
{
    /// <summary>The part of the scene that is shown.</summary>
    public Area Window { get; } = window;

    public ChartView View { get; } = view;

    private bool IsTurned => View == ChartView.FromBack;

    /// <summary>The box of a part of the window.</summary>
    public Box BoxOf(Area part)
    {
        var (x, width) = across.Project(part.Left, part.Right, IsTurned);
        var (y, height) = down.Project(part.Back, part.Front, IsTurned);
        return new Box(area.X + x, area.Y + y, width, height);
    }

    /// <summary>A seat's share of the box that a rectangular table is drawn in.</summary>
    public Box ShareOf(Furniture table, int place, Box top)
    {
        var seats = table.Arrangement;
        var width = top.Width / seats.Across;
        var height = top.Height / seats.Deep;
        var share = new Box(top.X + (seats.StepsAcross(place) * width), top.Y + (seats.StepsDown(place) * height), width, height);
        return InView(share, top);
    }

    /// <summary>Where a part of a table is seen, given where it is as seen from the front.</summary>
    public Box InView(Box part, Box table) =>
        IsTurned ? part with { X = table.X + table.Right - part.Right, Y = table.Y + table.Bottom - part.Bottom } : part;

    /// <summary>The direction on the page of a seat from the centre of a round table, as a unit vector.</summary>
    public (double X, double Y) DirectionOf(Furniture table, int place)
    {
        var (x, y) = table.Arrangement.DirectionOf(place);
        return IsTurned ? (-x, -y) : (x, y);
    }
}
