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
            DoorSign = "Türschild",
            Exceptions = "Einige sitzen in einem anderen Raum. Bitte die Liste beachten.",
            Version = "Gruppe",
            Paper = "Prüfung",
            Date = "Datum",
            Start = "Beginn",
            End = "Ende",
            Minutes = "Minuten",
            Times = "Beginn und Ende",
            OwnTimes = "Andere Zeiten für",
            Timetable = "Prüfungsplan",
            Clashes = "Überschneidungen mit Aufsicht",
            Changes = "Änderungen",
            Before = "Bisher",
            Now = "Jetzt",
            NewEntry = "Neu gemeldet",
            Withdrawn = "Abgemeldet",
            None = "Keine",
            Weekdays = "So Mo Di Mi Do Fr Sa",
            DateFormat = "dd.MM.yyyy",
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

    /// <summary>The bookmark of <see cref="PlanPages.DoorSign"/>.</summary>
    public string DoorSign { get; init; } = "Door sign";

    /// <summary>Stands under a range of names that does not hold for everyone.</summary>
    public string Exceptions { get; init; } = "Some people sit in another room. Please check the list.";

    /// <summary>Stands with the version of a paper.</summary>
    public string Version { get; init; } = "Version";

    /// <summary>Heads a column of an exam's papers.</summary>
    public string Paper { get; init; } = "Paper";

    /// <summary>Heads a column of days.</summary>
    public string Date { get; init; } = "Date";

    /// <summary>Heads the times at which papers start.</summary>
    public string Start { get; init; } = "Start";

    /// <summary>Heads the times at which papers end.</summary>
    public string End { get; init; } = "End";

    /// <summary>Heads the lengths of papers.</summary>
    public string Minutes { get; init; } = "Minutes";

    /// <summary>Heads the invigilator's page of times.</summary>
    public string Times { get; init; } = "Start and end";

    /// <summary>Heads the candidates who start or end at another time than their paper.</summary>
    public string OwnTimes { get; init; } = "Other times for";

    /// <summary>Stands on a candidate's timetable.</summary>
    public string Timetable { get; init; } = "Exam timetable";

    /// <summary>Heads the list of those who sit papers one after another.</summary>
    public string Clashes { get; init; } = "Clashes to supervise";

    /// <summary>Heads the list of changes.</summary>
    public string Changes { get; init; } = "Changes";

    /// <summary>Heads what held before a change.</summary>
    public string Before { get; init; } = "Before";

    /// <summary>Heads what holds after a change.</summary>
    public string Now { get; init; } = "Now";

    /// <summary>Stands for the seat that a late entry did not have.</summary>
    public string NewEntry { get; init; } = "New entry";

    /// <summary>Stands for the seat of an entry that is gone.</summary>
    public string Withdrawn { get; init; } = "Withdrawn";

    /// <summary>Stands in a list of clashes or changes that has no rows.</summary>
    public string None { get; init; } = "None";

    /// <summary>The days of the week from Sunday on, with spaces between them.</summary>
    public string Weekdays { get; init; } = "Sun Mon Tue Wed Thu Fri Sat";

    /// <summary>The .NET format of a date after its weekday, in the invariant culture.</summary>
    public string DateFormat { get; init; } = "d MMM yyyy";

    /// <summary>The .NET format of a time of day, in the invariant culture.</summary>
    public string TimeFormat { get; init; } = "HH:mm";
}
