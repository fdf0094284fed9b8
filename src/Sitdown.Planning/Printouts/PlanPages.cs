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

    /// <summary>All of these.</summary>
    All = RoomFinder | ChartFromFront | ChartFromBack | DoorList | SignatureSheet | DeskCards | Slips,
}
