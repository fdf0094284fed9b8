using System.Text;
using Sitdown.Exams;
using Sitdown.Planning.Tests.Printouts;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class ExamPageTests
{
    private static readonly ExamPaper[] Papers = [Paper("MA1", 9) with { Title = "Mathematics" }, Paper("PH1", 9), Paper("FR1", 9, day: 1)];
    private static readonly Roster People = Entries("Ada Lovelace MA1 PH1 FR1", "Boris Chen MA1", "Greta Dubois PH1 FR1");
    private static readonly SeatingChart Gym = Hall(3, 2, "Gym").WithSeat("B3", "Chen's aide");
    private static readonly ExamOptions Options = new()
    {
        ExtraTime = person => person.GivenName == "Greta" ? 0.25 : 0,
        Plan = new() { Versions = ["A", "B"], Sequence = PlanSequence.ByRow },
    };

    private static readonly ExamSchedule Week = ExamSchedule.Create(Gym, People, Papers, options: Options);

    [Fact]
    public void An_anonymous_pack_has_no_name_even_of_those_who_are_away()
    {
        var documents = Everything(new PrintoutOptions { Names = NameDisplay.Id, ColorBy = "Paper" });

        var html = documents.Select(document =>
            Encoding.UTF8.GetString(document.Render(new ChartRenderOptions { Format = ChartFormat.Html }))
        );
        var text = string.Concat(documents.Select(Weeks.Text).Concat(html));
        Has(text, "|4001|Gym, A1|PH1|10:00|11:00|");
        Assert.All(["Lovelace", "Boris", "Chen", "Greta", "Dubois"], name => Assert.DoesNotMatch($@"\b{name}\b", text));
        Assert.DoesNotContain("Lovelace", Week.ToTable(new() { Names = NameDisplay.Id }).Rows.SelectMany(row => row.Cells));
    }

    [Fact]
    public void Only_one_candidate_is_on_any_page_that_is_printed_for_her()
    {
        var options = new PrintoutOptions { Only = person => person == People.People[2] };

        var text = string.Concat(Everything(options).Select(Weeks.Text));

        Has(text, "|Dubois, Greta|A3|PH1|09:00|10:15|");
        Lacks(text, "Lovelace");
        Lacks(text, "Chen");
        Assert.Equal(2, Week.ToTable(options).Rows.Count);
        Has(Refusal(() => Week.ToTimetables(new() { Only = _ => false })), "picks nobody");
    }

    [Fact]
    public void German_pages_have_no_English_word_and_no_culture_matters()
    {
        using var culture = new CultureScope("th-TH");

        var text = string.Concat(Everything(new PrintoutOptions { Headings = PrintoutHeadings.German }).Select(Weeks.Text));

        Has(text, "|Mo 14.06.2027|09:00|10:00|MA1 Mathematics|Gym, A1|");
        Has(text, "Gruppe: A");
        Assert.All(["Version", "Start", "Seat", "Clash", "Change", "Jun", "Withdrawn", "Paper"], word => Lacks(text, word));
    }

    [Fact]
    public void What_others_can_read_does_not_tell_of_extra_time()
    {
        const PlanPages InPublic = PlanPages.DoorSign | PlanPages.DoorList | PlanPages.DeskCards | PlanPages.ChartFromBack;

        Lacks(Week.ToDocument(InPublic).Text(), "10:15");
        Has(Week.ToDocument(PlanPages.Slips).Text(), "PH1 (09:00–10:15)");
    }

    [SkippableFact]
    public void VeraPdf_accepts_every_page_of_a_week()
    {
        var tagged = new ChartRenderOptions { Fonts = FontLibrary.Bundled, Accessible = true };

        TaggedPdf.AssertValid("ua1", [.. Everything(new PrintoutOptions()).Select(document => document.Render(tagged))]);
    }

    [Fact]
    public void A_door_sign_has_the_range_of_its_room_and_tells_of_exceptions()
    {
        var roster = Entries("Al Abe", "Bo Berg", "Cy Cole", "Di Diaz", "Ed Kim", "Jo Kim", "Li Lund", "Mo Moss");
        SeatingChart[] rooms = [Hall(5, 1, "One"), Hall(3, 1, "Two"), Hall(1, 1, "Quiet")];
        List<string> Signs(params SeatingRule[] rules) => SeatingPlan.Create(rooms, roster, rules).ToDocument(PlanPages.DoorSign).Pages();
        var second = SeatingRule.InRoom("Two", "Jo", "Li", "Mo");

        Assert.Equal(["|One|Abe – Kim, Ed|", "|Two|Kim, Jo – Moss|"], Signs(second).Select(sign => sign.Replace('\u00A0', ' ')));
        var signs = Signs(second, SeatingRule.InRoom("Quiet", "Cy"));
        Has(signs[0], $"Kim, Ed|{PrintoutHeadings.English.Exceptions}|");
        Assert.Equal("|Quiet|", signs[2]);
    }

    [Fact]
    public void Rooms_that_were_drawn_by_lot_have_no_range()
    {
        var plan = SeatingPlan.Create([Hall(6, 5, "One"), Hall(6, 5, "Two")], RealNames.People(60));

        Assert.Equal(["|One|", "|Two|"], plan.ToDocument(PlanPages.DoorSign).Pages());
    }

    [Fact]
    public void A_single_plan_shows_and_counts_its_versions()
    {
        var plan = SeatingPlan.Create(
            Hall(3, 1),
            Entries("Al Abe", "Bo Berg", "Cy Cole"),
            options: Options.Plan with
            {
                Versions = ["X", "Y"],
            }
        );

        Has(plan.ToDocument(PlanPages.Counts).Text(), "|Total|3|Version X|2|Version Y|1|");
        Has(plan.ToDocument(PlanPages.DeskCards).Text(), "|Bo Berg|Version: Y|");
        var chart = PdfSheet.Read(plan.ToDocument(PlanPages.ChartFromBack).Render());
        var key = chart["Version"].Ink.Y;
        Assert.Equal(
            ["X", "Y"],
            chart.Phrases.Where(phrase => phrase.Baseline > key && phrase.Text != "Version").Select(phrase => phrase.Text)
        );
        Assert.Equal(
            ["X", "Y", "X"],
            chart
                .Phrases.Where(phrase => phrase.Text is "X" or "Y" && phrase.Baseline < key)
                .OrderBy(phrase => phrase.X)
                .Select(phrase => phrase.Text)
        );
    }

    private static ChartDocument[] Everything(PrintoutOptions options)
    {
        var later = Options with { Previous = Week };
        var roster = Roster.From([People.People[0], People.People[2].WithValues("Paper", ["MA1", "PH1"])]);
        var changes = ExamSchedule.Create(Gym, roster, Papers, options: later).ChangesSince(Week);
        return
        [
            Week.ToDocument(options: options),
            Week.ToTimetables(options),
            Week.ToClashList(options),
            changes.ToDocument(options),
            changes.ToReprints(options: options),
        ];
    }
}
