using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>How much of a piece of furniture is drawn: all of it on a chart, and less on a map.</summary>
internal abstract class LevelOfDetail
{
    /// <param name="items">What is drawn into.</param>
    /// <param name="index">Its index among the scene's furniture.</param>
    /// <param name="box">Where it is on the page.</param>
    public abstract void PaintTable(List<FrameItem> items, int index, Box box);

    /// <inheritdoc cref="PaintTable"/>
    public abstract void PaintFixture(List<FrameItem> items, int index, Box box);

    /// <inheritdoc cref="PaintTable"/>
    public virtual void PaintFloor(List<FrameItem> items, int index, Box box) { }
}

/// <summary>Draws a scene through a projection. The chart, the map of its tiles and the map on a slip all come from here.</summary>
internal static class ScenePainter
{
    /// <param name="items">What is drawn into.</param>
    /// <param name="scene">The room.</param>
    /// <param name="projection">Where it lies on the page.</param>
    /// <param name="detail">How much is drawn.</param>
    /// <param name="shown">The indexes of the furniture to draw, or null for all. A fixture is cut at the edge of the window.</param>
    public static void Paint(
        List<FrameItem> items,
        Scene scene,
        Projection projection,
        LevelOfDetail detail,
        IEnumerable<int>? shown = null
    )
    {
        foreach (var index in shown ?? Enumerable.Range(0, scene.Furniture.Count))
        {
            var furniture = scene.Furniture[index];
            if (furniture.Bounds.Intersect(projection.Window) is not { } visible)
            {
                continue;
            }

            var box = projection.BoxOf(visible);
            if (furniture.IsTable)
            {
                detail.PaintTable(items, index, box);
            }
            else if (furniture.Kind == FurnitureKind.Fixture)
            {
                detail.PaintFixture(items, index, box);
            }
            else
            {
                detail.PaintFloor(items, index, box);
            }
        }
    }
}
