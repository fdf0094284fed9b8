using System.IO.Enumeration;

namespace Sitdown.Preview.Watching;

/// <summary>What tells that a file has been saved again.</summary>
internal readonly record struct FileStamp(long Length, DateTime Written);

/// <summary>The files under some folders at one moment, without hidden ones and the output of builds.</summary>
internal sealed class FolderScan
{
    public const int MostFiles = 20_000;

    private readonly Dictionary<string, FileStamp> _files = [];

    public FolderScan(IEnumerable<string> folders)
    {
        foreach (var (path, stamp) in folders.SelectMany(FilesUnder).Take(MostFiles))
        {
            _files[path] = stamp;
        }
    }

    /// <summary>By their full paths.</summary>
    public IReadOnlyDictionary<string, FileStamp> Files => _files;

    public static bool IsCode(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public static bool IsSkipped(ReadOnlySpan<char> name) => name is ['.', ..] or "bin" or "obj" or "node_modules";

    /// <summary>The files that have come, gone or been saved since an earlier scan.</summary>
    public List<string> ChangesSince(FolderScan earlier)
    {
        var saved = _files.Where(file => earlier._files.GetValueOrDefault(file.Key) != file.Value).Select(file => file.Key);
        return [.. saved, .. earlier._files.Keys.Where(path => !_files.ContainsKey(path))];
    }

    private static IEnumerable<(string Path, FileStamp Stamp)> FilesUnder(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true };
        return new FileSystemEnumerable<(string, FileStamp)>(folder, Describe, options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && !IsSkipped(entry.FileName),
            ShouldRecursePredicate = (ref entry) => !IsSkipped(entry.FileName) && entry.ToFileSystemInfo().LinkTarget is null,
        };
    }

    private static (string, FileStamp) Describe(ref FileSystemEntry entry)
    {
        var path = entry.ToFullPath();
        var isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
        return (path, isLink ? StampOfTarget(path) : new FileStamp(entry.Length, entry.LastWriteTimeUtc.UtcDateTime));
    }

    private static FileStamp StampOfTarget(string link)
    {
        try
        {
            var target = File.ResolveLinkTarget(link, returnFinalTarget: true) as FileInfo ?? new FileInfo(link);
            return new FileStamp(target.Length, target.LastWriteTimeUtc);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The link leads nowhere, or in a circle.
            return default;
        }
    }
}
