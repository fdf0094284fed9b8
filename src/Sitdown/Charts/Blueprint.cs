using Sitdown.Core;

namespace Sitdown.Charts;

/// <summary>A room, and what is worked out from it once for all the charts that fill it with other names.</summary>
/// <remarks>Races are harmless: what is kept is immutable, and any thread would compute it alike.</remarks>
internal sealed class Blueprint(Room room)
{
    private (double X, double Y)[]? _centres;

    public Room Room { get; } = room;

    /// <summary>The centre of each seat, measured in seats.</summary>
    public IReadOnlyList<(double X, double Y)> Centres => _centres ??= SeatCentres.Of(Room);

    /// <summary>What the layout keeps about this room. Charts know nothing of its types.</summary>
    public object? LayoutCache { get; set; }
}
