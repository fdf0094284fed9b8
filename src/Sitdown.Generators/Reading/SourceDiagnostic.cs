using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>A diagnostic, with its place in the source.</summary>
internal sealed record SourceDiagnostic(DiagnosticInfo Info, Location Location, Location? Related = null)
{
    /// <summary>An error of the declaration, which has no position in a description.</summary>
    public static SourceDiagnostic Error(string id, string message, Location location, Location? related = null) =>
        new(new DiagnosticInfo(id, message, default), location, related);
}
