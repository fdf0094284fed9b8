namespace Sitdown.Core;

/// <summary>Tables in rows and columns. It tries the likeliest grids, leaves out what is in the way, and takes the least flawed.</summary>
internal sealed class GridPattern : IPattern
{
    // The flaw of a whole row of tables that are cramped, left out for an item, or left out for a wall or not needed.
    private const double FlawOfCramped = 1;
    private const double FlawOfTaken = 3;
    private const double FlawOfMissing = 0.8;

    // The flaw of a grid that fills twice as much of the room one way as the other.
    private const double FlawOfOblong = 0.5;

    // In spots. A search ends after this much, and as much again as a few grids take.
    private const int WorkForAnyRoom = 3_000;
    private const int WorkPerTable = 6;

    private readonly FreeFloor _floor;
    private readonly GridStyle _style;
    private readonly List<Stretch> _widths;
    private readonly List<Stretch> _depths;
    private Trial? _fullest;

    public GridPattern(FreeFloor floor, Stretches stretches, GridStyle style)
    {
        _floor = floor;
        _style = style;
        _widths = stretches.Across();
        _depths = stretches.Along(style.Along.Start.Tight - floor.TopClearance);
    }

    public long Ceiling => (long)_style.Across.MostIn(_widths[0]) * _style.Along.MostIn(_depths[0]) * _style.Seats;

    public List<Spot> Fullest()
    {
        var limit = WorkLimit(Ceiling / _style.Seats);
        var tightest = Grids(Options(_style.Across, _widths, 2), Options(_style.Along, _depths, 2));
        foreach (var grid in tightest.OrderByDescending(grid => grid.Size).ThenBy(grid => grid.Flaw))
        {
            if (grid.Size < _fullest?.Spots.Count || _floor.Work > limit)
            {
                break;
            }

            if (grid.Size == _fullest?.Spots.Count && grid.Flaw >= _fullest.Flaw)
            {
                continue;
            }

            var trial = Try(grid, grid.Size);
            var gain = trial.Spots.Count - (_fullest?.Spots.Count ?? -1);
            if (gain > 0 || (gain == 0 && trial.Flaw < _fullest!.Flaw))
            {
                _fullest = trial;
            }
        }

        return _fullest?.Spots ?? [];
    }

    public List<Spot>? Comfortable(int seats)
    {
        var tables = TablesFor(seats);
        var limit = WorkLimit(tables);
        var across = Options(_style.Across, _widths, int.MaxValue, tables);
        var along = Options(_style.Along, _depths, int.MaxValue, tables);
        var grids = Grids(across, along, (columns, rows) => columns * rows >= tables && columns * (rows - 1) < 2 * tables);
        Trial? best = null;
        foreach (var grid in grids.OrderBy(grid => LeastFlaw(grid, tables)))
        {
            if (LeastFlaw(grid, tables) >= best?.Flaw || _floor.Work > limit)
            {
                break;
            }

            var trial = Try(grid, tables);
            if (trial.Spots.Count >= tables && !(trial.Flaw >= best?.Flaw))
            {
                best = trial;
            }
        }

        best ??= Loosest(tables);
        return best is null ? null : Seated(best, seats);
    }

    public List<Spot> Thinned(int seats) => Seated(_fullest!, seats);

    /// <summary>For each stretch, some counts of tables from the most that fit, or are wanted, downwards.</summary>
    private static List<Series> Options(Spread spread, List<Stretch> stretches, int counts, int wanted = int.MaxValue)
    {
        var options = new List<Series>();
        foreach (var stretch in stretches)
        {
            var most = Math.Min(spread.MostIn(stretch), wanted);
            for (var count = most; count > Math.Max(0, most - counts); count--)
            {
                options.Add(spread.Of(stretch, count));
            }
        }

        return options;
    }

    private static List<Grid> Grids(List<Series> across, List<Series> along, Func<int, int, bool>? isWanted = null)
    {
        var grids = new List<Grid>();
        foreach (var columns in across)
        {
            foreach (var rows in along)
            {
                if (isWanted?.Invoke(columns.Count, rows.Count) != false)
                {
                    grids.Add(new Grid(columns, rows));
                }
            }
        }

        return grids;
    }

