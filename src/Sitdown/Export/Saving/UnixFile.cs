using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Sitdown.Export.Saving;

/// <summary>A file's type and owner, for which .NET has no API.</summary>
[UnsupportedOSPlatform("windows")]
internal static unsafe partial class UnixFile
{
    private const string Library = "libc";
    private const int TypeMask = 0xF000;
    private const int RegularFile = 0x8000;
    private const uint Unchanged = uint.MaxValue;
    private const UnixFileMode GroupBits = UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.GroupExecute;

    /// <summary>Whether the path leads to a pipe, a device or a socket.</summary>
    public static bool IsSpecial(string path) => StatusOf(path) is { } status && (status.Mode & TypeMask) != RegularFile;

    /// <summary>Gives a file the owner, group and mode of another, as far as the user and the file system may.</summary>
    public static void CopyPermissions(string source, SafeFileHandle file)
    {
        try
        {
            var mode = File.GetUnixFileMode(source);
            if (StatusOf(source) is { } status && !TrySetOwner(file, status))
            {
                // The file is now in another group, which gets no more than everyone else.
                var othersAsGroup = (UnixFileMode)((int)mode << 3);
                mode &= ~GroupBits | othersAsGroup;
            }

            File.SetUnixFileMode(file, mode);
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            // A memory stick or a share may have no modes. That is no reason not to save.
        }
    }

    /// <summary>Only root may give a file away, so others keep just the group. Returns whether the group was kept.</summary>
    private static bool TrySetOwner(SafeFileHandle file, Status status)
    {
        var descriptor = (int)file.DangerousGetHandle();
        return FChown(descriptor, status.User, status.Group) == 0 || FChown(descriptor, Unchanged, status.Group) == 0;
    }

    /// <summary>Null if there is no such file, or the system cannot tell.</summary>
    private static Status? StatusOf(string path)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                return LinuxStatusOf(path);
            }

            return OperatingSystem.IsMacOS() ? MacStatusOf(path) : null;
        }
        catch (Exception exception) when (exception is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Unlike <c>struct stat</c>, <c>struct statx</c> has one layout on every processor.</summary>
    private static Status? LinuxStatusOf(string path)
    {
        const int CurrentFolder = -100;
        const uint TypeUserAndGroup = 0x1 | 0x8 | 0x10;
        var buffer = stackalloc byte[256];
        if (Statx(CurrentFolder, path, 0, TypeUserAndGroup, buffer) != 0)
        {
            return null;
        }

        return new Status(Mode: *(ushort*)(buffer + 28), User: *(uint*)(buffer + 20), Group: *(uint*)(buffer + 24));
    }

    private static Status? MacStatusOf(string path)
    {
        var buffer = stackalloc byte[256];
        var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        var result = isIntel ? StatOnIntelMac(path, buffer) : Stat(path, buffer);
        if (result != 0)
        {
            return null;
        }

        return new Status(Mode: *(ushort*)(buffer + 4), User: *(uint*)(buffer + 16), Group: *(uint*)(buffer + 20));
    }

    [LibraryImport(Library, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, byte* buffer);

    [LibraryImport(Library, EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, byte* buffer);

    [LibraryImport(Library, EntryPoint = "stat$INODE64", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatOnIntelMac(string path, byte* buffer);

    [LibraryImport(Library, EntryPoint = "fchown")]
    private static partial int FChown(int descriptor, uint user, uint group);

    private readonly record struct Status(int Mode, uint User, uint Group);
}
