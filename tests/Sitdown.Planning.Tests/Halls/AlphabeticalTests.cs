using System.Globalization;
using Sitdown.Planning.Tests.Plans;
using static Sitdown.Planning.Tests.Halls.Candidates;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Halls;

public class AlphabeticalTests
{
    private static readonly PlanOptions ByName = new() { Fill = RoomFill.Alphabetical };
    private static readonly SeatingChart[] Halls = [Hall(8, 6, "A"), Hall(6, 5, "B"), Hall(8, 6, "C"), Hall(8, 6, "D")];

    public static TheoryData<string> Rules => ["none", "papers", "around", "distance", "every other", "wish"];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_room_has_one_range_of_names(string kind)
    {
        (int People, int Papers, SeatingRule[] Rules) exam = kind switch
        {
            "none" => (174, 1, []),
            "papers" => (140, 2, [NoNeighborsShare("Paper")]),
            "around" => (110, 4, [NoneAroundShare("Paper")]),
            "distance" => (44, 1, [MinDistance(2)]),
            "wish" => (120, 3, [NoNeighborsShare("Paper").PreferEach()]),
            _ => (80, 1, [EveryOtherSeat()]),
        };
        for (var seed = 0; seed < 3; seed++)
        {
            var plan = SeatingPlan.Create(Halls, Drawn(exam.People, exam.Papers, seed), exam.Rules, ByName with { Seed = seed });

            var rooms = plan.RoomsByName();
            Assert.Equal(Halls.Take(rooms.Count).Select(hall => hall.Title), rooms);
            Assert.Empty(plan.BrokenWishes);
        }
    }

    [Fact]
    public void Wishes_come_before_the_ranges()
    {
        // Each half of the alphabet sits one paper, so no room can be full and have a range.
        var roster = Roster.From(Drawn(24).People.OrderByName().Select((person, index) => person.With("Paper", $"P{index / 12}")));

        var plan = SeatingPlan.Create([Hall(4, 3, "A"), Hall(4, 3, "B")], roster, [NoNeighborsShare("Paper").PreferEach()], ByName);

        Assert.Equal(0, plan.Clashes());
    }

    [Fact]
    public void Where_a_function_keeps_some_from_their_range_the_others_are_still_in_theirs()
    {
        var roster = Drawn(22);
        string[] ends = [roster.People.OrderByName().First().Id, roster.People.OrderByName().Last().Id];
        var rule = ForEachPerson("ends meet", (person, neighbors) => person.Id != ends[0] || neighbors.Any(other => other.Id == ends[1]));

        var plan = SeatingPlan.Create([Hall(4, 3, "A"), Hall(4, 3, "B")], roster, [rule], ByName with { Effort = 0.05 });

        Assert.Equal(["A", "B"], plan.RoomsByName(person => !ends.Contains(person.Id)));
    }

    [Fact]
    public void A_family_name_is_split_only_where_the_seats_are_too_few()
    {
        var roster = Roster.FromNames("Ann Ash", "Cy Lee", "Bo Lee", "Di Zorn");

        Assert.Equal([1, 3], SeatingPlan.Create([Hall(2, 1, "A"), Hall(3, 1, "B")], roster, options: ByName).Counts());
        var tight = SeatingPlan.Create([Hall(2, 1, "A"), Hall(2, 1, "B")], roster, options: ByName);
        Assert.Equal(("A", "B"), (tight.RoomOf("Bo").Title, tight.RoomOf("Cy").Title));
    }

    [Fact]
    public void The_culture_decides_where_a_particle_counts()
    {
        var roster = Roster.FromNames("Jan de Wit", "Ann Mol");
        SeatingChart[] rooms = [Hall(1, 1, "A"), Hall(1, 1, "B")];

        Assert.Equal("A", SeatingPlan.Create(rooms, roster, options: ByName).RoomOf("Jan").Title);
        Assert.Equal(
            "B",
            SeatingPlan.Create(rooms, roster, options: ByName with { Culture = new CultureInfo("nl-NL") }).RoomOf("Jan").Title
        );
    }

    [Fact]
    public void Only_those_whom_a_rule_holds_elsewhere_are_outside_their_range_and_a_pool_has_its_own()
    {
        SeatingChart[] rooms = [Hall(3, 2, "Q1"), Hall(1, 1, "Office"), .. Halls, Hall(3, 2, "Q2")];
        static bool IsQuiet(RosterEntry person) => person.Number() is >= 10 and < 19;
        SeatingRule[] rules =
        [
            ReserveRooms(["Q1", "Q2"], IsQuiet),
            AloneInRoom(person => person.Id == "c0"),
            InRoom("D", "c1"),
            At("c2", "A1", "A"),
            NextTo("c3", "c4"),
            InRoom("B", "c5").Prefer(),
        ];

        var plan = SeatingPlan.Create(rooms, Drawn(170), rules, ByName);

        Assert.Equal(["A", "B", "C", "D"], plan.RoomsByName(person => person.Number() > 5 && !IsQuiet(person)));
        Assert.Equal(["Q1", "Q2"], plan.RoomsByName(IsQuiet));
        Assert.Empty(plan.BrokenWishes);
    }

    [Fact]
    public void A_special_seat_is_found_in_the_room_of_ones_range()
    {
        var rooms = "ABC".Select(title =>
            SeatingChart
                .FloorPlan("ooooo\nooooo")
                .SeatRange("A1-A3", new SeatRangeOptions { Tags = ["left"] })
                .Build()
                .WithTitle($"{title}")
        );
        var roster = Drawn(30);
        var lefties = roster.People.OrderByName().Where((_, index) => index % 5 == 0).Select(person => person.Id);

        Assert.Equal(["A", "B", "C"], SeatingPlan.Create(rooms, roster, [NeedsTag("left", lefties)], ByName).RoomsByName());
    }

    [Fact]
    public void A_late_entry_joins_their_range_and_a_closed_room_moves_as_one()
    {
        var options = ByName with { ReserveSeats = 4 };
        var before = SeatingPlan.Create(Halls, Drawn(100), options: options);
        var late = SeatingPlan.Create(Halls, Drawn(103), options: ByName with { Previous = before });
        var closed = SeatingPlan.Create(Halls.Where(hall => hall.Title != "B"), Drawn(100), options: options with { Previous = before });

        Assert.Equal(["A", "B", "C"], late.RoomsByName());
        Assert.Equal(0, late.MovedSince(before));
        Assert.Equal(before.Counts()[1], closed.MovedSince(before));
        Assert.Equal(["A", "D", "C"], closed.RoomsByName());
    }
}
