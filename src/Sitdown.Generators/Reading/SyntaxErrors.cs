using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Reading;

internal static class SyntaxErrors
{
    /// <summary>Whether the parser found an error here. A warning, as for a faulty doc comment, does not count.</summary>
    public static bool HasErrors(this SyntaxNode node) =>
        node.ContainsDiagnostics && node.GetDiagnostics().Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);
}
