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

        if (element.Kind == ElementKind.Cutout)
        {
            CheckCutout(description, index, diagnostics);
        }

        if (!element.IsPlaced)
        {
            return;
        }

        RelationChecks.Check(element, index, description.Chart.Kind, diagnostics);
        if (element.Has(MeasureKeys.ChairsPerSide))
        {
            CheckChairsPerSide(element, index, diagnostics);
        }

        if (element.Get(MeasureKeys.Group) is { } group && (group.Chart.Kind != ElementKind.FurnitureGroup || group.Elements.Count < 2))
        {
            const string Message = "a Place needs a furniture group with at least one item";
            diagnostics.Error(DiagnosticId.WrongType, new SourcePosition(index, MeasureKeys.Group), Message);
        }

        CheckRepeat(element, index, MeasureKeys.RepeatX, MeasureKeys.StepX, diagnostics);
        CheckRepeat(element, index, MeasureKeys.RepeatY, MeasureKeys.StepY, diagnostics);
        if (element.Kind == ElementKind.SeatBlock)
        {
            CheckRows(element, index, diagnostics);
        }
    }

    private static void CheckCutout(ChartDescription description, int index, DiagnosticBag diagnostics)
    {
        var cutout = description.Elements[index];
        RelationChecks.CheckOpposites(cutout, index, MeasureKeys.Corner, diagnostics);
        if (!cutout.Has(MeasureKeys.Width) || !cutout.Has(MeasureKeys.Depth))
        {
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index), "a Cutout needs Width and Depth; say how large it is");
        }
        else if (cutout.Has(MeasureKeys.From) && cutout.Get(MeasureKeys.Corner)?.Contains(",") == true)
        {
            const string Message = "the corner says where the cutout is already; leave From out, or name one wall";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, MeasureKeys.From), Message);
        }
        else if (description.Chart.Has(ChartKeys.Outline))
        {
            const string Message = "the room's Outline gives its walls already; write the cutout's corners there";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index), Message, new SourcePosition(0, ChartKeys.Outline));
        }
    }

    private static void CheckChairsPerSide(Element desk, int index, DiagnosticBag diagnostics)
    {
        var position = new SourcePosition(index, MeasureKeys.ChairsPerSide);
        var counts = desk.Get(MeasureKeys.ChairsPerSide);
        var seats = counts.Sum(chairs => (long)chairs);
        if (counts.Count != 4 || counts.Any(chairs => chairs < 0) || seats is < 1 or > Limits.SeatsAtRoundTable)
        {
            var message = MessageText.Text(
                $"ChairsPerSide needs four numbers, for the back, the right, the front and the left, with 1 to {Limits.SeatsAtRoundTable} chairs in all"
            );
            diagnostics.Error(DiagnosticId.OutOfRange, position, message);
        }
        else if (desk.Has(MeasureKeys.Chairs) || (desk.Get(ItemKeys.Seats) ?? seats) != seats)
        {
            const string Message = "ChairsPerSide gives the sides and their seats already; leave Chairs and Seats out";
            diagnostics.Error(DiagnosticId.StatedTwice, position, Message);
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
            if (
                element
                    .WithMembers()
                    .Any(part => part.Has(MeasureKeys.Label) || part.Has(MeasureKeys.Labels) || part.Has(MeasureKeys.Prefix))
            )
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
