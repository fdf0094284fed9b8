using Sitdown.Core;

namespace Sitdown.Venues;

/// <summary>Lays the earlier form of a room over today's, so that as many tables as possible lie on their like.</summary>
internal sealed class RoomAlignment(Room before, Room now)
{
    /// <summary>Whether the floor has gained or lost space, so that the same place may have other coordinates.</summary>
    public bool IsResized { get; } = before.Scene.Floor != now.Scene.Floor;

    public static bool HaveOneShape((Furniture Before, Furniture Now) pair) =>
        pair.Before.Kind == pair.Now.Kind && pair.Before.Arrangement == pair.Now.Arrangement;

    /// <summary>A point to about a millimetre. The odd offset keeps round measures off the edge between two spots.</summary>
    public static (long X, long Y) Spot(Vector2D point) =>
        ((long)Math.Floor((point.X * 500) + 0.37), (long)Math.Floor((point.Y * 500) + 0.37));

    /// <summary>The tables that are the same, and how far the earlier room is shifted for that.</summary>
    public (List<(Furniture Before, Furniture Now)> Tables, Vector2D Shift) Best(List<Furniture> earlier, List<Furniture> today)
    {
        if (earlier.Count == 0 || today.Count == 0)
        {
            return ([], Shifts(before.Scene.Floor, now.Scene.Floor).First());
        }

        // Between the same walls, tables more often stay where they are than all move alike.
        var doubt = IsResized ? 1 : 0.5;
        var byWalls = Shifts(before.Scene.Floor, now.Scene.Floor).Distinct().ToList();
        var byFurniture = Shifts(Bounds(earlier), Bounds(today)).Except(byWalls);
        var isGrid = now.Scene.Walls is null;
        var candidates = byWalls
            .Select(shift => (Tables: ByPlace(earlier, today, shift), Shift: shift, Weight: 1.0))
            .Concat(byFurniture.Select(shift => (Tables: ByPlace(earlier, today, shift), Shift: shift, Weight: doubt)))
            .Append((Tables: ByLabel(earlier, today), Shift: byWalls[0], Weight: isGrid ? doubt : 0.5));
        var best = candidates.MaxBy(candidate => candidate.Weight * candidate.Tables.Sum(Likeness));
        return (best.Tables, best.Shift);
    }

    public List<(Furniture Before, Furniture Now)> ByLabel(List<Furniture> earlier, List<Furniture> today) =>
        UniquePairs.By(earlier, today, table => LabelOf(before, table), table => LabelOf(now, table));

    private static string LabelOf(Room room, Furniture table) => room.Scene.Seats[table.Seats[0]].Label;

    private static List<(Furniture Before, Furniture Now)> ByPlace(List<Furniture> earlier, List<Furniture> today, Vector2D shift) =>
        UniquePairs.By(earlier, today, table => Spot(table.Pose.Center + shift), table => Spot(table.Pose.Center));

    private static Area Bounds(List<Furniture> tables) =>
        tables.Select(table => Area.Around(table.Pose.Center, 0)).Aggregate((all, one) => all.Union(one));

    private static int Likeness((Furniture Before, Furniture Now) pair)
    {
        if (!HaveOneShape(pair))
        {
            return 1;
        }

        var (earlier, today) = pair;
        var isWrittenAlike = earlier.Sign == today.Sign && earlier.Source.Get(ItemKeys.Id) == today.Source.Get(ItemKeys.Id);
        return isWrittenAlike && earlier.Title == today.Title ? 3 : 2;
    }

    /// <summary>What brings each corner of one area onto that of another. The corner from which the room is counted comes first.</summary>
    private IEnumerable<Vector2D> Shifts(Area earlier, Area today)
    {
        var toFront = today.Front - earlier.Front;
        var toBack = today.Back - earlier.Back;
        double[] alongs = now.Description.Chart.Kind == ElementKind.FreeSeatingChart ? [toBack, toFront] : [toFront, toBack];
        double[] acrosses = [today.Left - earlier.Left, today.Right - earlier.Right];
        return alongs.SelectMany(along => acrosses.Select(across => new Vector2D(across, along)));
    }
}
