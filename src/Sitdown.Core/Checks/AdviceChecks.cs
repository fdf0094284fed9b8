namespace Sitdown.Core;

/// <summary>Looks for what can be drawn but is probably not meant.</summary>
internal static class AdviceChecks
{
    private const int LongestSuffix = 6;

    private static readonly string[] Suffixes = ["JR", "JNR", "SR", "SNR", "II", "III", "IV", "PHD", "MD", "ESQ", "MSC", "BSC", "MBA"];

    public static void Check(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        CheckVertical(description.Chart, ChartKeys.VerticalRows, "row", placement.Rows, diagnostics);
        CheckVertical(description.Chart, ChartKeys.VerticalColumns, "column", placement.Columns, diagnostics);

        // A measured room with only its walls and fixtures is what layouts start from.
        var isBareRoom = description.Chart.IsToScale && description.Elements.Any(element => element.IsMeasuredItem);
        if (!isBareRoom && !placement.Items.Any(item => item.IsTable))
        {
            diagnostics.Warn(
                DiagnosticId.NoTable,
                new SourcePosition(0),
                "the chart has no table; add " + TableFor(description.Chart.Kind)
            );
        }

        var seen = new Dictionary<string, (RoomItem Item, int Place)>(StringComparer.Ordinal);
        foreach (var item in placement.Items)
        {
            CheckSpan(item, diagnostics);
            for (var place = 0; place < item.Names.Count; place++)
            {
                CheckName(placement, item, place, seen, diagnostics);
            }
        }
    }

    private static string TableFor(ElementKind chart) =>
        chart switch
        {
            ElementKind.SeatingChart => "a Row with a name in it, or '!' for an empty desk",
            ElementKind.FreeSeatingChart => "an HTable or a VTable",
            ElementKind.MeasuredRoom or ElementKind.FurnitureGroup => "a Desk, a RoundTable, a SeatBlock or a Chair",
            ElementKind.SeatMap => "the label of each seat to the map",
            _ => "an 'o' to the plan for each desk",
        };

    private static void CheckSpan(RoomItem item, DiagnosticBag diagnostics)
    {
        if (item.Source.Get(ItemKeys.Span) is { } span && item.Names.Count > span)
        {
            var message =
                $"{item.Describe()} has {MessageText.Count(item.Names.Count, "name")} in {MessageText.Count(span, "cell")}, "
                + "so they share cells; raise Span, or leave it out";
            diagnostics.Warn(DiagnosticId.MoreNamesThanSpan, new SourcePosition(item.SourcePosition.Element, ItemKeys.Span), message);
        }
    }

    private static void CheckName(
        Placement placement,
        RoomItem item,
        int place,
        Dictionary<string, (RoomItem Item, int Place)> seen,
        DiagnosticBag diagnostics
    )
    {
        if (item.Names[place].IsBlank)
        {
            return;
        }

        var name = item.Names[place].Text;
        if (item.Source.Kind == ElementKind.Row && place > 0 && IsSuffix(name))
        {
            var message =
                $"{MessageText.Quote(name)} gets a seat of its own; if it belongs to {MessageText.Quote(item.Names[place - 1].Text)}, "
                + "escape the comma: \"\\\\,\" in a regular string";
            diagnostics.Warn(DiagnosticId.SuffixAsSeat, item.PositionOfName(place), message);
        }
        else if (seen.TryGetValue(name, out var first))
        {
            var cell = placement.DescribeSeat(first.Item.Number - 1, first.Place);
            var message = $"{MessageText.Quote(name)} also has a seat at {cell}; if these are two people, an initial tells them apart";
            var note = new DiagnosticInfo(DiagnosticId.RepeatedName, message, item.PositionOfName(place), DiagnosticLevel.Info);
            diagnostics.Report(note with { Related = first.Item.PositionOfName(first.Place) });
        }
        else
        {
            seen.Add(name, (item, place));
        }
    }

    public static bool IsSuffix(string name) =>
        name.Length <= LongestSuffix && Array.IndexOf(Suffixes, name.Replace(".", "").ToUpperInvariant()) >= 0;

    private static void CheckVertical(Element chart, ListKey<int> key, string noun, int count, DiagnosticBag diagnostics)
    {
        var numbers = chart.Get(key);
        for (var i = 0; i < numbers.Count; i++)
        {
            if (numbers[i] < 1 || numbers[i] > count)
            {
                var known = Wording.Range(noun, 1, count);
                var message = MessageText.Text($"{key} names {noun} {numbers[i]}, but the room has only {known}; correct or remove it");
                diagnostics.Warn(DiagnosticId.VerticalOutOfRange, new SourcePosition(0, key, i), message);
            }
        }
    }
}
