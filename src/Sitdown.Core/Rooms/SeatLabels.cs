namespace Sitdown.Core;

/// <summary>Gives every seat its label: from the seat map, from its item, from a list, or by a scheme.</summary>
internal static class SeatLabels
{
    /// <summary>Labels seats that are in reading order, and counts their rows. Returns whether each has a label of its own.</summary>
    public static bool Assign(ChartDescription description, IReadOnlyList<RoomItem> items, RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        var rows = CountRows(seats);
        if (description.Chart.Kind == ElementKind.SeatMap)
        {
            for (var index = 0; index < seats.Length; index++)
            {
                seats[index] = seats[index] with { Label = items[seats[index].Item].Label.Text };
            }

            return true;
        }

        var element = description.Find(ElementKind.Labels) ?? new Element(ElementKind.Labels);
        if (description.Chart.Kind == ElementKind.MeasuredRoom && !AreReplacedBy(element))
        {
            return true;
        }

        var elementIndex = description.IndexOf(ElementKind.Labels);
        if (element.Get(LabelKeys.List) is { } list)
        {
            return LabelList.Assign(list, new SourcePosition(elementIndex, LabelKeys.List), seats, diagnostics);
        }

        new LabelScheme(element).Assign(items, seats, rows);
        return !element.Has(LabelKeys.Format) || CheckFormat(seats, new SourcePosition(elementIndex, LabelKeys.Format), diagnostics);
    }

    /// <summary>Whether a <see cref="ElementKind.Labels"/> element replaces the labels that the items of a measured room give.</summary>
    public static bool AreReplacedBy(Element? labels) =>
        labels is not null
        && (labels.Has(LabelKeys.List) || labels.Has(LabelKeys.Format) || labels.Get(LabelKeys.Numbering) is not (null or "ByRow"));

    /// <summary>Sets each seat's row from the front, and gives the first and the last seat of each of those rows.</summary>
    private static List<(int First, int Last)> CountRows(RoomSeat[] seats)
    {
        var rows = new List<(int First, int Last)>();
        var last = seats.Length - 1;
        for (var index = last; index >= 0; index--)
        {
            seats[index] = seats[index] with { RowFromFront = rows.Count + 1 };
            if (index == 0 || seats[index - 1].Row != seats[index].Row)
            {
                rows.Add((index, last));
                last = index - 1;
            }
        }

        return rows;
    }

    private static bool CheckFormat(RoomSeat[] seats, SourcePosition position, DiagnosticBag diagnostics)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var seat in seats)
        {
            if (!seen.Add(seat.Label))
            {
                var message =
                    $"Format gives two seats the label {MessageText.Quote(seat.Label)}; "
                    + "use {seat} with {row} or {table}, and a sign between two numbers";
                diagnostics.Error(DiagnosticId.RepeatedLabel, position, message);
                return false;
            }
        }

        return true;
    }
}
