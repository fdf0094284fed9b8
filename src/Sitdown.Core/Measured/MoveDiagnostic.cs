namespace Sitdown.Core;

/// <summary>An item of a measured room that stands in the wrong place, and the nearest place where it would not.</summary>
/// <param name="Id">The diagnostic id.</param>
/// <param name="Message">What is wrong, and where to move it.</param>
/// <param name="SourcePosition">Where the item was declared.</param>
/// <param name="Move">The properties to set on it.</param>
internal sealed record MoveDiagnostic(string Id, string Message, SourcePosition SourcePosition, EquatableArray<Property<double>> Move)
    : DiagnosticInfo(Id, Message, SourcePosition)
{
    /// <summary>"X = 2.42, Y = 3".</summary>
    public string Destination => DestinationOf(Move);

    /// <summary>Ends a message, which says what is wrong, with where to move the item.</summary>
    public static MoveDiagnostic Create(string id, string complaint, SourcePosition position, Property<double>[] move) =>
        new(id, $"{complaint}move it to {DestinationOf(move)}", position, move);

    private static string DestinationOf(EquatableArray<Property<double>> move) =>
        string.Join(", ", move.Select(property => $"{property.Name} = {RoomSpace.Format(property.Value)}"));
}
