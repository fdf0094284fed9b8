using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class ScheduleFileTests
{
    private static readonly string Version1 = File.ReadAllText(Repo.PathOf("tests/Sitdown.Planning.Tests/Exams/schedule-1.json"));

    [Fact]
    public void A_file_of_version_1_opens_whole()
    {
        var week = Loaded(Version1);

        Assert.Equal(
            [
                "Ada Li: MA1, 2027-06-14 09:00–10:53, Gym, A1 A",
                "Bo Öz: MA1, 2027-06-14 09:00–10:30, Gym, A2 B",
                "Ada Li: PH1, 2027-06-14 10:53–12:08, Gym, A1 A",
                "Bo Öz: FR1, 2027-06-15 13:30–14:30, Gym, A2 A",
            ],
            week.Sittings.Select(sitting => $"{sitting} {sitting.Version}")
        );
        Assert.Equal("Ada Li: MA1, PH1", Assert.Single(week.Clashes).ToString());
        Assert.Equal(["Mathematics", null, null, null], week.Papers.Select(paper => paper.Title));
        Assert.Equal(["7b", "7c"], week.Roster.People.Select(person => person["Class"]));
        Has(Refusal(() => week.Sessions[0].Plan.Move("Ada", "A3")), "At(");
    }

    [Fact]
    public void No_column_is_saved_unless_it_is_asked_for_and_then_it_stays()
    {
        var roster = Roster.From(Entries("Ada Li A B").People.Select(person => person.With("Note", "epilepsy").With("Class", "7b")));
        var week = ExamSchedule.Create(Hall(2, 1), roster, [Paper("A", 9), Paper("B", 11)]);

        Lacks(week.Saved(), "7b");
        var loaded = Loaded(week.Saved(new() { Columns = ["class"] }));
        var again = ExamSchedule.Create(Hall(2, 1), roster, loaded.Papers, options: new() { Previous = loaded }).Saved();
        Assert.Equal(loaded.Saved(), again);
        Has(again, "7b");
        Lacks(again, "epilepsy");
    }

    [Theory]
    [InlineData("\"version\": 1,", "\"version\": 2,", "format version 2")]
    [InlineData("\"sessions\"", "\"session\"", "this is not an exam schedule")]
    [InlineData("\"title\": \"Mathematics\"", "\"titel\": \"\"", "line 5: this has an unknown key")]
    [InlineData("\"paperColumn\":", "paperColumn", "line 3: this is not JSON")]
    [InlineData("2027-06-15T13:30:00", "15.6.", "'start' is no time")]
    [InlineData("2027-06-15T", "2027-06-13T", "overlaps an earlier one")]
    [InlineData(
        "\"start\": \"2027-06-14T10:53:00\"",
        "\"start\": \"2027-06-14T10:00:00\"",
        "Ada Li sits 'MA1' and another paper at one time"
    )]
    [InlineData("\"code\": \"FR1\"", "\"code\": \"FR2\"", "the timetable lacks 'FR1'")]
    public void An_edit_that_spoils_the_file_is_named(string right, string wrong, string expected) =>
        Has(Refusal(() => Loaded(Version1.Replace(right, wrong, StringComparison.Ordinal))), expected);

    [Fact]
    public void An_error_in_a_plan_has_its_line_in_the_whole_file()
    {
        var text = Version1
            .Replace("\"seat\": \"A2\"", "\"seat\": A2", StringComparison.Ordinal)
            .Replace(": A2", ": 5", StringComparison.Ordinal);
        var line = text[..text.IndexOf("\"seat\": 5", StringComparison.Ordinal)].Count(letter => letter == '\n') + 1;

        Has(Refusal(() => Loaded(text)), $"line {line}: ");
    }

    [Fact]
    public void A_web_program_can_return_a_week_as_JSON() =>
        Has(System.Text.Json.JsonSerializer.Serialize(Loaded(Version1)), "\"RoomTitle\":\"Gym\"");

    [Fact]
    public void A_file_is_not_saved_under_the_extension_of_another_format()
    {
        using var folder = new ScratchFolder();

        Assert.Throws<SeatingChartException>(() => Loaded(Version1).Save(folder.PathOf("week.pdf")));
        Loaded(Version1).Save(folder.PathOf("week.json"));
        Assert.Equal(4, ExamSchedule.Load(folder.PathOf("week.json")).Sittings.Count);
    }
}
