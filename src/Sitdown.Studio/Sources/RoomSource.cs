using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Studio.Sources;

/// <summary>A fault of the source itself, which the checks of a room do not see.</summary>
internal sealed record SourceProblem(string Id, string Message, Location? Location)
{
    public static SourceProblem Of(SourceDiagnostic found) => new(found.Info.Id, found.Info.Message, found.Location);
}

/// <summary>A room as its attributes or its file give it.</summary>
/// <param name="Description">As much as could be read, or null.</param>
/// <param name="Problems">What kept it from being read, and the syntax errors of its file.</param>
/// <param name="Locate">Where a diagnostic of the description stands.</param>
internal sealed record RoomSource(
    ChartDescription? Description,
    IReadOnlyList<SourceProblem> Problems,
    Func<DiagnosticInfo, Location> Locate
)
{
    /// <summary>Its type, if it has one.</summary>
    public ChartDeclaration? Declaration { get; init; }

    /// <summary>Whether the description is all that was meant. If not, its checks only report consequences.</summary>
    public bool IsWhole { get; init; }

    /// <summary>For a layout, the name of the room that it starts from, if that has an error.</summary>
    public string? BrokenBase { get; init; }

    public Location LocationOf(SourcePosition position) => Locate(new DiagnosticInfo("", "", position));
}
