namespace Sitdown.Core;

/// <summary>A top or a chair of a piece.</summary>
internal readonly record struct Solid(Footprint Footprint, Piece Piece, bool IsChair);

/// <summary>The quarter circle that a door sweeps: what lies in both a square and a disc.</summary>
internal readonly record struct Swing(Footprint Square, Footprint Disc, int Element)
{
    public static Swing Of(Opening door, int element)
    {
        var corner = door.End + (door.Width * door.Inward);
        var square = new Footprint(0.5 * (door.Start + corner), door.Inward, door.Width / 2, door.Width / 2);
        return new Swing(square, Footprint.Of(door.Start, 0, 2 * door.Width, 2 * door.Width, isRound: true), element);
    }

    public double Overlap(in Footprint other) => Math.Min(Square.Overlap(other), Disc.Overlap(other));
}

/// <summary>All that stands on the floor of a measured room, but for what is flat, for finding what is near a place.</summary>
internal sealed class FloorIndex
{
    private readonly AreaTree _solidTree;
    private readonly AreaTree _swingTree;
    private readonly List<int> _found = [];

    public FloorIndex(List<Piece> pieces, List<(Opening Opening, int Element)> openings)
    {
        Solids = [.. pieces.Where(piece => !piece.IsFlat).SelectMany(SolidsOf)];
        Swings = [.. openings.Where(entry => entry.Opening.IsDoor).Select(door => Swing.Of(door.Opening, door.Element))];
        _solidTree = new AreaTree(Array.ConvertAll(Solids, solid => solid.Footprint.Bounds));
        _swingTree = new AreaTree(Array.ConvertAll(Swings, swing => swing.Square.Bounds));
    }

    /// <summary>Those of one element follow each other.</summary>
    public Solid[] Solids { get; }

    public Swing[] Swings { get; }

    /// <summary>How many searches were made, and how much they found. It bounds the time that a hostile room can take.</summary>
    public long Work { get; private set; }

    /// <summary>The indexes of the solids whose bounds touch those of a footprint. The list holds until the next search.</summary>
    public List<int> SolidsNear(in Footprint footprint) => Find(_solidTree, footprint);

    /// <summary>The swing that a footprint reaches furthest into, if it is in any.</summary>
    public (Swing Swing, double Overlap)? DeepestSwing(in Footprint footprint)
    {
        (Swing Swing, double Overlap)? deepest = null;
        foreach (var index in Find(_swingTree, footprint))
        {
            var overlap = Swings[index].Overlap(footprint);
            if (overlap > (deepest?.Overlap ?? RoomSpace.Tolerance))
            {
                deepest = (Swings[index], overlap);
            }
        }

        return deepest;
    }

    private static IEnumerable<Solid> SolidsOf(Piece piece)
    {
        yield return new Solid(piece.Outline, piece, IsChair: false);
        if (piece.Kind != FurnitureKind.Chair)
        {
            foreach (var chair in piece.Chairs)
            {
                yield return new Solid(chair.Footprint, piece, IsChair: true);
            }
        }
    }

    private List<int> Find(AreaTree tree, in Footprint footprint)
    {
        tree.Find(footprint.Bounds, _found);
        Work += 1 + _found.Count;
        return _found;
    }
}
