namespace Sitdown.Core;

/// <summary>Checks that each item is inside the walls, overlaps none that is declared before it, and leaves the doors free.</summary>
internal sealed class FitChecks(FloorIndex floor, RoomSpace space, DiagnosticBag diagnostics)
{
    // In the floor's units of work. A real room needs a few for each solid.
    private const long WorkPerSolid = 100;
    private const long WorkForAnyRoom = 5_000_000;
    private const long MostWorkForAdvice = 3_000_000;

    // After an overlap is found, this much more is spent on finding a deeper one of the same item.
    private const long WorkAfterOverlap = 20_000;

    // The elements that are one piece and have no diagnostic so far.
    private readonly Dictionary<int, ArraySegment<Solid>> _singles = [];

    private long _workForAdvice;

    private bool IsOutOfWork => floor.Work - _workForAdvice > WorkForAnyRoom + (WorkPerSolid * floor.Solids.Length);

    /// <summary>What is flat need only lie inside the walls.</summary>
    public void CheckFlat(List<Piece> pieces)
    {
        foreach (var ofElement in pieces.Where(piece => piece.IsFlat).GroupBy(piece => piece.Element))
        {
            Solid[] own = [.. ofElement.Select(piece => new Solid(piece.Outline, piece, IsChair: false))];
            if (!diagnostics.IsFull && CheckWalls(new ArraySegment<Solid>(own)) is { } diagnostic)
            {
                diagnostics.Report(diagnostic);
            }
        }
    }

    public void Check()
    {
        var solids = floor.Solids;
        var start = 0;
        while (start < solids.Length && !diagnostics.IsFull)
        {
            var element = solids[start].Piece.Element;
            var end = Array.FindIndex(solids, start, solid => solid.Piece.Element != element);
            var own = new ArraySegment<Solid>(solids, start, (end < 0 ? solids.Length : end) - start);
            Check(own, element);
            if (IsOutOfWork)
            {
                const string Message = "so many long items lie side by side at an angle that they cannot be checked; divide the room";
                diagnostics.Error(DiagnosticId.TooLarge, new SourcePosition(element), Message);
                return;
            }

            start += own.Count;
        }
    }

    private static string AdviceOnOwnParts(Solid solid, Solid other) =>
        solid.Piece.Owner.Kind switch
        {
            ElementKind.SeatBlock when solid.Piece.Source.Has(MeasureKeys.Radius) => "raise its Spacing, RowSpacing or Radius",
            ElementKind.SeatBlock => "raise its Spacing or RowSpacing",
            _ when !ReferenceEquals(solid.Piece, other.Piece) => AdviceOnCopies(solid.Piece.Owner),
            ElementKind.RoundTable => "raise its Diameter, or give it fewer seats",
            _ => "raise its Width or Depth, or give it fewer seats",
        };

    private static string AdviceOnCopies(Element item) =>
        item.Has(MeasureKeys.Radius) ? "raise its Radius or Sweep, or lower its Count" : "raise its StepX or StepY";

    private static string NoteOn(bool hasChair) => hasChair ? " (chairs count too)" : "";

    private void Check(ArraySegment<Solid> own, int element)
    {
        if (CheckOverlap(own))
        {
            return;
        }

        if ((CheckWalls(own) ?? CheckSwings(own)) is { } diagnostic)
        {
            diagnostics.Report(diagnostic);
        }
        else if (IsOnePiece(own))
        {
            _singles.Add(element, own);
        }
    }

    private static bool IsOnePiece(ArraySegment<Solid> own) => ReferenceEquals(own.First().Piece, own.Last().Piece);

    /// <summary>Returns whether the element overlaps anything.</summary>
    private bool CheckOverlap(ArraySegment<Solid> own)
    {
        if (DeepestOverlap(own) is not var (solid, other, overlap))
        {
            return false;
        }

        if (other.Piece.Element == solid.Piece.Element)
        {
            var parts = solid.Piece.Kind == FurnitureKind.Chair || ReferenceEquals(solid.Piece, other.Piece) ? "chairs" : "copies";
            var subject = $"the {parts} of {solid.Piece.Describe(space)}";
            var message = $"{subject} overlap each other by {space.Describe(overlap)}; {AdviceOnOwnParts(solid, other)}";
            diagnostics.Error(DiagnosticId.Overlap, new SourcePosition(solid.Piece.Element), message);
            return true;
        }

        ReportOverlap(own, solid, other, overlap);

        // Between one desk and a grid of them, it is more often the one that has been moved, whichever is declared first.
        if (!IsOnePiece(own) && _singles.TryGetValue(other.Piece.Element, out var single))
        {
            _singles.Remove(other.Piece.Element);
            ReportOverlap(single, other, solid, overlap);
        }

        return true;
    }

