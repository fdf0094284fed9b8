namespace Sitdown.Core;

/// <summary>Checks that elements and properties stand where they belong, and with what they need.</summary>
internal static class StructureChecks
{
    private static readonly string[] StyleTargets = ["Part", "Name", "Seat"];

    /// <summary>Returns whether the items can be placed.</summary>
    public static bool Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var misplacedKinds = new HashSet<ElementKind>();
        for (var index = 0; index < description.Elements.Count; index++)
        {
            var element = description.Elements[index];

            // One wrong chart attribute would otherwise fault every item under it.
            if (HomeOf(element) is { } home && home != description.Chart.Kind && misplacedKinds.Add(home))
            {
                diagnostics.Error(
                    DiagnosticId.WrongKindOfChart,
                    new SourcePosition(index),
                    $"{Wording.Kind(element.Kind)} belongs in {Wording.Kind(home)} ({home}), "
                        + $"but this is {Wording.Kind(description.Chart.Kind)}, which takes {PartsOf(description.Chart.Kind)}; change one or the other"
                );
            }

            CheckCompanions(element, index, diagnostics);
            if (element.Kind is ElementKind.Page or ElementKind.Labels && description.IndexOf(element.Kind) is var first && first < index)
            {
                diagnostics.Report(
                    new DiagnosticInfo(
                        DiagnosticId.StatedTwice,
                        $"{element.Kind} is stated twice; merge the two",
                        new SourcePosition(index)
                    )
                    {
                        Related = new SourcePosition(first),
                    }
                );
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    public static ElementKind? HomeOf(Element element) =>
        element.IsFreeItem ? ElementKind.FreeSeatingChart
        : element.Kind == ElementKind.Row ? ElementKind.SeatingChart
        : element.Kind == ElementKind.Legend ? ElementKind.FloorPlan
        : null;

    private static string PartsOf(ElementKind chart) =>
        chart switch
        {
            ElementKind.SeatingChart => "Row",
            ElementKind.FreeSeatingChart => "HTable, VTable, GroupTable, RoundTable, Fixture and Empty",
            _ => "its tables from the plan",
        };

    private static void CheckCompanions(Element element, int index, DiagnosticBag diagnostics)
    {
        if (element.IsFreeItem)
        {
            if (element.Has("Column") != element.Has("Row"))
            {
                var (given, missing) = element.Has("Column") ? ("Column", "Row") : ("Row", "Column");
                diagnostics.Error(
                    DiagnosticId.HalfAPair,
                    new SourcePosition(index, given),
                    $"{given} is set without {missing}; set both, or neither to let the item flow"
                );
            }
        }
        else if (element.IsStyle)
        {
            if (StyleTargets.Count(element.Has) != 1)
            {
                diagnostics.Error(
                    DiagnosticId.NullValue,
                    new SourcePosition(index),
                    $"{Wording.Kind(element.Kind)} needs exactly one target: a part, a name or a seat"
                );
            }
        }
        else if (Schema.Of(element.Kind)[0] is { IsRequired: true } rule && !element.Has(rule.Name))
        {
            diagnostics.Error(DiagnosticId.NullValue, new SourcePosition(index), $"{Wording.Kind(element.Kind)} needs its {rule.Name}");
        }
    }
}
