namespace Sitdown.Grid;

/// <summary>Looks for what can be drawn but is probably not meant.</summary>
internal static class AdviceChecks
{
    private static readonly string[] Suffixes = ["JR", "JNR", "SR", "SNR", "II", "III", "IV", "PHD", "MD", "ESQ", "MSC", "BSC", "MBA"];

    public static void Check(ChartDescription description, Placement placement, FaultList faults)
    {
        CheckVertical(description.Chart, "VerticalRows", "row", placement.Rows, faults);
        CheckVertical(description.Chart, "VerticalColumns", "column", placement.Columns, faults);
        if (!placement.Items.Any(item => item.IsTable))
        {
            faults.Warn(FaultId.NoTable, new Site(0), "the chart has no table; add " + description.Chart.Kind switch
            {
                ElementKind.SeatingChart => "a Row with a name in it, or '!' for an empty desk",
                ElementKind.FreeSeatingChart => "an HTable or a VTable",
                _ => "an 'o' to the plan for each desk",
            });
        }

        var seen = new Dictionary<string, (RoomItem Item, int Place)>(StringComparer.Ordinal);
        foreach (var item in placement.Items)
        {
            if (item.Source.Number("Span") is { } span && item.Names.Count > span)
            {
                faults.Warn(FaultId.MoreNamesThanSpan, new Site(item.Site.Element, "Span"), Invariant.Text(
                    $"{Wording.Item(item)} has {item.Names.Count} names in {Invariant.Count(span, "cell")}, so they share cells; raise Span, or leave it out"));
            }

            for (var place = 0; place < item.Names.Count; place++)
            {
                CheckName(item, place, seen, faults);
            }
        }
    }

    private static void CheckName(RoomItem item, int place, Dictionary<string, (RoomItem Item, int Place)> seen, FaultList faults)
    {
        if (item.Names[place] is not { IsBlank: false, Text: var name })
        {
            return;
        }

        if (item.Source.Kind == ElementKind.Row && place > 0 && IsSuffix(name))
        {
            faults.Warn(FaultId.SuffixAsSeat, item.SiteOfName(place),
                $"{Invariant.Quote(name)} gets a seat of its own; if it belongs to {Invariant.Quote(item.Names[place - 1].Text)}, escape the comma: \"\\\\,\" in a regular string");
        }
        else if (seen.TryGetValue(name, out var first))
        {
            var message = $"{Invariant.Quote(name)} also has a seat at {Wording.Cell(first.Item.ColumnOf(first.Place), first.Item.RowOf(first.Place))}; if these are two people, an initial tells them apart";
            faults.Report(new Fault(FaultId.RepeatedName, message, item.SiteOfName(place), FaultSeverity.Info) { Related = first.Item.SiteOfName(first.Place) });
        }
        else
        {
            seen.Add(name, (item, place));
        }
    }

    private static bool IsSuffix(string name) => name.Length <= 6 && Array.IndexOf(Suffixes, name.Replace(".", "").ToUpperInvariant()) >= 0;

    private static void CheckVertical(Element chart, string name, string noun, int count, FaultList faults)
    {
        var numbers = chart.List<int>(name);
        for (var i = 0; i < numbers.Count; i++)
        {
            if (numbers[i] < 1 || numbers[i] > count)
            {
                faults.Warn(FaultId.VerticalOutOfRange, new Site(0, name, i),
                    Invariant.Text($"{name} names {noun} {numbers[i]}, but the room has only {Wording.Range(noun, 1, count)}; correct or remove it"));
            }
        }
    }
}
