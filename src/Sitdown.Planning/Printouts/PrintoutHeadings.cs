namespace Sitdown;

/// <summary>The fixed words of printouts. Change any with <c>PrintoutHeadings.German with { DoorList = "Aushang" }</c>.</summary>
public sealed record PrintoutHeadings : ChartWords
{
    /// <summary>The words in English.</summary>
    public PrintoutHeadings() => SeatingChart = "Seating plan";

    private PrintoutHeadings(ChartWords words)
        : base(words) { }

    /// <summary>The words in English.</summary>
    public static new PrintoutHeadings English { get; } = new();

    /// <summary>The words in German.</summary>
    public static new PrintoutHeadings German { get; } =
        new(ChartWords.German)
        {
            RoomFinder = "Raumverteilung",
            ChartFromFront = "Sitzplan, Blick von vorn",
            ChartFromBack = "Sitzplan, Blick nach vorn",
            DoorList = "Türliste",
            SignatureSheet = "Anwesenheitsliste",
            DeskCards = "Tischkarten",
            Slips = "Platzzettel",

            GivenName = "Vorname",
            FamilyName = "Nachname",
            Room = "Raum",
            Table = "Tisch",

            Signature = "Unterschrift",

            TableList = "Tischliste",
            Counts = "Anzahl",
            PlaceCards = "Platzkarten",
            Poster = "Sitzordnung",
            CoverSheet = "Deckblatt",
            TablePoster = "Tischordnung",
            EscortCards = "Empfangskarten",
            TableSigns = "Tischschilder",
            Badges = "Namensschilder",
            MarkSheet = "Strichliste",
            Total = "Gesamt",
            NotStated = "Ohne Angabe",
            SingleSeats = "Einzelplätze",
            Expected = "Erwartet",
            Collected = "Abgegebene Arbeiten",
            Absent = "Abwesend",
            Remarks = "Bemerkungen",
            Invigilator = "Aufsicht",
            Time = "Uhrzeit",
        };

    /// <summary>The document's title, where <see cref="PrintoutOptions.Title"/> gives none.</summary>
    public string SeatingPlan
    {
        get => SeatingChart;
        init => SeatingChart = value;
    }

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

    /// <summary>Heads the column for signing.</summary>
    public string Signature { get; init; } = "Signature";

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

    /// <summary>Stands on <see cref="PlanPages.TablePoster"/>.</summary>
    public string TablePoster { get; init; } = "Find your table";

    /// <summary>The bookmark of <see cref="PlanPages.EscortCards"/>.</summary>
    public string EscortCards { get; init; } = "Escort cards";

    /// <summary>The bookmark of <see cref="PlanPages.TableSigns"/>.</summary>
    public string TableSigns { get; init; } = "Table signs";

    /// <summary>The bookmark of <see cref="PlanPages.Badges"/>.</summary>
    public string Badges { get; init; } = "Badges";

    /// <summary>Names <see cref="PlanPages.MarkSheet"/>.</summary>
    public string MarkSheet { get; init; } = "Mark sheet";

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
}
