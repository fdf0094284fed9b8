using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Export.Saving;
using Sitdown.Preview.Watching;

namespace Sitdown.Studio.Files;

/// <summary>The files that the studio reads: those of its folder, and those of the projects that these belong to or refer to.</summary>
internal sealed class Workspace
{
    private const int MostLinks = 40;

    private readonly Dictionary<string, TextFile> _read = [];
    private readonly List<string> _roots;
    private FolderScan _scan = new([]);

    // An editor may hold a file while it saves, and letting go of it changes no stamp.
    private bool _wasBusy;

    /// <param name="path">A folder, or a file in the folder.</param>
    public Workspace(string path)
    {
        Given = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        Folder = Directory.Exists(Given) ? Given : Path.GetDirectoryName(Given)!;
        _roots = [Folder];
        if (Ancestors(Folder).FirstOrDefault(HasProjectFile) is { } project)
        {
            AddRoot(project);
        }

        Refresh();
    }

    /// <summary>Nothing outside it is ever written.</summary>
    public string Folder { get; }

    /// <summary>The folder, or the one file in it whose rooms are listed.</summary>
    public string Given { get; }

    /// <summary>It grows with each change of any file.</summary>
    public int Version { get; private set; }

    public IReadOnlyDictionary<string, FileStamp> Files => _scan.Files;

    /// <summary>Those whose rooms and plans are listed.</summary>
    public IEnumerable<string> GivenFiles => Files.Keys.Where(path => IsInside(Given, path));

    /// <summary>A folder, and each that it lies in.</summary>
    public static IEnumerable<string> Ancestors(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    /// <summary>A path as the user knows it.</summary>
    public string NameOf(string path) => Path.GetRelativePath(Folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Looks for saved files, and tells whether there are any.</summary>
    public bool Refresh()
    {
        var scan = new FolderScan(_roots.Where(root => root == Folder || !_roots.Exists(other => other != root && IsInside(other, root))));
        var changed = scan.ChangesSince(_scan);
        if (changed.Count == 0 && !_wasBusy)
        {
            return false;
        }

        _scan = scan;
        _wasBusy = false;
        Version++;
        changed.ForEach(path => _read.Remove(path));
        var known = _roots.Count;
        foreach (var referenced in changed.Where(ProjectFile.IsOne).Select(Read).SelectMany(ProjectFile.ReferencedFolders))
        {
            AddRoot(referenced);
        }

        if (_roots.Count > known)
        {
            Refresh();
        }

        return true;
    }

    /// <summary>Null if it is gone, too large or not readable. It is the same object until the file changes.</summary>
    public TextFile? Read(string path)
    {
        if (!_read.TryGetValue(path, out var file) && (file = Peek(path)) is not null)
        {
            _read.Add(path, file);
        }

        return file;
    }

    /// <summary>Reads a file that may be of no interest, and does not keep it.</summary>
    public TextFile? Peek(string path)
    {
        if (!Files.TryGetValue(path, out var stamp) || stamp.Length > JsonLimits.Bytes)
        {
            return null;
        }

        try
        {
            // A named pipe has no length either, and reading it would never end.
            return new TextFile(path, stamp.Length == 0 ? [] : File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _wasBusy |= error is IOException;
            return null;
        }
    }

    /// <summary>Replaces what a file holds, if that is still what was read.</summary>
    /// <exception cref="RefusalException">It has changed, lies outside the folder, or cannot be written.</exception>
    public void Write(TextFile read, byte[] content)
    {
        var name = NameOf(read.Path);
        try
        {
            if (!IsInside(WithoutLinks(Folder), WithoutLinks(read.Path)))
            {
                throw new RefusalException(
                    $"{name} lies outside the folder that the studio was given, or is a link to there. Start it there."
                );
            }

            using var file = new FileStream(read.Path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
            using var current = new MemoryStream();
            file.CopyTo(current);
            if (!current.ToArray().AsSpan().SequenceEqual(read.Bytes))
            {
                throw new RefusalException($"{name} has changed since it was read, so it is left as it is.");
            }

            OutputFile.Overwrite(file, read.Path, content);
            SafetyCopy.Remove(read.Path);
        }
        catch (Exception error) when (SaveErrors.IsFileError(error))
        {
            throw new RefusalException(SaveErrors.CannotWrite(name, error).Message);
        }
        finally
        {
            // Two saves in one tick of the clock can leave the same stamp.
            _read.Remove(read.Path);
            Version++;
            Refresh();
        }
    }

    private static bool HasProjectFile(string folder) => Directory.EnumerateFiles(folder, "*.csproj", new EnumerationOptions()).Any();

    private static bool IsInside(string folder, string path) =>
        path == folder
        || path.StartsWith(Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Where a path really leads. Any folder on the way may be a link, and so may one in a link's target.</summary>
    private static string WithoutLinks(string path, int linksLeft = MostLinks)
    {
        if (linksLeft == 0)
        {
            throw new IOException("its links form a circle");
        }

        var real = Path.GetPathRoot(path)!;
        foreach (var name in path[real.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(name, real);
            var target = new FileInfo(next).LinkTarget;
            real = target is null ? next : WithoutLinks(Path.Combine(real, target), linksLeft - 1);
        }

        return real;
    }

    private void AddRoot(string folder)
    {
        if (!_roots.Exists(root => IsInside(root, folder)))
        {
            _roots.Add(folder);
        }
    }
}
