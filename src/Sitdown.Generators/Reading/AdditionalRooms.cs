using Microsoft.CodeAnalysis.Diagnostics;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The additional files of a project, among which a <c>[RoomFile]</c> names one.</summary>
internal sealed class AdditionalRooms(IReadOnlyList<AdditionalRoom> files)
{
    public static AdditionalRooms None { get; } = new([]);

    public static AdditionalRooms Of(AnalyzerOptions options) => new([.. options.AdditionalFiles.Select(text => new AdditionalRoom(text))]);

    /// <summary>The file at a path from the folder of the source file; or else all whose paths end that way.</summary>
    public List<AdditionalRoom> Find(string written, string sourcePath)
    {
        var path = Normalize(written);
        var besideSource = Normalize($"{sourcePath}/../{written}");
        if (files.FirstOrDefault(file => Normalize(file.Path) == besideSource) is { } exact)
        {
            return [exact];
        }

        // A project may list a file twice.
        var matches = files.Where(file => Normalize(file.Path).EndsWith(path, StringComparison.Ordinal));
        return [.. matches.GroupBy(file => Normalize(file.Path), StringComparer.Ordinal).Select(copies => copies.First())];
    }

    /// <summary>Says why <see cref="Find"/> gave no file, or several.</summary>
    public string Explain(string written, List<AdditionalRoom> found)
    {
        var quoted = MessageText.Quote(written);
        if (found.Count > 1)
        {
            var count = MessageText.Count(found.Count, "additional file");
            return $"{quoted} fits {count}; write the path from the folder of this source file";
        }

        var folderCount = Normalize(written).Count(letter => letter == '/');
        var nearest = Spelling.Nearest(written, files.Select(file => EndOf(file.Path, folderCount)));
        const string Advice = "check the path, and name the file like 'hall.room.json' or list it under AdditionalFiles in the project";
        return $"the project has no additional file {quoted}; {Spelling.Offer(nearest, Advice)}";
    }

    private static string EndOf(string path, int partCount)
    {
        var parts = Normalize(path).Split('/');
        return string.Join("/", parts.Skip(Math.Max(1, parts.Length - partCount)));
    }

    /// <summary>A slash before each part, on every system, with "." and ".." resolved as far as they can be.</summary>
    private static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (var part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts.Count > 0 && parts[^1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return "/" + string.Join("/", parts);
    }
}
