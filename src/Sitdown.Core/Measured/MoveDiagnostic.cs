namespace Sitdown.Core;

/// <summary>An item of a measured room that stands in the wrong place, and the nearest place where it would not.</summary>
/// <param name="Id">The diagnostic id.</param>
/// <param name="Complaint">What is wrong, up to where the advice starts.</param>
/// <param name="SourcePosition">Where the item was declared.</param>
/// <param name="Move">The properties to set on it.</param>
/// <param name="Note">What follows the advice.</param>
internal sealed record MoveDiagnostic(
    string Id,
    string Complaint,
    SourcePosition SourcePosition,
    EquatableArray<Property<double>> Move,
    string Note = ""
) : DiagnosticInfo(Id, $"{Complaint}move it to {DestinationOf(Move)}{Note}", SourcePosition)
{
    /// <summary>"X = 2.42, Y = 3".</summary>
    public string Destination => DestinationOf(Move);

    private static string DestinationOf(EquatableArray<Property<double>> move) =>
        string.Join(", ", move.Select(property => $"{property.Name} = {RoomSpace.Format(property.Value)}"));
}
