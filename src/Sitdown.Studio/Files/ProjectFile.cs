using System.Xml;
using System.Xml.Linq;

namespace Sitdown.Studio.Files;

/// <summary>What a C# project file says in plain items. Nothing in it is evaluated or run.</summary>
internal static class ProjectFile
{
    public static bool IsOne(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    /// <summary>The folders of the projects that it refers to.</summary>
    public static IEnumerable<string> ReferencedFolders(TextFile? project)
    {
        var written = ItemsOf(project, "ProjectReference").Select(item => item.Include.Replace('\\', '/'));
        var files = written.Select(path => Path.GetFullPath(path, Path.GetDirectoryName(project!.Path)!));
        return files.Where(File.Exists).Select(path => Path.GetDirectoryName(path)!);
    }

    /// <summary>Its global usings, as C#.</summary>
    public static IEnumerable<string> Usings(TextFile? project)
    {
        foreach (var (item, name) in ItemsOf(project, "Using"))
        {
            var isStatic = "true".Equals(item.Attribute("Static")?.Value, StringComparison.OrdinalIgnoreCase);
            var alias = item.Attribute("Alias") is { } written ? $"{written.Value} = " : "";
            yield return $"global using {(isStatic ? "static " : alias)}{name};";
        }
    }

    private static List<(XElement Item, string Include)> ItemsOf(TextFile? project, string kind)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(project?.Text.ToString() ?? ""));
            var items = XDocument.Load(reader).Descendants().Where(item => item.Name.LocalName == kind);
            return [.. items.SelectMany(item => item.Attributes("Include").Select(include => (item, include.Value)))];
        }
        catch (XmlException)
        {
            // It is being typed, and the build says what is wrong.
            return [];
        }
    }
}
