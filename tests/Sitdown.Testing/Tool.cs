using System.Diagnostics;
using System.Text;
using Xunit;

namespace Sitdown.Testing;

/// <summary>An outside program.</summary>
public sealed record Tool(string Path)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    public string? Folder { get; init; }

    public IReadOnlyDictionary<string, string?> Environment { get; init; } = new Dictionary<string, string?>();

    /// <summary>Runs the program, asserts that it succeeds, and returns its standard output.</summary>
    public string Run(params string[] arguments)
    {
        var (exitCode, output, errors) = TryRun(arguments);
        Assert.True(exitCode == 0, $"{Path} {string.Join(' ', arguments)} failed:\n{output}\n{errors}");
        return output;
    }

    public (int ExitCode, string Output, string Errors) TryRun(params string[] arguments)
    {
        using var process = Process.Start(StartInfo(arguments))!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{Path} {string.Join(' ', arguments)} did not end.");
        }

        return (process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Starts a program that runs until it is killed, with a pipe for its input too.</summary>
    public Process Start(params string[] arguments)
    {
        var start = StartInfo(arguments);
        start.RedirectStandardInput = true;
        return Process.Start(start)!;
    }

    private ProcessStartInfo StartInfo(string[] arguments)
    {
        var start = new ProcessStartInfo(Path, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }
}
