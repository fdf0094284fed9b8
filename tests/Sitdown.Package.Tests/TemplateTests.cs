using System.Collections.Concurrent;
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
        var folder = Create("Class7c");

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
        const string Alert = "document.querySelector('[role=alert]')?.textContent ?? 'no error'";
        var folder = Create("Watched");
        Edit(folder, "Program.cs", "PlanPages.ChartFromFront));", "PlanPages.ChartFromFront), new() { OpenBrowser = false });");
        using var browser = new Browser();
        var lines = new ConcurrentQueue<string?>();
        var dotnet = Dotnet(folder);
        var settings = new Dictionary<string, string?>(dotnet.Environment) { ["DOTNET_USE_POLLING_FILE_WATCHER"] = "1" };
        using var watch = (dotnet with { Environment = settings }).Start("watch", "--non-interactive", "--", "preview");
        watch.OutputDataReceived += (_, line) => lines.Enqueue(line.Data);
        watch.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data);
        watch.BeginOutputReadLine();
        watch.BeginErrorReadLine();
        try
        {
            var started = Eventually.Contains("The preview is at", () => string.Join('\n', lines));
            browser.Open(new Uri(Regex.Match(started, @"http://127\.0\.0\.1:\d+/").Value));
            Eventually.Contains("Priya Patel", () => browser.TryEvaluate("document.body.textContent"));

            Follow("[Labels]", """[Labels, Seat("C1", Name = "Quentin")]""", "Quentin", "document.querySelector('.seats').textContent");
            Follow("\"C1\"", "\"Z9\"", "SIT038: ", Alert);
            Follow("\"Z9\", Name = \"Quentin\"", "\"C2\", Name = \"Rosalind\"", "Rosalind", "document.querySelector('.seats').textContent");

            Assert.Equal("no error", Eventually.Read(() => browser.TryEvaluate(Alert), _ => true));
            Assert.Single(lines, line => line?.Contains("The preview is at", StringComparison.Ordinal) == true);
        }
        finally
        {
            log.WriteLine(string.Join('\n', lines));
            watch.Kill(entireProcessTree: true);
            watch.WaitForExit();
        }

        void Follow(string old, string replacement, string awaited, string expression)
        {
            var clock = Stopwatch.StartNew();
            Edit(folder, "Classroom.cs", old, replacement);
            Eventually.Contains(awaited, () => browser.TryEvaluate(expression));
            log.WriteLine($"The page followed after {clock.ElapsedMilliseconds} ms.");
        }
    }

    private static void Edit(string folder, string file, string old, string replacement)
    {
        var path = Path.Combine(folder, file);
        var text = File.ReadAllText(path);
        Assert.Contains(old, text, StringComparison.Ordinal);
        File.WriteAllText(path, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>The template is installed into a folder of the test, and not for the user.</summary>
    private string Create(string name)
    {
        var folder = feed.NewFolder(name);
        string[] hive = ["--debug:custom-hive", feed.NewFolder(name + "-hive")];
        Dotnet(folder).Run(["new", "install", feed.PathOf("Sitdown.Templates"), .. hive]);
        Dotnet(folder).Run(["new", "sitdown", "--no-update-check", .. hive]);
        return folder;
    }
}
