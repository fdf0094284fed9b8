namespace Sitdown.Core;

/// <summary>How two chairs stand to each other, by their poses alone. Turning both alike changes nothing.</summary>
internal static class ChairRelations
{
    // The cosine of about 50 degrees. Chairs that differ by less face the same way.
    private const double SameWay = 0.64;

    // In metres: how far a chair may be ahead of the one beside it.
    private const double MostStagger = 0.305;

    // As a share of the pitch. Staggered rows have two seats in front of each, and straight ones have one.
    private const double MostSideways = 0.745;

    /// <summary>How far apart two chairs with one spacing can be, and still be beside each other.</summary>
    public static double FurthestBeside(ChairSpacing spacing) => new Vector2D(spacing.SideReach, MostStagger).Length + RoomSpace.Tolerance;

    public static bool FaceOneWay(in PlacedChair a, in PlacedChair b) => a.Facing.Dot(b.Facing) >= SameWay;

    public static bool AreBeside(in PlacedChair a, in PlacedChair b)
    {
        if (!FaceOneWay(a, b))
        {
            return false;
        }

        var (across, ahead) = Offset(a, b, a.Facing + b.Facing);
        return Math.Abs(ahead) <= MostStagger && across <= (a.Spacing.SideReach + b.Spacing.SideReach) / 2;
    }

    /// <summary>Whether one is behind the other, or they face each other. Those who sit back to back are not.</summary>
    public static bool AreInLine(in PlacedChair a, in PlacedChair b)
    {
        var alignment = a.Facing.Dot(b.Facing);
        if (Math.Abs(alignment) < SameWay)
        {
            return false;
        }

        var (across, ahead) = Offset(a, b, alignment > 0 ? a.Facing + b.Facing : a.Facing - b.Facing);
        var rear = ahead > 0 ? a.Spacing : b.Spacing;
        if (alignment > 0 && rear.HasOpposite)
        {
            return false;
        }

        var distance = alignment > 0 ? Math.Abs(ahead) : ahead;
        return distance > MostStagger
            && distance <= (a.Spacing.FrontReach + b.Spacing.FrontReach) / 2
            && across < MostSideways * (a.Spacing.Pitch + b.Spacing.Pitch) / 2;
    }

    /// <summary>Whether either is within the other's reach, diagonals included.</summary>
    public static bool AreClose(in PlacedChair a, in PlacedChair b) => IsWithinReach(a, b) || IsWithinReach(b, a);

    private static bool IsWithinReach(in PlacedChair from, in PlacedChair other)
    {
        var (across, ahead) = Offset(from, other, from.Facing);
        return across <= (from.Spacing.SideReach + other.Spacing.SideReach) / 2
            && Math.Abs(ahead) <= (from.Spacing.FrontReach + other.Spacing.FrontReach) / 2;
    }

    /// <summary>How far the second chair is to either side of the first, and how far ahead of it, along a direction.</summary>
    private static (double Across, double Ahead) Offset(in PlacedChair a, in PlacedChair b, Vector2D direction)
    {
        var local = (b.Center - a.Center).Into(1 / direction.Length * direction);
        return (Math.Abs(local.Y), local.X);
    }
}
