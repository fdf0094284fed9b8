using System.Security.AccessControl;
using System.Security.Cryptography;
using System.Security.Principal;
using System.Text;

namespace Sitdown.Export.Saving;

/// <summary>The new content of a file that is being overwritten. Its name is always the same, so the next save clears it.</summary>
internal static class SafetyCopy
{
    private const string Whole = ".sitdown-copy";
    private const string Unfinished = ".sitdown-part";

    // In bytes. With either ending, it stays within the 255 that most disks allow.
    private const int LongestName = 240;

    /// <summary>Gives the path of the copy, which has that name only once it is whole and on the disk.</summary>
    public static string Write(string path, ReadOnlySpan<byte> content)
    {
        var unfinished = PathBeside(path, Unfinished);
        var whole = PathBeside(path, Whole);
        try
        {
            File.Delete(unfinished);
            using (var file = CreatePrivate(unfinished))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, whole, overwrite: true);
            return whole;
        }
        finally
        {
            TryDelete(unfinished);
        }
    }

    public static void Remove(string path) => TryDelete(PathBeside(path, Whole));

    private static string PathBeside(string path, string ending)
    {
        var name = Encoding.UTF8.GetBytes(Path.GetFileName(path));
        if (name.Length <= LongestName)
        {
            return path + ending;
        }

        return Path.Join(Path.GetDirectoryName(path), Convert.ToHexString(SHA256.HashData(name)) + ending);
    }

    private static FileStream CreatePrivate(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.Write,
                BufferSize = 0,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            };
            return new FileStream(path, options);
        }

        using var identity = WindowsIdentity.GetCurrent();
        var rights = new FileSecurity();
        rights.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        rights.AddAccessRule(new FileSystemAccessRule(identity.User!, FileSystemRights.FullControl, AccessControlType.Allow));
        return new FileInfo(path).Create(FileMode.CreateNew, FileSystemRights.Write, FileShare.None, 1, FileOptions.None, rights);
    }

    private static void TryDelete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            // A scanner may hold it. That neither spoils a save nor should hide why one failed.
        }
    }
}
