using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>
/// All that the generated file depends on. It is compared by value and holds no location, so an edit elsewhere leaves it equal.
/// </summary>
/// <param name="Type">The type that gains the members.</param>
/// <param name="Description">What its attributes say, as far as they could be read.</param>
/// <param name="IsWhole">Whether the description is all that was meant, and so worth checking.</param>
/// <param name="Errors">The errors that were found in reading it.</param>
/// <param name="Members">The names of the members to generate.</param>
/// <param name="HasNullable">Whether the project's language version has nullable reference types.</param>
/// <param name="HasLayoutClass">Whether that version is new enough for the class that builds the chart.</param>
internal sealed record ChartModel(
    TypeShape Type,
    ChartDescription Description,
    bool IsWhole,
    EquatableArray<DiagnosticInfo> Errors,
    EquatableArray<string> Members,
    bool HasNullable,
    bool HasLayoutClass
)
{
    /// <summary>Whether the room starts from a file or from another room, which other projects may be unable to read.</summary>
    public bool IsExtension { get; init; }
}
