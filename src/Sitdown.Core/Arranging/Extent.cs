namespace Sitdown.Core;

/// <summary>The floor that an item takes, with all its copies.</summary>
/// <param name="All">With its chairs. Its edges are what stands against a wall or another item.</param>
/// <param name="Tops">Without the chairs of its tables. Its middle is what is centred, and what others line up with.</param>
/// <param name="Gaze">The sum of the directions in which those seated look.</param>
internal readonly record struct Extent(Area All, Area Tops, Vector2D Gaze)
{
    public static Extent Of(Element item, RoomSpace space)
    {
        // The placement reports what is wrong with the item's names and labels.
        var pieces = new Furnisher(null, new DiagnosticBag()).PiecesOf(item.Without(MeasureKeys.Labels), 0, space).ToList();
        var outlines = pieces.Select(piece => piece.Outline.Bounds).DefaultIfEmpty(Area.Around(space.PoseOf(item).Center, 0));
        var tops = outlines.Aggregate((all, next) => all.Union(next));
        var chairs = pieces.SelectMany(piece => piece.Chairs).ToList();
        var withChairs = chairs.Aggregate(tops, (all, chair) => all.Union(chair.Footprint.Bounds));
        return new Extent(withChairs, tops, chairs.Aggregate(default(Vector2D), (sum, chair) => sum + chair.Facing));
    }
}
