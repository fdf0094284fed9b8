namespace Sitdown.Architecture.Tests;

/// <summary>The repository's projects, each compiled once for all the tests.</summary>
public sealed class Codebase
{
    private readonly ProjectLoader loader = new();
    private readonly Dictionary<string, List<SymbolUse>> uses = [];

    /// <summary>Every use of a type or member in a project, such as "src/Sitdown".</summary>
    internal List<SymbolUse> UsesIn(string projectFolder)
    {
        if (!uses.TryGetValue(projectFolder, out var found))
        {
            var project = loader.Load(Directory.GetFiles(Repo.PathOf(projectFolder), "*.csproj").Single());
            var errors = string.Join('\n', project.Errors());
            Assert.True(errors == "", $"An unresolved name could hide a dependency:\n{errors}");
            found = new SymbolUseFinder(project).FindAll();
            uses.Add(projectFolder, found);
        }

        return found;
    }

    /// <summary>The C# files in a folder and its subfolders, without the output of builds.</summary>
    internal static IEnumerable<string> SourceFiles(string folder)
    {
        var subfolders = Directory.GetDirectories(folder).Where(subfolder => Path.GetFileName(subfolder) is not ("bin" or "obj"));
        return Directory.GetFiles(folder, "*.cs").Concat(subfolders.SelectMany(SourceFiles));
    }
}
