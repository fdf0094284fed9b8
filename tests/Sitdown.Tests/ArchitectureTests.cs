using System.Text.RegularExpressions;

namespace Sitdown.Tests;

public partial class ArchitectureTests
{
    /// <summary>The folders of the library. Each may use the internal namespaces of those before it, and no others.</summary>
    private static readonly string[] Stages =
    [
        "Core",
        "Attributes",
        "Diagnostics",
        "Geometry",
        "Fonts",
        "Frames",
        "Text",
        "Styles",
        "Charts",
        "Export",
        "Json",
        "Layout",
        "Documents",
        "Rendering",
    ];

    [Fact]
    public void Dependencies_point_one_way()
    {
        var root = Repo.PathOf("src/Sitdown");
        var backwards =
            from folder in Directory.GetDirectories(root).Select(Path.GetFileName).Except(["bin", "obj"])
            from file in Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories)
            from used in Using().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value)
            where
                !Stages.Contains(used)
                || Array.IndexOf(Stages, used) > Array.IndexOf(Stages, folder)
                || (folder, used) is ("Layout", "Export" or "Json") or ("Export", "Charts")
            select $"{Path.GetRelativePath(root, file)} uses {used}";

        Assert.Empty(backwards);
    }

    [GeneratedRegex(@"^using (?:static )?Sitdown\.(\w+)", RegexOptions.Multiline)]
    private static partial Regex Using();
}
