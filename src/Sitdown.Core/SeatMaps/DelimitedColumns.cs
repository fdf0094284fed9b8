namespace Sitdown.Core;

/// <summary>Finds the columns of a map whose cells are divided by tabs, semicolons or commas.</summary>
internal static class DelimitedColumns
{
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
        foreach (var line in lines)
        {
            var columnOf = ColumnRuleOf(line.Tokens);
            var row = new List<MapCell>();
            foreach (var cell in line.Tokens.GroupBy(token => columnOf(token.Before)))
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
    /// A spreadsheet quotes only its own separator, so a tab counts before a semicolon, and that before a comma.
    /// But tabs that only line up cells which are divided anyway do not count.
    /// </summary>
    private static Func<Separators, int> ColumnRuleOf(List<MapToken> tokens)
    {
        var steps = tokens.Zip(tokens.Skip(1), (left, right) => (Left: left.Before, Right: right.Before)).ToList();
        if (
            steps.Exists(step => step.Right.Tabs > step.Left.Tabs && step.Right.Total - step.Right.Tabs == step.Left.Total - step.Left.Tabs)
        )
        {
            return before => before.Tabs + 1;
        }

        if (steps.Exists(step => step.Right.Semicolons > step.Left.Semicolons))
        {
            return before => before.Semicolons + 1;
        }

        if (steps.Exists(step => step.Right.Commas > step.Left.Commas))
        {
            return before => before.Commas + 1;
        }

        return before => before.Total + 1;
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
