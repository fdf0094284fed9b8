namespace Sitdown;

/// <summary>The order in which <c>PlanSequence.RoomOrder</c> fills the seats of a room. Seats outside it stay empty.</summary>
/// <param name="seats">Labels, and ranges that run along one row in either direction: <c>"A1 A3 B2-B8"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SeatOrderAttribute(string seats) : Attribute
{
    /// <summary>
    /// Labels, and ranges that run along one row in either direction: <c>"A1 A3 B2-B8"</c>. A seat counts where it is first named, and
    /// <c>#</c> starts a comment.
    /// </summary>
    public string Seats { get; } = seats;
}
