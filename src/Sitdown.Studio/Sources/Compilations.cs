using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Sources;

/// <summary>Keeps a compilation for each project, and replaces only the files that were saved. None is ever emitted.</summary>
internal sealed class Compilations(Workspace workspace)
{
    private static readonly CSharpParseOptions Language = new CSharpParseOptions(
        LanguageVersion.Preview,
        DocumentationMode.None,
        preprocessorSymbols: ["DEBUG", "TRACE", "NET"]
    ).WithFeatures([new("FileBasedProgram", "true")]);

    // A project file can import these for all its files.
    private static readonly SyntaxTree Imports = CSharpSyntaxTree.ParseText("global using System; global using Sitdown;", Language);

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create("Rooms", [Imports], References());

    private readonly ConditionalWeakTable<TextFile, SyntaxTree> _trees = [];
    private readonly Dictionary<string, CSharpCompilation> _ofProjects = [];

    public static bool IsCode(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public SyntaxTree TreeOf(TextFile file) => _trees.GetValue(file, read => CSharpSyntaxTree.ParseText(read.Text, Language, read.Path));

    /// <summary>The compilation that a file belongs to, and all the files of its projects.</summary>
    public (CSharpCompilation Compilation, List<string> Files) Of(string path)
    {
        var projects = workspace.Files.Keys.Where(Workspace.IsProjectFile).ToLookup(project => Path.GetDirectoryName(project)!);
        string? ProjectOf(string file) => Workspace.Ancestors(Path.GetDirectoryName(file)).FirstOrDefault(projects.Contains);

        var own = ProjectOf(path);
        var folders = own is null ? [null] : WithReferences(own, projects);
        var files = workspace.Files.Keys.Where(file => folders.Contains(ProjectOf(file))).ToList();
        var trees = files.Where(IsCode).Select(workspace.Read).OfType<TextFile>().Select(TreeOf).ToList();
        var key = own ?? path;
        _ofProjects[key] = Updated(_ofProjects.GetValueOrDefault(key, Empty), own is null ? WithoutRivals(trees, path) : trees);
        return (_ofProjects[key], files);
    }

    /// <summary>An attribute's arguments are constants, so the core of .NET is all that they can need besides Sitdown.</summary>
    private static IEnumerable<MetadataReference> References()
    {
        var core = typeof(object).Assembly.Location;
        string[] paths = [core, Path.Combine(Path.GetDirectoryName(core)!, "System.Runtime.dll"), typeof(SeatingChart).Assembly.Location];
        return paths.Select(path => MetadataReference.CreateFromFile(path));
    }

    /// <summary>Files without a project may be programs of their own, which can each have a class of the same name.</summary>
    private static List<SyntaxTree> WithoutRivals(List<SyntaxTree> trees, string path)
    {
        var own = trees.Where(tree => tree.FilePath == path).SelectMany(TypeNamesIn).ToHashSet();
        return trees.FindAll(tree => tree.FilePath == path || !TypeNamesIn(tree).Any(own.Contains));
    }

    private static IEnumerable<string> TypeNamesIn(SyntaxTree tree)
    {
        var members = tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);
        return members.OfType<TypeDeclarationSyntax>().Select(type => type.Identifier.ValueText);
    }

    private static CSharpCompilation Updated(CSharpCompilation compilation, List<SyntaxTree> trees)
    {
        var outdated = compilation.SyntaxTrees.Except([Imports, .. trees]).ToList();
        return compilation.RemoveSyntaxTrees(outdated).AddSyntaxTrees(trees.Except(compilation.SyntaxTrees));
    }

    /// <summary>A project that is referred to is read from its source, since it may never have been built.</summary>
    private HashSet<string?> WithReferences(string own, ILookup<string, string> projects)
    {
        HashSet<string?> folders = [own];
        var open = new Queue<string>([own]);
        while (open.TryDequeue(out var folder))
        {
            var referenced = projects[folder].SelectMany(workspace.ReferencesOf).Select(project => Path.GetDirectoryName(project)!);
            foreach (var added in referenced.Where(folders.Add))
            {
                open.Enqueue(added);
            }
        }

        return folders;
    }
}
