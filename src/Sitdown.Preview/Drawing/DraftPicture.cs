using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Layout;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Drawing;

/// <summary>The picture of a chart that may have errors, and the shapes that go over it.</summary>
/// <param name="View">Null if nothing can be drawn.</param>
/// <param name="Overlay">Null in the same case.</param>
/// <param name="Problems">What showed only in drawing.</param>
internal sealed record DraftPicture(PictureView? View, IOverlay? Overlay, IReadOnlyList<ProblemView> Problems)
{
    public static DraftPicture Of(Draft draft, FontLibrary? fonts)
    {
        if (draft.Room is not { } room)
        {
            return new DraftPicture(null, null, []);
        }

        try
        {
            if (MeasuredOverlay.Of(draft) is { } overlay)
            {
                return Measured(room, overlay, fonts);
            }

            var picture = ChartPicture.Of(ChartState.From(room), fonts);
            return new DraftPicture(picture.View, new GridOverlay(draft, room, picture.Projection), picture.Problems);
        }
        catch (SeatingChartException error)
        {
            var news = error.Diagnostics.Where(found => draft.Diagnostics.All(known => known.Id != found.Id));
            return new DraftPicture(null, null, [.. news.Select(ProblemView.Of)]);
        }
    }

    /// <summary>The title would stand between the room and its ruler.</summary>
    private static DraftPicture Measured(Room room, MeasuredOverlay overlay, FontLibrary? fonts)
    {
        var floor = overlay.Floor;
        var space = overlay.Space;
        var chart = ChartState.From(space.HasWalls ? room : RoomAround(room.Description, floor));
        var picture = ChartPicture.Of(chart with { Title = default }, fonts);
        var projection = (ScaleProjection)picture.Projection;
        var scale = projection.DirectionOf(new Vector2D(projection.Scale / RoomSpace.MetersPerSeat, 0)).X;
        var origin = projection.PointOf(default) - (scale * new Vector2D(floor.Left, floor.Back));
        var view = picture.View with
        {
            Title = chart.Title.Text ?? "",
            Placing = [scale, origin.X, origin.Y],
            Floor = new FloorView(Paths.EdgesOf(floor), space.Floor.Depth, space.MetersPerUnit, space.UnitSymbol),
        };
        return new DraftPicture(view, overlay, picture.Problems);
    }

    /// <summary>Only a room can be drawn, so a furniture group is placed in one that has no walls to see.</summary>
    private static Room RoomAround(ChartDescription group, Area floor)
    {
        Element[] elements =
        [
            new Element(ElementKind.MeasuredRoom).With(ChartKeys.RoomWidth, floor.Width).With(ChartKeys.RoomDepth, floor.Depth),
            new Element(ElementKind.Place).With(MeasureKeys.Group, group).With(MeasureKeys.X, -floor.Left).With(MeasureKeys.Y, floor.Front),
            new Element(ElementKind.BlockStyle).With(StyleKeys.Part, nameof(ChartPart.Wall)).With(BlockKeys.Fill, "#eeeeee"),
        ];
        var description = new ChartDescription(elements);
        return RoomAssembler.Assemble(description, MeasuredPlacement.Unchecked(description), new DiagnosticBag())!;
    }
}
