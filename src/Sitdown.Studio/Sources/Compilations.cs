using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Preview.Watching;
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

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create("Rooms", references: References());

    private readonly ConditionalWeakTable<TextFile, SyntaxTree> _trees = [];
    private readonly Dictionary<string, CSharpCompilation> _ofProjects = [];
    private readonly Dictionary<string, SyntaxTree> _usings = [];

    public static IEnumerable<TypeDeclarationSyntax> TypesIn(SyntaxTree tree)
    {
        static bool HoldsTypes(SyntaxNode node) => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;
        return tree.GetRoot().DescendantNodes(HoldsTypes).OfType<TypeDeclarationSyntax>();
    }

    public SyntaxTree TreeOf(TextFile file) => _trees.GetValue(file, read => CSharpSyntaxTree.ParseText(read.Text, Language, read.Path));

    /// <summary>The compilation that a file belongs to, and all the files of its projects.</summary>
    public (CSharpCompilation Compilation, List<string> Files) Of(string path)
    {
        var projects = workspace.Files.Keys.Where(ProjectFile.IsOne).ToLookup(project => Path.GetDirectoryName(project)!);
        string? ProjectOf(string file) => Workspace.Ancestors(Path.GetDirectoryName(file)).FirstOrDefault(projects.Contains);

        var own = ProjectOf(path);
        var folders = own is null ? [null] : WithReferences(own, projects);
        var files = workspace.Files.Keys.Where(file => folders.Contains(ProjectOf(file))).ToList();
        var trees = files.Where(FolderScan.IsCode).Select(workspace.Read).OfType<TextFile>().Select(TreeOf).ToList();
        trees.Add(UsingsOf(files.Where(ProjectFile.IsOne)));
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
        var own = trees.Where(tree => tree.FilePath == path).SelectMany(TypesIn).Select(type => type.Identifier.ValueText).ToHashSet();
        bool IsRival(TypeDeclarationSyntax type) =>
            own.Contains(type.Identifier.ValueText) && (type.AttributeLists.Any() || !type.Modifiers.Any(SyntaxKind.PartialKeyword));

        return trees.FindAll(tree => tree.FilePath == path || !TypesIn(tree).Any(IsRival));
    }

    private static CSharpCompilation Updated(CSharpCompilation compilation, List<SyntaxTree> trees)
    {
        var outdated = compilation.SyntaxTrees.Except(trees).ToList();
        return compilation.RemoveSyntaxTrees(outdated).AddSyntaxTrees(trees.Except(compilation.SyntaxTrees));
    }

    /// <summary>Sitdown is always among them, since a file of the build that is not read here may import it.</summary>
    private SyntaxTree UsingsOf(IEnumerable<string> projects)
    {
        var written = projects.Select(workspace.Read).SelectMany(ProjectFile.Usings);
        var text = "global using System; global using Sitdown;" + string.Concat(written);
        return _usings[text] = _usings.GetValueOrDefault(text) ?? CSharpSyntaxTree.ParseText(text, Language);
    }

    /// <summary>A project that is referred to is read from its source, since it may never have been built.</summary>
    private HashSet<string?> WithReferences(string own, ILookup<string, string> projects)
    {
        HashSet<string?> folders = [own];
        var open = new Queue<string>([own]);
        while (open.TryDequeue(out var folder))
        {
            var referenced = projects[folder].Select(workspace.Read).SelectMany(ProjectFile.ReferencedFolders);
            foreach (var added in referenced.Where(folders.Add))
            {
                open.Enqueue(added);
            }
        }

        return folders;
    }
}
