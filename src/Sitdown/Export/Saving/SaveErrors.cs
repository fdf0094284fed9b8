namespace Sitdown.Export.Saving;

/// <summary>The errors of a save, which give the user's path, the cause and a remedy.</summary>
internal static class SaveErrors
{
    /// <summary>In the data of a failure that may have damaged the file, the path of the whole copy.</summary>
    public const string CopyKey = "Sitdown.Copy";

    // On Unix, an IOException's HResult is the errno.
    private const int UnixDiskFull = 28;
    private const int LinuxLocked = 11;
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsLocked = unchecked((int)0x80070020);

    /// <summary>.NET reports a file that outgrows the system's limit as an argument out of range.</summary>
    public static bool IsFileError(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public static string Message(string path, string reason) => $"cannot write '{path}': {reason}";

    /// <summary>Throws if it is plain from the start that no file can be written there.</summary>
    public static void RequirePlace(string path)
    {
        var file = new FileInfo(path);
        if (Directory.Exists(path))
        {
            throw new IOException(Message(path, "it is a folder; name a file"));
        }

        // Windows would take "a:b.pdf" for a hidden part of the file "a", and "CON.pdf" for the console.
        if (file.DirectoryName is null || Path.GetFileName(path).AsSpan().ContainsAny(Path.GetInvalidFileNameChars()))
        {
            throw new IOException(Message(path, "the system allows no file of that name; choose another"));
        }

        if (!Directory.Exists(file.DirectoryName))
        {
            var reason = $"the folder '{file.DirectoryName}' does not exist, or you may not open it; create it first, or choose another";
            throw new DirectoryNotFoundException(Message(path, reason));
        }

        if (file.Exists && IsReadOnly(file))
        {
            throw new UnauthorizedAccessException(Message(path, "it is read-only; make it writable, or choose another name"));
        }
    }

    public static Exception CannotWrite(string path, Exception cause)
    {
        var message = Message(path, ReasonOf(cause));
        if (cause.Data[CopyKey] is string copy)
        {
            message += $"; the file may be damaged, and '{copy}' is a whole copy of the new one";
        }

        if (cause is UnauthorizedAccessException)
        {
            return new UnauthorizedAccessException(message, cause);
        }

        return new IOException(message, cause) { HResult = cause.HResult };
    }

    /// <summary>By the mode alone: root may write any file, and an access list may let in someone whom the mode does not name.</summary>
    private static bool IsReadOnly(FileInfo file)
    {
        const UnixFileMode WriteBits = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;
        return OperatingSystem.IsWindows() ? file.IsReadOnly : (file.UnixFileMode & WriteBits) == 0;
    }

    private static string ReasonOf(Exception cause) =>
        cause switch
        {
            UnauthorizedAccessException => "you may not write to it or to its folder; choose another name or folder",
            ArgumentOutOfRangeException => "it is larger than the system lets a file be; raise that limit, or choose another disk",
            PathTooLongException => "the name or the path is too long; shorten it",
            { HResult: UnixDiskFull or WindowsDiskFull } => "the disk is full; free some space, or choose another disk",
            { HResult: LinuxLocked or WindowsLocked } => "another program has it open; close it there",
            _ => $"the system says \"{cause.Message}\"",
        };
}
