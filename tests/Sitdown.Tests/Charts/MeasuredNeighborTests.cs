using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>Who is next to whom in a measured room, and which row a seat is in.</summary>
public class MeasuredNeighborTests
{
    // The centre of every arc here.
    private const double CenterX = 25;
    private const double CenterY = 5;

    [Fact]
    public void The_lists_of_the_graph_agree_with_its_questions()
    {
        var rooms = RandomMeasuredRooms.Take(60).Concat(Enumerable.Range(0, 40).Select(seed => Crowded(seed, 0)));
        foreach (var scene in rooms.Select(chart => chart.State.Scene))
        {
            var seats = Enumerable.Range(0, scene.Seats.Count).ToList();
            foreach (var seat in seats)
            {
                var others = seats.FindAll(other => other != seat);
                Assert.Equal(others.Where(other => scene.Graph.AreNeighbors(other, seat)), scene.Graph.NeighborsOf(seat));
                Assert.Equal(others.Where(other => scene.Graph.AreTouching(other, seat)), scene.Graph.TouchingOf(seat));
                Assert.Empty(others.Where(other => scene.Graph.AreBeside(other, seat)).Except(scene.Graph.NeighborsOf(seat)));
            }
        }
    }

    [Fact]
    public void Across_gaps_closeness_goes_both_ways_and_nobody_loses_a_neighbour()
    {
        var rooms = RandomMeasuredRooms.Take(30).Concat(Enumerable.Range(0, 30).Select(seed => Crowded(seed, 0)));
        foreach (var scene in rooms.Select(chart => chart.State.Scene))
        {
            var graph = scene.Graph.AcrossGaps;
            for (var seat = 0; seat < scene.Seats.Count; seat++)
            {
                var others = Enumerable.Range(0, scene.Seats.Count).Where(other => other != seat).ToList();
                Assert.Equal(others.Where(other => graph.AreNeighbors(other, seat)), graph.NeighborsOf(seat));
                Assert.Equal(others.Where(other => graph.AreAround(other, seat)), graph.AroundOf(seat));
                Assert.Equal(others.Where(other => graph.AreTouching(other, seat)), graph.TouchingOf(seat));
                Assert.Empty(scene.Graph.NeighborsOf(seat).Except(graph.NeighborsOf(seat)));
            }
        }
    }

    [Fact]
    public void Turning_a_whole_room_keeps_its_neighbours()
    {
        static IEnumerable<string> Pairs(SeatingChart room) =>
            room.Seats.SelectMany(seat => seat.Neighbors.Select(other => $"{seat.Label} {other.Label}")).Order(StringComparer.Ordinal);

        for (var seed = 0; seed < 60; seed++)
        {
            var pairs = Pairs(Crowded(seed, 0)).ToList();
            Assert.NotEmpty(pairs);
            Assert.Equal(pairs, Pairs(Crowded(seed, 90)));
            Assert.Equal(pairs, Pairs(Crowded(seed, 7.3 * (seed + 1))));
        }
    }

    [Theory]
    [InlineData(1.3, "1-1 2-1")]
    [InlineData(1.5, "1-1 2-1")]
    [InlineData(1.8, "1-1")]
    public void An_aisle_parts_desks(double step, string neighbors)
    {
        var desks = new DeskOptions
        {
            X = 2,
            Y = 2,
            Seats = 2,
            RepeatX = 2,
            StepX = step,
        };

        Assert.Equal(neighbors, Room().Desk(desks).Build().NeighborsOf("1-2"));
    }

    [Fact]
    public void Those_who_face_each_other_are_neighbours_and_those_back_to_back_are_not()
    {
        var desks = new DeskOptions
        {
            X = 2,
            Y = 2,
            Seats = 2,
            Chairs = RoomSide.Front | RoomSide.Back,
            RepeatY = 2,
            StepY = 1.5,
        };

        Assert.Equal("1-2", Room().Desk(desks).Build().NeighborsOf("1-1"));
    }

    [Fact]
    public void Loose_chairs_have_the_neighbours_of_a_block()
    {
        var block = Room()
            .SeatBlock(
                new SeatBlockOptions
                {
                    X = 4,
                    Y = 1,
                    Rows = 3,
                    Seats = 3,
                    RowSpacing = 1.2,
                }
            )
            .Build();

        Assert.Equal("C2 B1 B3 A2", block.NeighborsOf("B2"));
        Assert.Equal("C2 B1 B3 A2", Surveyed(block, 9, 7).NeighborsOf("B2"));
    }

    [Theory]
    [InlineData(6, 0, 1)]
    [InlineData(6, 38, 1)]
    [InlineData(12, 26, 1)]
    [InlineData(6, 70, 1)]
    [InlineData(6, 38, 0.3)]
    [InlineData(12, 24, 0.1)]
    public void An_arc_of_twelve_rows_has_twelve_rows_however_it_is_written(double radius, double wingAngle, double wingShare)
    {
        var hall = Arc(radius, wingAngle, wingShare);

        foreach (var room in new[] { hall, Surveyed(hall, 50, 35) })
        {
            Assert.Equal(12, room.Rows);
            Assert.All(room.Seats, seat => Assert.Equal('A' + 12 - seat.Row, seat.Label[1]));
            Assert.Equal(room.Seats.OrderBy(seat => seat.Row).ThenBy(seat => seat.X), room.Seats);
        }
    }

