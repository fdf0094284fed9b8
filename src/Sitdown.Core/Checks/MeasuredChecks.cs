namespace Sitdown.Core;

/// <summary>Checks that the items of a measured room say all that is needed to place them.</summary>
internal static class MeasuredChecks
{
    public static void Check(ChartDescription description, int index, DiagnosticBag diagnostics)
    {
        var element = description.Elements[index];
        if (element.Kind == ElementKind.Labels && SeatLabels.AreReplacedBy(element))
        {
            CheckNoItemHasLabels(description, index, diagnostics);
        }

        if (Schema.IndexOf(element.Kind, MeasureKeys.X) < 0)
        {
            return;
        }

        // An item that has Column or Row is told to use X and Y already.
        var isOnGrid = element.Has(ItemKeys.Column) || element.Has(ItemKeys.Row);
        if (!isOnGrid && (!element.Has(MeasureKeys.X) || !element.Has(MeasureKeys.Y)))
        {
            var message =
                $"{Wording.Kind(element.Kind)} in a measured room needs X and Y; give its centre, from the left and the front wall";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index), message);
        }

        CheckRepeat(element, index, MeasureKeys.RepeatX, MeasureKeys.StepX, diagnostics);
        CheckRepeat(element, index, MeasureKeys.RepeatY, MeasureKeys.StepY, diagnostics);
        if (element.Kind == ElementKind.SeatBlock)
        {
            CheckRows(element, index, diagnostics);
        }
    }

    private static void CheckRepeat(Element table, int index, NumberKey repeat, DecimalKey step, DiagnosticBag diagnostics)
    {
        if (table.Get(repeat) > 1 && !table.Has(step))
        {
            var message = $"{repeat} is set without {step}; set {step} to the distance from one copy's centre to the next";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index, repeat), message);
        }
        else if (table.Has(step) && !table.Has(repeat))
        {
            diagnostics.Error(
                DiagnosticId.HalfAPair,
                new SourcePosition(index, step),
                $"{step} is set without {repeat}; set both, or neither"
            );
        }
    }

    private static void CheckRows(Element block, int index, DiagnosticBag diagnostics)
    {
        if (!block.Has(MeasureKeys.SeatsPerRow))
        {
            if (!block.Has(MeasureKeys.Rows) || !block.Has(MeasureKeys.Seats))
            {
                const string Message = "a SeatBlock needs Rows and Seats, or SeatsPerRow; say how many seats it has";
                diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index), Message);
            }

            return;
        }

        var position = new SourcePosition(index, MeasureKeys.SeatsPerRow);
        var rows = block.Get(MeasureKeys.SeatsPerRow);
        if (block.Has(MeasureKeys.Seats) || (block.Get(MeasureKeys.Rows) ?? rows.Count) != rows.Count)
        {
            diagnostics.Error(
                DiagnosticId.StatedTwice,
                position,
                "SeatsPerRow gives the rows and their seats already; leave Rows and Seats out"
            );
        }

        if (rows.Count is 0 or > Limits.Tracks)
        {
            var message = MessageText.Text($"SeatsPerRow has {rows.Count} numbers, but must have from 1 to {Limits.Tracks}");
            diagnostics.Error(rows.Count == 0 ? DiagnosticId.OutOfRange : DiagnosticId.TooLarge, position, message);
            return;
        }

        for (var row = 0; row < rows.Count; row++)
        {
            if (rows[row] is < 1 or > Limits.Tracks)
            {
                var message = MessageText.Text($"row {row + 1} has {rows[row]} seats, but must have from 1 to {Limits.Tracks}");
                diagnostics.Error(rows[row] < 1 ? DiagnosticId.OutOfRange : DiagnosticId.TooLarge, position with { Index = row }, message);
            }
        }
    }

    /// <summary>To pass over an item's own labels would print labels that are not on its seats.</summary>
    private static void CheckNoItemHasLabels(ChartDescription description, int index, DiagnosticBag diagnostics)
    {
        for (var item = 0; item < description.Elements.Count; item++)
        {
            var element = description.Elements[item];
            if (element.Has(MeasureKeys.Label) || element.Has(MeasureKeys.Labels) || element.Has(MeasureKeys.Prefix))
            {
                var message =
                    $"List, Format and Numbering label every seat, but {Wording.Kind(element.Kind)} has labels of its own; "
                    + "leave one or the other out";
                diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index), message, new SourcePosition(item));
                return;
            }
        }
    }
}
