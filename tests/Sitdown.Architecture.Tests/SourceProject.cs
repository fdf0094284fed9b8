using Microsoft.CodeAnalysis;

namespace Sitdown.Architecture.Tests;

/// <summary>A compiled project.</summary>
/// <param name="Files">The written files, each with its path inside the project. Generated files are not among them.</param>
internal sealed record SourceProject(Compilation Compilation, IReadOnlyDictionary<SyntaxTree, string> Files)
{
    /// <summary>The compiler's errors. Where there is one, a name may be unresolved, and could hide a dependency.</summary>
    public IEnumerable<string> Errors()
    {
        return Compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).Select(error => error.ToString());
    }
}
