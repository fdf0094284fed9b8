using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class EditingTests
{
    private static readonly Roster Three = Roster.FromNames("Ada Li", "Bo Wu", "Cem Öz");
    private static readonly SeatingRule[] Fixed = [At("Ada", "A1"), At("Bo", "A2"), At("Cem", "A3")];

    [Fact]
    public void A_swap_moves_two_people_and_leaves_the_first_plan_as_it_was()
    {
        var plan = SeatingPlan.Create([Hall(5, 4, "Hall"), Hall(5, 4, "Lab")], People(15, 15), [InRoom("Lab", "p1"), InRoom("Hall", "p2")]);
        var before = plan.ToString();

        var swapped = plan.Swap("p1", "p2", force: true);

        Assert.Equal((2, before), (swapped.MovedSince(plan), plan.ToString()));
        Assert.Equal(("Hall", plan.SeatOf("p2").Label), (swapped.RoomOf("p1").Title, swapped.SeatOf("p1").Label));
        Assert.All(swapped.Assignments, seated => Assert.Equal(seated.Person.Name, seated.Seat.Name));
        Assert.Equal(before, swapped.Swap("p2", "p1").ToString());
    }

    [Fact]
    public void A_note_badges_and_a_photo_go_with_the_person_and_tags_stay_with_the_seat()
    {
        var photo = ChartImage.Load(Repo.PathOf("samples/Gallery/portraits/1.png"));
        var ada = new SeatOptions
        {
            Name = "Ada",
            Note = "AY-da",
            Badges = ["EAL"],
            Photo = photo,
            Tags = ["window"],
        };
        var seats = new Dictionary<string, SeatOptions>
        {
            ["A1"] = ada,
            ["A2"] = new() { Name = "Bo Wu", Badges = ["Helper"] },
            ["A3"] = new() { Name = "Cem" },
        };
        var plan = SeatingPlan.FromCharts([Hall(4, 1, "Hall").WithSeats(seats), Hall(1, 1, "Lab")], Three);
        static string Shown(ChartSeat seat) =>
            $"{seat.Name}|{seat.Note}|{string.Join(',', seat.Badges)}|{seat.Photo is not null}|{string.Join(',', seat.Tags)}";
        static string[] AllShown(SeatingPlan edited) => [.. edited.Charts.SelectMany(chart => chart.Seats).Select(Shown)];

        string[] swapped = ["Bo Wu||Helper|False|window", "Ada|AY-da|EAL|True|", "Cem|||False|", "|||False|", "|||False|"];
        string[] moved = ["|||False|window", "Bo Wu||Helper|False|", "Cem|||False|", "|||False|", "Ada|AY-da|EAL|True|"];
        Assert.Equal(swapped, AllShown(plan.Swap("Ada", "Bo")));
        Assert.Equal(moved, AllShown(plan.Move("Ada", "A1", room: "Lab")));
        Assert.Equal(swapped, AllShown(plan.Reloaded().Swap("Ada", "Bo")));
        Assert.Equal(moved, AllShown(plan.Move("Ada", "A1", room: "Lab").Reloaded()));
    }

    [Fact]
    public void The_cost_and_the_broken_wishes_follow_every_edit()
    {
        SeatingRule[] rules = [Fixed[0], Beside("Ada", "Bo").Prefer(3), Near("Ada", "Cem", 0.5)];
        var plan = SeatingPlan.Create(Hall(5, 1), Three, rules);
        Assert.Equal((1, 0), (plan.Cost, plan.BrokenWishes.Count));

        var moved = plan.Move("Bo", "A5");
        Assert.Equal((4, rules[1]), (moved.Cost, Assert.Single(moved.BrokenWishes).Rule));

        var swapped = moved.Swap("Ada", "Cem", force: true);
        Assert.Equal(4, swapped.Cost);
        Assert.Equal([(rules[0], 0), (rules[1], 3)], swapped.BrokenWishes.Select(wish => (wish.Rule!, wish.Cost)));
        Assert.Equal(
            swapped.BrokenWishes.Select(wish => wish.Description),
            swapped.Reloaded().BrokenWishes.Select(wish => wish.Description)
        );
    }

    [Fact]
    public void A_loaded_plan_works_its_verdict_out_again_after_an_edit()
    {
        SeatingRule[] rules = [.. Fixed, Beside("Ada", "Cem").Prefer(3)];
        var loaded = SeatingPlan.Create(Hall(3, 1), Three, rules).Reloaded();
        Assert.Equal(3, loaded.Cost);

        var swapped = loaded.Swap("Bo", "Cem", force: true);

        Assert.Equal(0, swapped.Cost);
        Assert.Equal(["At(Bo, 'A2')", "At(Cem, 'A3')"], swapped.BrokenWishes.Select(wish => wish.Rule!.ToString()));
        Assert.Equal(rules[1..3], swapped.Check(rules).Select(wish => wish.Rule));
    }

    [Theory]
    [InlineData("A2", "Bo Wu sits on the seat 'A2'; choose a free one, or use Swap")]
    [InlineData("A4", "the seat 'A4' is blocked")]
    [InlineData("A5", "the room keeps the seat 'A5' for 'Teacher'")]
    [InlineData("Z9", "the room has no seat 'Z9'")]
    public void A_move_needs_a_free_seat(string seat, string message)
    {
        var plan = SeatingPlan.Create(Room("oooxo").WithSeat("A5", "Teacher"), Three, Fixed);

        Assert.Contains(message, Assert.Throws<SeatingPlanException>(() => plan.Move("Ada", seat)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_roster_gives_a_loaded_plan_its_columns_back_in_any_order()
    {
        var roster = People(4, 4);
        var plan = SeatingPlan.Create(Hall(4, 2), roster, [NoNeighborsShare("Paper")]);
        Assert.Throws<SeatingPlanException>(() => plan.Reloaded().Check(NoNeighborsShare("Paper")));

        var restored = plan.Reloaded().WithRoster(Roster.From(roster.People.Reverse()));

        Assert.Equal((0, "p7"), (restored.MovedSince(plan), restored.Assignments[0].Person.Id));
        Assert.Empty(restored.Check(NoNeighborsShare("Paper")));
    }

    [Fact]
    public void A_roster_of_other_people_is_refused_by_name()
    {
        var plan = SeatingPlan.Create(Hall(4, 2), People(3));

        Assert.StartsWith("the roster lacks Person 2;", Refusal(() => plan.WithRoster(People(2))), StringComparison.Ordinal);
        Assert.StartsWith("the plan has no seat for Person 3;", Refusal(() => plan.WithRoster(People(4))), StringComparison.Ordinal);
    }

    [Fact]
    public void Charts_that_name_everyone_are_a_plan()
    {
        var chart = Hall(4, 1).WithNames(["Wu, Bo", "Teacher", "Ada"]);
        Assert.StartsWith("no seat has the name of Cem Öz;", Refusal(() => SeatingPlan.FromCharts(chart, Three)), StringComparison.Ordinal);

        var plan = SeatingPlan.FromCharts(chart.WithSeat("A4", "cem oz"), Three);

        Assert.Equal(["A3", "A1", "A4"], plan.Assignments.Select(seated => seated.Seat.Label));
        Assert.Equal(
            "NextTo(Ada Li and Bo Wu) is broken",
            Assert.Single(plan.Check(NextTo("Ada", "Bo"), NextTo("Ada", "Cem"))).Description
        );
    }
}
