using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The shape of a room and of its parts.</summary>
internal static class SceneShapes
{
    /// <summary>The width over the depth of a window: to scale, or on a grid with cells that are so many times as wide as high.</summary>
    public static double AspectOf(this Scene scene, Area window, double cellAspect) =>
        scene.Walls is null ? cellAspect * scene.Columns.Count / scene.Rows.Count : window.Width / window.Depth;

    /// <summary>The largest box for the room in the middle of a space, where the width over the height of a cell has limits.</summary>
    public static Box BoxIn(this Scene scene, Box space, double narrowest, double widest)
    {
        var width = Math.Min(space.Width, space.Height * scene.AspectOf(scene.Floor, widest));
        return space.Centered(width, Math.Min(space.Height, space.Width / scene.AspectOf(scene.Floor, narrowest)));
    }

    /// <summary>The indexes of its tables among the furniture.</summary>
    public static List<int> Tables(this Scene scene) => scene.IndexesOf(item => item.IsTable);

    public static List<int> IndexesOf(this Scene scene, Predicate<Furniture> matches) =>
        [.. Enumerable.Range(0, scene.Furniture.Count).Where(index => matches(scene.Furniture[index]))];

    /// <summary>The floor that some furniture takes, or all the floor if there is none.</summary>
    public static Area BoundsOf(this Scene scene, IEnumerable<int> furniture) =>
        furniture.Select(index => scene.Furniture[index].Bounds).DefaultIfEmpty(scene.Floor).Aggregate((all, bounds) => all.Union(bounds));
}
