namespace Sitdown.Core;

/// <summary>Looks for what can be drawn but is probably not meant.</summary>
internal static class AdviceChecks
{
    private static readonly string[] Suffixes = ["JR", "JNR", "SR", "SNR", "II", "III", "IV", "PHD", "MD", "ESQ", "MSC", "BSC", "MBA"];

    public static void Check(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        CheckVertical(description.Chart, "VerticalRows", "row", placement.Rows, diagnostics);
        CheckVertical(description.Chart, "VerticalColumns", "column", placement.Columns, diagnostics);
        if (!placement.Items.Any(item => item.IsTable))
        {
            diagnostics.Warn(
                DiagnosticId.NoTable,
                new SourcePosition(0),
                "the chart has no table; add "
                    + description.Chart.Kind switch
                    {
                        ElementKind.SeatingChart => "a Row with a name in it, or '!' for an empty desk",
                        ElementKind.FreeSeatingChart => "an HTable or a VTable",
                        _ => "an 'o' to the plan for each desk",
                    }
            );
        }

        var seen = new Dictionary<string, (RoomItem Item, int Place)>(StringComparer.Ordinal);
        foreach (var item in placement.Items)
        {
            if (item.Source.Number("Span") is { } span && item.Names.Count > span)
            {
                diagnostics.Warn(
                    DiagnosticId.MoreNamesThanSpan,
                    new SourcePosition(item.SourcePosition.Element, "Span"),
                    MessageText.Text(
                        $"{Wording.Item(item)} has {item.Names.Count} names in {MessageText.Count(span, "cell")}, so they share cells; raise Span, or leave it out"
                    )
                );
            }

            for (var place = 0; place < item.Names.Count; place++)
            {
                CheckName(item, place, seen, diagnostics);
            }
        }
    }

    private static void CheckName(RoomItem item, int place, Dictionary<string, (RoomItem Item, int Place)> seen, DiagnosticBag diagnostics)
    {
        if (item.Names[place] is not { IsBlank: false, Text: var name })
        {
            return;
        }

        if (item.Source.Kind == ElementKind.Row && place > 0 && IsSuffix(name))
        {
            diagnostics.Warn(
                DiagnosticId.SuffixAsSeat,
                item.PositionOfName(place),
                $"{MessageText.Quote(name)} gets a seat of its own; if it belongs to {MessageText.Quote(item.Names[place - 1].Text)}, escape the comma: \"\\\\,\" in a regular string"
            );
        }
        else if (seen.TryGetValue(name, out var first))
        {
            var message =
                $"{MessageText.Quote(name)} also has a seat at {Wording.Cell(first.Item.ColumnOf(first.Place), first.Item.RowOf(first.Place))}; if these are two people, an initial tells them apart";
            diagnostics.Report(
                new DiagnosticInfo(DiagnosticId.RepeatedName, message, item.PositionOfName(place), DiagnosticLevel.Info)
                {
                    Related = first.Item.PositionOfName(first.Place),
                }
            );
        }
        else
        {
            seen.Add(name, (item, place));
        }
    }

    private static bool IsSuffix(string name) => name.Length <= 6 && Array.IndexOf(Suffixes, name.Replace(".", "").ToUpperInvariant()) >= 0;

    private static void CheckVertical(Element chart, string name, string noun, int count, DiagnosticBag diagnostics)
    {
        var numbers = chart.List<int>(name);
        for (var i = 0; i < numbers.Count; i++)
        {
            if (numbers[i] < 1 || numbers[i] > count)
            {
                diagnostics.Warn(
                    DiagnosticId.VerticalOutOfRange,
                    new SourcePosition(0, name, i),
                    MessageText.Text(
                        $"{name} names {noun} {numbers[i]}, but the room has only {Wording.Range(noun, 1, count)}; correct or remove it"
                    )
                );
            }
        }
    }
}
