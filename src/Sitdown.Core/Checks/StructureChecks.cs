namespace Sitdown.Core;

/// <summary>Checks that elements and properties stand where they belong, and with what they need.</summary>
internal static class StructureChecks
{
    /// <summary>Returns whether the items can be placed.</summary>
    public static bool Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var chart = description.Chart.Kind;
        var misplacedKinds = new HashSet<ElementKind>();
        for (var index = 0; index < description.Elements.Count; index++)
        {
            var element = description.Elements[index];

            // One wrong chart attribute would otherwise be reported for every item under it.
            var isAtHome = BelongsIn(element, chart);
            if (!isAtHome && chart == ElementKind.FurnitureGroup)
            {
                var message = $"a furniture group takes {PartsOf(chart)}, and not {Wording.Kind(element.Kind)}; move it to the room";
                diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index), message);
            }
            else if (!isAtHome && HomeOf(element) is { } home && misplacedKinds.Add(home))
            {
                var message =
                    $"{Wording.Kind(element.Kind)} belongs in {Wording.Kind(home)} ({home}), "
                    + $"but this is {Wording.Kind(chart)}, which takes {PartsOf(chart)}; change one or the other";
                diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index), message);
            }

            if (isAtHome)
            {
                CheckScope(element, index, chart, diagnostics);
                CheckCompanions(description, index, diagnostics);
            }

            if (element.Kind is ElementKind.Page or ElementKind.Labels or ElementKind.SeatOrder)
            {
                CheckOnlyOne(description, index, diagnostics);
            }

            if (element.Kind == ElementKind.Labels)
            {
                CheckOneSourceOfLabels(element, index, chart, diagnostics);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    /// <summary>The usual kind of chart for an element, or null if all take it.</summary>
    public static ElementKind? HomeOf(Element element) =>
        element.Kind switch
        {
            ElementKind.Row => ElementKind.SeatingChart,
            ElementKind.Legend => ElementKind.FloorPlan,
            _ when element.IsMeasuredItem && (!element.IsFreeItem || HasMeasures(element)) => ElementKind.MeasuredRoom,
            _ when element.IsFreeItem => ElementKind.FreeSeatingChart,
            _ => null,
        };

    private static bool HasMeasures(Element item) => item.Properties.Any(property => property.Key.Scope == ChartScope.Measured);

    private static bool BelongsIn(Element element, ElementKind chart) =>
        chart switch
        {
            ElementKind.FurnitureGroup => element.IsPlaced || element.Kind == chart,
            ElementKind.MeasuredRoom when element.IsMeasuredItem => true,
            ElementKind.FreeSeatingChart when element.IsFreeItem => true,
            _ => (HomeOf(element) ?? chart) == chart,
        };

    /// <summary>
    /// Reports the first property of an element that belongs to the other kind of chart, since one mistake often brings several.
    /// </summary>
    private static void CheckScope(Element element, int index, ElementKind chart, DiagnosticBag diagnostics)
    {
        var foreign = chart is ElementKind.MeasuredRoom or ElementKind.FurnitureGroup ? ChartScope.Grid : ChartScope.Measured;
        foreach (var property in element.Properties)
        {
            if (property.Key.Scope == foreign && Schema.IndexOf(element.Kind, property.Key) >= 0)
            {
                var message = $"{property.Key} has no meaning in {Wording.Kind(chart)}; {AdviceOnScope(property.Key)}";
                diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index, property.Key), message);
                return;
            }
        }
    }

    private static string AdviceOnScope(PropertyKey key)
    {
        if (key == ItemKeys.Column || key == ItemKeys.Row)
        {
            return "place the item with X and Y";
        }

        if (key == ItemKeys.Columns || key == ItemKeys.Rows)
        {
            return "size the item with Width and Depth, or Diameter";
        }

        if (key == MeasureKeys.X || key == MeasureKeys.Y)
        {
            return "place the item with Column and Row, or make the chart a MeasuredRoom";
        }

        return key.Scope == ChartScope.Measured ? "leave it out, or make the chart a MeasuredRoom" : "leave it out";
    }

    private static string PartsOf(ElementKind chart) =>
        chart switch
        {
            ElementKind.SeatingChart => "Row",
            ElementKind.FreeSeatingChart => "HTable, VTable, GroupTable, RoundTable, Fixture and Empty",
            ElementKind.MeasuredRoom => "Desk, RoundTable, SeatBlock, Chair, Fixture, Door and Window",
            ElementKind.FurnitureGroup => "Desk, RoundTable, SeatBlock, Chair, Fixture and Place",
            ElementKind.SeatMap => "its seats and fixtures from the map",
            _ => "its tables from the plan",
        };

    private static void CheckCompanions(ChartDescription description, int index, DiagnosticBag diagnostics)
    {
        var element = description.Elements[index];
        if (index == 0)
        {
            CheckPitches(element, diagnostics);
        }

        if (description.Chart.IsToScale)
        {
            MeasuredChecks.Check(description, index, diagnostics);
        }
        else if (element.IsFreeItem)
        {
            CheckPosition(element, index, diagnostics);
            return;
        }

        if (element.IsStyle)
        {
            if (StyleKeys.All.Of(element.Kind).Count(element.Has) != 1)
            {
                var message = $"{Wording.Kind(element.Kind)} needs exactly one target: a part, a name or a seat";
                diagnostics.Error(DiagnosticId.NullValue, new SourcePosition(index), message);
            }
        }
        else if (Schema.Of(element.Kind).TakeWhile(key => key.IsRequired).FirstOrDefault(key => !element.Has(key)) is { } key)
        {
            diagnostics.Error(DiagnosticId.NullValue, new SourcePosition(index), $"{Wording.Kind(element.Kind)} needs its {key}");
        }
    }

    private static void CheckPitches(Element chart, DiagnosticBag diagnostics)
    {
        var hasSeatPitch = chart.Has(ChartKeys.SeatPitch);
        if (hasSeatPitch != chart.Has(ChartKeys.RowPitch))
        {
            var given = hasSeatPitch ? ChartKeys.SeatPitch : ChartKeys.RowPitch;
            var missing = hasSeatPitch ? ChartKeys.RowPitch : ChartKeys.SeatPitch;
            var message = $"{given} is set without {missing}; set both, since a distance runs along both";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(0, given), message);
        }
    }

    private static void CheckPosition(Element item, int index, DiagnosticBag diagnostics)
    {
        var hasColumn = item.Has(ItemKeys.Column);
        if (hasColumn == item.Has(ItemKeys.Row))
        {
            return;
        }

        var given = hasColumn ? ItemKeys.Column : ItemKeys.Row;
        var missing = hasColumn ? ItemKeys.Row : ItemKeys.Column;
        var message = $"{given} is set without {missing}; set both, or neither to let the item flow";
        diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index, given), message);
    }

    private static void CheckOnlyOne(ChartDescription description, int index, DiagnosticBag diagnostics)
    {
        var kind = description.Elements[index].Kind;
        var first = description.IndexOf(kind);
        if (first < index)
        {
            diagnostics.Error(
                DiagnosticId.StatedTwice,
                new SourcePosition(index),
                $"{kind} is stated twice; merge the two",
                new SourcePosition(first)
            );
        }
    }

    /// <summary>
    /// Labels come from the map, from a list or from a scheme. To pass over one of them would print labels that nobody meant.
    /// </summary>
    private static void CheckOneSourceOfLabels(Element labels, int index, ElementKind chart, DiagnosticBag diagnostics)
    {
        var isSeatMap = chart == ElementKind.SeatMap;
        if (!isSeatMap && !labels.Has(LabelKeys.List))
        {
            return;
        }

        foreach (var property in labels.Properties)
        {
            var key = property.Key;
            if (key == LabelKeys.Hidden || (key == LabelKeys.List && !isSeatMap) || IsDefault(property))
            {
                continue;
            }

            var source = isSeatMap ? "a seat map has its labels in the map" : "List gives every label";
            diagnostics.Error(
                DiagnosticId.WrongKindOfChart,
                new SourcePosition(index, key),
                $"{key} has no meaning here, since {source}; leave it out"
            );
        }
    }

    /// <summary>The builder's options cannot tell a default that is written from one that is not, so neither counts.</summary>
    private static bool IsDefault(Property property) =>
        property is Property<bool> { Value: false }
        || (property is Property<string> { Key: ChoiceKey key } text && text.Value == key.Choices[0]);
}
