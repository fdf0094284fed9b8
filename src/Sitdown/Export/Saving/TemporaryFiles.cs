using System.Diagnostics;
using System.Globalization;

namespace Sitdown.Export.Saving;

/// <summary>Names the files that a save keeps beside its target, and clears those that a killed program left behind.</summary>
/// <remarks>
/// A name is <c>.sitdown-MACHINE-PROCESS-RANDOM.tmp</c> while the target is untouched. A copy that may be the only whole one is
/// <c>.sitdown-MACHINE-PROCESS-RANDOM-TARGET.bak</c>, and is cleared only once that target has been saved again.
/// </remarks>
internal static class TemporaryFiles
{
    private const string Prefix = ".sitdown-";

    // Whether a process on another machine still runs cannot be asked, but no save takes this long.
    private const int MaxAgeInHours = 24;

    public static string NewPath(SaveTarget target) => Path.Join(target.Folder, $"{NewStem()}.tmp");

    public static string NewRecoveryPath(SaveTarget target) => Path.Join(target.Folder, NewStem() + RecoverySuffix(target));

    /// <summary>Never throws, since it would hide the outcome of the save.</summary>
    public static void TryDelete(IFileSystem fileSystem, string path)
    {
        try
        {
            fileSystem.Delete(path);
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            // A later save clears it.
        }
    }

    /// <summary>Clears one folder, in which all of these targets have just been saved.</summary>
    public static void ClearAbandoned(List<SaveTarget> saved)
    {
        try
        {
            // The default options skip hidden files, which on Unix these are.
            var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Directory };
            foreach (var path in Directory.EnumerateFiles(saved[0].Folder, Prefix + "*", options))
            {
                if (IsDispensable(path, saved) && IsAbandoned(path))
                {
                    TryDelete(saved[0].FileSystem, path);
                }
            }
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            // A folder may allow writing but not listing.
        }
    }

    private static string NewStem()
    {
        var process = Environment.ProcessId.ToString(CultureInfo.InvariantCulture);
        var random = Random.Shared.NextInt64().ToString("x16", CultureInfo.InvariantCulture);
        return $"{Prefix}{Hash(Environment.MachineName)}-{process}-{random}";
    }

    private static string RecoverySuffix(SaveTarget target) => $"-{Hash(Path.GetFileName(target.FullPath))}.bak";

    private static bool IsDispensable(string path, List<SaveTarget> saved) =>
        path.EndsWith(".tmp", StringComparison.Ordinal)
        || saved.Exists(target => path.EndsWith(RecoverySuffix(target), StringComparison.Ordinal));

    private static bool IsAbandoned(string path)
    {
        var parts = Path.GetFileNameWithoutExtension(path)[Prefix.Length..].Split('-');
        var isOurs = parts.All(part => part.All(char.IsAsciiHexDigit));
        if (!isOurs)
        {
            return false;
        }

        if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > TimeSpan.FromHours(MaxAgeInHours))
        {
            return true;
        }

        return parts.Length >= 3
            && parts[0] == Hash(Environment.MachineName)
            && int.TryParse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture, out var process)
            && HasEnded(process);
    }

    private static bool HasEnded(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
        catch (Exception exception) when (exception is NotSupportedException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>FNV-1a, which unlike <see cref="string.GetHashCode()"/> is the same in every process.</summary>
    private static string Hash(string text)
    {
        var hash = 2166136261;
        foreach (var character in text)
        {
            hash = (hash ^ character) * 16777619;
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }
}
