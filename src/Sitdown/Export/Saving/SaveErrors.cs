namespace Sitdown.Export.Saving;

/// <summary>Turns the system's errors, which name a temporary file, into ones that give the user's path, the cause and a remedy.</summary>
internal static class SaveErrors
{
    // On Unix, an IOException's HResult is the errno.
    private const int UnixDiskFull = 28;
    private const int UnixReadOnlyDisk = 30;
    private const int MacQuotaExceeded = 69;
    private const int LinuxQuotaExceeded = 122;

    private const string DiskFull = "the disk is full, or your quota on it; free some space, or choose another disk";
    private const string ReadOnlyDisk = "the disk is read-only; choose a folder on another disk";
    private const string NameTooLong = "the name or the path is too long; shorten it";

    public static bool IsFileError(Exception exception) => exception is IOException or UnauthorizedAccessException;

    public static string Message(string path, string reason) => $"cannot write '{path}': {reason}";

    /// <summary>For a failure to create or to fill a file.</summary>
    public static Exception CannotWrite(string path, Exception cause) =>
        cause switch
        {
            UnauthorizedAccessException => new UnauthorizedAccessException(
                Message(path, "no file may be created in its folder; choose another folder"),
                cause
            ),
            DirectoryNotFoundException => new DirectoryNotFoundException(Message(path, "its folder is gone; create it again"), cause),
            PathTooLongException => new PathTooLongException(Message(path, NameTooLong), cause),
            _ => CannotCommit(path, cause),
        };

    /// <summary>For a failure to put a finished file in its place.</summary>
    public static IOException CannotCommit(string path, Exception cause, string? recoveryNote = null)
    {
        var note = recoveryNote is null ? "" : "; " + recoveryNote;
        return new IOException(Message(path, ReasonOf(cause) + note), cause) { HResult = cause.HResult };
    }

    private static string ReasonOf(Exception cause)
    {
        if (cause is UnauthorizedAccessException)
        {
            return "you may not change it, or another program has it open; close it there, or choose another name";
        }

        if (WindowsErrors.IsInUse(cause))
        {
            return "another program has it open; close it there";
        }

        return cause.HResult switch
        {
            _ when cause is PathTooLongException => NameTooLong,
            UnixDiskFull or MacQuotaExceeded or LinuxQuotaExceeded => DiskFull,
            WindowsErrors.DiskFull or WindowsErrors.HandleDiskFull or WindowsErrors.QuotaExceeded => DiskFull,
            UnixReadOnlyDisk or WindowsErrors.WriteProtected => ReadOnlyDisk,
            _ => $"the system says \"{WithoutPath(cause.Message)}\"",
        };
    }

    /// <summary>.NET adds <c> : 'path'</c> to the system's own words.</summary>
    private static string WithoutPath(string message)
    {
        var end = message.IndexOf(" : '", StringComparison.Ordinal);
        return end < 0 ? message : message[..end];
    }
}
