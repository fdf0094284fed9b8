namespace Sitdown.Core;

/// <summary>The outcome of checking a description.</summary>
/// <param name="Room">The placed room, or null if there is any error.</param>
/// <param name="Diagnostics">Errors, warnings and notes.</param>
/// <param name="Placement">What could be placed, also when there are errors; null if a wrong size made placing pointless.</param>
internal sealed record CheckResult(Room? Room, IReadOnlyList<DiagnosticInfo> Diagnostics, Placement? Placement);

/// <summary>The one validation behind attributes, the builder and JSON.</summary>
internal static class ChartChecker
{
    /// <param name="written">The chart as it was declared.</param>
    /// <param name="withAdvice">Whether to look for the warnings and notes that cost time.</param>
    public static CheckResult Check(ChartDescription written, bool withAdvice = true)
    {
        var result = Check(written, new DiagnosticBag(), withAdvice);
        return result with { Diagnostics = [.. result.Diagnostics.Select(diagnostic => Arranger.AsWritten(diagnostic, written))] };
    }

    /// <summary>Whether the values and the structure are sound enough for the items to be placed.</summary>
    public static bool CanPlace(ChartDescription description, DiagnosticBag diagnostics) =>
        ValueChecks.Check(description, diagnostics) && StructureChecks.Check(description, diagnostics);

    /// <summary>Only places the items of a grid, which is cheap however many seats they have. Null if that shows any error.</summary>
    public static Placement? Place(ChartDescription description)
    {
        var diagnostics = new DiagnosticBag();
        if (!CanPlace(description, diagnostics))
        {
            return null;
        }

        var placement = Place(description, diagnostics);
        return diagnostics.ErrorCount == 0 ? placement : null;
    }

    private static CheckResult Check(ChartDescription written, DiagnosticBag diagnostics, bool withAdvice)
    {
        // Groups in groups multiply, so nothing may go through them before they are counted.
        if (written.IndexOf(ElementKind.Place) >= 0 && !SeatCounts.Check(written, diagnostics))
        {
            return new CheckResult(null, diagnostics.All, null);
        }

        var canPlaceValues = ValueChecks.Check(written, diagnostics);
        var canPlaceElements = StructureChecks.Check(written, diagnostics);
        var valuesAreSound = diagnostics.ErrorCount == 0;
        ReferenceChecks.Check(written, diagnostics);
        var grouped = canPlaceValues && canPlaceElements ? GroupChecks.Check(written, diagnostics) : null;
        if (grouped is null || Arranger.Arrange(grouped, diagnostics) is not { } description)
        {
            return new CheckResult(null, diagnostics.All, null);
        }

        if (withAdvice)
        {
            UnitAdvice.Check(written, diagnostics);
        }

        var errorsBefore = diagnostics.ErrorCount;
        var placement = Place(description, diagnostics);
        if (diagnostics.ErrorCount > errorsBefore || diagnostics.IsFull)
        {
            return new CheckResult(null, diagnostics.All, placement);
        }

        if (description.IsFrontAtTop)
        {
            placement = placement.TurnedRound();
        }

        if (SpaceChecks.CheckTrackCounts(description, placement, diagnostics) && valuesAreSound)
        {
            SpaceChecks.CheckPage(description, placement, diagnostics);
        }

        var room = valuesAreSound ? RoomAssembler.Assemble(description, placement, diagnostics) : null;
        if (withAdvice)
        {
            AdviceChecks.Check(description, placement, diagnostics);
            OddLabels.Check(description, placement, diagnostics);
            SeatTagAdvice.Check(description, diagnostics);
            FacingAdvice.Check(placement, diagnostics);
            if (room is not null)
            {
                WalkingCheck.Check(room, diagnostics);
            }
        }

        return new CheckResult(diagnostics.ErrorCount == 0 ? room : null, diagnostics.All, placement);
    }

    private static Placement Place(ChartDescription description, DiagnosticBag diagnostics) =>
        description.Chart.Kind switch
        {
            ElementKind.SeatingChart => RowPlacer.Place(description, diagnostics),
            ElementKind.FreeSeatingChart => FreePlacer.Place(description, diagnostics),
            ElementKind.MeasuredRoom or ElementKind.FurnitureGroup => MeasuredPlacement.Place(description, diagnostics),
            ElementKind.SeatMap => SeatMapReader.Place(description, diagnostics),
            _ => FloorPlanReader.Place(description, diagnostics),
        };
}
