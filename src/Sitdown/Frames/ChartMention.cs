namespace Sitdown;

/// <summary>
/// Whom a card or a row of a list is about. The search of a web page makes one result of all that have the same name, room and seat,
/// and of that seat on a chart. These words are written into the web page, so give none that its reader may not see.
/// </summary>
/// <param name="Name">Their name as a chart shows it.</param>
public sealed record ChartMention(string Name)
{
    /// <summary>The title of their room.</summary>
    public string? Room { get; init; }

    /// <summary>The label of their seat.</summary>
    public string? Seat { get; init; }

    /// <summary>What else finds them in this place, such as an id.</summary>
    public string? OtherWords { get; init; }
}
