namespace Sitdown.Core;

/// <summary>
/// Finds the columns of a map whose labels are divided by spaces. Labels that follow closely are in adjacent columns, a wide gap is floor,
/// and a run of labels starts in the column of those above and below it.
/// </summary>
internal sealed class SpacedColumns
{
    private readonly MapSpacing _spacing;
    private readonly int _margin;
    private readonly Dictionary<int, int> _columnAtX = [];

    private SpacedColumns(List<ShownToken[]> rows)
    {
        _spacing = MapSpacing.Of(rows);
        _margin = rows.Min(row => row[0].X);
    }

    /// <summary>The cells of each line.</summary>
    public static List<List<MapCell>> Read(string text, List<MapLine> lines)
    {
        var rows = TextPositions.Of(text, lines);
        var columns = new SpacedColumns(rows);
        var runs = rows.ConvertAll(columns.RunsOf);
        foreach (var aligned in runs.SelectMany(row => row).OrderBy(run => run.X).GroupBy(run => run.X))
        {
            columns.Place([.. aligned]);
        }

        return runs.ConvertAll(columns.CellsOf);
    }

    private List<Run> RunsOf(ShownToken[] row)
    {
        var runs = new List<Run>();
        Run? run = null;
        foreach (var token in row)
        {
            var floor = run is null ? _spacing.CellsIn(token.X - _margin) : _spacing.CellsInGap(token.X - run.End);
            if (run is null || floor > 0 || run.IsFixture || token.Token.IsFixture)
            {
                run = new Run(run, floor);
                runs.Add(run);
            }

            run.Tokens.Add(token);
        }

        return runs;
    }

    /// <summary>Places runs that start one under the other. Those that can move all take the same column.</summary>
    private void Place(List<Run> aligned)
    {
        var shared = aligned.Max(run => run.IsAttached ? run.LeastColumn : Math.Max(run.LeastColumn, Estimate(run)));
        foreach (var run in aligned)
        {
            run.Column = run.IsAttached ? run.LeastColumn : shared;
            for (var index = 0; index < run.Tokens.Count; index++)
            {
                if (!_columnAtX.ContainsKey(run.Tokens[index].X))
                {
                    _columnAtX.Add(run.Tokens[index].X, run.Column + index);
                }
            }
        }
    }

    private int Estimate(Run run)
    {
        // A long label must not make this search long.
        var reach = Math.Min((_spacing.Pitch - 1) / 2, 8);
        for (var distance = 0; distance <= reach; distance++)
        {
            if (_columnAtX.TryGetValue(run.X - distance, out var column) || _columnAtX.TryGetValue(run.X + distance, out column))
            {
                return column;
            }
        }

        return run.Previous is { } previous ? previous.Column + ColumnsShown(previous) + run.FloorBefore : 1 + run.FloorBefore;
    }

    private int ColumnsShown(Run run) => run.IsFixture ? Math.Max(1, _spacing.CellsIn(run.Tokens[0].Width)) : run.Tokens.Count;

    private List<MapCell> CellsOf(List<Run> runs)
    {
        var cells = new List<MapCell>();
        for (var index = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            if (run.IsFixture)
            {
                cells.Add(new MapCell(run.Tokens[0].Token, run.Column, ColumnsOfFixture(run, runs.ElementAtOrDefault(index + 1))));
            }
            else
            {
                cells.AddRange(run.Tokens.Select((token, step) => new MapCell(token.Token, run.Column + step)));
            }
        }

        return cells;
    }

    /// <summary>A fixture is as wide as its text, and reaches up to what follows it closely.</summary>
    private int ColumnsOfFixture(Run fixture, Run? next)
    {
        if (next is null)
        {
            return ColumnsShown(fixture);
        }

        var upToNext = next.Column - fixture.Column;
        return next.FloorBefore == 0 ? upToNext : Math.Min(ColumnsShown(fixture), upToNext - 1);
    }

    /// <summary>Labels and dots with no floor between them, or one fixture.</summary>
    /// <param name="previous">The run before it on its line.</param>
    /// <param name="floorBefore">How many cells the gap or the indent before it would hold.</param>
    private sealed class Run(Run? previous, int floorBefore)
    {
        public Run? Previous { get; } = previous;

        public int FloorBefore { get; } = floorBefore;

        public List<ShownToken> Tokens { get; } = [];

        public int Column { get; set; }

        public int X => Tokens[0].X;

        public int End => Tokens[Tokens.Count - 1].End;

        public bool IsFixture => Tokens[0].Token.IsFixture;

        /// <summary>Whether it follows the edge or a seat closely, and so cannot move.</summary>
        public bool IsAttached => FloorBefore == 0 && Previous is not { IsFixture: true };

        public int LeastColumn => (Previous is null ? 1 : Previous.Column + Previous.Tokens.Count) + Math.Min(FloorBefore, 1);
    }
}
