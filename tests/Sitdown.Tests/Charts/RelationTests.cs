using System.Text;
using static Sitdown.Tests.Charts.MeasuredAssert;

namespace Sitdown.Tests.Charts;

/// <summary>
/// Items that are placed by the walls and by each other. A desk for one is 0.65 by 0.5 m, with a chair of 0.45 m behind it.
/// </summary>
public class RelationTests
{
    private static readonly FixtureOptions Stage = new()
    {
        X = 3,
        Y = 2,
        Width = 2,
        Depth = 1,
    };

    public static TheoryData<DeskOptions, string> Desks =>
        new()
        {
            { new(), "4.5 3.975 0" },
            {
                new() { X = 6 },
                "6 3.975 0"
            },
            {
                new() { Against = RoomSide.Front },
                "4.5 0.725 0"
            },
            {
                new() { Against = RoomSide.Back, X = 1 },
                "1 6.775 0"
            },
            {
                new() { Against = RoomSide.Back | RoomSide.Right, Gap = 0.5 },
                "8.175 6.275 0"
            },
            {
                new() { Against = RoomSide.Left, Facing = RoomSide.Right },
                "0.225 3.5 -90"
            },
            {
                new() { LeftOf = "Stage" },
                "1.675 2.475 0"
            },
            {
                new() { RightOf = "Stage", Gap = 1 },
                "5.325 2.475 0"
            },
            {
                new() { InFrontOf = "Stage" },
                "3 1.275 0"
            },
            {
                new() { Behind = "Stage", Gap = 1 },
                "3 4.225 0"
            },
            {
                new() { Behind = "Stage", Against = RoomSide.Right },
                "8.675 3.225 0"
            },
            {
                new() { RightOf = "Stage", Faces = "Stage" },
                "4.725 2 90"
            },
            {
                new() { Chairs = RoomSide.Front, Facing = RoomSide.Front },
                "4.5 3.975 0"
            },
            {
                new() { Around = "Stage", Radius = 2 },
                "3 4.475 0"
            },
        };

    [Theory]
    [MemberData(nameof(Desks))]
    public void A_desk_stands_where_its_relations_say(DeskOptions desk, string chair) =>
        Assert.Equal(["1-1 " + chair], Room().Desk(desk).Fixture(Stage, "Stage").Build().Poses());

    [Fact]
    public void Copies_on_an_arc_face_its_centre_and_run_from_the_left()
    {
        var arc = new ChairOptions
        {
            Around = "Stage",
            Radius = 2,
            Count = 3,
        };

        Assert.Equal(["V1 1 2 -90", "V2 3 4 0", "V3 5 2 90"], Room().Fixture(Stage, "Stage").Chair("V", arc).Build().Poses());
    }

    [Fact]
    public void A_full_circle_has_no_two_copies_in_one_place()
    {
        var circle = new ChairOptions
        {
            Radius = 1,
            Count = 4,
            Sweep = 360,
        };

        var chart = Room().Chair("C", circle).Build();

        Assert.Equal([-135, -45, 45, 135], chart.Tables.Select(chair => chair.Seats[0].Angle));
        Assert.All(chart.Seats, seat => Assert.Equal(1, double.Hypot(seat.X - 4.5, seat.Y - 3.5), 5));
    }

    [Fact]
    public void A_block_bends_round_the_item_that_it_names()
    {
        var block = new SeatBlockOptions
        {
            Around = "Stage",
            Radius = 2.5,
            Rows = 2,
            Seats = 5,
        };

        var chart = Room().Fixture(Stage, "Stage").SeatBlock(block).Build();

        Assert.All(chart.Seats, seat => Assert.Equal(seat.Label[0] == 'A' ? 2.5 : 3.4, double.Hypot(seat.X - 3, seat.Y - 2), 5));
    }

    [Fact]
    public void A_desk_in_a_corner_looks_at_what_it_faces_and_touches_both_walls()
    {
        var desk = new DeskOptions { Against = RoomSide.Back | RoomSide.Right, Faces = "Stage" };
        var chart = Room().Fixture(Stage, "Stage").Desk(desk).Build();
        var seat = chart.Seats[0];

        Assert.Equal(double.RadiansToDegrees(Math.Atan2(seat.X - 3, seat.Y - 2)), seat.Angle, 3);
        Assert.Equal(Saved(chart), Saved(SeatingChart.Load(new MemoryStream(chart.ToJson()))));
        Assert.InRange(seat.X, 8.5, 8.8);
        Assert.InRange(seat.Y, 6.5, 6.8);
    }

    [Fact]
    public void The_chairs_of_a_boardroom_are_counted_side_by_side()
    {
        var chart = Room().Desk(new DeskOptions { ChairsPerSide = [6, 1, 5, 0] }).Build();

        Assert.Equal([(0, 6), (90, 1), (180, 5)], chart.Seats.CountBy(seat => seat.Angle).Select(side => (side.Key, side.Value)).Order());
    }

    [Fact]
    public void A_flat_fixture_may_lie_under_a_desk_but_not_outside_the_walls()
    {
        var rug = new FixtureOptions
        {
            Width = 3,
            Depth = 3,
            Flat = true,
        };

        Assert.Empty(Room().Fixture(rug, "Rug").Desk(new DeskOptions()).Diagnostics());
        Room().Fixture(rug with { X = 8 }, "Rug").Says("SIT001", "the fixture 'Rug' reaches 0.5 m past the right wall; move it to X = 7.5");
    }

    [Fact]
    public void An_item_that_a_relation_puts_in_the_way_is_told_to_change_that() =>
        Room()
            .Fixture(Stage, "Stage")
            .Fixture(new FixtureOptions { LeftOf = "Stage", Gap = 1.5 }, "Piano")
            .Says(
                "SIT001",
                "the fixture 'Piano' reaches 0.5 m past the left wall; change its LeftOf or its Gap; the nearest free place is X = 0.5"
            );

    [Fact]
    public void A_label_that_two_fixtures_have_is_refused() =>
        Room()
            .Fixture(Stage, "Pillar")
            .Fixture(Stage with { X = 7 }, "Pillar")
            .Desk(new DeskOptions { Behind = "Pillar" })
            .Says("SIT090", "several fixtures have the label 'Pillar'; give the one that you mean a label of its own");

    [Fact]
    public void A_room_that_is_placed_by_relations_equals_the_one_with_its_numbers_written_out()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var (related, written) = RelatedRooms.Of(seed);

            Assert.Equal(Saved(written.Build()), Saved(related.Build()));
        }
    }

    [Fact]
    public void A_chain_of_relations_needs_no_stack()
    {
        var room = SeatingChart.Measured(1_000, 5).Fixture(new FixtureOptions { Against = RoomSide.Left, Width = 0.01 }, "0");
        for (var link = 20_000; link > 0; link--)
        {
            room.Fixture(new FixtureOptions { RightOf = $"{link - 1}", Width = 0.01 }, $"{link}");
        }

        Assert.Equal(200.235, room.Chair("A", new ChairOptions { RightOf = "20000" }).Build().Seats[0].X, 4);
    }

    private static string Saved(SeatingChart chart) => Encoding.UTF8.GetString(chart.ToJson());
}
