namespace Sitdown.Tests.Charts;

/// <summary>Makes one random room twice: by relations, and with numbers that it works out by itself, in decimals.</summary>
internal static class RelatedRooms
{
    private const decimal Side = 200;
    private const decimal Chair = 0.45m;

    private static readonly RoomSide[] Sides = [RoomSide.Front, RoomSide.Left, RoomSide.Back, RoomSide.Right];

    /// <summary>
    /// Each desk stands beyond all earlier ones, in one of two directions, so none overlap. They are declared in any order.
    /// </summary>
    public static (ChartBuilder Related, ChartBuilder Written) Of(int seed)
    {
        var random = new Random(seed);
        var (goesRight, goesBack) = (random.Next(2) == 0, random.Next(2) == 0);
        var desks = new List<(DeskOptions Related, DeskOptions Written)>();
        Box? last = null;
        for (var number = random.Next(2, 9); number > 0; number--)
        {
            var turns = random.Next(4);
            var (width, depth, gap) = (random.Next(7, 16) / 10m, random.Next(4, 9) / 10m, random.Next(20, 40) / 10m);
            var plain = new DeskOptions
            {
                Id = $"Desk{number}",
                Width = (double)width,
                Depth = (double)depth,
            };
            var related = plain with { Facing = Sides[turns], Gap = (double)gap };
            var own = Box.Of(width, depth, turns);
            var x = goesRight ? (last?.Right ?? 0) + gap - own.Left : (last?.Left ?? Side) - gap - own.Right;
            var y = goesBack ? (last?.Back ?? 0) + gap - own.Front : (last?.Front ?? Side) - gap - own.Back;
            var other = $"Desk{number + 1}";
            var beside = goesRight ? related with { RightOf = other } : related with { LeftOf = other };
            if (last is null)
            {
                related = related with
                {
                    Against = (goesRight ? RoomSide.Left : RoomSide.Right) | (goesBack ? RoomSide.Front : RoomSide.Back),
                };
            }
            else if (random.Next(3) is var choice && choice == 0)
            {
                (related, y) = (beside, last.Y);
            }
            else
            {
                related = choice == 1 ? beside : related;
                related = goesBack ? related with { Behind = other } : related with { InFrontOf = other };
                x = choice == 1 ? x : last.X;
            }

            last = own.At(x, y);
            var angle = turns == 3 ? -90 : 90 * turns;
            desks.Add((related, plain with { X = (double)x, Y = (double)y, Angle = angle }));
        }

        var shuffled = desks.OrderBy(_ => random.Next()).ToList();
        return (RoomOf(shuffled.Select(desk => desk.Related)), RoomOf(shuffled.Select(desk => desk.Written)));
    }

    private static ChartBuilder RoomOf(IEnumerable<DeskOptions> desks) =>
        desks.Aggregate(SeatingChart.Measured((double)Side, (double)Side), (room, desk) => room.Desk(desk));

    /// <summary>A desk's centre, and its edges with the chair, as users count: Y grows towards the back.</summary>
    private sealed record Box(decimal X, decimal Y, decimal Left, decimal Right, decimal Front, decimal Back)
    {
        public static Box Of(decimal width, decimal depth, int turns)
        {
            var (side, ahead, behind) = (width / 2, depth / 2, (depth / 2) + Chair);
            return turns switch
            {
                0 => new(0, 0, -side, side, -ahead, behind),
                1 => new(0, 0, -ahead, behind, -side, side),
                2 => new(0, 0, -side, side, -behind, ahead),
                _ => new(0, 0, -behind, ahead, -side, side),
            };
        }

        public Box At(decimal x, decimal y) => new(x, y, Left + x, Right + x, Front + y, Back + y);
    }
}
