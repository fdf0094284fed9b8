using System.Text;
using Sitdown.Exams;

namespace Sitdown.Planning.Tests.Exams;

/// <summary>Short ways to write a week, and to read its pages.</summary>
internal static class Weeks
{
    public static readonly DateTime Monday = new(2027, 6, 14);

    private static readonly ChartRenderOptions Bundled = new() { Fonts = FontLibrary.Bundled };

    public static ExamPaper Paper(string code, double hour, int minutes = 60, int day = 0) =>
        new(code, Monday.AddDays(day).AddHours(hour), TimeSpan.FromMinutes(minutes));

    /// <summary>Each is a given name, a family name and papers: "Ada Li A B". The ids count from 4001.</summary>
    public static Roster Entries(params string[] candidates) =>
        Roster.From(
            candidates
                .Select(candidate => candidate.Split(' '))
                .Select((words, index) => new RosterEntry($"{4001 + index}", words[0], words[1]).WithValues("Paper", words[2..]))
        );

    /// <summary>Ten sessions of three papers, of which each candidate sits so many by lot.</summary>
    public static (Roster Roster, ExamPaper[] Papers) ByLot(int candidates, int each)
    {
        var random = new Random(7);
        IEnumerable<string> Papers() =>
            Enumerable.Range(0, 10).OrderBy(_ => random.Next()).Take(each).Select(day => $"P{day}{random.Next(3)}");
        var people = Enumerable.Range(0, candidates).Select(number => new RosterEntry($"{4001 + number}", "Ada", FamilyName(number)));
        var papers = from day in Enumerable.Range(0, 10) from paper in Enumerable.Range(0, 3) select Paper($"P{day}{paper}", 9, day: day);
        return (Roster.From(people.Select(person => person.WithValues("Paper", Papers()))), [.. papers]);
    }

    /// <summary>A different one for each number, in no order.</summary>
    public static string FamilyName(int number) => $"{(char)('A' + (number * 7 % 26))}o{(char)('a' + (number / 26))}rt";

    public static string Place(this ExamSitting sitting) => $"{sitting.Room.Title}, {sitting.Seat.Label}";

    /// <summary>How many desks each candidate has.</summary>
    public static int[] DeskCounts(this ExamSchedule week) =>
        [.. week.Sittings.GroupBy(sitting => sitting.Person).Select(own => own.DistinctBy(Place).Count())];

    public static string Saved(this ExamSchedule week, PlanFileOptions? options = null)
    {
        using var stream = new MemoryStream();
        week.Save(stream, options);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static ExamSchedule Loaded(string json) => ExamSchedule.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    /// <summary>The texts of each page in the order in which they are drawn, each between two bars.</summary>
    public static List<string> Pages(this ChartDocument document) =>
        [.. PdfSheet.ReadAll(document.Render(Bundled)).Select(page => $"|{string.Join('|', page.Texts)}|")];

    public static string Text(this ChartDocument document) => string.Concat(document.Pages());

    public static void Has(string text, string part) =>
        Assert.True(text.Contains(part, StringComparison.Ordinal), $"{part} is not in {text}");

    public static void Lacks(string text, string part) => Assert.DoesNotContain(part, text, StringComparison.Ordinal);
}
