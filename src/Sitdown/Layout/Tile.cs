using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>A part of a room that is drawn by itself.</summary>
/// <param name="Window">The floor that it shows.</param>
/// <param name="Furniture">The indexes of what stands there.</param>
internal sealed record Tile(Area Window, IReadOnlyList<int> Furniture)
{
    /// <summary>The floor that some furniture takes. There is at least one piece.</summary>
    public static Area BoundsOf(Scene scene, IEnumerable<int> furniture) =>
        furniture.Select(index => scene.Furniture[index].Bounds).Aggregate((all, bounds) => all.Union(bounds));

    /// <summary>The indexes of its seats.</summary>
    public IEnumerable<int> SeatsIn(Scene scene) => Furniture.SelectMany(index => scene.Furniture[index].Seats);
}
