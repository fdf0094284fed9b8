namespace Sitdown.Core;

/// <summary>
/// Ranks the seats of a measured room into rows. Seats that belong together form a line, such as the side of a desk or the row of a block,
/// and lines that are about equally far from the front form a row.
/// </summary>
internal sealed class RowRanker(IReadOnlyList<Piece> pieces, RoomSpace space)
{
    // In metres. No two rows of one block are this close.
    private const double SameRow = 0.355;

    // Chairs whose directions differ by less than this, about three degrees, stand in a straight line.
    private const double LeastBend = 0.05;

    /// <summary>The seats in reading order, with their labels and their ranks as column and row.</summary>
    public RoomSeat[] Rank()
    {
        var rows = new List<List<Line>>();
        foreach (var line in Lines().OrderBy(line => Math.Round(line.Distance, 6)))
        {
            if (rows.Count == 0 || line.Distance - rows[rows.Count - 1][0].Distance > SameRow)
            {
                rows.Add([]);
            }

            rows[rows.Count - 1].Add(line);
        }

        var ranked = new List<RoomSeat>();
        for (var row = 1; row <= rows.Count; row++)
        {
            var fromLeft = rows[rows.Count - row].OrderBy(line => Math.Round(line.Seats.Average(seat => ChairOf(seat).Center.X), 6));
            var seats = fromLeft.SelectMany(line => line.Seats);
            ranked.AddRange(seats.Select((seat, index) => seat with { Column = index + 1, Row = row }));
        }

        return [.. ranked];
    }

    private IEnumerable<Line> Lines()
    {
        var all = Enumerable.Range(0, pieces.Count).ToList();
        var ofTables = all.Where(item => pieces[item].Kind is FurnitureKind.Table or FurnitureKind.RoundTable).SelectMany(LinesAtTable);
        var chairs = all.Where(item => pieces[item].Kind == FurnitureKind.Chair).Select(item => SeatAt(item, 0));
        var byBlockRow = chairs.ToLookup(seat => pieces[seat.Item].BlockRow is not null);
        var ofBlocks = byBlockRow[true]
            .GroupBy(seat => (pieces[seat.Item].Element, pieces[seat.Item].BlockRow!.Value))
            .Select(row => new Line(FromLeft([.. row]), row.Key.Value.Distance));
        return ofTables.Concat(ofBlocks).Concat(LinesOfLooseChairs([.. byBlockRow[false]]));
    }

    /// <summary>A round table is one line. At a desk, so is each side that runs across the room.</summary>
    private IEnumerable<Line> LinesAtTable(int item)
    {
        var table = pieces[item];
        var seats = Enumerable.Range(0, table.Chairs.Length).Select(place => SeatAt(item, place)).ToList();
        if (table.Kind == FurnitureKind.RoundTable)
        {
            return [new Line(seats, space.Floor.Depth - table.Pose.Y)];
        }

        var sides = seats.GroupBy(seat => (ChairOf(seat).Angle, Alone: ChairOf(seat).RunsAcross ? -1 : seat.Place));
        return sides.Select(side => new Line(FromLeft([.. side]), side.Average(DistanceOf)));
    }

    /// <summary>Chairs that are given one by one form a line where each is beside the next.</summary>
    private IEnumerable<Line> LinesOfLooseChairs(List<RoomSeat> seats)
    {
        var chairs = seats.ConvertAll(ChairOf);
        var tree = new AreaTree([.. chairs.Select(chair => Area.Around(chair.Center, 0))]);
        var focus = ArcCenter.Of(chairs);
        var isTaken = new bool[seats.Count];
        var near = new List<int>();
        for (var first = 0; first < seats.Count; first++)
        {
            if (isTaken[first])
            {
                continue;
            }

            isTaken[first] = true;
            List<int> line = [first];
            for (var next = 0; next < line.Count && CanJoin(first); next++)
            {
                var chair = chairs[line[next]];
                tree.Find(Area.Around(chair.Center, ChairRelations.FurthestBeside(chair.Spacing)), near);
                foreach (var other in near)
                {
                    if (!isTaken[other] && CanJoin(other) && ChairRelations.AreBeside(chair, chairs[other]))
                    {
                        isTaken[other] = true;
                        line.Add(other);
                    }
                }
            }

            List<RoomSeat> fromLeft = [.. line.OrderBy(index => chairs[index].Center.X).Select(index => seats[index])];
            yield return focus is { } center ? LineRound(center, fromLeft) : LineOf(fromLeft);
        }

        bool CanJoin(int index) => focus is not null || chairs[index].RunsAcross;
    }

    /// <summary>A part of an arc round a known centre counts as far from the front as the apex of that arc.</summary>
    private Line LineRound(Vector2D center, List<RoomSeat> seats)
    {
        var radius = seats.Average(seat => (ChairOf(seat).Center - center).Length);
        return new Line(seats, space.Floor.Depth - center.Y + radius);
    }

    /// <summary>A line that bends finds its own arc, and counts as that arc's apex, so that an aisle does not divide a row.</summary>
    private Line LineOf(List<RoomSeat> seats)
    {
        var left = ChairOf(seats[0]);
        var right = ChairOf(seats[seats.Count - 1]);
        var bend = left.Facing - right.Facing;
        var curvesRoundFront = left.Facing.Y > 0 && bend.X > 0 && bend.Length > LeastBend;
        if (!curvesRoundFront)
        {
            return new Line(seats, seats.Max(DistanceOf));
        }

        var radius = (right.Center - left.Center).Length / bend.Length;
        return new Line(seats, seats.Average(seat => DistanceOf(seat) + (radius * (1 - ChairOf(seat).Facing.Y))));
    }

    /// <summary>Seats that follow each other, in the direction in which X grows.</summary>
    private List<RoomSeat> FromLeft(List<RoomSeat> seats)
    {
        var middle = seats.Count / 2;
        if (middle > 0 && ChairOf(seats[middle]).Center.X < ChairOf(seats[middle - 1]).Center.X)
        {
            seats.Reverse();
        }

        return seats;
    }

    private RoomSeat SeatAt(int item, int place) => new(item, place, 0, 0, pieces[item].Labels[place]);

    private PlacedChair ChairOf(RoomSeat seat) => pieces[seat.Item].Chairs[seat.Place];

    private double DistanceOf(RoomSeat seat) => space.Floor.Depth - ChairOf(seat).Center.Y;

    /// <param name="Seats">From the left.</param>
    /// <param name="Distance">How far from the front it counts as, in metres.</param>
    private sealed record Line(List<RoomSeat> Seats, double Distance);
}
