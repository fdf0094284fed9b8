namespace Sitdown.Core;

/// <summary>Looks for seats of a measured room that an angle has turned the wrong way. Facing and Faces say what is meant.</summary>
internal static class FacingAdvice
{
    // In metres from the edge of a desk: a wall that is nearer is all that those seated can look at.
    private const double NearWall = 1.5;
    private const double Flush = 0.01;

    // Of a unit vector: the part towards the back of those who look more at it than at a side.
    private const double Backwards = -0.7;

    public static void Check(Placement placement, DiagnosticBag diagnostics)
    {
        if (placement is not MeasuredPlacement { Space.HasWalls: true } room)
        {
            return;
        }

        var seated = room.Pieces.FindAll(piece => piece.Chairs.Length > 0);
        var doubtful = seated.FindAll(piece => IsTurnedByHand(piece.Owner));
        if (doubtful.Count == 0)
        {
            return;
        }

        if (doubtful.Count == seated.Count && seated.TrueForAll(LooksBackwards))
        {
            const string Message =
                "every seat faces away from the front, which is the wall at Y = 0 and the bottom of the chart; "
                + "at Angle = 0, with chairs at the back, they face it, and Facing = RoomSide.Back says that this is meant";
            Advise(doubtful[0], Message, diagnostics);
            return;
        }

        foreach (
            var desk in doubtful.Where(piece => FacesWall(piece, room.Space)).GroupBy(piece => piece.Element).Select(all => all.First())
        )
        {
            var message =
                $"those at {desk.Describe(room.Space)} look at a wall, with their backs to the room; Angle turns clockwise, "
                + "and Facing = RoomSide.Left, Right or Back names where they look";
            Advise(desk, message, diagnostics);
        }
    }

    private static bool IsTurnedByHand(Element item) =>
        (item.Has(MeasureKeys.Angle) || item.Has(MeasureKeys.Chairs)) && !item.IsAimed && !item.Has(MeasureKeys.Count);

    private static bool LooksBackwards(Piece piece) => Array.TrueForAll(piece.Chairs, chair => chair.Facing.Y < Backwards);

    /// <summary>Whether all at a desk look one way, other than to the front, at a wall that is nearer than the one behind them.</summary>
    private static bool FacesWall(Piece piece, RoomSpace space)
    {
        var gaze = piece.Chairs[0].Facing;
        if (piece.Kind != FurnitureKind.Table || gaze.Y > -Backwards || !Array.TrueForAll(piece.Chairs, chair => chair.Facing == gaze))
        {
            return false;
        }

        bool IsFloor(double ahead) => space.Outline.Contains(piece.Pose.Center + (ahead * gaze));

        // A desk that is pushed against the wall, as for computers, is meant that way.
        var edge = piece.Depth / 2;
        return IsFloor(edge + Flush) && !IsFloor(edge + NearWall) && IsFloor(-2 * (edge + NearWall));
    }

    private static void Advise(Piece piece, string message, DiagnosticBag diagnostics)
    {
        PropertyKey key = piece.Owner.Has(MeasureKeys.Angle) ? MeasureKeys.Angle : MeasureKeys.Chairs;
        diagnostics.Report(
            new DiagnosticInfo(DiagnosticId.FacesAway, message, new SourcePosition(piece.Element, key), DiagnosticLevel.Info)
        );
    }
}
