namespace Sitdown.Core;

/// <summary>Finds floor to keep free, so that new tables cut off no seat for a wheelchair.</summary>
internal static class WheelchairLanes
{
    private const int MostSeats = 50;
    private const int MostDoors = 4;
    private const long MostWork = 200_000;

    private static readonly double[] SharesOfDoor = [0.5, 0.1, 0.9];

    /// <summary>For each such seat, the shortest way from a door that has one bend at most. Null if a seat has none.</summary>
    public static List<Footprint>? Find(List<Piece> pieces, List<Opening> doors, Footprint[] solids, double width)
    {
        var tagged = pieces.Where(piece => Way.HasWheelchair(piece.Source.Get(ItemKeys.Tags)));
        var chairs = tagged.SelectMany(piece => piece.Chairs).Take(MostSeats + 1).ToList();
        if (chairs.Count == 0 || doors.Count == 0)
        {
            return [];
        }

        var obstacles = new Obstacles(solids, MostWork);
        var near = new List<int>();
        var lanes = new List<Footprint>();
        foreach (var chair in chairs)
        {
            var shortestFirst = WaysTo(chair, doors, width / 2).OrderBy(way => way.Sum(leg => leg.HalfWidth + leg.HalfDepth));
            var way = shortestFirst.TakeWhile(_ => !obstacles.IsOutOfWork).FirstOrDefault(legs => legs.All(IsClear));
            if (way is null || chairs.Count > MostSeats)
            {
                return null;
            }

            lanes.AddRange(way);
        }

        return lanes;

        bool IsClear(Footprint leg)
        {
            obstacles.Find(leg.Bounds, near);
            return near.TrueForAll(index => leg.Overlap(solids[index]) <= RoomSpace.Tolerance);
        }
    }

    private static IEnumerable<Footprint[]> WaysTo(PlacedChair chair, List<Opening> doors, double radius)
    {
        var reach = (PlacedChair.Size / 2) + radius;
        var back = -reach * chair.Facing;
        var side = reach * chair.Facing.Perpendicular;

        // Beside a chair at a desk, there is room only level with its back.
        var level = -PlacedChair.Size / 2 * chair.Facing;
        Vector2D[] offsets = [back, level + side, level - side, -1 * back];
        var nearest = doors.OrderBy(door => (door.Start - chair.Center).Length).Take(MostDoors);
        return from door in nearest
            from share in SharesOfDoor
            let start = door.Start + (share * (door.End - door.Start)) + (radius * door.Inward)
            from offset in offsets
            let end = chair.Center + offset
            from bend in new[] { start with { X = end.X }, start with { Y = end.Y } }
            select new[] { Leg(start, bend, radius), Leg(bend, end, radius) };
    }

    private static Footprint Leg(Vector2D start, Vector2D end, double radius) =>
        Footprint.Of(Area.Around(start, 0).Union(Area.Around(end, 0))) with
        {
            Radius = radius,
        };
}
