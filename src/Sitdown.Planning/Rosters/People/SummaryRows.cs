using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Tells totals and statistics from people. "Mean" and "Max" are both, so their numbers decide.</summary>
internal sealed class SummaryRows(ColumnMap map, NameReader names)
{
    private const int MostColumnsChecked = 20;

    private static readonly char[] Digits = [.. "0123456789"];

    private readonly List<SheetRow> _rows = map.Table.Body;
    private readonly Dictionary<int, double[]> _statistics = [];
    private bool? _hasWholeNames;

    /// <summary>"Total: 28", "Points possible" or "Average score".</summary>
    public static bool IsTotal(string name, string key)
    {
        if (Vocabulary.Totals.HasKey(key.Trim(Digits)) || (name[^1] == ')' && Vocabulary.Totals.Has(NameWords.WithoutRemarks(name))))
        {
            return true;
        }

        var space = name.IndexOf(' ', StringComparison.Ordinal);
        if (space < 0 || !Vocabulary.Totals.Has(name[..space]))
        {
            return false;
        }

        var rest = Folding.Key(name[space..]).Trim(Digits);
        return Vocabulary.Totals.HasKey(rest) || HeaderWords.Meaning(rest).Kind is ColumnKind.Other or ColumnKind.Person;
    }

    /// <summary>How many signs say that a row with a name such as "Mean" is a statistic: from 0 to 4.</summary>
    public int Signs(int index)
    {
        var row = _rows[index];
        var others = Enumerable.Range(0, row.Width).Except(names.Indexes).Where(column => row[column].Length > 0).ToList();
        if (others.Count == 0 || row[map.Id?.Index].Length > 0 || !others.TrueForAll(column => CellText.Number(row[column]) is not null))
        {
            return 0;
        }

        others = [.. others.Take(MostColumnsChecked)];
        var word = Folding.Key(names.NameIn(row).Whole);
        bool[] signs =
        [
            others.TrueForAll(column => IsStatisticOf(column, row[column], word)),
            map.Id is not null || HasWholeNames,
            IsSummary(index - 1) || IsSummary(index + 1),
            others.Exists(column => HasFraction(row[column]) && map.Columns.All[column].Content.Cells.Count(HasFraction) == 1),
        ];
        return signs.Count(sign => sign);
    }

    /// <summary>Whether people have two names here, unlike a row such as "Mean".</summary>
    public bool HasWholeNames =>
        _hasWholeNames ??= map.Names.Whole is not { } whole ? map.Names.HasBothParts : new ColumnContent(People, whole.Index).HasWholeNames;

    private IEnumerable<SheetRow> People => _rows.Where((_, index) => !IsSummary(index));

    private static bool HasFraction(string cell) => CellText.Number(cell) % 1 > 0;

    private bool IsSummary(int index)
    {
        var name = index >= 0 && index < _rows.Count ? names.NameIn(_rows[index]).Whole : "";
        return name.Length > 0 && (Vocabulary.Statistics.Has(name) || IsTotal(name, Folding.Key(name)));
    }

    private bool IsStatisticOf(int column, string cell, string word)
    {
        if (!_statistics.TryGetValue(column, out var statistics))
        {
            double[] values = [.. People.Select(row => CellText.Number(row[column])).OfType<double>().Order()];
            statistics =
                values.Length < 2 ? [] : [values[0], values[^1], values.Average(), values.Sum(), values.Length, values[^1] - values[0]];
            _statistics.Add(column, statistics);
        }

        var value = CellText.Number(cell)!.Value;
        var meant = word switch
        {
            "min" => statistics.Take(1),
            "max" => statistics.Skip(1).Take(1),
            _ => statistics,
        };
        return meant.Any(statistic => Math.Abs(statistic - value) <= 0.051);
    }
}
