using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary>Opens a source as a document, and applies actions to it, as an editor does.</summary>
internal sealed class Editor : IDisposable
{
    private readonly AdhocWorkspace _workspace = new();

    public static async Task<string> ApplyAsync(CodeAction action, Document document)
    {
        var solution = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        return (await solution.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }

    /// <summary>Every provider of fixes that the package brings.</summary>
    public static IEnumerable<CodeFixProvider> Providers =>
        typeof(UsageFixProvider)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!);

    public Document Open(string source) =>
        _workspace
            .CurrentSolution.AddProject("School", "School", LanguageNames.CSharp)
            .WithMetadataReferences(UserProject.References)
            .WithCompilationOptions(UserProject.DefaultOptions)
            .AddDocument("Usings.cs", "global using Sitdown;")
            .Project.AddDocument("Lab.cs", source);

    /// <summary>The source after each fix that a provider offers for a diagnostic of it.</summary>
    public async Task<List<string>> FixAsync(string source, CodeFixProvider provider, Diagnostic diagnostic)
    {
        var document = Open(source);
        var actions = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        return [.. await Task.WhenAll(actions.Select(action => ApplyAsync(action, document)))];
    }

    /// <summary>The source after each fix that any provider offers.</summary>
    public async Task<List<string>> FixAsync(string source, Diagnostic diagnostic)
    {
        var fixes = await Task.WhenAll(Providers.Select(provider => FixAsync(source, provider, diagnostic)));
        return [.. fixes.SelectMany(sources => sources)];
    }

    public void Dispose() => _workspace.Dispose();
}
