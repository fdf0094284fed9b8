using Sitdown.Core;
using Sitdown.StyleSheets;

namespace Sitdown.Charts;

/// <summary>A room and its resolved styles, which all the charts that fill it with other names share.</summary>
internal sealed class Blueprint(Room room)
{
    // A race only repeats the work.
    private StyleSheet? _styles;

    public Room Room { get; } = room;

    /// <summary>The styles under the text style of a document, or under none.</summary>
    public StyleSheet StylesUnder(TextStyle? inherited)
    {
        var styles = _styles;
        if (styles is null || styles.Inherited != inherited)
        {
            styles = new StyleSheet(Room, inherited);
            _styles = styles;
        }

        return styles;
    }
}
