namespace Sitdown.Export.Saving;

/// <summary>The machine's own file system.</summary>
internal sealed class PhysicalFileSystem : IFileSystem
{
    public static PhysicalFileSystem Instance { get; } = new();

    public bool IsWindows => OperatingSystem.IsWindows();

    public Stream CreateNew(string path, string replacedPath)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows() || !File.Exists(replacedPath))
        {
            return new FileStream(path, options);
        }

        // No one else may open the file before it has the old one's permissions.
        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var stream = new FileStream(path, options);
        UnixFile.CopyPermissions(replacedPath, stream.SafeFileHandle);
        return stream;
    }

    public Stream OpenExisting(string path) => new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);

    public void FlushToDisk(Stream file) => ((FileStream)file).Flush(flushToDisk: true);

    public void Move(string source, string destination) => File.Move(source, destination, overwrite: true);

    public void Replace(string source, string destination, string? backup, bool ignoreMetadataErrors) =>
        File.Replace(source, destination, backup, ignoreMetadataErrors);

    public void Delete(string path) => File.Delete(path);

    public void Wait(int milliseconds) => Thread.Sleep(milliseconds);
}
