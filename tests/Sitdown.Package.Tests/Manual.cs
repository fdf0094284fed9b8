namespace Sitdown.Package.Tests;

/// <summary>The project lines that the manual tells users to copy.</summary>
internal static class Manual
{
    public static string XmlWith(string word)
    {
        var blocks = File.ReadAllText(Repo.PathOf("docs/packages.md")).Split("```xml").Skip(1).Select(rest => rest.Split("```")[0]);
        return Assert.Single(blocks, block => block.Contains(word, StringComparison.Ordinal));
    }

    /// <summary>Adds lines to the end of the one project in a folder.</summary>
    public static void AddToProject(string folder, string xml)
    {
        var project = Directory.GetFiles(folder, "*.csproj").Single();
        File.WriteAllText(project, File.ReadAllText(project).Replace("</Project>", xml + "</Project>", StringComparison.Ordinal));
    }
}
