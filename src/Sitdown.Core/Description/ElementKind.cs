namespace Sitdown.Core;

/// <summary>What an element declares. Each member has the name of its attribute.</summary>
internal enum ElementKind
{
    SeatingChart,
    FreeSeatingChart,
    SeatMap,
    MeasuredRoom,
    FurnitureGroup,
    FloorPlan,
    Row,
    HTable,
    VTable,
    Empty,
    GroupTable,
    RoundTable,
    Fixture,
    Desk,
    SeatBlock,
    Chair,
    Place,
    Furnish,
    Cutout,
    Door,
    Window,
    Legend,
    Seat,
    SeatRange,
    Page,
    Labels,
    TextStyle,
    BlockStyle,
}
