using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

[Collection(nameof(PackageFeed))]
public class EditorTests(PackageFeed feed)
{
    private const string Source = """
        using Sitdown;
        Lab.Chart.WithSeat("A1", "Ada").Render("lab.pdf");

        [FreeSeatingChart(Columns = 2)]
        [HTable("Bo", "Cem"), HTable("", "")]
        partial class Lab;
        """;

    [SkippableFact]
    public void A_language_server_underlines_mistakes_shows_the_room_and_offers_its_seats()
    {
        var folder = feed.Project("Edited", Reference("Sitdown"), Source);
        Dotnet(folder).Run("restore");
        using var server = new LanguageServer(folder, "Program.cs");

        server.Replace("\"A1\"", "\"Z9\"");
        Eventually.Read(server.Squiggles, squiggles => squiggles == "SIT050 \"Z9\"");
        server.Replace("\"Z9\"", "\"A2\"");
        server.Replace("Columns = 2", "Columns = 3");
        Eventually.Read(server.Squiggles, squiggles => squiggles == "SIT001 HTable(\"\", \"\")");
        server.Replace("Columns = 3", "Columns = 2");
        Eventually.Read(server.Squiggles, squiggles => squiggles.Length == 0);

        // A fence that does not start a line shows as backticks, and the map runs together.
        var hover = Eventually.Contains("Cem", () => server.Hover("Lab.Ch"));
        var fences = hover.Split('\n').Where(line => line.Contains("```", StringComparison.Ordinal)).ToList();
        Assert.All(fences, fence => Assert.Matches(@"^```\w*\s*$", fence));
        Assert.Equal(0, fences.Count % 2);
        Assert.Matches(@"(?s)```[^`]*Bo +\|? *Cem[^`]*```", hover);

        server.Replace("\"A2\"", "\"\"");
        Assert.Equal("A1 A2 B1 B2", Eventually.Contains("A1", () => server.Completions("WithSeat(\"")));
    }
}
