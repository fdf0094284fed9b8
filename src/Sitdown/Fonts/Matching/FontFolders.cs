namespace Sitdown.Fonts;

/// <summary>Finds font files without fontconfig.</summary>
internal static class FontFolders
{
    private const int Deepest = 16;

    public static IEnumerable<string> OfSystem()
    {
        // An account without a home gives relative paths, which would make the result depend on the working folder.
        return OfPlatform().Where(Path.IsPathFullyQualified);
    }

    /// <summary>The font files in and below some folders, in an order that does not depend on the file system.</summary>
    public static List<string> Files(IEnumerable<string> folders)
    {
        var files = new List<string>();
        var visited = new HashSet<string>(StringComparer.Ordinal);
        foreach (var folder in folders)
        {
            Visit(folder, 0);
        }

        return files;

        void Visit(string folder, int depth)
        {
            if (depth > Deepest || !visited.Add(Identity(folder)))
            {
                return;
            }

            foreach (var entry in Entries(folder))
            {
                if (entry is DirectoryInfo)
                {
                    Visit(entry.FullName, depth + 1);
                }
                else if (IsFontFile(entry.FullName))
                {
                    files.Add(entry.FullName);
                }
            }
        }
    }

    private static string[] OfPlatform()
    {
        if (OperatingSystem.IsWindows())
        {
            return OfWindows();
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return OperatingSystem.IsMacOS() ? OfMacOS(home) : OfLinux(home);
    }

    private static string[] OfWindows()
    {
        var windows = Environment.GetFolderPath(Environment.SpecialFolder.Windows);
        var localData = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        return [Path.Combine(windows, "Fonts"), Path.Combine(localData, "Microsoft", "Windows", "Fonts")];
    }

    private static string[] OfMacOS(string home)
    {
        var assets = Entries("/System/Library/AssetsV2").Select(entry => entry.FullName);
        var downloaded = assets.Where(path => path.Contains("MobileAsset_Font", StringComparison.Ordinal));
        return [Path.Combine(home, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts", .. downloaded];
    }

    private static string[] OfLinux(string home)
    {
        var dataHome = Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local/share");
        var dataFolders = (Variable("XDG_DATA_DIRS") ?? "").Split(':');
        return
        [
            Path.Combine(dataHome, "fonts"),
            Path.Combine(home, ".fonts"),
            .. dataFolders.Select(folder => Path.Combine(folder, "fonts")),
            "/usr/local/share/fonts",
            "/usr/share/fonts",
            "/run/host/fonts",
        ];
    }

    private static bool IsFontFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".TTF" or ".OTF" or ".TTC" or ".OTC";

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    // A link counts as its target, so that links in a circle end.
    private static string Identity(string folder)
    {
        try
        {
            var target = Directory.ResolveLinkTarget(folder, returnFinalTarget: true);
            return Path.TrimEndingDirectorySeparator(target?.FullName ?? folder);
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            return folder;
        }
    }

    // Names that start with a full stop include the "._Font.ttf" files that macOS leaves in archives.
    private static List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            var entries = new DirectoryInfo(folder).EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 });
            return [.. entries.Where(entry => entry.Name[0] != '.').OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            return [];
        }
    }
}
