using System.Diagnostics;
using System.Text.RegularExpressions;
using Xunit.Abstractions;
using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

[Collection(nameof(PackageFeed))]
public class TemplateTests(PackageFeed feed, ITestOutputHelper log)
{
    [Fact]
    public void A_new_project_writes_its_plan_and_takes_advice_as_warnings()
    {
        var folder = Create("Class7c", Dotnet);

        Dotnet(folder).Run("run");
        Edit(folder, "Classroom.cs", "Room 12", "**Room 12**");
        var (_, output, _) = Dotnet(folder).TryRun("build");

        var pages = PdfSheet.ReadAll(File.ReadAllBytes(Path.Combine(folder, "plan.pdf")));
        Assert.Equal(3, pages.Count);
        Assert.Contains("Patel, Priya", pages[2].Texts);
        Assert.Contains("error SIT063", output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Under_dotnet_watch_the_browser_follows_an_edit_and_an_error_without_a_restart()
    {
        const string Alert = "document.querySelector('#problems li')?.textContent ?? 'no error'";
        var folder = Create("Watched", Dotnet);
        Edit(folder, "Program.cs", "PlanPages.ChartFromFront));", "PlanPages.ChartFromFront), new() { OpenBrowser = false });");
        using var browser = new Browser();
        using var watch = Watch(Dotnet(folder), "--", "preview");
        try
        {
            var started = watch.Await("The preview is at");
            browser.Open(new Uri(Regex.Match(started, @"http://127\.0\.0\.1:\d+/\w+/").Value));
            Eventually.Contains("Priya Patel", () => browser.TryEvaluate("document.body.textContent"));

            Follow("[Labels]", """[Labels, Seat("C1", Name = "Quentin")]""", "Quentin", "document.querySelector('#stage').textContent");
            Follow("\"C1\"", "\"Z9\"", "SIT038 ", Alert);
            Follow("\"Z9\", Name = \"Quentin\"", "\"C2\", Name = \"Rosalind\"", "Rosalind", "document.querySelector('#stage').textContent");

            Assert.Equal("no error", Eventually.Read(() => browser.TryEvaluate(Alert), _ => true));
            Assert.Equal(1, Regex.Count(watch.Output, "The preview is at"));
        }
        finally
        {
            log.WriteLine(watch.Output);
        }

        void Follow(string old, string replacement, string awaited, string expression)
        {
            var clock = Stopwatch.StartNew();
            Edit(folder, "Classroom.cs", old, replacement);
            Eventually.Contains(awaited, () => browser.TryEvaluate(expression));
            log.WriteLine($"The page followed after {clock.ElapsedMilliseconds} ms.");
        }
    }

    [SkippableTheory]
    [InlineData(false, "", "net10.0")]
    [InlineData(false, "-f net8.0", "net8.0")]
    [InlineData(true, "-f net8.0", "net8.0")]
    public void The_framework_is_the_one_that_is_asked_for_or_else_that_of_the_SDK(bool isEight, string options, string framework)
    {
        var name = $"Framework{isEight}{options.Length}";

        var folder = Create(name, isEight ? Sdk.Eight : Dotnet, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Contains($">{framework}<", File.ReadAllText(Path.Combine(folder, name + ".csproj")), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void With_the_NET_8_SDK_a_new_project_runs_and_follows_its_code_without_a_restart_and_its_room_file()
    {
        var folder = Create("Eight", Sdk.Eight);
        File.WriteAllText(Path.Combine(folder, "hall.room.txt"), "H1 H2");
        File.WriteAllText(Path.Combine(folder, "Hall.cs"), """[Sitdown.RoomFile("hall.room.txt")] partial class Hall;""");
        Edit(
            folder,
            "Program.cs",
            "static SeatingPlan",
            """
            for (var shown = ""; ; Thread.Sleep(50))
            {
                var seats = string.Join(' ', Classroom.Chart.Seats.Concat(Hall.Chart.Seats));
                Console.Write(seats == shown ? "" : seats + '\n');
                shown = seats;
            }

            static SeatingPlan
            """
        );
        using var watch = Watch(Sdk.Eight(folder));
        watch.Await("H1 H2");

        Edit(folder, "Classroom.cs", "[Labels]", """[Labels, Seat("C1", Name = "Quentin")]""");
        var output = watch.Await("C1: Quentin");
        Edit(folder, "hall.room.txt", "H2", "H2 H3");
        watch.Await("H2 H3");

        Assert.True(Regex.Count(output, "Wrote plan.pdf") == 1, output);
        Assert.Equal(3, PdfSheet.ReadAll(File.ReadAllBytes(Path.Combine(folder, "plan.pdf"))).Count);
    }

    private static RunningProgram Watch(Tool dotnet, params string[] arguments) =>
        new(dotnet.With("DOTNET_USE_POLLING_FILE_WATCHER", "1"), ["watch", "--non-interactive", .. arguments]);

    private static void Edit(string folder, string file, string old, string replacement)
    {
        var path = Path.Combine(folder, file);
        var text = File.ReadAllText(path);
        Assert.Contains(old, text, StringComparison.Ordinal);
        File.WriteAllText(path, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>The template is installed into a folder of the test, and not for the user.</summary>
    private string Create(string name, Func<string, Tool> dotnet, params string[] options)
    {
        var folder = feed.NewFolder(name);
        string[] hive = ["--debug:custom-hive", feed.NewFolder(name + "-hive")];
        dotnet(folder).Run(["new", "install", feed.PathOf("Sitdown.Templates"), .. hive]);
        dotnet(folder).Run(["new", "sitdown", "--no-update-check", .. options, .. hive]);
        return folder;
    }
}
