namespace Sitdown.Core;

/// <summary>A token where an editor shows it, counted in characters.</summary>
internal readonly record struct ShownToken(MapToken Token, int X, int Width)
{
    public int End => X + Width;
}

/// <summary>Works out where the tokens of a map that is typed with spaces stand on the screen.</summary>
internal static class TextPositions
{
    private static readonly int[] TabWidths = [4, 8];

    /// <summary>The text does not say how wide its tabs were, so the width is taken at which most labels line up.</summary>
    public static List<ShownToken[]> Of(string text, List<MapLine> lines)
    {
        var hasTabs = lines.Exists(line => line.Tokens[line.Tokens.Count - 1].Before.Tabs > 0);
        var candidates = TabWidths.Select(tabWidth => lines.ConvertAll(line => Show(text, line, tabWidth)));
        return hasTabs ? candidates.OrderBy(CountStarts).First() : candidates.First();
    }

    private static int CountStarts(List<ShownToken[]> rows) => rows.SelectMany(row => row).Select(token => token.X).Distinct().Count();

    private static ShownToken[] Show(string text, MapLine line, int tabWidth)
    {
        var shown = new ShownToken[line.Tokens.Count];
        var offset = line.Start;
        var x = 0;
        for (var index = 0; index < shown.Length; index++)
        {
            var token = line.Tokens[index];
            for (; offset < token.Source.Start; offset++)
            {
                x += text[offset] == '\t' ? tabWidth - (x % tabWidth) : DisplayWidth.Of(text[offset]);
            }

            shown[index] = new ShownToken(token, x, Math.Max(1, DisplayWidth.Of(token.Source.Text)));
            x = shown[index].End;
            offset = token.Source.End;
        }

        return shown;
    }
}
