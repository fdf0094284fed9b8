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

    private List<string>? _styleNames;
    private Landmarks? _landmarks;
    private ILookup<string?, Furniture>? _furnitureById;

    public Room Room { get; } = room;

    public List<string> StyleNames => _styleNames ??= ReferenceChecks.StyleNames(Room.Description);

    public Landmarks Landmarks => _landmarks ??= new Landmarks(Room.Scene);

    /// <summary>The seats under an id, or none. A block, or a table that repeats, is several tables with one id.</summary>
    public int[] SeatsOfTable(string id)
    {
        _furnitureById ??= Room.Scene.Furniture.ToLookup(table => table.Source.Get(ItemKeys.Id));
        return [.. _furnitureById[id].SelectMany(table => table.Seats)];
    }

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
