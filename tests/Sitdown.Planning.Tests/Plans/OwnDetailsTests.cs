using System.Text.Json.Nodes;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A seat keeps its own note, badges and photo, and a person theirs.</summary>
public class OwnDetailsTests
{
    private const string Ada = "Ada|diabetic|EAL|photo";
    private const string AdaAtRadiator = "Ada|diabetic; by the radiator|EAL,warm|photo";
    private const string Radiator = "|by the radiator|warm|";

    private static readonly ChartImage Photo = ChartImage.Load(Repo.PathOf("samples/Gallery/portraits/1.png"));
    private static readonly Roster Two = Roster.FromNames("Ada", "Bo");
    private static readonly SeatingChart Bare = With(Hall(3, 1), "A3", new() { Note = "by the radiator", Badges = ["warm"] });
    private static readonly SeatingPlan Plan = SeatingPlan.FromCharts(
        With(
                Bare,
                "A1",
                new()
                {
                    Name = "Ada",
                    Note = "diabetic",
                    Badges = ["EAL"],
                    Photo = Photo,
                }
            )
            .WithSeat("A2", "Bo"),
        Two
    );

    [Fact]
    public void A_move_onto_a_seat_with_a_note_shows_both_and_a_swap_parts_them_again()
    {
        var moved = Plan.Move("Ada", "A3");

        Assert.All([moved, moved.Reloaded(), SeatingPlan.FromCharts(moved.Charts, Two)], plan =>
        {
            Assert.Equal(["|||", "Bo|||", AdaAtRadiator], Shown(plan));
            Assert.Equal(["|||", Ada, "Bo" + Radiator], Shown(plan.Swap("Ada", "Bo")));
            Assert.Equal([Ada, "Bo|||", Radiator], Shown(plan.Move("Ada", "A1")));
        });
    }

    [Fact]
    public void Details_come_along_from_the_previous_plan_into_the_bare_room()
    {
        var plan = SeatingPlan.Create(Bare, Two, [SeatingRule.At("Ada", "A2"), SeatingRule.At("Bo", "A1")], After(Plan.Reloaded()));

        Assert.Equal(["Bo|||", Ada, Radiator], Shown(plan));
    }

    [Fact]
    public void A_chart_changes_the_details_that_it_gives_and_no_others()
    {
        var room = With(Bare, "A1", new() { Name = "Ada", Note = "" });

        Assert.Equal("Ada||EAL|photo", Shown(SeatingPlan.Create(room, Two, options: After(Plan)))[0]);
    }

    [Fact]
    public void Someone_who_leaves_takes_their_details_off_the_chart()
    {
        var plan = SeatingPlan.Create(Plan.Move("Ada", "A3").Charts, Roster.FromNames("Bo"));

        Assert.Equal(["|||", "Bo|||", Radiator], Shown(plan));
    }

    [Fact]
    public void Seats_that_are_swapped_by_hand_in_the_file_take_no_details_along()
    {
        var file = JsonNode.Parse(Plan.Saved())!;
        file["people"]![0]!["seat"] = "A2";
        file["people"]![1]!["seat"] = "A1";

        var plan = Load(file.ToJsonString());

        Assert.Equal(["Bo|||", Ada, Radiator], Shown(plan));
        Assert.Equal(Photo, plan.SeatOf("Ada").Photo);
    }

    [Fact]
    public void On_a_chart_too_a_seats_own_note_outlasts_a_name()
    {
        var chart = With(Bare.WithNames(["", "", "Ada"]), "A3", new() { Note = "diabetic", Photo = Photo });

        Assert.Equal("Bo" + Radiator, Shown(chart.WithSeat("A3", "Bo").Seats[2]));
    }

    private static SeatingChart With(SeatingChart chart, string label, SeatOptions seat) =>
        chart.WithSeats(new Dictionary<string, SeatOptions> { [label] = seat });

    private static string[] Shown(SeatingPlan plan) => [.. plan.Charts[0].Seats.Select(Shown)];

    private static string Shown(ChartSeat seat) =>
        $"{seat.Name}|{seat.Note}|{string.Join(',', seat.Badges)}|{(seat.Photo is null ? "" : "photo")}";
}
