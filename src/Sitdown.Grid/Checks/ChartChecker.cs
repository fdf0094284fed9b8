namespace Sitdown.Grid;

/// <summary>The outcome of checking a description.</summary>
/// <param name="Room">The placed room, or null if there is any error.</param>
/// <param name="Faults">Errors, warnings and notes.</param>
/// <param name="Placement">What could be placed, also when there are errors; null if a faulty size made placing pointless.</param>
internal sealed record CheckResult(Room? Room, IReadOnlyList<Fault> Faults, Placement? Placement);

/// <summary>The one validation behind attributes, the builder and JSON.</summary>
internal static class ChartChecker
{
    /// <param name="description">The chart as it was declared.</param>
    /// <param name="withAdvice">Whether to look for the warnings and notes that cost time.</param>
    public static CheckResult Check(ChartDescription description, bool withAdvice = true)
    {
        var faults = new FaultList();
        var canPlace = ValueChecks.Check(description, faults) & StructureChecks.Check(description, faults);
        var valuesAreSound = faults.ErrorCount == 0;
        ReferenceChecks.Check(description, faults);
        if (!canPlace)
        {
            return new CheckResult(null, faults.All, null);
        }

        var errorsBefore = faults.ErrorCount;
        var placement = description.Chart.Kind switch
        {
            ElementKind.SeatingChart => RowPlacer.Place(description, faults),
            ElementKind.FreeSeatingChart => FreePlacer.Place(description, faults),
            _ => FloorPlanReader.Place(description, faults),
        };
        if (faults.ErrorCount > errorsBefore || faults.IsFull)
        {
            return new CheckResult(null, faults.All, placement);
        }

        if (SpaceChecks.CheckTrackCounts(description, placement, faults) && valuesAreSound)
        {
            SpaceChecks.CheckPage(description, placement, faults);
        }

        var room = valuesAreSound ? RoomAssembler.Assemble(description, placement, faults) : null;
        if (withAdvice)
        {
            AdviceChecks.Check(description, placement, faults);
        }

        return new CheckResult(faults.ErrorCount == 0 ? room : null, faults.All, placement);
    }
}
