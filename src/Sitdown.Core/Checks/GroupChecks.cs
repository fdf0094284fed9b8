namespace Sitdown.Core;

/// <summary>Checks each group that a room places as a room of its own.</summary>
internal static class GroupChecks
{
    /// <summary>The room with positions in its groups, or null after an error. That has the index of the item in its group.</summary>
    public static ChartDescription? Check(ChartDescription written, DiagnosticBag diagnostics)
    {
        Element[]? elements = null;
        var areSound = true;
        foreach (var (place, index) in written.All(ElementKind.Place))
        {
            var result = ChartChecker.Check(place.Get(MeasureKeys.Group)!, withAdvice: false);
            if (result.Room is { } group)
            {
                elements ??= written.Elements.ToArray();
                elements[index] = place.With(MeasureKeys.Group, group.Description);
                continue;
            }

            var error = result.Diagnostics.First(found => found.Severity == DiagnosticLevel.Error);
            var position = new SourcePosition(index, MeasureKeys.Group, error.SourcePosition.Element);
            diagnostics.Error(error.Id, position, "in the group, " + error.Message);
            areSound = false;
        }

        var arranged = elements is null ? written : new ChartDescription(elements);
        return areSound ? arranged : null;
    }
}
