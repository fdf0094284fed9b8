namespace Sitdown;

/// <summary>The kinds of page that <see cref="SeatingPlan.ToDocument"/> can make. Combine them with <c>|</c>.</summary>
[Flags]
public enum PlanPages
{
    /// <summary>
    /// Everyone by name, with their room and seat, for the entrance hall. With other kinds, it is left out if only one room is used.
    /// </summary>
    RoomFinder = 1,

    /// <summary>Each room's chart as the teacher sees it, with the front at the bottom.</summary>
    ChartFromFront = 2,

    /// <summary>Each room's chart as those seated see it, with the front at the top.</summary>
    ChartFromBack = 4,

    /// <summary>Each room's people by family name, with their seats.</summary>
    DoorList = 8,

    /// <summary>Each room's people by seat, with space to sign.</summary>
    SignatureSheet = 16,

    /// <summary>A card for each desk, six to a page, to cut out and fold.</summary>
    DeskCards = 32,

    /// <summary>A slip for each person, eight to a page, with their seat marked on a map.</summary>
    Slips = 64,

    /// <summary>The seven kinds above. Add any of those below with <c>|</c>.</summary>
    All = RoomFinder | ChartFromFront | ChartFromBack | DoorList | SignatureSheet | DeskCards | Slips,

    /// <summary>Each room's tables, with who sits at each.</summary>
    TableList = 128,

    /// <summary>How many people have each value of <see cref="PrintoutOptions.CountBy"/>, in each room and at each table.</summary>
    Counts = 256,

    /// <summary>A card for each guest with the name and the table's title, six to a page, to cut out and fold.</summary>
    PlaceCards = 512,

    /// <summary>Everyone by name, with their table or seat, on one sheet of <see cref="PrintoutOptions.Paper"/>.</summary>
    Poster = 1024,

    /// <summary>A form for each room of an exam: its papers, and space for the absentees and the invigilators' signatures.</summary>
    CoverSheet = 2048,

    /// <summary>The occasion, and each table with its people under it, on one sheet of <see cref="PrintoutOptions.Paper"/>.</summary>
    TablePoster = 4096,

    /// <summary>A flat card for each guest with their table, by name, ten to a page.</summary>
    EscortCards = 8192,

    /// <summary>A sign for each table, on a sheet that is folded in half.</summary>
    TableSigns = 16384,

    /// <summary>A name badge for each person, by name, eight to a page.</summary>
    Badges = 32768,

    /// <summary>Each room's chart with a box to tick for each of <see cref="PrintoutOptions.MarkColumns"/> at every name.</summary>
    MarkSheet = 65536,

    /// <summary>A sign for each room's door, with its range of names if it has one, as with <see cref="RoomFill.Alphabetical"/>.</summary>
    DoorSign = 131072,
}
