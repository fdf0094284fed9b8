namespace Sitdown.Core;

/// <summary>The rhythm of a map that is typed with spaces, in characters.</summary>
/// <param name="LabelWidth">The width of a usual label.</param>
/// <param name="Pitch">How far it is from the start of one seat to that of the seat beside it.</param>
internal readonly record struct MapSpacing(int LabelWidth, int Pitch)
{
    public static MapSpacing Of(List<ShownToken[]> rows)
    {
        var widths = SortedLabelWidths(rows);
        var usual = widths[widths.Count / 2];
        var widest = widths[widths.Count - 1];
        var pitch = Math.Max(ClosestDistance(rows), usual + 1);

        // Labels that all stand this far apart have floor between them, unless the map draws its floor with dots.
        var everyGapHoldsALabel = pitch >= 2 * (widest + 1) && !rows.Exists(row => Array.Exists(row, token => token.Token.IsFloor));
        return new MapSpacing(usual, everyGapHoldsALabel ? widest + 1 : pitch);
    }

    /// <summary>How many seats would fit between two tokens, with a space on each side.</summary>
    public int CellsInGap(int gap) => (gap - 1) / Pitch;

    /// <summary>How many seats would fit into an indent, or under a fixture.</summary>
    public int CellsIn(int width) => (width + Pitch - LabelWidth) / Pitch;

    private static List<int> SortedLabelWidths(List<ShownToken[]> rows)
    {
        var widths = new List<int>();
        foreach (var row in rows)
        {
            foreach (var token in row)
            {
                if (!token.Token.IsFloor && !token.Token.IsFixture)
                {
                    widths.Add(token.Width);
                }
            }
        }

        widths.Sort();
        return widths.Count == 0 ? [1] : widths;
    }

    private static int ClosestDistance(List<ShownToken[]> rows)
    {
        int? closest = null;
        foreach (var row in rows)
        {
            for (var index = 1; index < row.Length; index++)
            {
                var left = row[index - 1];
                var right = row[index];
                if (!left.Token.IsFixture && !right.Token.IsFixture)
                {
                    // Labels may be aligned left or right. The other edge can be closer than the pitch, so the further one counts.
                    var distance = Math.Max(right.X - left.X, right.End - left.End);
                    closest = Math.Min(distance, closest ?? distance);
                }
            }
        }

        return closest ?? 0;
    }
}
