using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>The proportions of a room on a page.</summary>
internal static class SceneShapes
{
    /// <summary>Its width over its depth: to scale if it is measured, or else with cells that are so many times as wide as high.</summary>
    public static double AspectWith(this Scene scene, double cellAspect) =>
        scene.Walls is null ? cellAspect * scene.Columns.Count / scene.Rows.Count : scene.Floor.Width / scene.Floor.Depth;
}
