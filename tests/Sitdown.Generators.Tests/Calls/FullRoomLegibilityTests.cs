using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Generators.Tests;

/// <summary>The advice for measured rooms with so many names that only some are estimated, against the real layout.</summary>
public sealed partial class FullRoomLegibilityTests
{
    private const string Block = "[MeasuredRoom(18, 14), SeatBlock(X = 9, Y = 3, Rows = 10, Seats = 26)]";

    private static readonly string[] Papers = ["a4", "a3", "a2", "a1", "a0"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 50)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_name_that_is_reported_is_the_smallest_and_the_advised_paper_is_enough(int seed)
    {
        var page = $"""[Page(Paper = "{Papers[seed % Papers.Length]}")]""";
        var build = UserProject.Of($"{new RandomFullRoom(seed).Attributes()} {page} partial class Lab;").Build();
        var real = TinyNames(build.Chart());
        var smallest = real.Values.DefaultIfEmpty(double.PositiveInfinity).Min();

        var advice = build.Usage.Select(Build.MessageOf).ToList();

        var estimates = SizesBySeat(advice);
        Assert.Equal(advice.Count, estimates.Count);
        Assert.All(estimates, estimate => Assert.Contains(estimate.Key, real));
        if (estimates.Count == 0)
        {
            Assert.True(smallest > 5, $"no advice for a name of {smallest}pt");
            return;
        }

        var (seat, size) = estimates.MinBy(estimate => estimate.Value);
        AssertWithinATenth(smallest, size);
        AssertWithinATenth(real[seat], size);
        if (Paper().Match(advice[0]) is { Success: true } paper)
        {
            Assert.Empty(TinyNames(build.Chart().WithPage(new() { Paper = paper.Groups[1].Value })));
        }
    }

    [Theory]
    [InlineData("J26", """Name = "Hubert Wolfeschlegelsteinhausen" """, "shorten it, or set the page's Paper to 'a0'")]
    [InlineData("A1", """Name = "Bo", Style = "small" """, "raise its font size")]
    public void The_one_name_that_is_too_small_is_found_wherever_it_sits(string label, string settings, string help)
    {
        var source = $"""
            {Block} {ShortNames(except: label)} [Seat("{label}", {settings})]
            [Page(Paper = "a2"), TextStyle("small", Size = "3pt")] partial class Lab;
            """;

        var advice = Assert.Single(UserProject.Of(source).Build().Usage);

        Assert.Contains($"in seat {label} will be", Build.MessageOf(advice), StringComparison.Ordinal);
        Assert.EndsWith(help, Build.MessageOf(advice), StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_in_a_call_is_judged_among_many_that_are_declared()
    {
        var source = $$"""
            {{Block}} {{ShortNames(except: "E13")}} [Page(Paper = "a2")]
            partial class Lab { static byte[] Print() => Chart.WithSeat("E13", "Hubert Wolfeschlegelsteinhausen").Render(); }
            """;

        var advice = Assert.Single(UserProject.Of(source).Build().Usage);

        Assert.Equal("\"Hubert Wolfeschlegelsteinhausen\"", Build.SourceAt(advice.Location));
    }

    [Fact]
    public void Where_no_paper_is_enough_for_many_names_the_advice_is_to_tile()
    {
        var source =
            $"[MeasuredRoom(400, 300), SeatBlock(X = 9, Y = 3, Rows = 10, Seats = 26)] {ShortNames(except: "")} partial class Lab;";

        var advice = Assert.Single(UserProject.Of(source).Build().Usage);

        Assert.Matches(@"and at least \d+ more names are too small; tile the chart with AddTiled$", Build.MessageOf(advice));
    }

    [GeneratedRegex(@"^'.* .*' in seat (\S+) (?:will be about|is drawn at) ([\d.]+)pt")]
    private static partial Regex NameAndSize();

    [GeneratedRegex("Paper to '(.*)'")]
    private static partial Regex Paper();

    /// <summary>Messages give sizes to one decimal.</summary>
    private static void AssertWithinATenth(double real, double estimate) =>
        Assert.InRange(estimate, (0.9 * real) - 0.1, (1.1 * real) + 0.1);

    private static Dictionary<string, double> TinyNames(SeatingChart chart) =>
        SizesBySeat(chart.Inspect(new ChartRenderOptions()).Select(found => found.Message));

    private static Dictionary<string, double> SizesBySeat(IEnumerable<string> messages) =>
        messages
            .Select(message => NameAndSize().Match(message))
            .Where(match => match.Success)
            .ToDictionary(match => match.Groups[1].Value, match => double.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture));

    private static string ShortNames(string except)
    {
        var labels = "ABCDEFGHIJ".SelectMany(row => Enumerable.Range(1, 26).Select(seat => $"{row}{seat}"));
        return string.Concat(labels.Where(label => label != except).Select(label => $"""[Seat("{label}", Name = "Al")]"""));
    }
}
