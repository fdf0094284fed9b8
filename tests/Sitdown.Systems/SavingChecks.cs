using System.Diagnostics;
using static Sitdown.Systems.CheckList;

namespace Sitdown.Systems;

/// <summary>The cases of saving that need a real system, each in a new folder.</summary>
internal sealed class SavingChecks(string root)
{
    private const string Old = "old";

    private static readonly SeatingChart Chart = SeatingChart.FloorPlan("oo").Build().WithNames(["Ada", "Bo"]);

    private readonly CheckList _checks = new();

    /// <summary>Saves one file again and again, for a few minutes at most.</summary>
    public static void SaveUntilKilled(string path)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < TimeSpan.FromMinutes(5))
        {
            Chart.Save(path);
        }
    }

    public int Run()
    {
        Check("a file is replaced, twice", ReplaceTwice);
        Check("a killed save leaves a whole copy, which the next one clears", ClearAfterKill);
        Check("later pages of an earlier render are removed", RemoveLaterPages);
        if (OperatingSystem.IsWindows())
        {
            Check("what?.pdf is refused for its character", folder => RequireRefusal(folder, "what?.pdf"));
            Check("CON.pdf is refused as a device", folder => RequireRefusal(folder, "CON.pdf"));
            Check("a file that a viewer shares for writing is saved", SaveUnderViewer);
            Check("a locked page is told with the pages that were written", FailOnLockedPage);
        }
        else
        {
            Check("a named pipe is written into", SaveIntoPipe);
        }

        return _checks.Failures;
    }

    private static ChartDocument Pages(IEnumerable<SeatingChart> charts) => new ChartDocument().AddRange(charts);

    private static string OldFile(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllText(path, Old);
        return path;
    }

    private static string FailureOf(Action save)
    {
        try
        {
            save();
        }
        catch (IOException exception)
        {
            return exception.Message;
        }

        throw new InvalidOperationException("the save did not fail");
    }

    private static void RequireOnlyNewFile(string path)
    {
        var files = Directory.GetFiles(Path.GetDirectoryName(path)!);
        Require(files.Length == 1, "the folder holds " + string.Join(", ", files));
        Require(File.ReadAllBytes(path).SequenceEqual(Chart.Render()), "the file is not the new one");
    }

    private static void RequireRefusal(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        var message = FailureOf(() => Chart.Render(path));
        Require(message.StartsWith($"cannot write '{path}': the system allows no file of that name", StringComparison.Ordinal), message);
    }

    private static void ReplaceTwice(string folder)
    {
        var path = OldFile(folder, "Zoë's plan.pdf");
        Chart.Render(path);
        Chart.Render(path);
        RequireOnlyNewFile(path);
    }

    private static void ClearAfterKill(string folder)
    {
        var path = OldFile(folder, "room.json");
        var copy = path + ".sitdown-copy";

        // Under an emulator, a program cannot start another of its own kind by itself.
        string[] command = [Environment.ProcessPath!, "save-until-killed", path];
        command = Environment.GetEnvironmentVariable("SITDOWN_EMULATOR") is { } emulator ? [emulator, .. command] : command;
        for (var tries = 0; tries < 50 && !File.Exists(copy); tries++)
        {
            using var saver = Process.Start(command[0], command[1..]);
            SpinWait.SpinUntil(() => File.Exists(copy) || saver.HasExited);
            saver.Kill();
            saver.WaitForExit();
        }

        Require(SeatingChart.Load(copy).ToString() == Chart.ToString(), "the copy is not whole");
        Chart.Save(path);
        Require(Directory.GetFiles(folder).Length == 1, "the copy was left");
    }

    private static void RemoveLaterPages(string folder)
    {
        foreach (var pattern in new[] { "p{page}.svg", "p{page}.png" })
        {
            Pages([Chart, Chart, Chart]).Render(Path.Combine(folder, pattern));
            Pages([Chart]).Render(Path.Combine(folder, pattern));
        }

        Require(Directory.GetFiles(folder).Length == 2, "the folder holds " + string.Join(", ", Directory.GetFiles(folder)));
    }

    private static void SaveIntoPipe(string folder)
    {
        var path = Path.Combine(folder, "pipe.pdf");
        Process.Start("mkfifo", [path]).WaitForExit();
        using var reader = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        Chart.Render(path);
        Require(new FileInfo(path).Length == 0, "the pipe was replaced by a file");
        Require(reader.ReadByte() == '%', "the pipe did not get the PDF");
    }

    private static void SaveUnderViewer(string folder)
    {
        var path = OldFile(folder, "plan.pdf");
        using (new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
        {
            Chart.Render(path);
        }

        RequireOnlyNewFile(path);
    }

    private static void FailOnLockedPage(string folder)
    {
        string[] pages = [OldFile(folder, "p1.svg"), OldFile(folder, "p2.svg"), OldFile(folder, "p3.svg")];
        using var viewer = new FileStream(pages[1], FileMode.Open, FileAccess.Read, FileShare.Read);

        var message = FailureOf(() => Pages([Chart, Chart, Chart]).Render(Path.Combine(folder, "p{page}.svg")));

        Require(message.StartsWith($"cannot write '{pages[1]}'", StringComparison.Ordinal), message);
        Require(message.Contains("another program has it open", StringComparison.Ordinal), message);
        Require(message.EndsWith("only the first 1 of 3 pages were written", StringComparison.Ordinal), message);
        Require(pages.Select(page => File.ReadAllText(page) == Old).SequenceEqual([false, true, true]), "the message is not true");
        Require(Directory.GetFiles(folder).Length == 3, "temporary files were left");
    }

    private void Check(string name, Action<string> check) =>
        _checks.Check(name, () => check(Directory.CreateDirectory(Path.Combine(root, Guid.NewGuid().ToString("N"))).FullName));
}
