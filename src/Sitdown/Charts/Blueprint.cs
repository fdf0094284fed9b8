using Sitdown.Core;
using Sitdown.StyleSheets;

namespace Sitdown.Charts;

/// <summary>A room and its resolved styles, which all the charts that fill it with other names share.</summary>
internal sealed class Blueprint(Room room)
{
    // The last that were asked for. A race only repeats the work.
    private RoomStyles? _written;
    private StyleSheet? _styles;
    private StyleSheet? _scaled;

    public Room Room { get; } = room;

    /// <summary>The styles under the text style of a document, or under none.</summary>
    public StyleSheet StylesUnder(TextStyle? inherited) => Resolve(ref _styles, inherited, null);

    /// <summary>The same, with the defaults scaled to the seats.</summary>
    public StyleSheet StylesAt(ChartScale scale, TextStyle? inherited) => Resolve(ref _scaled, inherited, scale);

    private StyleSheet Resolve(ref StyleSheet? kept, TextStyle? inherited, ChartScale? scale)
    {
        var styles = kept;
        if (styles is null || styles.Inherited != inherited || styles.Scale != scale)
        {
            _written ??= new RoomStyles(Room);
            styles = new StyleSheet(_written, inherited, scale);
            kept = styles;
        }

        return styles;
    }
}
