namespace Sitdown.Core;

/// <summary>The outcome of checking a description.</summary>
/// <param name="Room">The placed room, or null if there is any error.</param>
/// <param name="Diagnostics">Errors, warnings and notes.</param>
/// <param name="Placement">What could be placed, also when there are errors; null if a wrong size made placing pointless.</param>
internal sealed record CheckResult(Room? Room, IReadOnlyList<DiagnosticInfo> Diagnostics, Placement? Placement);

/// <summary>The one validation behind attributes, the builder and JSON.</summary>
internal static class ChartChecker
{
    /// <param name="description">The chart as it was declared.</param>
    /// <param name="withAdvice">Whether to look for the warnings and notes that cost time.</param>
    public static CheckResult Check(ChartDescription description, bool withAdvice = true)
    {
        var diagnostics = new DiagnosticBag();
        var canPlaceValues = ValueChecks.Check(description, diagnostics);
        var canPlaceElements = StructureChecks.Check(description, diagnostics);
        var valuesAreSound = diagnostics.ErrorCount == 0;
        ReferenceChecks.Check(description, diagnostics);
        if (!canPlaceValues || !canPlaceElements)
        {
            return new CheckResult(null, diagnostics.All, null);
        }

        var errorsBefore = diagnostics.ErrorCount;
        var placement = Place(description, diagnostics);
        if (diagnostics.ErrorCount > errorsBefore || diagnostics.IsFull)
        {
            return new CheckResult(null, diagnostics.All, placement);
        }

        if (SpaceChecks.CheckTrackCounts(description, placement, diagnostics) && valuesAreSound)
        {
            SpaceChecks.CheckPage(description, placement, diagnostics);
        }

        var room = valuesAreSound ? RoomAssembler.Assemble(description, placement, diagnostics) : null;
        if (withAdvice)
        {
            AdviceChecks.Check(description, placement, diagnostics);
        }

        return new CheckResult(diagnostics.ErrorCount == 0 ? room : null, diagnostics.All, placement);
    }

    /// <summary>Whether the values and the structure are sound enough for the items to be placed.</summary>
    public static bool CanPlace(ChartDescription description, DiagnosticBag diagnostics) =>
        ValueChecks.Check(description, diagnostics) && StructureChecks.Check(description, diagnostics);

    /// <summary>Only places the items, which on a grid is cheap however many seats they have. Null if that shows any error.</summary>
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

    private static Placement Place(ChartDescription description, DiagnosticBag diagnostics) =>
        description.Chart.Kind switch
        {
            ElementKind.SeatingChart => RowPlacer.Place(description, diagnostics),
            ElementKind.FreeSeatingChart => FreePlacer.Place(description, diagnostics),
            ElementKind.MeasuredRoom => MeasuredPlacement.Place(description, diagnostics),
            ElementKind.SeatMap => SeatMapReader.Place(description, diagnostics),
            _ => FloorPlanReader.Place(description, diagnostics),
        };
}
