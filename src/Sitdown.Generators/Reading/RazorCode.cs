using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Reading;

/// <summary>Recognizes the C# that a user wrote in a Razor file, by the <c>#line</c> directives of the code generated from it.</summary>
internal static class RazorCode
{
    public static bool IsIn(SyntaxTree tree, CancellationToken cancellation) =>
        tree.GetLineMappings(cancellation).Any(mapping => IsRazor(mapping.MappedSpan));

    public static bool IsAt(Location location) => IsRazor(location.GetMappedLineSpan());

    private static bool IsRazor(FileLinePositionSpan span) =>
        span.HasMappedPath && Path.GetExtension(span.Path).ToUpperInvariant() is ".RAZOR" or ".CSHTML";
}