    [Fact]
    public void A_stray_chair_does_not_divide_the_rows_of_an_arc()
    {
        var builder = Survey(Arc(6, 38, 1), 50, 35).Chair("Speaker", CenterX, CenterY, 180);

        Assert.Equal(13, builder.Build().Rows);
    }

    [Fact]
    public void On_an_arc_neighbours_are_along_the_row_and_in_the_next_rows_and_never_across_an_aisle()
    {
        var hall = Arc(6, 42, 1);

        foreach (var seat in new[] { hall, Surveyed(hall, 50, 35) }.SelectMany(room => room.Seats))
        {
            var inRow = hall.Seats.Where(other => other.Label[..2] == seat.Label[..2] && Math.Abs(other.Column - seat.Column) == 1);
            var byRow = seat.Neighbors.ToLookup(other => other.Row - seat.Row);
            Assert.Equal(inRow.Select(other => other.Label), byRow[0].Select(other => other.Label));
            Assert.All(byRow, row => Assert.InRange(row.Key, -1, 1));
            Assert.All(seat.Neighbors, other => Assert.Equal(seat.Label[0], other.Label[0]));
            Assert.InRange(byRow[-1].Count(), seat.Row == 1 ? 0 : 1, 2);
        }
    }

    /// <summary>Twelve rows: one wide block if the wings have no angle, and else three blocks round one centre.</summary>
    private static SeatingChart Arc(double radius, double wingAngle, double wingShare)
    {
        var builder = SeatingChart.Measured(50, 35);
        void Add(string prefix, double angle, double share)
        {
            var (sin, cos) = Math.SinCos(angle * Math.PI / 180);
            var block = new SeatBlockOptions
            {
                X = Math.Round(CenterX + (radius * sin), 2),
                Y = Math.Round(CenterY + (radius * cos), 2),
                Angle = angle,
                Radius = radius,
                SeatsPerRow = [.. Enumerable.Range(6, 12).Select(seats => Math.Max(1, (int)(seats * share)))],
                Prefix = prefix,
            };
            builder.SeatBlock(block);
        }

        Add("M", 0, wingAngle == 0 ? 5 : 1);
        if (wingAngle > 0)
        {
            Add("L", -wingAngle, wingShare);
            Add("R", wingAngle, wingShare);
        }

        return builder.Build();
    }

    private static SeatingChart Surveyed(SeatingChart room, double width, double depth) => Survey(room, width, depth).Build();

    /// <summary>The same seats as loose chairs in another order, to the centimetre and the degree.</summary>
    private static ChartBuilder Survey(SeatingChart room, double width, double depth)
    {
        var seats = room.Seats.ToArray();
        new Random(1).Shuffle(seats);
        return seats.Aggregate(SeatingChart.Measured(width, depth), (builder, seat) =>
            builder.Chair(seat.Label, Math.Round(seat.X, 2), Math.Round(seat.Y, 2), Math.Round(seat.Angle))
        );
    }

    /// <summary>Items that stand close together, as many as fit of some that are tried, all turned round the middle of the room.</summary>
    private static SeatingChart Crowded(int seed, double turn)
    {
        var random = new Random(seed);
        var kept = new List<Action<ChartBuilder, double>>();
        ChartBuilder Furnished(double by)
        {
            var builder = SeatingChart.Measured(20, 20);
            kept.ForEach(add => add(builder, by));
            return builder;
        }

        for (var item = 0; item < 25; item++)
        {
            kept.Add(RandomItem(random, $"I{item}"));
            if (Furnished(0).Diagnostics().Count > 0)
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        return Furnished(turn).Build();
    }

    private static Action<ChartBuilder, double> RandomItem(Random random, string name)
    {
        var right = (7 * random.NextDouble()) - 3.5;
        var back = (7 * random.NextDouble()) - 3.5;
        var ownAngle = random.Next(2) == 0 ? 0 : random.Next(360);
        var kind = random.Next(6);
        var seats = random.Next(2, 6);
        var sides = (RoomSide)random.Next(1, 16);
        var radius = random.Next(2) == 0 ? 4 : default(double?);
        return (builder, turn) =>
        {
            var (sin, cos) = Math.SinCos(turn * Math.PI / 180);
            var x = 10 + (right * cos) + (back * sin);
            var y = 10 - (right * sin) + (back * cos);
            var angle = ownAngle + turn;
            _ = kind switch
            {
                0 or 1 => builder.Desk(
                    new DeskOptions
                    {
                        X = x,
                        Y = y,
                        Angle = angle,
                        Seats = seats,
                        Chairs = kind == 0 ? sides : null,
                    }
                ),
                2 => builder.RoundTable(
                    new TableOptions
                    {
                        X = x,
                        Y = y,
                        Angle = angle,
                        Seats = seats,
                    }
                ),
                3 => builder.SeatBlock(
                    new SeatBlockOptions
                    {
                        X = x,
                        Y = y,
                        Angle = angle,
                        SeatsPerRow = [seats, 3],
                        Radius = radius,
                        Prefix = name,
                    }
                ),
                _ => builder.Chair(name, x, y, angle),
            };
        };
    }
}
