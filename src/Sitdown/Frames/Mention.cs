namespace Sitdown.Frames;

/// <summary>A person who stands in a list, on a card or on a slip. It holds nothing that the pages do not show.</summary>
/// <param name="Name">Their name as a chart shows it.</param>
/// <param name="Room">The title of their room, or null.</param>
/// <param name="Seat">The label of their seat.</param>
/// <param name="OtherWords">What else finds them in this place, such as an id.</param>
internal record Mention(string Name, string? Room, string Seat, string? OtherWords);
