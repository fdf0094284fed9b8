namespace Sitdown.Core;

/// <summary>Labels seats from a list, in reading order.</summary>
internal static class LabelList
{
    /// <summary>Returns whether each seat got a label of its own.</summary>
    public static bool Assign(string list, SourcePosition position, RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        if (MapLexer.Read(list, position, diagnostics) is not { } lines)
        {
            return false;
        }

        var labels = lines.SelectMany(line => line.Tokens).Where(token => token.Text.Length > 0).ToList();
        var errorsBefore = diagnostics.ErrorCount;
        CheckDistinct(labels, position, diagnostics);
        if (labels.Count != seats.Length)
        {
            ReportCount(labels, position, seats, diagnostics);
        }

        if (diagnostics.ErrorCount > errorsBefore || diagnostics.IsFull)
        {
            return false;
        }

        for (var index = 0; index < seats.Length; index++)
        {
            seats[index] = seats[index] with { Label = labels[index].Text };
        }

        return true;
    }

    private static void CheckDistinct(List<MapToken> labels, SourcePosition position, DiagnosticBag diagnostics)
    {
        var firstUses = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < labels.Count && !diagnostics.IsFull; index++)
        {
            var label = labels[index];
            if (!firstUses.TryGetValue(label.Text, out var first))
            {
                firstUses.Add(label.Text, index);
                continue;
            }

            var advice = label.Text.Any(char.IsDigit) ? "" : ", and put a label with a space in double quotes";
            var message = MessageText.Text(
                $"List has {MessageText.Quote(label.Text)} as label {first + 1} and as label {index + 1}; give each seat its own{advice}"
            );
            diagnostics.Error(
                DiagnosticId.RepeatedLabel,
                position with
                {
                    Word = label.Target,
                },
                message,
                position with
                {
                    Word = labels[first].Target,
                }
            );
        }
    }

    /// <summary>Points at the first label that has no seat, or at the last one, after which some are missing.</summary>
    private static void ReportCount(List<MapToken> labels, SourcePosition position, RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        var counts = $"List has {MessageText.Count(labels.Count, "label")}, but the room has {MessageText.Count(seats.Length, "seat")}";
        if (labels.Count > seats.Length)
        {
            var surplus = labels[seats.Length];
            var message = $"{counts}, so there is none for {MessageText.Quote(surplus.Text)}; write one label for each seat";
            diagnostics.Error(DiagnosticId.LabelCount, position with { Word = surplus.Target }, message);
            return;
        }

        var bare = seats[labels.Count];
        diagnostics.Error(
            DiagnosticId.LabelCount,
            labels.Count == 0 ? position : position with { Word = labels[labels.Count - 1].Target },
            $"{counts}, so the seat at {Wording.Cell(bare.Column, bare.Row)} has none; write one label for each seat, blocked ones too"
        );
    }
}
