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
            TableList = "Tischliste",
            Counts = "Anzahl",
            PlaceCards = "Platzkarten",
            Poster = "Sitzordnung",
            CoverSheet = "Deckblatt",
            Total = "Gesamt",
            NotStated = "Ohne Angabe",
            SingleSeats = "Einzelplätze",
            Expected = "Erwartet",
            Collected = "Abgegebene Arbeiten",
            Absent = "Abwesend",
            Remarks = "Bemerkungen",
            Invigilator = "Aufsicht",
            Time = "Uhrzeit",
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

    /// <summary>Marks the front of the room on a chart and on a slip's map.</summary>
    public string Front { get; init; } = "front";

    /// <summary>Heads <see cref="PlanPages.TableList"/>.</summary>
    public string TableList { get; init; } = "Who sits where";

    /// <summary>Heads <see cref="PlanPages.Counts"/>, before the name of the column.</summary>
    public string Counts { get; init; } = "Counts";

    /// <summary>The bookmark of <see cref="PlanPages.PlaceCards"/>.</summary>
    public string PlaceCards { get; init; } = "Place cards";

    /// <summary>Heads <see cref="PlanPages.Poster"/>.</summary>
    public string Poster { get; init; } = "Find your place";

    /// <summary>Heads <see cref="PlanPages.CoverSheet"/>.</summary>
    public string CoverSheet { get; init; } = "Cover sheet";

    /// <summary>Stands with the sum of counts.</summary>
    public string Total { get; init; } = "Total";

    /// <summary>Stands with the count of blank cells.</summary>
    public string NotStated { get; init; } = "Not stated";

    /// <summary>Stands with the counts of those who share no table.</summary>
    public string SingleSeats { get; init; } = "Single seats";

    /// <summary>Heads the numbers of candidates on a cover sheet.</summary>
    public string Expected { get; init; } = "Expected";

    /// <summary>Heads the space for the numbers of scripts on a cover sheet.</summary>
    public string Collected { get; init; } = "Scripts collected";

    /// <summary>Heads the space for absentees on a cover sheet.</summary>
    public string Absent { get; init; } = "Absent";

    /// <summary>Heads the space for remarks on a cover sheet.</summary>
    public string Remarks { get; init; } = "Remarks";

    /// <summary>Heads the space for the invigilators' names on a cover sheet.</summary>
    public string Invigilator { get; init; } = "Invigilator";

    /// <summary>Heads the space for the invigilators' hours on a cover sheet.</summary>
    public string Time { get; init; } = "Time";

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

    internal ChartWords ToChartWords() =>
        new()
        {
            Language = Language,
            SeatingChart = SeatingPlan,
            Seat = Seat,
            Front = Front,
            Page = Page,
            Photo = Photo,
            Blocked = Blocked,
            EmptySeats = EmptySeats,
            Search = Search,
            NobodyFound = NobodyFound,
            WholePage = WholePage,
        };
}
