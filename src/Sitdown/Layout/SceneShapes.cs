using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>The shape of a room and of its parts.</summary>
internal static class SceneShapes
{
    /// <summary>Its width over its depth: to scale if it is measured, or else with cells that are so many times as wide as high.</summary>
    public static double AspectWith(this Scene scene, double cellAspect) =>
        scene.Walls is null ? cellAspect * scene.Columns.Count / scene.Rows.Count : scene.Floor.Width / scene.Floor.Depth;

    /// <summary>The indexes of its tables among the furniture.</summary>
    public static List<int> Tables(this Scene scene) =>
        [.. Enumerable.Range(0, scene.Furniture.Count).Where(index => scene.Furniture[index].IsTable)];

    /// <summary>The floor that some furniture takes, or all the floor if there is none.</summary>
    public static Area BoundsOf(this Scene scene, IEnumerable<int> furniture) =>
        furniture.Select(index => scene.Furniture[index].Bounds).DefaultIfEmpty(scene.Floor).Aggregate((all, bounds) => all.Union(bounds));
}
