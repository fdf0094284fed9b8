namespace Sitdown.Export;

/// <summary>Writes a file so that a failure leaves the old one as it was.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        using var file = Stage(path, write);
        file.Commit();
    }

    /// <summary>Writes the content beside the file that it is to replace.</summary>
    public static StagedFile Stage(string path, Action<Stream> write)
    {
        var target = RequireFolder(path);
        var file = new StagedFile(target, Path.Combine(Path.GetDirectoryName(target)!, $".sitdown-{Guid.NewGuid():N}.tmp"));
        try
        {
            using var stream = Create(file);
            write(stream);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Checks that a file can stand at the path, and returns its full path with symbolic links followed.</summary>
    public static string RequireFolder(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (Directory.Exists(target))
        {
            throw new IOException($"cannot write '{path}': it is a folder; name a file");
        }

        var folder = Path.GetDirectoryName(target);
        return Directory.Exists(folder)
            ? target
            : throw new DirectoryNotFoundException($"cannot write '{path}': the folder '{folder}' does not exist; create it first");
    }

    private static FileStream Create(StagedFile file)
    {
        var old = new FileInfo(file.Target);
        if (old is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException(
                $"cannot write '{file.Target}': it is read-only; make it writable, or choose another name"
            );
        }

        try
        {
            var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
            if (OperatingSystem.IsWindows() || !old.Exists)
            {
                return new FileStream(file.Temporary, options);
            }

            // A private file is private from its first byte. The second step gives back what the umask took.
            options.UnixCreateMode = old.UnixFileMode;
            var stream = new FileStream(file.Temporary, options);
            if (File.GetUnixFileMode(stream.SafeFileHandle) != old.UnixFileMode)
            {
                File.SetUnixFileMode(stream.SafeFileHandle, old.UnixFileMode);
            }

            return stream;
        }
        catch (UnauthorizedAccessException cause)
        {
            throw new UnauthorizedAccessException(
                $"cannot write '{file.Target}': no file may be created in its folder; choose another folder",
                cause
            );
        }
    }
}
