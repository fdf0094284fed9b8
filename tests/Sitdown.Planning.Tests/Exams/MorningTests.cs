using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class MorningTests
{
    private static readonly SeatingChart[] Rooms = [Hall(5, 4, "Annexe"), Hall(12, 12, "Gym")];
    private static readonly SeatingRule[] Rules = [SeatingRule.NoNeighborsShare("Paper")];
    private static readonly (Roster Roster, ExamPaper[] Papers) Lot = ByLot(100, each: 3);
    private static readonly ExamSchedule Before = Loaded(
        ExamSchedule.Create(Rooms, Lot.Roster, Lot.Papers, Rules, new() { Plan = new() { Versions = ["A", "B"] } }).Saved()
    );

    [Fact]
    public void The_same_input_changes_nothing_and_one_page_says_so()
    {
        var changes = Again(Lot.Roster, new() { Plan = new() { Seed = 5 } }).ChangesSince(Before);

        Assert.Empty(changes);
        Assert.All([changes.ToDocument(), changes.ToReprints(), changes.ToTimetables()], page =>
            Has(Assert.Single(page.Pages()), "|None|")
        );
    }

    [Fact]
    public void A_late_candidate_gets_one_desk_and_nobody_else_is_printed_again()
    {
        var late = new RosterEntry("9001", "Zoe", "Late").WithValues("Paper", ["P00", "P41", "P92"]);

        var changes = Again(Roster.From([late, .. Lot.Roster.People]), new()).ChangesSince(Before);

        Assert.Equal([(late, null), (late, null), (late, null)], changes.Select(change => (change.Person, change.From)));
        var place = Assert.Single(changes.Select(change => change.To!.Place()).Distinct());
        Has(changes.ToDocument().Text(), $"|Late, Zoe|P41|New entry|{place}, Version {changes[1].To!.Version}|");
        var reprints = changes.ToReprints().Pages();
        Assert.Equal(6, reprints.Count);
        Assert.All(reprints, page => Has(page, "|Zoe Late|"));
        Lacks(string.Concat(reprints), "Ada");
        Has(Assert.Single(changes.ToTimetables().Pages()), "|Late, Zoe|");
    }

    [Fact]
    public void A_closed_room_moves_its_own_people_in_those_sessions_to_one_desk_each_and_spreads_them()
    {
        var week = Again(Lot.Roster, new() { ClosedRooms = [new("annexe", Monday.AddDays(2), Monday.AddDays(6))] });

        var changes = week.ChangesSince(Before);
        var displaced = Before.Sittings.Where(own => own.Room.Title == "Annexe" && own.Start.Day is >= 16 and < 20).ToList();
        Assert.InRange(displaced.Count, 20, 80);
        Assert.Equal(displaced, changes.Select(change => change.From));
        Assert.All(changes.GroupBy(change => change.Person), own => Assert.Single(own.DistinctBy(change => change.To!.Place())));
        Assert.All(changes, change =>
            Assert.DoesNotContain(change.To!.Seat.Neighbors, seat => seat.Name is not null && seat.Row == change.To.Seat.Row)
        );
    }

    [Fact]
    public void Those_of_a_session_that_shares_nobody_are_spread_too()
    {
        var roster = Entries([.. Enumerable.Range(0, 20).Select(number => $"Bo {FamilyName(number)} A")]);
        var first = ExamSchedule.Create(Rooms, roster, [Paper("A", 9)]);

        var week = ExamSchedule.Create(Rooms, roster, first.Papers, options: new() { Previous = first, ClosedRooms = [new("Annexe")] });

        Assert.Equal(20, week.ChangesSince(first).Count);
        Assert.All(week.Sittings, own => Assert.DoesNotContain(own.Seat.Neighbors, seat => seat.Name is not null));
    }

    [Fact]
    public void A_late_clash_that_joins_two_sessions_leaves_the_seats_and_versions_of_both()
    {
        ExamPaper[] papers = [Paper("A", 9), Paper("B", 9), Paper("C", 10.5)];
        string[] people = [.. Enumerable.Range(0, 8).Select(number => $"Bo {FamilyName(number)} {(number < 4 ? "A" : "C")}")];
        SeatingChart[] rooms = [Hall(5, 1, "One"), Hall(4, 1, "Two")];
        SeatingRule[] rules = [SeatingRule.ReserveRoom("Two", person => person.Is("Paper", "C"))];
        var options = new ExamOptions { Plan = new() { Versions = ["A", "B"] } };
        var first = ExamSchedule.Create(rooms, Entries(people), papers, rules, options);

        // With the versions the other way round, a fresh choice cannot agree by chance.
        var swapped = options with
        {
            Previous = first,
            Plan = new() { Versions = ["B", "A"] },
        };
        var week = ExamSchedule.Create(rooms, Entries([.. people, "Ada Li A B"]), papers, rules, swapped);

        Assert.Equal((2, 1), (first.Sessions.Count, week.Sessions.Count));
        Assert.Equal(["Ada Li", "Ada Li"], week.ChangesSince(first).Select(change => change.Person.Name));
    }

    [Fact]
    public void A_withdrawal_and_new_extra_time_are_changes_and_the_card_of_a_former_clash_is_printed_again()
    {
        ExamPaper[] papers = [Paper("A", 9), Paper("B", 9)];
        var first = ExamSchedule.Create(Hall(4, 1, "Gym"), Entries("Ada Li A B", "Bo Wu A", "Cem Ak B", "Dina Oz B"), papers);
        var options = new ExamOptions { Previous = first, ExtraTime = person => person.GivenName == "Bo" ? 0.5 : 0 };

        var changes = ExamSchedule
            .Create(Hall(4, 1, "Gym"), Entries("Ada Li A", "Bo Wu A", "Cem Ak B"), papers, options: options)
            .ChangesSince(first);

        var list = changes.ToDocument().Text();
        Assert.Equal(3, changes.Count);
        Has(list, $"|Wu, Bo|A|{changes[0].From!.Place()}, 09:00–10:00|{changes[0].From!.Place()}, 09:00–10:30|");
        Has(list, $"|Oz, Dina|B|{changes[2].From!.Place()}|Withdrawn|");
        var cards = changes.ToReprints(PlanPages.DeskCards).Text();
        Has(cards, "|Ada Li|Paper: A|");
        Lacks(cards, "Cem");
    }

    [Fact]
    public void A_late_name_goes_to_the_room_of_its_range()
    {
        SeatingChart[] rooms = [Hall(10, 6, "One"), Hall(10, 6, "Two")];
        var options = new ExamOptions { Plan = new() { Fill = RoomFill.Alphabetical } };
        var first = ExamSchedule.Create(rooms, Lot.Roster, Lot.Papers, options: options);
        string[] papers = ["P00", "P10"];
        RosterEntry[] late =
        [
            new RosterEntry("1", "Al Aa").WithValues("Paper", papers),
            new RosterEntry("2", "Zed Zz").WithValues("Paper", papers),
        ];

        var week = ExamSchedule.Create(
            rooms,
            Roster.From([.. Lot.Roster.People, .. late]),
            Lot.Papers,
            options: options with
            {
                Previous = first,
            }
        );

        Assert.Equal(["One", "Two", "One", "Two"], week.ChangesSince(first).Select(change => change.To!.Room.Title));
    }

    private static ExamSchedule Again(Roster roster, ExamOptions options) =>
        ExamSchedule.Create(Rooms, roster, Lot.Papers, Rules, options with { Previous = Before });
}
