using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

// The items that only a measured room has.
public sealed partial class ChartBuilder
{
    /// <summary>Adds a rectangular table and its chairs to a measured room. A blank name is an empty seat.</summary>
    public ChartBuilder Desk(DeskOptions options, params ChartText[] names)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(ElementKind.Desk).With(ItemKeys.Names, ChartText.Values(names))));
    }

    /// <inheritdoc cref="Desk(DeskOptions, ChartText[])"/>
    public ChartBuilder Desk(DeskOptions options, IEnumerable<string> names) => Desk(options, ChartText.FromStrings(names));

    /// <summary>Adds the rows of a hall, straight or on an arc, to a measured room.</summary>
    public ChartBuilder SeatBlock(SeatBlockOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(ElementKind.SeatBlock)));
    }

    /// <summary>Adds one seat to a measured room, as a survey or a database gives it.</summary>
    /// <param name="label">The label on the seat.</param>
    /// <param name="x">From the left wall to its centre.</param>
    /// <param name="y">From the front wall to its centre.</param>
    /// <param name="angle">How far it is turned, in degrees clockwise. At 0 it faces the front.</param>
    public ChartBuilder Chair(string label, double x, double y, double angle = 0) =>
        Chair(
            label,
            new ChairOptions
            {
                X = x,
                Y = y,
                Angle = angle == 0 ? null : angle,
            }
        );

    /// <summary>Adds one seat to a measured room, with tags or a style.</summary>
    /// <param name="label">The label on the seat.</param>
    /// <param name="options">Where it stands, and more.</param>
    public ChartBuilder Chair(string label, ChairOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Add(ElementKind.Chair, MeasureKeys.Label, label, options.Values);
    }

    /// <summary>Places or repeats a furniture group like one item. Later calls on the group do not change this room.</summary>
    /// <param name="group">The items, from <see cref="SeatingChart.FurnitureGroup"/>.</param>
    /// <param name="options">Where it stands, and how it repeats.</param>
    public ChartBuilder Place(ChartBuilder group, PlaceOptions options)
    {
        ArgumentNullException.ThrowIfNull(group);
        ArgumentNullException.ThrowIfNull(options);
        return Add(options.Values.AddTo(new Element(ElementKind.Place).With(MeasureKeys.Group, group.Describe())));
    }

    /// <summary>Fills the free floor with tables and aisles, round all the other items. A later call replaces an earlier one.</summary>
    public ChartBuilder Furnish(FurnishOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Replace(options.Values.AddTo(new Element(ElementKind.Furnish).With(FurnishKeys.Pattern, options.Pattern.ToString())));
    }

    /// <summary>Takes a rectangle out of a measured room, so that the walls run round it.</summary>
    /// <param name="corner">The two walls of a corner, or the one wall from which it juts into the room.</param>
    /// <param name="width">Its size from left to right.</param>
    /// <param name="depth">Its size from front to back.</param>
    /// <param name="from">At one wall: where it starts, from the left or the front. If you omit it, it is in the middle.</param>
    public ChartBuilder Cutout(RoomSide corner, double width, double depth, double? from = null)
    {
        var values = default(OptionValues).Set(MeasureKeys.From, from).Set(MeasureKeys.Width, width).Set(MeasureKeys.Depth, depth);
        return Add(ElementKind.Cutout, MeasureKeys.Corner, corner.ToString(), values);
    }

    /// <summary>Adds a door to a measured room. It opens into the room.</summary>
    /// <param name="side">The wall that it is in.</param>
    /// <param name="from">Where it starts, from the left or the front end of that wall. If you omit it, it is in the middle.</param>
    /// <param name="width">Its width. The default is 0.9 m.</param>
    public ChartBuilder Door(RoomSide side, double? from = null, double? width = null) => AddOpening(ElementKind.Door, side, from, width);

    /// <summary>Adds a window to a measured room.</summary>
    /// <param name="side">The wall that it is in.</param>
    /// <param name="from">Where it starts, from the left or the front end of that wall. If you omit it, it is in the middle.</param>
    /// <param name="width">Its width. The default is 1.2 m.</param>
    public ChartBuilder Window(RoomSide side, double? from = null, double? width = null) =>
        AddOpening(ElementKind.Window, side, from, width);

    private ChartBuilder AddOpening(ElementKind kind, RoomSide side, double? from, double? width)
    {
        var values = default(OptionValues).Set(MeasureKeys.From, from).Set(MeasureKeys.Width, width);
        return Add(kind, MeasureKeys.Side, side.ToString(), values);
    }
}
