using System.Diagnostics;
using static Sitdown.Systems.CheckList;

namespace Sitdown.Systems;

/// <summary>The cases of saving that need a real system, each in a new folder.</summary>
internal sealed class SavingChecks(string root)
{
    private const string Old = "old";

    private static readonly SeatingChart Chart = SeatingChart.FloorPlan("oo").Build().WithNames(["Ada", "Bo"]);

    private readonly CheckList _checks = new();

    /// <summary>Stops in the middle of a save, when some pages have been written but none has been renamed.</summary>
    public static void SaveUntilKilled(string folder)
    {
        IEnumerable<SeatingChart> Charts()
        {
            while (Directory.GetFiles(folder).Length < 2)
            {
                yield return Chart;
            }

            Console.WriteLine("saving");
            Thread.Sleep(TimeSpan.FromMinutes(5));
        }

        Pages(Charts()).Render(Path.Combine(folder, "p{page}.svg"));
    }

    public int Run()
    {
        Check("a file is replaced, twice", ReplaceTwice);
        Check("a later save clears what a killed one left", ClearAfterKill);
        if (OperatingSystem.IsWindows())
        {
            Check("what?.pdf is refused for its character", folder => RequireRefusal(folder, "what?.pdf", "Windows allows no '?'"));
            Check("CON.pdf is refused as a device", folder => RequireRefusal(folder, "CON.pdf", "Windows keeps the name CON"));
            Check("a file that a viewer shares for writing is saved", SaveUnderViewer);
            Check("a file that a scanner holds for a moment is saved", SaveUnderScanner);
            Check("a temporary file that a scanner holds does not hide the cause", FailWithTemporaryFileHeld);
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

    private static void RequireRefusal(string folder, string name, string reason)
    {
        var path = Path.Combine(folder, name);
        var message = FailureOf(() => Chart.Render(path));
        Require(message.StartsWith($"cannot write '{path}': {reason}", StringComparison.Ordinal), message);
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
        var first = OldFile(folder, "p1.svg");

        // Under an emulator, a program cannot start another of its own kind by itself.
        string[] command = [Environment.ProcessPath!, "save-until-killed", folder];
        command = Environment.GetEnvironmentVariable("SITDOWN_EMULATOR") is { } emulator ? [emulator, .. command] : command;
        using (var saver = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!)
        {
            Require(saver.StandardOutput.ReadLine() == "saving", "the save never began");
            saver.Kill();
            saver.WaitForExit();
        }

        Require(File.ReadAllText(first) == Old, "the killed save changed the old file");
        File.Delete(first);
        Require(Directory.GetFiles(folder).Length > 0, "the killed save left nothing to clear");
        var path = Path.Combine(folder, "plan.pdf");
        Chart.Render(path);
        RequireOnlyNewFile(path);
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

    private static void SaveUnderScanner(string folder)
    {
        var path = OldFile(folder, "plan.pdf");
        var scanner = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read);
        using var release = new Timer(_ => scanner.Dispose());
        Chart.Render(path, new ChartRenderOptions { Progress = new OnProgress(() => release.Change(500, Timeout.Infinite)) });
        RequireOnlyNewFile(path);
    }

    private static void FailWithTemporaryFileHeld(string folder)
    {
        FileStream? scanner = null;
        IEnumerable<SeatingChart> Charts()
        {
            while (scanner is null)
            {
                yield return Chart;
                scanner = Directory.GetFiles(folder).Select(OpenAsScanner).FirstOrDefault();
            }

            throw new IOException("the true cause");
        }

        var message = FailureOf(() => Pages(Charts()).Render(Path.Combine(folder, "p{page}.svg")));
        scanner?.Dispose();
        Require(message == "the true cause", message);
    }

    private static FileStream OpenAsScanner(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.Read);

    private static void FailOnLockedPage(string folder)
    {
        string[] pages = [OldFile(folder, "p1.svg"), OldFile(folder, "p2.svg"), OldFile(folder, "p3.svg")];
        using var viewer = new FileStream(pages[1], FileMode.Open, FileAccess.Read, FileShare.Read);

        var message = FailureOf(() => Pages([Chart, Chart, Chart]).Render(Path.Combine(folder, "p{page}.svg")));

        Require(message.StartsWith($"cannot write '{pages[1]}'", StringComparison.Ordinal), message);
        Require(message.Contains("another program has it open", StringComparison.Ordinal), message);
        Require(message.EndsWith("page 1 was written, and pages 2 to 3 were not", StringComparison.Ordinal), message);
        Require(pages.Select(page => File.ReadAllText(page) == Old).SequenceEqual([false, true, true]), "the message is not true");
        Require(Directory.GetFiles(folder).Length == 3, "temporary files were left");
    }

    private void Check(string name, Action<string> check) =>
        _checks.Check(name, () => check(Directory.CreateDirectory(Path.Combine(root, Guid.NewGuid().ToString("N"))).FullName));

    private sealed class OnProgress(Action report) : IProgress<int>
    {
        public void Report(int value) => report();
    }
}
