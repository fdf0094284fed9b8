using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Projects a grid, each of whose tracks has its own size on the page.</summary>
internal sealed class GridProjection(Scene scene, TrackAxis across, TrackAxis down, Area window, Box area, ChartView view)
    : Projection(scene, window, view)
{
    // On a map, the gap round a seat that shares its table, as a share of the seat.
    private const double Seam = 0.04;

    public override bool IsToScale => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Box BoxOf(Area part)
    {
        var (x, width) = across.Project(part.Left, part.Right, IsTurned);
        var (y, height) = down.Project(part.Back, part.Front, IsTurned);
        return new Box(area.X + x, area.Y + y, width, height);
    }

    /// <summary>A fixture is cut at the edge of the window.</summary>
    [MethodImpl(Hot.Path)]
    public override TurnedBox OutlineOf(Furniture furniture)
    {
        var box = BoxOf(furniture.Bounds.Intersect(Window) ?? furniture.Bounds);
        return new TurnedBox(Gap == 0 ? box : box.Inside(Math.Min(Gap, box.ShortSide() / 4)));
    }

    /// <summary>The seats of a rectangular table cover it, and those of a round one leave its middle.</summary>
    public override TurnedBox? TopOf(Furniture furniture)
    {
        var outline = OutlineOf(furniture);
        if (furniture.Kind != FurnitureKind.RoundTable)
        {
            return furniture.Kind == FurnitureKind.Fixture ? outline : null;
        }

        var diameter = outline.Box.ShortSide() - (2.1 * MarkOf(Scene.Seats[furniture.Seats[0]]).Box.Width);
        return diameter > 0 ? new TurnedBox(outline.Box.Centered(diameter, diameter), IsRound: true) : null;
    }

    public override TurnedBox MarkOf(in SceneSeat seat)
    {
        var table = Scene.Furniture[seat.Table];
        var top = OutlineOf(table).Box;
        if (table.Kind == FurnitureKind.RoundTable)
        {
            var size = top.ShortSide() * seat.Width / Math.Min(table.Width, table.Depth);
            var reach = (top.ShortSide() - size) / 2;
            var (x, y) = DirectionOf(table, seat.Place);
            return new TurnedBox(top.Centered(size, size).Moved(x * reach, y * reach), IsRound: true);
        }

        var share = ShareOf(table, seat.Place, top);
        return new TurnedBox(table.Seats.Length > 1 ? share.Inside(Seam * share.ShortSide()) : share);
    }

    /// <summary>A seat's share of the box that a rectangular table is drawn in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
