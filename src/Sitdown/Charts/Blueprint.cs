using Sitdown.Grid;
using Sitdown.Layout;

namespace Sitdown.Charts;

/// <summary>A room, and what is worked out from it once for all the charts that fill it with other names.</summary>
internal sealed class Blueprint(Room room)
{
    // Races are harmless: each field holds an immutable value that any thread would compute alike.
    private (double X, double Y)[]? _centres;
    private StyleSheet? _styles;

    public Room Room { get; } = room;

    /// <summary>The centre of each seat, measured in seats.</summary>
    public IReadOnlyList<(double X, double Y)> Centres => _centres ??= SeatCentres.Of(Room);

    /// <summary>The resolved styles under the text style of a document, or under none.</summary>
    public StyleSheet StylesUnder(TextStyle? inherited)
    {
        var styles = _styles;
        return styles is not null && styles.Inherited == inherited ? styles : _styles = new StyleSheet(Room, inherited);
    }
}
