namespace Sitdown.Core;

/// <summary>Seats that cannot be reached from a door.</summary>
/// <param name="Complaint">Which they are, and the gap that is too narrow.</param>
/// <param name="Advice">What to do about it.</param>
/// <param name="SourcePosition">The later of the two items at that gap.</param>
internal sealed record CutOffDiagnostic(string Complaint, string Advice, SourcePosition SourcePosition)
    : DiagnosticInfo(DiagnosticId.CutOff, $"{Complaint}; {Advice}", SourcePosition, DiagnosticLevel.Warning)
{
    /// <summary>Where the way is too narrow.</summary>
    public Gap? Gap { get; init; }

    /// <summary>Nobody can move a table that a pattern has set out, and such a table can only be in the way of a wheelchair.</summary>
    public DiagnosticInfo AtPattern() =>
        new CutOffDiagnostic(
            Complaint,
            "declare the seat's table as an item with the tag 'wheelchair', to which Furnish keeps a way free",
            SourcePosition
        )
        {
            Gap = Gap,
        };
}
