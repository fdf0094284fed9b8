using System.Text.RegularExpressions;
using Sitdown.Core;
using Sitdown.Preview.Watching;

namespace Sitdown.Preview.Following;

/// <summary>Knows which C# files have been saved with code that the program does not run, as after a syntax error.</summary>
internal sealed partial class RunningCode
{
    private readonly Dictionary<string, int> _saved = [];
    private Dictionary<string, int> _running = [];

    public RunningCode(FolderScan scan)
    {
        Read(scan.Files.Keys, scan);
        TakeAsRunning();
    }

    /// <summary>Null while the picture is up to date.</summary>
    public string? Notice
    {
        get
        {
            var behind = _saved.Keys.Union(_running.Keys).Where(path => _saved.GetValueOrDefault(path) != _running.GetValueOrDefault(path));
            var names = behind.Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal).ToList();
            var advice = "If this stays, the code has an error that the terminal shows, or the program does not run under dotnet watch.";
            return names.Count == 0 ? null : $"The picture is older than your last save of {Wording.Quoted(names)}. {advice}";
        }
    }

    public void Read(IEnumerable<string> paths, FolderScan scan)
    {
        foreach (var path in paths.Where(FolderScan.IsCode))
        {
            _saved[path] = scan.Files.GetValueOrDefault(path).Length == 0 ? 0 : HashOf(path);
        }
    }

    public void TakeAsRunning() => _running = new Dictionary<string, int>(_saved);

    /// <summary>An edit of comments or spaces brings no hot reload, and needs none.</summary>
    private static int HashOf(string path)
    {
        try
        {
            return StringComparer.Ordinal.GetHashCode(StringOrTrivia().Replace(File.ReadAllText(path), "$1"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return 0;
        }
    }

    [GeneratedRegex(""""("""[\s\S]*?"""|"(?:\\.|[^"\\\n])*")|//.*|/\*[\s\S]*?\*/|\s+"""")]
    private static partial Regex StringOrTrivia();
}
