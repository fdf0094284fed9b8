using Sitdown.Core;
using Sitdown.StyleSheets;

namespace Sitdown.Charts;

/// <summary>A room and its resolved styles, which all the charts that fill it with other names share.</summary>
internal sealed class Blueprint(Room room)
{
    // The last that were asked for. A race only repeats the work.
    private StyleSheet? _styles;
    private StyleSheet? _resized;

    public Room Room { get; } = room;

    /// <summary>The styles under the text style of a document, or under none.</summary>
    public StyleSheet StylesUnder(TextStyle? inherited) => Resolve(ref _styles, inherited);

    /// <summary>The same, as if the document also set a font size in points.</summary>
    public StyleSheet StylesAt(double fontSize, TextStyle? inherited) =>
        Resolve(ref _resized, (inherited ?? new TextStyle()) with { Size = ChartLength.FromPoints(fontSize) });

    private StyleSheet Resolve(ref StyleSheet? kept, TextStyle? inherited)
    {
        var styles = kept;
        if (styles is null || styles.Inherited != inherited)
        {
            styles = new StyleSheet(Room, inherited);
            kept = styles;
        }

        return styles;
    }
}
