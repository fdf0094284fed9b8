namespace Sitdown.Export.Saving;

/// <summary>Finds the file that a path leads to.</summary>
internal static class SymbolicLinks
{
    // The limit of Linux.
    private const int MaxLinks = 40;

    /// <summary>The full path of the file, which need not exist; or null if the links form a loop.</summary>
    public static string? Follow(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        return OperatingSystem.IsWindows() ? file.ResolveLinkTarget(returnFinalTarget: true)!.FullName : FollowEachName(file.FullName);
    }

    /// <summary>Whether a path names a file that a process has open, as <c>/dev/stdout</c> does.</summary>
    public static bool IsDescriptor(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? "";
        var isInProc = folder.StartsWith("/proc/", StringComparison.Ordinal) && folder.EndsWith("/fd", StringComparison.Ordinal);
        return isInProc || folder == "/dev/fd";
    }

    /// <summary>On Unix, <c>..</c> in a link starts from where the link really is. .NET would take it from the text of the path.</summary>
    private static string? FollowEachName(string fullPath)
    {
        var names = new Stack<string>();
        PushNames(names, fullPath);
        var current = "/";
        var links = 0;
        while (names.TryPop(out var name))
        {
            var next = Path.GetFullPath(name, current);
            if (names.Count == 0 && IsDescriptor(next))
            {
                return next;
            }

            var linkTarget = new FileInfo(next).LinkTarget;
            if (linkTarget is not null)
            {
                links++;
                if (links > MaxLinks)
                {
                    return null;
                }

                current = Path.IsPathRooted(linkTarget) ? "/" : current;
                PushNames(names, linkTarget);
            }
            else if (names.Count > 0 && !Directory.Exists(next))
            {
                return Path.Join(next, names.Last());
            }
            else
            {
                current = next;
            }
        }

        return current;
    }

    private static void PushNames(Stack<string> names, string path)
    {
        var parts = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        for (var index = parts.Length - 1; index >= 0; index--)
        {
            names.Push(parts[index]);
        }
    }
}
