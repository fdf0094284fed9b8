namespace Sitdown.Export.Saving;

/// <summary>Win32 error codes, as the HResult of an exception.</summary>
internal static class WindowsErrors
{
    public const int WriteProtected = Win32 | 19;
    public const int HandleDiskFull = Win32 | 39;
    public const int DiskFull = Win32 | 112;
    public const int QuotaExceeded = Win32 | 1295;

    private const int Win32 = unchecked((int)0x80070000);
    private const int SharingViolation = Win32 | 32;
    private const int LockViolation = Win32 | 33;
    private const int UnableToRemoveReplaced = Win32 | 1175;
    private const int UnableToMoveReplacement = Win32 | 1176;
    private const int UnableToMoveReplacement2 = Win32 | 1177;
    private const int UserMappedFile = Win32 | 1224;

    /// <summary>Whether the failure is one that a viewer or a virus scanner causes, and that ends when it closes the file.</summary>
    public static bool IsInUse(Exception exception) =>
        exception.HResult
            is SharingViolation
                or LockViolation
                or UnableToRemoveReplaced
                or UnableToMoveReplacement
                or UnableToMoveReplacement2
                or UserMappedFile;
}
