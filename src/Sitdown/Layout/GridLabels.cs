using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The labels of the seats of a grid, all at one size.</summary>
internal sealed class GridLabels(ChartState chart, StyleSheet styles)
{
    // The height that a label takes from the top of a seat: in its own em, and at most as a share of the seat.
    private const double Band = 1.2;
    private const double MostOfSeat = 0.4;

    // A name stays in the middle of a seat that is this many bands high, unless the chart is short of room.
    private const double RoomyBands = 5;

    private readonly PartStyle _style = styles.Label!;
    private readonly List<TextSlot> _labels = [];

    // In a room with no names, the labels are the content, and stand in the middle.
    private readonly bool _fillsSeat = !chart.HasContent;

    /// <summary>Whether the labels are all that the seats show, and one so far does not fit at its full size.</summary>
    public bool HasShrunk { get; private set; }

    /// <summary>Fits a seat's label, and says what that leaves for the name.</summary>
    public (TextSlot Label, Box Left) Add(int seat, Box inner, Typesetter typesetter)
    {
        var label = chart.Scene.Seats[seat].Label;
        var insets = _style.Block.InsetsOf(inner);
        var band = _fillsSeat ? inner.Height : BandIn(inner, insets.Down);
        var room = (inner with { Height = band }).Inside(insets);
        if (room.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom($"the Inset of the labels leaves no room for {label}; make it smaller", chart.Title);
        }

        var slot = new TextSlot(typesetter.Shape(label, _style.Text), _style.Text, room) { Gap = 0.1 * room.Width };
        _labels.Add(slot.Fit());
        HasShrunk |= _fillsSeat && slot.Scale < 1;

        var below = styles.Scale is null && inner.Height >= RoomyBands * band ? band : 0;
        return (slot, inner.Inside(new Insets(band, 0, below, 0)));
    }

    public void Finish() => TextSlot.ShrinkAlike(_labels);

    /// <summary>A label's box is as large as its text, unless the style gives it a size.</summary>
    public void Draw(List<FrameItem> items, PageFrame page, int seat, TextSlot slot)
    {
        page.Report(slot.Text, chart.Scene.Seats[seat].Label, static label => "the label " + label);

        var block = _style.Block;
        var text = slot.Block;
        var insets = block.InsetsOf(slot.Box);
        var room = slot.Box.Outside(insets);
        var statedWidth = block.Width.IsAuto ? 0 : block.Width.Resolve(block.Em, room.Width);
        var statedHeight = block.Height.IsAuto ? 0 : Math.Min(room.Height, block.Height.Resolve(block.Em, room.Height));
        var width = Math.Max(text.Width + insets.Across, statedWidth);
        var height = Math.Max(text.Height + insets.Down, statedHeight);
        var spare = (room.Width - width) / 2;
        var shift = _style.Text.Align switch
        {
            NameAlignment.Start => -spare,
            NameAlignment.End => spare,
            _ => 0,
        };
        var box = room.Centered(width, height).Moved(shift, 0);
        slot.Box = box.Inside(insets).Centered(text.Width, text.Height);
        slot.Draw(block.Open(items, box));
    }

    private double BandIn(Box inner, double inset)
    {
        var block = _style.Block;
        var wanted = block.Height.IsAuto ? (Band * _style.Text.Size) + inset : block.Height.Resolve(block.Em, inner.Height);
        return Math.Min(wanted, MostOfSeat * inner.Height);
    }
}
