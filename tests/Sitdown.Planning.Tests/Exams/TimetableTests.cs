using System.Text;
using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class TimetableTests
{
    private const string Header = "Paper,Date,Start,Duration\n";

    [Theory]
    [InlineData(Header + "MA1,2027-06-14,13:30,90")]
    [InlineData("\uFEFFPaper;Date;Start;Duration\r\nMA1;14.06.2027;13.30;1:30\r\n;;;\r\n")]
    [InlineData("Exam code\tDay\tExam date\tStart time\tEnd time\nMA1\tMon\t14/06/27\t1:30 PM\t3:00 PM")]
    [InlineData(
        "Summer exams 2027\n\nCode,Date (mm/dd/yyyy),Time,Room\nWeek 1,,,\nMA1,6/14/2027,13:30 - 15:00,Gym\nMA1,6/14/2027,13:30 - 15:00,Lab"
    )]
    [InlineData("Paper,Start,Minutes\nMA1,2027-06-14T13:30:00,90\nPaper,Start,Minutes")]
    [InlineData("Paper,Start,End\nMA1,2027-06-14 13:30,2027-06-14 15:00")]
    [InlineData(Header + "MA1,Monday 14th June 2027,1.30pm,1h 30m")]
    [InlineData(Header + "MA1,\"Monday, June 14, 2027\",1330,1.5 hours")]
    [InlineData(Header + "MA1,14-Jun-27,13:30:00,01:30:00")]
    [InlineData(Header + "MA1,June 14 2027,13h30,1 hr 30 mins")]
    [InlineData("Fach;Datum;Beginn;Dauer (Std.)\nMA1;Mo, 14. Juni 2027;13:30 Uhr;1,5")]
    [InlineData("Module;Title;Date;Time;Length (mins)\nMA1;Sets, maps, and more;2027/06/14;13:30;90")]
    public void A_timetable_as_people_save_it_gives_the_same_paper_in_any_culture(string text)
    {
        using var culture = new CultureScope("ar-SA");

        Assert.Equal(Paper("MA1", 13.5, 90), Assert.Single(Read(text)) with { Title = null });
    }

    [Theory]
    [InlineData(
        "A,03/06/2027,09:00,90",
        "line 2: the date '03/06/2027' is ambiguous: it could be 3 June or 6 March; write dates as 2027-06-14, or set TimetableOptions"
    )]
    [InlineData("A,14/06/2027,09:00,90\nB,06/15/2027,09:00,90", "line 3: '06/15/2027' has another order than '14/06/2027' on line 2")]
    [InlineData("A,2027-02-30,09:00,90", "there is no date '2027-02-30'")]
    [InlineData("A,Tue 14 June 2027,09:00,90", "there is no date 'Tue 14 June 2027'; check its day, month and weekday")]
    [InlineData("A,14 June,09:00,90", "'14 June' is no date with a day, a month and a year")]
    [InlineData("A,2027-06-14,09:00,90\nB,,13:00,90", "line 3: 'B' has no date")]
    [InlineData("A,2027-06-14,1:30,90", "the time '1:30' is ambiguous")]
    [InlineData("A,2027-06-14,PM,90", "'PM' is no time of day")]
    [InlineData("A,2027-06-14,9.3,90", "'9.3' is no time of day")]
    [InlineData("A,2027-06-14T09:00Z,,90", "'09:00Z' is no time of day")]
    [InlineData("A,2027-06-14,09:00,2", "the duration '2' is ambiguous")]
    [InlineData("A,2027-06-14,09:00,1.30 h", "its decimals could be minutes")]
    [InlineData("A,2027-06-14,09:00,90:00", "no duration of up to a day")]
    [InlineData("A,2027-06-14,09:00,", "'A' has no length")]
    [InlineData("A,2027-06-14,09:00-10:00,90", "lasts 90 minutes, but ends 60 after its start")]
    [InlineData("A,2027-06-14,09:00,90\na,2027-06-15,09:00,90", "line 3: 'a' has other times on line 2")]
    [InlineData("", "a header but no papers")]
    public void What_is_wrong_or_ambiguous_is_an_error_that_names_the_cause(string rows, string expected)
    {
        using var culture = new CultureScope("de-DE");

        Has(Refusal(() => Read(Header + rows)), expected);
    }

    [Fact]
    public void Another_date_a_weekday_or_the_option_settles_the_order()
    {
        const string Third = "A,03/06/2027,09:00,90\n";

        Assert.Equal(6, Read(Header + Third + "B,14/06/2027,09:00,90")[0].Start.Month);
        Assert.Equal(3, Read(Header + Third + "B,03/15/2027,09:00,90")[0].Start.Month);
        Assert.Equal(6, Read(Header + "A,Thu 03/06/2027,09:00,90")[0].Start.Month);
        Assert.Equal(3, Read(Header + Third, new() { DayFirst = false })[0].Start.Month);
    }

    [Fact]
    public void A_workbook_with_real_dates_is_read_and_an_error_names_its_file()
    {
        using var folder = new ScratchFolder();
        new PlanTable(["Code", "Paper", "Start", "Duration"], [new(["0450", "Business", Monday.AddHours(9), 60])]).Save(
            folder.PathOf("t.xlsx")
        );

        Assert.Equal([Paper("0450", 9) with { Title = "Business" }], ExamPaper.Load(folder.PathOf("t.xlsx")));
        Has(
            Refusal(() => ExamPaper.Load(folder.Write("t.csv", "When,What\n1,2"))),
            "t.csv: the timetable has no header for its papers and times (line 1 has 'When', 'What')"
        );
        Has(
            Refusal(() => ExamPaper.Load(folder.Write("t.csv", Encoding.Latin1.GetBytes(Header + "Ü1,2027-06-14,09:00,90")))),
            "TimetableOptions.Encoding"
        );
    }

    private static ExamPaper[] Read(string text, TimetableOptions? options = null) =>
        ExamPaper.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), options);
}
