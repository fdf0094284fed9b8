using System.Collections.Concurrent;
using System.Diagnostics;

namespace Sitdown.Package.Tests;

/// <summary>A program that runs beside a test, and is killed with it.</summary>
internal sealed class RunningProgram : IDisposable
{
    private readonly ConcurrentQueue<string?> _lines = new();
    private readonly Process _process;

    public RunningProgram(Tool tool, params string[] arguments)
    {
        _process = tool.Start(arguments);
        _process.OutputDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', _lines);

    /// <summary>Waits until it has printed a text, and returns all that it has printed.</summary>
    public string Await(string text) => Eventually.Contains(text, () => Output);

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }
}
