namespace Sitdown.Core;

/// <summary>Chooses for each group of like tables where their names stand, and whether they wrap.</summary>
internal static class NameModes
{
    // A name on its table is the easiest to tell from the others, and one on a line is the easiest to read.
    private const double OnTableBonus = 1.4;
    private const double OneLineBonus = 1.05;

    // A name for which its table's mode leaves less than this share of the size that it would have on its chair goes there.
    private const double LeastShareOfChair = 0.75;

    private static readonly NameMode OnChair = new(NamePlace.OnChair, IsWrapped: true);

    private static readonly NameMode[] AtTables =
    [
        new(NamePlace.OnTable, IsWrapped: false),
        new(NamePlace.OnTable, IsWrapped: true),
        new(NamePlace.BehindChair, IsWrapped: false),
        new(NamePlace.BehindChair, IsWrapped: true),
        OnChair,
    ];

    /// <summary>Each name's mode, and the largest size that the furniture leaves it there.</summary>
    public static (NameMode Mode, double Size)[] Choose(IReadOnlyList<NameRequest> names, FreeSpace space)
    {
        var onChairs = names.Select(name => space.LargestSize(name, OnChair)).ToArray();
        var chosen = Array.ConvertAll(onChairs, size => (Mode: OnChair, Size: size));
        var atTables = Enumerable.Range(0, names.Count).Where(index => names[index].Top is not null);
        var groups = atTables.GroupBy(index => names[index].Group).Select(group => TrialsOf([.. group], names, space, onChairs)).ToList();

        // Names end up at about one size, so a mode gains nothing by allowing more than that.
        var bestSizes = groups.SelectMany(trials => BestOf(trials, double.PositiveInfinity).Sizes);
        var usual = SizeLevels.ThatMostReach(bestSizes);
        foreach (var best in groups.Select(trials => BestOf(trials, usual)))
        {
            for (var member = 0; member < best.Names.Length; member++)
            {
                var index = best.Names[member];
                if (best.Limits[member] >= LeastShareOfChair * Math.Min(chosen[index].Size, usual))
                {
                    chosen[index] = (best.Mode, best.Limits[member]);
                }
            }
        }

        return chosen;
    }

    private static Trial BestOf(List<Trial> trials, double enough) => trials.OrderByDescending(trial => trial.Score(enough)).First();

    private static List<Trial> TrialsOf(int[] group, IReadOnlyList<NameRequest> names, FreeSpace space, double[] onChairs)
    {
        var trials = new List<Trial>();
        foreach (var mode in AtTables.Where(mode => names[group[0]].Allows(mode.Place)))
        {
            var limits = Array.ConvertAll(group, index => mode == OnChair ? onChairs[index] : space.LargestSize(names[index], mode));
            var boxes = Array.ConvertAll(group, index => names[index].BoxIn(mode));
            trials.Add(new Trial(mode, group, limits, NamePlacer.ShareGaps(boxes, limits)));
        }

        return trials;
    }

    /// <summary>What a mode would give a group.</summary>
    /// <param name="Mode">The mode.</param>
    /// <param name="Names">The indexes of the group's names.</param>
    /// <param name="Limits">The size that the furniture leaves each.</param>
    /// <param name="Sizes">What is left of that between the group's other names.</param>
    private sealed record Trial(NameMode Mode, int[] Names, double[] Limits, double[] Sizes)
    {
        public double Score(double enough)
        {
            var bonus = Mode.Place == NamePlace.OnTable ? OnTableBonus : 1;
            var mean = Sizes.Average(size => Math.Min(size, enough));
            return mean * bonus * (Mode.IsWrapped ? 1 : OneLineBonus);
        }
    }
}