    private static double LeastFlaw(Grid grid, int tables) => grid.Flaw + (FlawOfMissing * (grid.Size - tables) / grid.Columns.Count);

    private long WorkLimit(long tables) => _floor.Work + WorkForAnyRoom + (WorkPerTable * tables);

    private int TablesFor(int seats) => (seats + _style.Seats - 1) / _style.Seats;

    private Footing FootingAt(Spot spot) => _floor.At(spot, _style.Top, _style.Whole);

    /// <summary>Where much of the floor is missing, the likeliest grids are all too small. This fills the room ever more tightly.</summary>
    private Trial? Loosest(int tables)
    {
        for (var ease = Spread.MostEase; ease > 0 && Ceiling <= Furnishing.LargestRoom; ease -= 0.25)
        {
            var columns = _style.Across.MostIn(_widths[0], ease);
            var rows = _style.Along.MostIn(_depths[0], ease);
            if (columns * rows >= tables)
            {
                var trial = Try(new Grid(_style.Across.Of(_widths[0], columns), _style.Along.Of(_depths[0], rows)), tables);
                if (trial.Spots.Count >= tables)
                {
                    return trial;
                }
            }
        }

        return null;
    }

    /// <summary>The free spots of as many rows as the tables need, from the front and from the left.</summary>
    private Trial Try(Grid grid, int tables)
    {
        var spots = new List<Spot>();
        var flaws = 0.0;
        var row = 0;
        for (; row < grid.Rows.Count && spots.Count < tables; row++)
        {
            for (var column = 0; column < grid.Columns.Count; column++)
            {
                var spot = new Spot(grid.Columns.At(column), grid.Rows.At(row), _style.Seats);
                var footing = FootingAt(spot);
                if (footing is Footing.Free or Footing.Cramped)
                {
                    spots.Add(spot);
                }

                flaws += footing switch
                {
                    Footing.Cramped => FlawOfCramped,
                    Footing.Taken => FlawOfTaken,
                    Footing.Outside => FlawOfMissing,
                    _ => 0,
                };
            }
        }

        var unused = Math.Max(0, spots.Count - tables) + ((grid.Rows.Count - row) * grid.Columns.Count);
        return new Trial(grid, spots, grid.Flaw + ((flaws + (FlawOfMissing * unused)) / grid.Columns.Count));
    }

    /// <summary>The last tables have a seat less each, so that nobody is left alone at one.</summary>
    private List<Spot> Seated(Trial trial, int seats)
    {
        var tables = TablesFor(seats);
        var lastY = trial.Spots[tables - 1].Y;
        var spots = trial.Spots.FindAll(spot => spot.Y < lastY);
        spots.AddRange(Centered(trial.Spots.FindAll(spot => spot.Y == lastY), tables - spots.Count, trial.Grid.Columns.Pitch));
        return [.. spots.Select((spot, index) => spot with { Seats = (seats + tables - 1 - index) / tables })];
    }

    /// <summary>The middle spots of a row. If an odd number is left over, they move by half a step, where that is free.</summary>
    private List<Spot> Centered(List<Spot> row, int count, double pitch)
    {
        var spare = row.Count - count;
        var middle = row.GetRange(spare / 2, count);
        if (spare % 2 == 0)
        {
            return middle;
        }

        var shift = _style.Across.Ruler.Down(pitch / 2);
        var shifted = middle.ConvertAll(spot => spot with { X = spot.X + shift });
        return shifted.TrueForAll(spot => FootingAt(spot) <= Footing.Cramped) ? shifted : middle;
    }

    private sealed record Trial(Grid Grid, List<Spot> Spots, double Flaw);

    private sealed record Grid(Series Columns, Series Rows)
    {
        public int Size { get; } = Columns.Count * Rows.Count;

        public double Flaw { get; } =
            Columns.Flaw + Rows.Flaw + (FlawOfOblong * (Math.Max(Columns.Share / Rows.Share, Rows.Share / Columns.Share) - 1));
    }
}
