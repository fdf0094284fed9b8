namespace Sitdown.Core;

/// <summary>A block's list of labels may have one for every place, so that <see cref="MeasureKeys.Omit"/> can name seats by them.</summary>
internal static class LabelledBlock
{
    /// <summary>The labels, or null if the block omits nothing, or lists only the seats that remain.</summary>
    public static List<MapToken>? LabelsOfAllPlaces(Element block)
    {
        if (string.IsNullOrWhiteSpace(block.Get(MeasureKeys.Omit)) || block.Get(MeasureKeys.Labels) is not { } list)
        {
            return null;
        }

        var lines = MapLexer.Read(list, new SourcePosition(0), new DiagnosticBag()) ?? [];
        var labels = lines.SelectMany(line => line.Tokens).Where(token => token.Text.Length > 0).ToList();
        return labels.Count == SeatCounts.Of(block) ? labels : null;
    }
}
