namespace Sitdown.Core;

/// <summary>The labels that the items of a measured room give their own seats.</summary>
internal static class ItemLabels
{
    /// <summary>The pieces of one element, with the labels of its list if it has one.</summary>
    public static IEnumerable<Piece> Apply(List<Piece> pieces, Element element, int index, DiagnosticBag diagnostics)
    {
        var position = new SourcePosition(index, MeasureKeys.Labels);
        if (element.Get(MeasureKeys.Labels) is not { } list || MapLexer.Read(list, position, diagnostics) is not { } lines)
        {
            return pieces;
        }

        var labels = lines.SelectMany(line => line.Tokens).Where(token => token.Text.Length > 0).ToList();
        if (LabelledBlock.LabelsOfAllPlaces(element) is not null)
        {
            var remaining = new HashSet<string>(pieces.SelectMany(piece => piece.Labels));
            labels.RemoveAll(label => !remaining.Contains(label.Text));
        }

        var seats = pieces.Sum(piece => piece.Chairs.Length);
        if (labels.Count != seats)
        {
            var word = labels.Count == 0 ? default(Word?) : labels[Math.Min(seats, labels.Count - 1)].Target;
            var found = MessageText.Count(labels.Count, "label");
            var message = $"Labels has {found} for {MessageText.Count(seats, "seat")}; write one label for each seat";
            diagnostics.Error(DiagnosticId.LabelCount, position with { Word = word }, message);
            return pieces;
        }

        var labelled = new List<Piece>(pieces.Count);
        var next = 0;
        foreach (var piece in pieces)
        {
            var own = labels.GetRange(next, piece.Chairs.Length);
            labelled.Add(
                piece with
                {
                    Labels = [.. own.Select(label => label.Text)],
                    WrittenLabels = [.. own.Select(label => label.Target)],
                }
            );
            next += own.Count;
        }

        return labelled;
    }

    /// <summary>Reports the first label of each element that another seat has already.</summary>
    public static void CheckDistinct(List<Piece> pieces, RoomSpace space, DiagnosticBag diagnostics)
    {
        var firstUses = new Dictionary<string, (Piece Piece, int Place)>(StringComparer.OrdinalIgnoreCase);
        var lastReported = -1;
        foreach (var piece in pieces)
        {
            for (var place = 0; place < piece.Labels.Length; place++)
            {
                var label = piece.Labels[place];
                if (!firstUses.TryGetValue(label, out var first))
                {
                    firstUses.Add(label, (piece, place));
                }
                else if (piece.Element != lastReported)
                {
                    lastReported = piece.Element;
                    var where = space.Describe(first.Piece.Chairs[first.Place].Center);
                    var message = $"the seat at {where} already has the label {MessageText.Quote(label)}; {AdviceFor(piece)}";
                    diagnostics.Error(DiagnosticId.RepeatedLabel, PositionOf(piece, place), message, PositionOf(first.Piece, first.Place));
                }
            }
        }
    }

    private static string AdviceFor(Piece piece)
    {
        if (piece.WrittenLabels is not null || piece.Source.Kind == ElementKind.Chair)
        {
            return "give each seat its own";
        }

        return piece.Source.Kind == ElementKind.SeatBlock ? "give this block a Prefix of its own, or Labels" : "give this table Labels";
    }

    private static SourcePosition PositionOf(Piece piece, int place)
    {
        if (piece.WrittenLabels is { } written)
        {
            return new SourcePosition(piece.Element, MeasureKeys.Labels, Word: written[place]);
        }

        return new SourcePosition(piece.Element, piece.Source.Find(MeasureKeys.Label)?.Key);
    }
}
