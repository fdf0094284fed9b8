using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>A part of a room that is drawn by itself.</summary>
/// <param name="Window">The floor that it shows.</param>
/// <param name="Furniture">The indexes of what stands there.</param>
internal sealed record Tile(Area Window, IReadOnlyList<int> Furniture)
{
    /// <summary>The indexes of its seats, if it shows only a part of a table.</summary>
    public IReadOnlyList<int>? Seats { get; init; }

    /// <summary>The floor that some furniture takes. There is at least one piece.</summary>
    public static Area BoundsOf(Scene scene, IEnumerable<int> furniture) =>
        furniture.Select(index => scene.Furniture[index].Bounds).Aggregate((all, bounds) => all.Union(bounds));

    /// <summary>The indexes of its seats.</summary>
    public IEnumerable<int> SeatsIn(Scene scene) => Seats ?? Furniture.SelectMany(index => scene.Furniture[index].Seats);

    /// <summary>What its seats take on a map of the room, or null if it has none.</summary>
    public Box? BoxOfSeats(Scene scene, Projection map)
    {
        var marks = SeatsIn(scene).Select(seat => MarkOf(scene.Seats[seat])).ToList();
        return marks.Count == 0 ? null : marks.Aggregate(Boxes.Union);

        Box MarkOf(SceneSeat seat)
        {
            var table = scene.Furniture[seat.Table];
            return map.MarkOf(seat, table, map.OutlineOf(table).Box).Box;
        }
    }
}
