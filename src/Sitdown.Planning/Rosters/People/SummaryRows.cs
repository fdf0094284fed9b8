using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Tells totals and statistics from people. "Mean" and "Max" are both.</summary>
internal sealed class SummaryRows(ColumnMap map, NameReader names)
{
    private readonly List<SheetRow> _rows = map.Table.Body;
    private bool? _hasWholeNames;

    /// <summary>Whether people have two names here, unlike a row such as "Mean".</summary>
    public bool HasWholeNames =>
        _hasWholeNames ??= map.Names.Whole is not { } whole ? map.Names.HasBothParts : new ColumnContent(People, whole.Index).HasWholeNames;

    private IEnumerable<SheetRow> People => _rows.Where((_, index) => !IsSummary(index));

    /// <summary>"Total: 28", "Points possible" or "Average score".</summary>
    public static bool IsTotal(string name)
    {
        var words = CellText.HasDigit(name) ? Folding.Key(name).Trim(WordSet.Digits) : name;
        if (Vocabulary.Totals.Has(words) || (name[^1] == ')' && Vocabulary.Totals.Has(NameWords.WithoutRemarks(name))))
        {
            return true;
        }

        var space = name.IndexOf(' ', StringComparison.Ordinal);
        if (space < 0 || !Vocabulary.Totals.Has(name.AsSpan(0, space)))
        {
            return false;
        }

        var rest = Folding.Key(name[space..]).Trim(WordSet.Digits);
        return Vocabulary.Totals.HasKey(rest) || HeaderWords.Meaning(rest).Kind is ColumnKind.Other or ColumnKind.Person;
    }

    /// <summary>Whether a row such as "Mean" has only numbers, and neither the id nor the whole name that people have here.</summary>
    public bool IsStatistic(int index)
    {
        var isAmongOthers = IsSummary(index - 1) || IsSummary(index + 1) || !Vocabulary.AlsoNames.Has(NameAt(index));
        return Numbers(index).Count > 0 && (map.Id is not null || HasWholeNames) && isAmongOthers;
    }

    /// <summary>Whether a row such as "Max" has only numbers, where that does not settle it.</summary>
    public bool MayBeStatistic(int index, string name)
    {
        if (Numbers(index) is not [var column, ..])
        {
            return false;
        }

        if (!Vocabulary.Statistics.Has(name))
        {
            return !(CellText.IsWholeName(name) && name.Any(char.IsUpper)) && AddsUpRowsAbove(index, column);
        }

        var values = People.Select(row => CellText.Number(row[column])).OfType<double>().DefaultIfEmpty().ToList();
        double[] statistics = Vocabulary.AlsoNames.Has(name) ? [] : [values.Average(), values.Sum(), values.Count];
        var value = CellText.Number(_rows[index][column])!.Value;
        var isBesideTotal = index + 1 < _rows.Count && NameAt(index + 1) is { Length: > 0 } next && IsTotal(next);
        return HasWholeNames
            || map.Id is not null
            || (isBesideTotal && value == values.Max())
            || Array.Exists(statistics, statistic => Math.Abs(statistic - value) <= 0.051);
    }

    /// <summary>This shows a total in any language. Among single names, a sum of only a few is too often chance.</summary>
    private bool AddsUpRowsAbove(int index, int column)
    {
        var above = _rows.Take(index).Select(row => CellText.Number(row[column])).OfType<double>().Where(value => value > 0).ToList();
        return above.Count > (HasWholeNames ? 1 : 4) && Math.Abs(above.Sum() - CellText.Number(_rows[index][column])!.Value) < 0.051;
    }

    /// <summary>The row's other filled columns, if it has no id and they all hold numbers.</summary>
    private List<int> Numbers(int index)
    {
        var row = _rows[index];
        var others = Enumerable.Range(0, row.Width).Except(names.Indexes).Where(column => row[column].Length > 0).ToList();
        return row[map.Id?.Index].Length == 0 && others.TrueForAll(column => CellText.Number(row[column]) is not null) ? others : [];
    }

    private string NameAt(int index) => index >= 0 && index < _rows.Count ? names.NameIn(_rows[index]).Whole : "";

    private bool IsSummary(int index) => NameAt(index) is { Length: > 0 } name && (Vocabulary.Statistics.Has(name) || IsTotal(name));
}
