using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Sitdown.Architecture.Tests;

/// <summary>Compiles projects in memory from their source, with the projects that they refer to and their generated code.</summary>
internal sealed class ProjectLoader
{
    private readonly Dictionary<string, SourceProject> projects = [];
    private readonly Dictionary<string, MetadataReference> libraries = [];
    private readonly GeneratorLoader generatorLoader = new();

    public SourceProject Load(string projectFile)
    {
        if (!projects.TryGetValue(projectFile, out var project))
        {
            project = Compile(ProjectInputs.Of(projectFile));
            projects.Add(projectFile, project);
        }

        return project;
    }

    private SourceProject Compile(ProjectInputs inputs)
    {
        var language = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: inputs.Property("DefineConstants").Split(';'));
        var files = new Dictionary<SyntaxTree, string>();
        foreach (var file in inputs.Items("Compile"))
        {
            var tree = CSharpSyntaxTree.ParseText(File.ReadAllText(file.FullPath), language, file.FullPath);
            var path = file["Link"] == "" ? file.Identity : file["Link"];
            files.Add(tree, path.Replace('\\', '/'));
        }

        var implied = CSharpSyntaxTree.ParseText(string.Join('\n', ImpliedSource(inputs)), language);
        var kind = inputs.Property("OutputType") == "Exe" ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var options = new CSharpCompilationOptions(kind, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Disable);
        var written = CSharpCompilation.Create(inputs.Property("AssemblyName"), [.. files.Keys, implied], References(inputs), options);
        CSharpGeneratorDriver
            .Create(Generators(inputs), parseOptions: language)
            .RunGeneratorsAndUpdateCompilation(written, out var whole, out _);
        return new SourceProject(whole, files);
    }

    /// <summary>The lines that the SDK writes from the project file.</summary>
    private static IEnumerable<string> ImpliedSource(ProjectInputs inputs)
    {
        foreach (var import in inputs.Items("Using"))
        {
            var modifier = import["Static"] == "true" ? "static" : "";
            var alias = import["Alias"] == "" ? "" : import["Alias"] + " =";
            yield return $"global using {modifier} {alias} {import.Identity};";
        }

        foreach (var friend in inputs.Items("InternalsVisibleTo"))
        {
            yield return $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{friend.Identity}\")]";
        }
    }

    private List<MetadataReference> References(ProjectInputs inputs)
    {
        // Where a package and the framework have the same assembly, the build takes the newer.
        var references = inputs
            .Items("Reference")
            .Select(library => library.FullPath)
            .Where(File.Exists)
            .GroupBy(Path.GetFileName)
            .Select(copies => Library(copies.MaxBy(copy => AssemblyName.GetAssemblyName(copy).Version)!))
            .ToList();
        foreach (var project in inputs.Items("ProjectReference").Where(project => project["ReferenceOutputAssembly"] != "false"))
        {
            var compilation = Load(project.FullPath).Compilation;
            references.Add(compilation.ToMetadataReference());
            references.AddRange(compilation.References.OfType<CompilationReference>());
        }

        return references;
    }

    private MetadataReference Library(string path)
    {
        if (!libraries.TryGetValue(path, out var library))
        {
            library = MetadataReference.CreateFromFile(path);
            libraries.Add(path, library);
        }

        return library;
    }

    private List<ISourceGenerator> Generators(ProjectInputs inputs)
    {
        var generators = new List<ISourceGenerator>();
        foreach (var analyzer in inputs.Items("Analyzer"))
        {
            generators.AddRange(new AnalyzerFileReference(analyzer.FullPath, generatorLoader).GetGenerators(LanguageNames.CSharp));
        }

        foreach (var project in inputs.Items("ProjectReference").Where(project => project["OutputItemType"] == "Analyzer"))
        {
            generators.AddRange(GeneratorsIn(Load(project.FullPath)));
        }

        return generators;
    }

    private static IEnumerable<ISourceGenerator> GeneratorsIn(SourceProject project)
    {
        using var image = new MemoryStream();
        project.Compilation.Emit(image);
        return Assembly
            .Load(image.ToArray())
            .GetTypes()
            .Where(type => type.IsDefined(typeof(GeneratorAttribute)))
            .Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)!).AsSourceGenerator());
    }
}
