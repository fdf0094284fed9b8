using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Layout;

/// <summary>How much of a room a map of it shows.</summary>
internal abstract class LevelOfDetail
{
    /// <param name="items">What is drawn into.</param>
    /// <param name="index">Its index among the scene's furniture.</param>
    /// <param name="outline">Where it is on the page.</param>
    public abstract void PaintTable(List<FrameItem> items, int index, TurnedBox outline);

    /// <inheritdoc cref="PaintTable"/>
    public abstract void PaintFixture(List<FrameItem> items, int index, TurnedBox outline);

    /// <inheritdoc cref="PaintTable"/>
    public virtual void PaintFloor(List<FrameItem> items, int index, TurnedBox outline) { }
}

/// <summary>Draws a map of a scene through a projection: an overview, the map of a tile or the map on a slip.</summary>
internal static class ScenePainter
{
    /// <param name="items">What is drawn into.</param>
    /// <param name="scene">The room.</param>
    /// <param name="projection">Where it lies on the page.</param>
    /// <param name="detail">How much is drawn.</param>
    /// <param name="shown">The indexes of the furniture to draw, or null for all.</param>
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
            var outline = projection.OutlineOf(furniture);
            if (furniture.IsTable)
            {
                detail.PaintTable(items, index, outline);
            }
            else if (furniture.Kind == FurnitureKind.Fixture)
            {
                detail.PaintFixture(items, index, outline);
            }
            else
            {
                detail.PaintFloor(items, index, outline);
            }
        }
    }
}
