using Sitdown.Core;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>Slides a door or a window along its wall, or takes it to the wall that it was dragged to.</summary>
internal static class OpeningMoves
{
    public static ItemChange Move(Element written, Opening opening, RoomSpace space, double dx, double dy)
    {
        var target = (0.5 * (opening.Start + opening.End)) + (space.MetersPerUnit * new Vector2D(dx, -dy));
        var wall = space.Outline.Edges.MinBy(edge => edge.Footprint.DistanceTo(target));
        var side = written.Get(MeasureKeys.Side)!;
        if (wall.Inward.Dot(opening.Inward) < 0.5)
        {
            side = MeasureKeys.Sides.MinBy(each => wall.Inward.Dot(Vector2D.FacingAt(MeasureKeys.AngleOf(each))))!;
            var start = Math.Max(0, AlongWall(side, target, space) - (opening.Width / 2 / space.MetersPerUnit));
            return ItemChange.Setting(MeasureKeys.Side.Of(side), MeasureKeys.From.Of(Math.Round(start, 1)));
        }

        var by = RunsToTheBack(side) ? dy : dx;
        if (by == 0)
        {
            throw new RefusalException("It slides along its wall. To put it into another wall, drag it there.");
        }

        var from = written.Get(MeasureKeys.From) ?? Math.Min(AlongWall(side, opening.Start, space), AlongWall(side, opening.End, space));
        return ItemChange.Setting(MeasureKeys.From.Of(ItemMoves.Tidy(from + by)));
    }

    private static bool RunsToTheBack(string side) => side is "Left" or "Right";

    private static double AlongWall(string side, Vector2D point, RoomSpace space) =>
        (RunsToTheBack(side) ? space.Floor.Depth - point.Y : point.X) / space.MetersPerUnit;
}
