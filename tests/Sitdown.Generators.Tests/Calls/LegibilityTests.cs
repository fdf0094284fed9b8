using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Generators.Tests;

/// <summary>The analyzer's estimate of sizes, against the sizes in real PDFs.</summary>
public sealed partial class LegibilityTests
{
    private const int Rooms = 150;

    private static readonly string[] Given = ["Ada", "Priya", "Maximiliane", "Jean-Baptiste", "Tomáš", "William"];
    private static readonly string[] Family = ["Qi", "Quast", "Quintanilla", "Quellenberger", "Querfurthshausener"];

    private readonly Random _random = new(70);

    [Fact]
    public void The_estimate_is_within_a_tenth_of_the_real_size_and_raises_no_false_alarm()
    {
        var sources = Enumerable.Range(0, Rooms).Select(index => $"{Room()} partial class R{index};").ToList();
        var build = UserProject.Of(string.Join('\n', sources)).Build();
        var advice = build
            .Usage.Where(found => found.Id == "SIT070")
            .ToLookup(found => found.Location.GetLineSpan().StartLinePosition.Line);
        var compared = 0;

        Assert.All(Enumerable.Range(0, Rooms), index =>
        {
            var phrases = PdfSheet.Read(build.Render($"R{index}")).Phrases;
            var name = phrases
                .Where(phrase => phrase.Text.Contains('Q', StringComparison.Ordinal))
                .Select(phrase => phrase.Size)
                .DefaultIfEmpty(99)
                .Min();
            var label = phrases.Where(phrase => Label().IsMatch(phrase.Text)).Select(phrase => phrase.Size).DefaultIfEmpty(99).Min();
            var messages = advice[index]
                .Select(Build.MessageOf)
                .ToLookup(message => message.StartsWith("the labels", StringComparison.Ordinal));
            foreach (var (real, said) in new[] { (name, messages[false]), (label, messages[true]) })
            {
                var estimates = said.Select(message => double.Parse(About().Match(message).Groups[1].Value, CultureInfo.InvariantCulture))
                    .ToList();
                var isRight = estimates.Count == 0 ? real > 5 : real < 6 && Math.Abs(estimates.Min() - real) <= (0.1 * real) + 0.05;
                var isUnestimated = sources[index].Contains("Measured", StringComparison.Ordinal) && real == label && name < 99;
                Assert.True(isRight || isUnestimated, $"{real} on the page, but: {string.Concat(said)} for {sources[index]}");
                compared += Math.Min(1, estimates.Count);
            }
        });
        Assert.InRange(compared, Rooms / 3, 2 * Rooms);
    }

    [Fact]
    public void The_paper_that_is_advised_is_enough()
    {
        const string Chart = """[FloorPlan("oooooooooooo", Height = "2cm"), Seat("A1", Name = "Hubert Wolfeschlegelsteinhausen")]""";
        var advice = Assert.Single(UserProject.Of($"{Chart} partial class Lab;").Build().Usage);
        var paper = Regex.Match(Build.MessageOf(advice), "Paper to '(.*)'").Groups[1].Value;

        var larger = UserProject.Of($"""{Chart} [Page(Paper = "{paper}")] partial class Lab;""").Build();

        Assert.Empty(larger.Chart().Inspect(new ChartRenderOptions()));
    }

    [Fact]
    public void A_name_in_a_call_is_judged_where_the_chart_is_rendered()
    {
        const string Filled =
            """var chart = SeatingChart.FloorPlan("oooooooooooo").Height("2cm").Build().WithNames(["Wolfeschlegelsteinhausen"]);""";

        var advice = Assert.Single(CallCases.Build(Filled + "_ = chart.Render();").Usage);

        Assert.Equal(("SIT070", "\"Wolfeschlegelsteinhausen\""), (advice.Id, Build.SourceAt(advice.Location)));
        Assert.Empty(CallCases.Build(Filled + """_ = chart.WithPage(new() { Paper = "a2" }).Render();""").Usage);
    }

    [GeneratedRegex(@"about ([\d.]+)pt")]
    private static partial Regex About();

    [GeneratedRegex(@"^([A-Z]+\d+|\d+-\d+)$")]
    private static partial Regex Label();

    private string Room()
    {
        var columns = 2 * _random.Next(4, 16);
        var rows = _random.Next(4, 14);
        var names = Enumerable.Range(0, _random.Next(4) * 4).Select(_ => $"{Pick(Given)} {Pick(Family)}").ToList();
        var onSeats = string.Concat(names.Select((name, index) => $"""[Seat("{"ABCD"[index % 4]}{1 + (index / 4)}", Name = "{name}")]"""));
        var quoted = string.Concat(names.Take(4).Select(name => $"\"{name}\", "));
        var title = Pick("", "Title = \"Hall\", ") + Pick("", "", "Fit = NameFit.Shrink, ") + "Debug = false";
        var labels = Pick("", "[Labels]");
        return _random.Next(5) switch
        {
            0 => $"[FloorPlan(\"{Plan((_, _) => "o")}\", {title})]{labels}{onSeats}",
            1 => $"[FloorPlan(\"{Plan((row, column) => (row + (column / 2)) % 2 == 0 ? "A" : "B")}\", {title})]{labels}{onSeats}",
            2 => $"[SeatMap(\"{Plan((row, column) => $"{(char)('A' + row)}{column + 1} ")}\", {title})]{onSeats}",
            3 => $"[FreeSeatingChart(Columns = {columns / 2 * 2}, Rows = {rows + 2}, {title})][RoundTable({quoted}Seats = 8)]",
            _ =>
                $"[MeasuredRoom({columns}, {2 * rows}, {title})][Desk({quoted}Seats = 2, X = 2, Y = 2, RepeatX = 3, StepX = 2, RepeatY = 3, StepY = 2)]{labels}",
        };

        string Plan(Func<int, int, string> cell) =>
            string.Join(
                "\\n",
                Enumerable.Range(0, rows).Select(row => string.Concat(Enumerable.Range(0, columns).Select(column => cell(row, column))))
            );
    }

    private string Pick(params string[] values) => values[_random.Next(values.Length)];
}
