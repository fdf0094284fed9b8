namespace Sitdown.Tests.Charts;

internal static class ChartAssert
{
    public static PdfSheet Drawn(this ChartBuilder builder) => builder.Build().Drawn();

    public static PdfSheet Drawn(this SeatingChart chart) => PdfSheet.Read(chart.Render());

    /// <summary>A page of 400 by 200 points with no margin, so that positions are easy to work out.</summary>
    public static ChartBuilder OnCard(this ChartBuilder builder) =>
        builder
            .Page(
                new PageSetup
                {
                    Width = "400pt",
                    Height = "200pt",
                    Margin = "0",
                }
            )
            .Gutter("0");

    /// <summary>Asserts that exactly one diagnostic is thrown, with this id and these words.</summary>
    public static void Refused(string id, Func<object?> act, params string[] words)
    {
        var diagnostic = Assert.Single(Assert.Throws<SeatingChartException>(act).Diagnostics);
        Assert.Equal(id, diagnostic.Id);
        Assert.All(words, word => Assert.Contains(word, diagnostic.Message, StringComparison.Ordinal));
    }

    public static void At(Area actual, double x, double y, double width, double height)
    {
        var expected = new Area(x, y, width, height);
        Assert.True(expected.Contains(actual, 0.02) && actual.Contains(expected, 0.02), $"Expected {expected}, found {actual}");
    }

    public static string Labels(this SeatingChart chart) => string.Join(' ', chart.Seats.Select(seat => seat.Label));

    public static string Names(this SeatingChart chart) =>
        string.Join(' ', chart.Seats.Select(seat => seat.IsBlocked ? "x" : seat.Name ?? "_"));

    public static string Facts(this SeatingChart chart) =>
        string.Join(
            '\n',
            chart.Seats.Select(seat =>
                $"{seat} {seat.Column} {seat.Row} {seat.IsBlocked} {string.Join('+', seat.Tags)} {seat.Table.Id} {seat.Table.Columns} {seat.Table.Rows}"
            )
        );
}
