using Sitdown.Planning.Tests.Printouts;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.Planning.Tests.Printouts.Banquets;

namespace Sitdown.Planning.Tests.Privacy;

/// <summary>Printouts for some people alone.</summary>
public class OnlyTests
{
    private static readonly PrintoutOptions OnlyAda = new() { Only = person => person.Id == "1" };
    private static readonly RosterEntry Ada = new RosterEntry("1", "Ada Lovelace").With("Paper", "Maths");

    [Fact]
    public void No_format_holds_another_name_or_note()
    {
        var room = Hall(3, 2)
            .WithSeats(
                new Dictionary<string, SeatOptions>
                {
                    ["B3"] = new() { Name = "Ms Quill", Note = "Invigilates" },
                }
            );
        RosterEntry[] others = [new("2", "Bo Zhukov"), new("3", "Cem Yildirim")];
        var plan = SeatingPlan.Create(room, Roster.From([Ada, .. others.Select(person => person.With("Paper", "Physics"))]));

        var outputs = PackOutputs.Of(plan, OnlyAda with { NoteColumn = "Paper", ColorBy = "Paper", Code = person => person.Name });

        Assert.Contains("Lovelace", outputs["PDF text"], StringComparison.Ordinal);
        Assert.All(outputs.Values, output => Assert.DoesNotMatch("Zhukov|Yildirim|Quill|Invigilates|Physics", output));
    }

    [Fact]
    public void The_file_is_the_same_whoever_else_sits_in_the_room()
    {
        var archive = Bundled with { PdfStandard = PdfStandard.A3b };
        byte[] PrintedAmong(int others)
        {
            var plan = SeatingPlan.Create(
                Hall(5, 4),
                Roster.From([Ada, .. PackReadBackTests.People(others).People]),
                [SeatingRule.At("1", "B2")]
            );
            return plan.ToDocument(PlanPages.Slips | PlanPages.ChartFromBack, OnlyAda).Render(archive);
        }

        Assert.Equal(PrintedAmong(0), PrintedAmong(17));
    }

    [Fact]
    public void The_seat_is_marked_and_the_slip_has_a_page_of_its_own_size()
    {
        var plan = SeatingPlan.Create(Hall(5, 4), Roster.From([Ada, .. PackReadBackTests.People(9).People]));

        var pages = plan.Print(PlanPages.Slips | PlanPages.ChartFromBack, OnlyAda);

        var mark = Assert.Single(pages[0].Shapes, shape => shape.Fill == "#ffe08a").Area;
        Assert.True(mark.Contains(pages[0].Phrases.Single(phrase => phrase.Text.Contains("Ada", StringComparison.Ordinal)).Ink));
        Assert.Equal((2, 258, 191), (pages.Count, Math.Round(pages[1].Width), Math.Round(pages[1].Height)));
        Assert.Contains("Ada Lovelace", pages[1].Texts);
    }

    [Fact]
    public void A_chart_alone_gives_the_label_of_the_marked_seat()
    {
        var plan = SeatingPlan.Create(Hall(5, 4), Roster.From([Ada]), [SeatingRule.At("1", "B2")]);

        var page = Assert.Single(plan.Print(PlanPages.ChartFromBack, OnlyAda));

        Assert.Contains("B2", page.Texts);
    }

    [Fact]
    public void A_reprint_has_those_who_moved_and_still_tells_rooms_and_namesakes_apart()
    {
        var roster = Roster.From([
            Ada,
            new RosterEntry("2", "Bo Wu"),
            new RosterEntry("3", "Ada Lovelace"),
            new RosterEntry("4", "Cem Kaya"),
        ]);
        var before = SeatingPlan.Create([Hall(2, 1, "Gym"), Hall(2, 1, "Lab")], roster, [SeatingRule.InRoom("Gym", "1", "2")]);
        var plan = before.Swap("1", "2");
        var moved = plan.ChangesSince(before).Select(change => change.Person.Id).ToHashSet();

        var page = Assert.Single(plan.Print(PlanPages.EscortCards, new PrintoutOptions { Only = person => moved.Contains(person.Id) }));

        string SeatOf(string id) => plan.Assignments.Single(seated => seated.Person.Id == id).Seat.Label;
        Assert.Equal($"Ada Lovelace Seat {SeatOf("1")} Gym ID 1 Bo Wu Seat {SeatOf("2")} Gym", page.Upright());
    }

    [Fact]
    public void A_condition_that_picks_nobody_is_an_error()
    {
        var error = Assert.Throws<SeatingPlanException>(() => Of(3).ToDocument(PlanPages.Slips, OnlyAda));

        Assert.Contains("Only picks nobody", error.Message, StringComparison.Ordinal);
    }
}
