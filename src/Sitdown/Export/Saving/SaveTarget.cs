namespace Sitdown.Export.Saving;

/// <summary>A place where a file can be saved.</summary>
/// <param name="UserPath">The path as the user gave it, for messages.</param>
/// <param name="FullPath">The full path, with symbolic links followed.</param>
/// <param name="IsSpecial">Whether it is a pipe, a device or an open descriptor, which is written into and never replaced.</param>
/// <param name="FileSystem">What changes the files there.</param>
internal sealed record SaveTarget(string UserPath, string FullPath, bool IsSpecial, IFileSystem FileSystem)
{
    private const UnixFileMode WriteBits = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    public string Folder => Path.GetDirectoryName(FullPath)!;

    /// <summary>Checks that a file can stand at the path.</summary>
    public static SaveTarget Resolve(string path, IFileSystem fileSystem)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (fileSystem.IsWindows)
        {
            RequireWindowsName(path);
        }

        var fullPath = FollowLinks(path);
        if (Directory.Exists(fullPath))
        {
            throw new IOException(SaveErrors.Message(path, "it is a folder; name a file"));
        }

        RequireFolder(path, Path.GetDirectoryName(fullPath));
        var file = new FileInfo(fullPath);
        if (file.Exists && !OperatingSystem.IsWindows() && (SymbolicLinks.IsDescriptor(fullPath) || UnixFile.IsSpecial(fullPath)))
        {
            return new SaveTarget(path, fullPath, IsSpecial: true, fileSystem);
        }

        if (file.Exists && IsReadOnly(file))
        {
            throw new UnauthorizedAccessException(SaveErrors.Message(path, "it is read-only; make it writable, or choose another name"));
        }

        return new SaveTarget(path, fullPath, IsSpecial: false, fileSystem);
    }

    private static void RequireWindowsName(string path)
    {
        var name = Path.GetFileName(path);
        foreach (var character in name)
        {
            if (character is < ' ' or '<' or '>' or ':' or '"' or '|' or '?' or '*')
            {
                var shown = character < ' ' ? "control character" : $"'{character}'";
                throw new IOException(SaveErrors.Message(path, $"Windows allows no {shown} in a file's name; choose another name"));
            }
        }

        // Which names are devices depends on the version of Windows, so the system is asked.
        var fullPath = Path.GetFullPath(path);
        if (fullPath.StartsWith(@"\\.\", StringComparison.Ordinal) && Path.GetDirectoryName(fullPath) is null)
        {
            throw new IOException(SaveErrors.Message(path, $"Windows keeps the name {fullPath[4..]} for a device; choose another name"));
        }
    }

    private static string FollowLinks(string path)
    {
        string? fullPath;
        try
        {
            fullPath = SymbolicLinks.Follow(path);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw SaveErrors.CannotWrite(path, cause);
        }

        return fullPath ?? throw new IOException(SaveErrors.Message(path, "its symbolic links form a loop; remove one of them"));
    }

    private static void RequireFolder(string path, string? folder)
    {
        if (Directory.Exists(folder))
        {
            return;
        }

        if (folder is not null && IsAccessDenied(folder))
        {
            throw new UnauthorizedAccessException(SaveErrors.Message(path, $"you may not open the folder '{folder}'; choose another"));
        }

        throw new DirectoryNotFoundException(SaveErrors.Message(path, $"the folder '{folder}' does not exist; create it first"));
    }

    private static bool IsAccessDenied(string folder)
    {
        try
        {
            File.GetAttributes(folder);
            return false;
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            return exception is UnauthorizedAccessException;
        }
    }

    /// <summary>Root may write any file, so for root it is read-only if no one may write it.</summary>
    private static bool IsReadOnly(FileInfo file)
    {
        if (!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
        {
            return (file.UnixFileMode & WriteBits) == 0;
        }

        return file.IsReadOnly;
    }
}
