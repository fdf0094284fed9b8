namespace Sitdown.Frames;

/// <summary>The fixed words that a file has beside what is drawn: for screen readers, and on the controls of a web page.</summary>
internal sealed record PageWords
{
    public static PageWords English { get; } = new();

    public static PageWords German { get; } =
        new()
        {
            Language = "de",
            SeatingChart = "Sitzplan",
            Page = "Seite",
            Photo = "Foto",
            Blocked = "gesperrt",
            EmptySeats = "Freie Plätze",
            Search = "Name oder Platz suchen",
            NobodyFound = "Niemand gefunden",
            WholePage = "Ganze Seite",
        };

    public string Language { get; init; } = "en";

    /// <summary>The title of a document that has none.</summary>
    public string SeatingChart { get; init; } = "Seating chart";

    public string Page { get; init; } = "Page";

    public string Photo { get; init; } = "Photo";

    public string Blocked { get; init; } = "blocked";

    public string EmptySeats { get; init; } = "Empty seats";

    public string Search { get; init; } = "Find a name or a seat";

    public string NobodyFound { get; init; } = "Nobody found";

    /// <summary>On the button that zooms out.</summary>
    public string WholePage { get; init; } = "Whole page";

    /// <summary>German for a tag such as <c>de-CH</c>, and English for any other.</summary>
    public static PageWords For(string? language) =>
        string.Equals(language?.Split('-')[0], German.Language, StringComparison.OrdinalIgnoreCase) ? German : English;
}
