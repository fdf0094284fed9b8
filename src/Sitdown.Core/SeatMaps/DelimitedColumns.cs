namespace Sitdown.Core;

/// <summary>Finds the columns of a map whose cells are divided by tabs, semicolons or commas.</summary>
internal static class DelimitedColumns
{
    private const string Priority = "\t;,";

    /// <summary>The cells of each line; or null if spaces divide the labels.</summary>
    public static List<List<MapCell>>? Read(string text, List<MapLine> lines)
    {
        var hasSeparators = lines.Exists(line => line.Tokens[line.Tokens.Count - 1].Before.Total > 0);
        if (!hasSeparators)
        {
            return null;
        }

        var wordsAreLabels = AreDistinctWordsWithoutDigits(lines);
        var rows = new List<List<MapCell>>(lines.Count);
        var separators = lines.ConvertAll(SeparatorsIn);
        var usual = Priority.OrderByDescending(separator => separators.Count(inLine => inLine.Contains(separator))).First();
        for (var index = 0; index < lines.Count; index++)
        {
            var columnOf = ColumnRuleOf(separators[index], usual);
            var row = new List<MapCell>();
            foreach (var cell in lines[index].Tokens.GroupBy(token => columnOf(token.Before)))
            {
                var tokens = cell.ToList();
                if (AreSeveralLabels(tokens, wordsAreLabels))
                {
                    return null;
                }

                var whole = tokens.Count == 1 ? tokens[0] : tokens[0].Through(tokens[tokens.Count - 1], text);
                row.Add(new MapCell(whole, cell.Key));
            }

            rows.Add(row);
        }

        return rows;
    }

    /// <summary>
    /// The separators that stand between the tokens of a line, with the likeliest first. A tab that only lines up cells which are
    /// divided anyway does not count.
    /// </summary>
    private static List<char> SeparatorsIn(MapLine line)
    {
        var tokens = line.Tokens;
        var gaps = tokens.Zip(tokens.Skip(1), (left, right) => right.Before.Since(left.Before)).ToList();
        return [.. Priority.Where(separator => gaps.Exists(gap => Divides(separator, gap)))];
    }

    private static bool Divides(char separator, Separators gap) =>
        gap.CountOf(separator) > 0 && (separator != '\t' || gap.Tabs == gap.Total);

    /// <summary>A spreadsheet quotes only its own separator, so the others may stand inside a cell. Its own is on the most lines.</summary>
    private static Func<Separators, int> ColumnRuleOf(List<char> inLine, char usual)
    {
        if (inLine.Count == 0)
        {
            return before => before.Total + 1;
        }

        var separator = inLine.Contains(usual) ? usual : inLine[0];
        return before => before.CountOf(separator) + 1;
    }

    /// <summary>"A1 A2" is two labels, while "Box 1" and "1,5" are one each.</summary>
    private static bool AreSeveralLabels(List<MapToken> cell, bool wordsAreLabels)
    {
        if (cell.Count == 1)
        {
            return false;
        }

        if (!cell.TrueForAll(token => token.IsBareLabel))
        {
            return true;
        }

        var hasOnlySpaces = cell[0].Before == cell[cell.Count - 1].Before;
        return hasOnlySpaces && (wordsAreLabels || cell.TrueForAll(token => token.Text.Any(char.IsDigit)));
    }

    private static bool AreDistinctWordsWithoutDigits(List<MapLine> lines)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var words = lines.SelectMany(line => line.Tokens).Where(token => token.IsBareLabel);
        return words.All(word => !word.Text.Any(char.IsDigit) && seen.Add(word.Text));
    }
}
