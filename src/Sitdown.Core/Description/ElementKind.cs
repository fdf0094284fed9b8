namespace Sitdown.Core;

/// <summary>What an element declares. Each member has the name of its attribute.</summary>
internal enum ElementKind
{
    SeatingChart,
    FreeSeatingChart,
    SeatMap,
    FloorPlan,
    Row,
    HTable,
    VTable,
    Empty,
    GroupTable,
    RoundTable,
    Fixture,
    Legend,
    Seat,
    SeatRange,
    Page,
    Labels,
    TextStyle,
    BlockStyle,
}
