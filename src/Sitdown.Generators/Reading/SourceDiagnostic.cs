using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>A diagnostic, with its place in the source.</summary>
internal sealed record SourceDiagnostic(DiagnosticInfo Info, Location Location, Location? Related = null)
{
    /// <summary>An error of the declaration, which has no position in a description.</summary>
    public static SourceDiagnostic Error(string id, string message, Location location, Location? related = null) =>
        new(new DiagnosticInfo(id, message, default), location, related);

    /// <summary>What the generated chart throws. An error in a room file names its line, since no squiggle goes with an exception.</summary>
    public DiagnosticInfo ForRunTime()
    {
        if (Location.Kind != LocationKind.ExternalFile)
        {
            return Info;
        }

        var span = Location.GetLineSpan();
        var fileName = span.Path.Split('/', '\\')[^1];
        return Info with { Message = MessageText.Text($"{fileName}, line {span.StartLinePosition.Line + 1}: {Info.Message}") };
    }
}
