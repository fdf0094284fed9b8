namespace Sitdown.Core;

/// <summary>Finds the slip in a row such as "A2 S3 A4": a label that goes on counting, under the name of another row.</summary>
internal static class OddLabels
{
    public static void Check(ChartDescription description, Placement placement, DiagnosticBag diagnostics)
    {
        if (description.Chart.Get(ChartKeys.Map) is not { } map)
        {
            return;
        }

        var desks = placement.Items.Where(item => item.IsTable).ToList();
        var labels = new Lazy<HashSet<string>>(() => new(desks.Select(desk => desk.Label.Text), StringComparer.OrdinalIgnoreCase));
        foreach (var line in desks.GroupBy(desk => desk.Cells.Row))
        {
            var row = line.OrderBy(desk => desk.Cells.Column).ToList();
            if (FindSlip(row) is var (desk, meant) && !IsQuoted(desk, map) && !labels.Value.Contains(meant))
            {
                var message =
                    $"{MessageText.Quote(desk.Label.Text)} is unlike the other labels of its row; "
                    + $"did you mean {MessageText.Quote(meant)}? If not, put it in double quotes";
                var note = new DiagnosticInfo(DiagnosticId.OddLabel, message, desk.SourcePosition, DiagnosticLevel.Info);
                diagnostics.Report(note with { Suggestion = meant });
            }
        }
    }

    private static bool IsQuoted(RoomItem desk, string map) =>
        desk.SourcePosition.Word is { Start: > 0 and var start } && map[start - 1] == '"';

    /// <summary>The one desk that does not start like the others, and the label that it would have if it did.</summary>
    private static (RoomItem Desk, string Meant)? FindSlip(List<RoomItem> row)
    {
        var seats = row.ConvertAll(desk => LabelParts.Of(desk.Label.Text).LastOrDefault() ?? "");
        var starts = row.Select((desk, index) => desk.Label.Text.Substring(0, desk.Label.Text.Length - seats[index].Length)).ToList();
        var groups = Enumerable.Range(0, row.Count).GroupBy(index => starts[index], StringComparer.OrdinalIgnoreCase).ToList();
        var lone = groups.Find(group => group.Count() == 1);
        var usual = groups.Find(group => group.Count() > 1);
        if (groups.Count != 2 || lone is null || usual is null || lone.Key.Length == 0 || usual.Key.Length == 0)
        {
            return null;
        }

        // A seat at the end of a short row may as well belong to another table.
        var odd = lone.First();
        var isAtEnd = odd == 0 || odd == row.Count - 1;
        var first = Math.Min(Math.Max(0, odd - 1), row.Count - 3);
        var places = seats.GetRange(first, 3).ConvertAll(LabelParts.PlaceOf);
        var step = places[1] - places[0];
        var goesOn = step is not (null or 0) && step == places[2] - places[1];
        return goesOn && (!isAtEnd || row.Count > 3) ? (row[odd], usual.Key + seats[odd]) : null;
    }
}
