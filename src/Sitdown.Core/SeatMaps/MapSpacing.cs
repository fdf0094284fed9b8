namespace Sitdown.Core;

/// <summary>The rhythm of a map that is typed with spaces, in characters.</summary>
/// <param name="LabelWidth">The width of a usual label.</param>
/// <param name="Pitch">How far it is from the start of one seat to that of the seat beside it.</param>
internal readonly record struct MapSpacing(int LabelWidth, int Pitch)
{
    public static MapSpacing Of(List<ShownToken[]> rows)
    {
        var tokens = rows.SelectMany(row => row).ToList();
        var widths = tokens.Where(IsLabel).Select(token => token.Width).DefaultIfEmpty(1).OrderBy(width => width).ToList();
        var usual = widths[widths.Count / 2];
        var widest = widths[widths.Count - 1];
        var pitch = Math.Max(ClosestDistance(rows), usual + 1);

        // Labels that all stand this far apart have floor between them, unless the map draws its floor with dots.
        var everyGapHoldsALabel = pitch >= 2 * (widest + 1) && !tokens.Exists(token => token.Token.IsFloor);
        return new MapSpacing(usual, everyGapHoldsALabel ? widest + 1 : pitch);
    }

    /// <summary>How many seats would fit between two tokens, with a space on each side.</summary>
    public int CellsInGap(int gap) => (gap - 1) / Pitch;

    /// <summary>How many seats would fit into an indent, or under a fixture.</summary>
    public int CellsIn(int width) => (width + Pitch - LabelWidth) / Pitch;

    private static bool IsLabel(ShownToken token) => !token.Token.IsFloor && !token.Token.IsFixture;

    private static int ClosestDistance(List<ShownToken[]> rows)
    {
        var pairs = rows.SelectMany(row => row.Zip(row.Skip(1), (left, right) => (Left: left, Right: right)))
            .Where(pair => !pair.Left.Token.IsFixture && !pair.Right.Token.IsFixture);

        // Labels may be aligned left or right. The edge that is not aligned can be closer than the pitch, so the further one counts.
        return pairs.Select(pair => Math.Max(pair.Right.X - pair.Left.X, pair.Right.End - pair.Left.End)).DefaultIfEmpty(0).Min();
    }
}