    private void ReportOverlap(ArraySegment<Solid> own, Solid solid, Solid other, double overlap)
    {
        var complaint = $"{solid.Piece.Describe(space)} overlaps {other.Piece.Describe(space)} by {space.Describe(overlap)}; ";
        var diagnostic = WithAdvice(DiagnosticId.Overlap, complaint, own, NoteOn(solid.IsChair || other.IsChair));
        diagnostics.Report(diagnostic with { Related = new SourcePosition(other.Piece.Element) });
    }

    /// <summary>An overlap within the element wins over any other, since no move would end it.</summary>
    private (Solid Solid, Solid Other, double Overlap)? DeepestOverlap(ArraySegment<Solid> own)
    {
        (Solid Solid, Solid Other, double Overlap)? deepest = null;
        var isInside = false;
        var workLimit = long.MaxValue;
        for (var index = own.Offset; index < own.Offset + own.Count && floor.Work < workLimit && !IsOutOfWork; index++)
        {
            var solid = floor.Solids[index];
            foreach (var other in floor.SolidsNear(solid.Footprint))
            {
                if (other >= index)
                {
                    break;
                }

                var overlap = solid.Footprint.Overlap(floor.Solids[other].Footprint);
                var isOwn = other >= own.Offset;
                var toBeat = isOwn && !isInside ? null : deepest?.Overlap + RoomSpace.Tolerance;
                if ((isOwn || !isInside) && overlap > (toBeat ?? RoomSpace.Tolerance))
                {
                    deepest = (solid, floor.Solids[other], overlap);
                    isInside = isOwn;
                    workLimit = Math.Min(workLimit, floor.Work + WorkAfterOverlap);
                }
            }
        }

        return deepest;
    }

    private DiagnosticInfo? CheckWalls(ArraySegment<Solid> own)
    {
        (Solid Solid, string Wall, double Excess)? worst = null;
        foreach (var solid in own.Where(_ => space.HasWalls))
        {
            var bounds = solid.Footprint.Bounds;
            Consider(solid, "the left wall", -bounds.Left);
            Consider(solid, "the right wall", bounds.Right - space.Floor.Right);
            Consider(solid, "the front wall", bounds.Front - space.Floor.Front);
            Consider(solid, "the back wall", -bounds.Back);
        }

        foreach (var solid in own.Where(_ => worst is null))
        {
            Consider(solid, "the outline of the walls", space.PastWalls(solid.Footprint));
        }

        if (worst is not { } found)
        {
            return null;
        }

        var complaint = $"{found.Solid.Piece.Describe(space)} reaches {space.Describe(found.Excess)} past {found.Wall}; ";
        return WithAdvice(DiagnosticId.SpanOverflow, complaint, own, NoteOn(found.Solid.IsChair));

        void Consider(Solid solid, string wall, double excess)
        {
            if (excess > (worst?.Excess ?? 0) + RoomSpace.Tolerance)
            {
                worst = (solid, wall, excess);
            }
        }
    }

    private DiagnosticInfo? CheckSwings(ArraySegment<Solid> own)
    {
        foreach (var solid in own)
        {
            if (floor.Swings.Length > 0 && floor.DeepestSwing(solid.Footprint) is { } found)
            {
                var complaint = $"{solid.Piece.Describe(space)} stands {space.Describe(found.Overlap)} inside the swing of a door; ";
                var diagnostic = WithAdvice(DiagnosticId.InDoorSwing, complaint, own, NoteOn(solid.IsChair));
                return diagnostic with { Severity = DiagnosticLevel.Warning, Related = new SourcePosition(found.Swing.Element) };
            }
        }

        return null;
    }

    private DiagnosticInfo WithAdvice(string id, string complaint, ArraySegment<Solid> own, string note)
    {
        var position = new SourcePosition(own.First().Piece.Element);
        var workBefore = floor.Work;
        var move = _workForAdvice < MostWorkForAdvice ? new FreePlaceFinder(floor, space, own).Find() : null;
        _workForAdvice += floor.Work - workBefore;
        if (move is null)
        {
            var advice = space.HasWalls ? "move it, make it smaller, or make the room larger" : "move it, or make it smaller";
            return new DiagnosticInfo(id, complaint + advice + note, position);
        }

        return new MoveDiagnostic(id, complaint, position, move, note);
    }
}
