namespace Sitdown;

/// <summary>
/// The fixed words of a document: those of a seat's map, those for screen readers, and those on the controls of a web page.
/// </summary>
public record ChartWords
{
    /// <summary>The words in English.</summary>
    public static ChartWords English { get; } = new();

    /// <summary>The words in German.</summary>
    public static ChartWords German { get; } =
        new()
        {
            Language = "de",
            SeatingChart = "Sitzplan",
            Seat = "Platz",
            Front = "vorn",
            Page = "Seite",
            Photo = "Foto",
            Blocked = "gesperrt",
            EmptySeats = "Freie Plätze",
            Search = "Name oder Platz suchen",
            NobodyFound = "Niemand gefunden",
            WholePage = "Ganze Seite",
        };

    /// <summary>Their language, as a tag for screen readers.</summary>
    public string Language { get; init; } = "en";

    /// <summary>The title of a document that has none. It is also read aloud for a seat's map.</summary>
    public string SeatingChart { get; init; } = "Seating chart";

    /// <summary>Stands with a seat's label, and is read aloud before that of the seat which a map marks.</summary>
    public string Seat { get; init; } = "Seat";

    /// <summary>Marks the front of the room on a seat's map, and on the charts of a plan.</summary>
    public string Front { get; init; } = "front";

    /// <summary>Stands with the number of a page of HTML.</summary>
    public string Page { get; init; } = "Page";

    /// <summary>Is read aloud for a picture that has no description.</summary>
    public string Photo { get; init; } = "Photo";

    /// <summary>Is read aloud for a blocked seat.</summary>
    public string Blocked { get; init; } = "blocked";

    /// <summary>Stands with the number of empty seats in HTML.</summary>
    public string EmptySeats { get; init; } = "Empty seats";

    /// <summary>The prompt of the search box in HTML.</summary>
    public string Search { get; init; } = "Find a name or a seat";

    /// <summary>What that search says when nothing matches.</summary>
    public string NobodyFound { get; init; } = "Nobody found";

    /// <summary>On the button that zooms out again in HTML.</summary>
    public string WholePage { get; init; } = "Whole page";

    /// <summary>German for a tag such as <c>de-CH</c>, and English for any other.</summary>
    internal static ChartWords For(string? language) =>
        string.Equals(language?.Split('-')[0], German.Language, StringComparison.OrdinalIgnoreCase) ? German : English;
}
