using Xunit;

namespace Sitdown.Testing;

/// <summary>Finds outside fonts, data and programs, and skips a skippable test when one is missing.</summary>
public static class Needs
{
    private static readonly Lazy<ILookup<string, string>> Fonts = new(() =>
        (Directory.Exists("/usr/share/fonts") ? Directory.GetFiles("/usr/share/fonts", "*", SearchOption.AllDirectories) : []).ToLookup(
            path => Path.GetFileName(path),
            StringComparer.Ordinal
        )
    );

    /// <summary>The path of a font from Debian's packages, by its file name.</summary>
    public static string Font(string fileName)
    {
        var path = Fonts.Value[fileName].FirstOrDefault();
        Skip.If(path is null, $"The font {fileName} is not installed; see docs/development.md.");
        return path;
    }

    public static string DataFile(string path)
    {
        Skip.IfNot(File.Exists(path), $"{path} is not installed; see docs/development.md.");
        return path;
    }

    public static Tool Tool(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Skip.If(path is null, $"{name} is not on the PATH; see docs/development.md.");
        return new Tool(path);
    }
}
