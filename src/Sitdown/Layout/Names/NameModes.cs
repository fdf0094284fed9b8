using Sitdown.Core;

namespace Sitdown.Layout.Names;

/// <summary>Chooses for each group of like tables where their names stand, and whether they wrap or turn.</summary>
internal static class NameModes
{
    // A name on its table is the easiest to tell from the others, and one on a line is the easiest to read.
    private const double OnTableBonus = 1.4;
    private const double OneLineBonus = 1.05;

    // What a name is worth, against one behind its chair, if it is past its desk and if it is turned.
    private const double PastTableShare = 0.8;
    private const double TurnedShare = 0.68;

    // A name that has less than this share of the size that it would have on its chair, as at a wall, goes elsewhere.
    private const double LeastShareOfChair = 0.6;

    private static readonly NameMode OnChair = new(NamePlace.OnChair, IsWrapped: true);

    private static readonly NameMode[] Usual =
    [
        new(NamePlace.OnTable, IsWrapped: false),
        new(NamePlace.OnTable, IsWrapped: true),
        new(NamePlace.BehindChair, IsWrapped: false),
        new(NamePlace.BehindChair, IsWrapped: true),
        OnChair,
    ];

    private static readonly NameMode[] Unusual =
    [
        new(NamePlace.PastTable, IsWrapped: false),
        new(NamePlace.PastTable, IsWrapped: true),
        new(NamePlace.PastTable, IsWrapped: false, IsTurned: true),
        new(NamePlace.PastTable, IsWrapped: true, IsTurned: true),
        new(NamePlace.BehindChair, IsWrapped: false, IsTurned: true),
        new(NamePlace.BehindChair, IsWrapped: true, IsTurned: true),
        new(NamePlace.OnChair, IsWrapped: true, IsTurned: true),
    ];

    /// <summary>For a name that cannot stand where the others of its group do. It stays on its desk if it can be read there.</summary>
    public static NameSpot Elsewhere(NameRequest name, FreeSpace space, NamePlace blocked)
    {
        var modes = Usual.Where(mode => mode.IsWrapped && mode.Place != blocked && name.Allows(mode));
        var spots = modes.Select(mode => space.Find(name, mode)).Where(spot => !spot.Overhangs).ToList();
        var largest = spots.MaxBy(spot => spot.Size);
        return spots.Find(spot => spot.Size >= Math.Min(largest.Size, Math.Max(name.Target, largest.Size / OnTableBonus)));
    }

    /// <summary>Each name's spot, with the largest size that the furniture leaves it there.</summary>
    public static NameSpot[] Choose(IReadOnlyList<NameRequest> names, FreeSpace space)
    {
        var chosen = names.Select(name => space.Find(name, OnChair)).ToArray();
        var groups = Enumerable.Range(0, names.Count).GroupBy(index => names[index].Group).Select(group => group.ToArray()).ToList();
        var trials = groups.ConvertAll(group => TrialsOf(group, Usual));

        // Names end up at about one size, so a mode gains nothing by allowing more than that.
        var usual = SizeLevels.ThatMostReach(trials.SelectMany(ofGroup => BestOf(ofGroup, double.PositiveInfinity).Sizes));
        foreach (var (group, tried) in groups.Zip(trials))
        {
            if (BestOf(tried, Enough(group)).Score(Enough(group)) < PastTableShare * OneLineBonus * Enough(group))
            {
                tried.AddRange(TrialsOf(group, Unusual));
            }
        }

        // Upright and turned names inside a horseshoe would cross at its corners, so the fewer of the two stay outside.
        var best = groups.Zip(trials, (group, tried) => BestOf(tried, Enough(group))).ToList();
        var inside = best.FindAll(trial => trial.Mode.Place == NamePlace.PastTable);
        var kinds = inside.SelectMany(trial => trial.Spots).GroupBy(spot => spot.Mode.IsTurned).ToList();
        if (kinds.Count > 1 && LegibleTogether(inside) < inside.Sum(trial => trial.Legible))
        {
            var isTurned = kinds.MinBy(kind => kind.Count())!.Key;
            trials.ForEach(tried => tried.RemoveAll(trial => trial.Mode.Place == NamePlace.PastTable && trial.Mode.IsTurned == isTurned));
            best = [.. groups.Zip(trials, (group, tried) => BestOf(tried, Enough(group)))];
        }

        foreach (var (index, spot) in groups.Zip(best).SelectMany(pair => pair.First.Zip(pair.Second.Spots)))
        {
            var isOnFloor = spot.Mode.Place is NamePlace.BehindChair or NamePlace.PastTable;
            var isBlocked = spot.Size < LeastShareOfChair * Math.Min(chosen[index].Size, usual) && names[index].MayLeave(spot.Mode);

            // A number is no use far from its chair, or on its side.
            isBlocked |= names[index].IsNumber && (spot.Mode.IsTurned || spot.Mode.Place == NamePlace.PastTable);
            chosen[index] = isOnFloor && isBlocked ? Elsewhere(names[index], space, spot.Mode.Place) : spot;
        }

        return chosen;

        double Enough(int[] group) => Math.Max(usual, names[group[0]].Target);

        List<Trial> TrialsOf(int[] group, NameMode[] modes) =>
            [.. modes.Where(mode => Allows(group, mode)).Select(mode => Try(group, mode))];

        bool Allows(int[] group, NameMode mode) => Array.TrueForAll(group, index => names[index].Allows(mode));

        Trial Try(int[] group, NameMode mode)
        {
            var members = Array.ConvertAll(group, index => names[index]);
            var spots = Array.ConvertAll(group, index => mode == OnChair ? chosen[index] : space.Find(names[index], mode));
            return Trial.Of(mode, members, spots);
        }
    }

    private static int LegibleTogether(List<Trial> trials) =>
        Trial.Of(default, [.. trials.SelectMany(trial => trial.Names)], [.. trials.SelectMany(trial => trial.Spots)]).Legible;

    private static Trial BestOf(List<Trial> trials, double enough) => trials.MaxBy(trial => trial.Score(enough))!;

    /// <summary>What a mode would give a group.</summary>
    /// <param name="Mode">The mode.</param>
    /// <param name="Names">The group's names.</param>
    /// <param name="Spots">What the furniture leaves each.</param>
    /// <param name="Sizes">What is left of that between the group's other names.</param>
    private sealed record Trial(NameMode Mode, NameRequest[] Names, NameSpot[] Spots, double[] Sizes)
    {
        /// <summary>How many of the names reach their floors.</summary>
        public int Legible => Names.Zip(Sizes).Count(name => name.Second >= name.First.Floor);

        public static Trial Of(NameMode mode, NameRequest[] names, NameSpot[] spots)
        {
            var shares = NameGaps.Share(spots);
            return new Trial(mode, names, spots, [.. shares.Zip(NameGaps.ReachFloors(names, spots, shares), Math.Max)]);
        }

        public double Score(double enough)
        {
            var inside = Spots.Count(spot => !spot.Overhangs) / (double)Spots.Length;
            var bonus = Mode.Place switch
            {
                NamePlace.OnTable => OnTableBonus * inside * inside,
                NamePlace.PastTable => PastTableShare,
                _ => 1,
            };
            bonus *= Mode.IsWrapped ? 1 : OneLineBonus;
            bonus *= Mode.IsTurned ? TurnedShare : 1;

            // A name under its floor would go into the key, so it counts for nothing, and takes as much again from the others.
            var legible = Legible / (double)Names.Length;
            return bonus * Sizes.Average(size => Math.Min(size, enough)) * Math.Max(legible * legible, 0.01);
        }
    }
}
