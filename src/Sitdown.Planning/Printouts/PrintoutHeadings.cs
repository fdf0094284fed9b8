namespace Sitdown;

/// <summary>The fixed words of printouts. Change any with <c>PrintoutHeadings.German with { DoorList = "Aushang" }</c>.</summary>
public sealed record PrintoutHeadings
{
    /// <summary>The words in English.</summary>
    public static PrintoutHeadings English { get; } = new();

    /// <summary>The words in German.</summary>
    public static PrintoutHeadings German { get; } =
        new()
        {
            Language = "de",
            SeatingPlan = "Sitzplan",
            RoomFinder = "Raumverteilung",
            ChartFromFront = "Sitzplan, Blick von vorn",
            ChartFromBack = "Sitzplan, Blick nach vorn",
            DoorList = "Türliste",
            SignatureSheet = "Anwesenheitsliste",
            DeskCards = "Tischkarten",
            Slips = "Platzzettel",
            Id = "ID",
            Name = "Name",
            GivenName = "Vorname",
            FamilyName = "Nachname",
            Room = "Raum",
            Table = "Tisch",
            Seat = "Platz",
            Signature = "Unterschrift",
            Front = "vorn",
        };

    /// <summary>Their language, as a tag for screen readers.</summary>
    public string Language { get; init; } = "en";

    /// <summary>The document's title, where <see cref="PrintoutOptions.Title"/> gives none.</summary>
    public string SeatingPlan { get; init; } = "Seating plan";

    /// <summary>Heads <see cref="PlanPages.RoomFinder"/>.</summary>
    public string RoomFinder { get; init; } = "Find your room";

    /// <summary>Names <see cref="PlanPages.ChartFromFront"/>.</summary>
    public string ChartFromFront { get; init; } = "Seen from the front";

    /// <summary>Names <see cref="PlanPages.ChartFromBack"/>.</summary>
    public string ChartFromBack { get; init; } = "Seen from the back";

    /// <summary>Heads <see cref="PlanPages.DoorList"/>.</summary>
    public string DoorList { get; init; } = "Find your seat";

    /// <summary>Heads <see cref="PlanPages.SignatureSheet"/>.</summary>
    public string SignatureSheet { get; init; } = "Signature sheet";

    /// <summary>The bookmark of <see cref="PlanPages.DeskCards"/>.</summary>
    public string DeskCards { get; init; } = "Desk cards";

    /// <summary>The bookmark of <see cref="PlanPages.Slips"/>.</summary>
    public string Slips { get; init; } = "Seat slips";

    /// <summary>Heads a column of ids.</summary>
    public string Id { get; init; } = "ID";

    /// <summary>Heads a column of names.</summary>
    public string Name { get; init; } = "Name";

    /// <summary>Heads the given names in CSV.</summary>
    public string GivenName { get; init; } = "First name";

    /// <summary>Heads the family names in CSV.</summary>
    public string FamilyName { get; init; } = "Last name";

    /// <summary>Heads a column of rooms, and with a number names a room that has no title.</summary>
    public string Room { get; init; } = "Room";

    /// <summary>Stands with a table's title.</summary>
    public string Table { get; init; } = "Table";

    /// <summary>Stands with a seat's label.</summary>
    public string Seat { get; init; } = "Seat";

    /// <summary>Heads the column for signing.</summary>
    public string Signature { get; init; } = "Signature";

    /// <summary>Marks the front of the room on a slip's map.</summary>
    public string Front { get; init; } = "front";
}
