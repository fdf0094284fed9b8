namespace Sitdown.Architecture.Tests;

/// <summary>Which folders of a project use which others.</summary>
internal sealed class FolderGraph
{
    private const string Root = "(root)";

    private readonly ILookup<(string From, string To), SymbolUse> edges;

    private FolderGraph(IEnumerable<SymbolUse> uses, Func<string, string> folderOf)
    {
        edges = uses.Where(use => use.DeclaringFile is not null && folderOf(use.File) != folderOf(use.DeclaringFile))
            .ToLookup(use => (folderOf(use.File), folderOf(use.DeclaringFile!)));
    }

    /// <summary>Describes the cycles between folders, and those between top-level folders with their subfolders folded in.</summary>
    public static List<string> Cycles(IReadOnlyList<SymbolUse> uses, int usesPerEdge = 1)
    {
        FolderGraph[] graphs = [new(uses, Folder), new(uses, TopFolder)];
        return [.. graphs.SelectMany(graph => graph.ShortestCycles().Select(cycle => graph.Describe(cycle, usesPerEdge))).Distinct()];
    }

    private static string Folder(string file) => file.Contains('/') ? file[..file.LastIndexOf('/')] : Root;

    private static string TopFolder(string file) => file.Contains('/') ? file[..file.IndexOf('/')] : Root;

    /// <summary>The shortest cycle through each folder that is on one.</summary>
    private IEnumerable<List<string>> ShortestCycles()
    {
        return edges
            .Select(edge => edge.Key.From)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(ShortestCycleThrough)
            .OfType<List<string>>()
            .DistinctBy(cycle => string.Join(' ', cycle.Distinct().Order(StringComparer.Ordinal)));
    }

    private List<string>? ShortestCycleThrough(string start)
    {
        var reached = new HashSet<string>();
        var paths = new Queue<List<string>>([
            [start],
        ]);
        while (paths.TryDequeue(out var path))
        {
            foreach (var next in edges.Where(edge => edge.Key.From == path[^1]).Select(edge => edge.Key.To))
            {
                if (next == start)
                {
                    return [.. path, start];
                }

                if (reached.Add(next))
                {
                    paths.Enqueue([.. path, next]);
                }
            }
        }

        return null;
    }

    private string Describe(List<string> cycle, int usesPerEdge)
    {
        var lines = new List<string> { string.Join(" -> ", cycle) };
        foreach (var edge in cycle.Zip(cycle.Skip(1)))
        {
            var examples = edges[edge].DistinctBy(use => (use.File, use.DeclaringFile)).Take(usesPerEdge);
            lines.AddRange(examples.Select(use => $"    {use}"));
        }

        return string.Join('\n', lines);
    }
}
