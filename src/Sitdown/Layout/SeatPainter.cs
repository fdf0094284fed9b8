using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A seat whose name is shaped, before its table is divided.</summary>
internal readonly record struct SeatDraft(int Index, PartStyle Style, Paragraph? Name);

/// <summary>Draws seats. Their texts wait for <see cref="Finish"/>, since one long name can set the size of all.</summary>
internal sealed class SeatPainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    // In em of the label: the height that it takes from the top of a seat.
    private const double LabelBand = 1.2;

    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xEEEEEE);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x888888);

    private readonly List<(TextSlot Slot, List<FrameItem> Items, int Seat)> _names = [];
    private readonly List<(TextSlot Slot, List<FrameItem> Items, int Seat)> _labels = [];
    private readonly NameFit _fit = chart.Fit;

    // In a room with no names, the labels are the content, and stand in the middle.
    private readonly bool _centersLabels = styles.Label is not null && chart.Seats.All(seat => seat.Name.IsBlank);

    public SeatDraft Draft(int item, int place)
    {
        var index = chart.Room.Scene.Furniture[item].Seats[place];
        var seat = chart.Seats[index];
        var style = styles.OfSeat(item, seat.Overrides, chart.StyleOf(index));
        return new SeatDraft(index, style, seat.Name.IsBlank ? null : typesetter.Shape(seat.Name.Text, style.TextFor(seat.Name)));
    }

    public void Paint(List<FrameItem> items, SeatDraft draft, Box share, (double Across, double Down) slack, bool hasNeighbors)
    {
        var (seat, label) = (chart.Seats[draft.Index], chart.Room.Seats[draft.Index].Label);
        var block = draft.Style.BlockIn(chart.View);
        var box = block.CenteredIn(share);
        var inner = box.Inside(block.InsetsOf(box));
        if (inner.ShortSide() <= 0)
        {
            LayoutErrors.ThrowIfShort($"the Inset of seat {label} or of its table leaves no room in it; make it smaller", chart.Title);
        }

        var own = new List<FrameItem>(1);
        items.Add(new SeatItem(label, draft.Name is null ? null : seat.Name.Text, seat.IsBlocked, share, own));
        var content = (seat.IsBlocked && !block.Fill.IsVisible ? block with { Fill = BlockedFill } : block).Open(own, box);
        if (seat.IsBlocked)
        {
            content.Add(Cross(inner));
        }

        if (styles.Label is { } labelStyle)
        {
            (inner, slack) = (AddLabel(content, draft.Index, inner, labelStyle), (slack.Across, 0));
        }

        if (block.IsPainted || block.Clip)
        {
            // The seat's own edge shows, so the name keeps off it.
            var margin = block.Inset is null ? Math.Min(0.15 * block.Em, 0.1 * inner.ShortSide()) : 0;
            (inner, slack) = (inner.Inside(new Insets(margin, margin, margin, margin)), default);
        }

        if (draft.Name is { } name)
        {
            var format = draft.Style.TextFor(seat.Name);
            var gap = hasNeighbors ? Math.Min(0.6 * format.Size, 0.12 * inner.Width) : 0;
            var slot = new TextSlot(name, format, inner) { Slack = slack, Gap = gap };
            if (_fit != NameFit.None)
            {
                slot.Fit();
                _names.LastOrDefault().Slot?.StandOffFrom(slot);
            }

            _names.Add((slot, content, draft.Index));
        }
    }

    public void Finish()
    {
        ShrinkAlike(_labels);
        _labels.ForEach(label => DrawLabel(label.Slot, label.Items, styles.Label!.Block));

        // Only the names that force a uniform size are at fault, so they are reported before the others follow them.
        Func<int, string> subject = Subject;
        _names.ForEach(name => name.Slot.Report(page, name.Seat, subject));
        if (_fit == NameFit.Uniform)
        {
            ShrinkAlike(_names);
        }

        _names.ForEach(name => name.Slot.Draw(name.Items));
    }

    private static void ShrinkAlike(List<(TextSlot Slot, List<FrameItem> Items, int Seat)> texts)
    {
        var size = texts.Aggregate(double.PositiveInfinity, (least, text) => text.Slot.Scale < 1 ? Math.Min(least, text.Slot.Size) : least);
        texts.ForEach(text => text.Slot.ShrinkTo(size));
    }

    private static PathItem Cross(Box box)
    {
        var side = 0.8 * box.ShortSide();
        var cross = box.Centered(Math.Min(0.8 * box.Width, 2 * side), Math.Min(0.8 * box.Height, 2 * side));
        PathStep[] steps =
        [
            PathStep.MoveTo(cross.X, cross.Y),
            PathStep.LineTo(cross.Right, cross.Bottom),
            PathStep.MoveTo(cross.Right, cross.Y),
            PathStep.LineTo(cross.X, cross.Bottom),
        ];
        return new PathItem(steps, default, new Pen(Math.Min(1.5, side / 14), BlockedCross));
    }

    /// <summary>Returns what the label leaves for the name.</summary>
    private Box AddLabel(List<FrameItem> items, int seat, Box inner, PartStyle style)
    {
        var insets = style.Block.InsetsOf(inner);
        var band = _centersLabels
            ? inner.Height
            : Math.Min(
                style.Block.Height.IsAuto
                    ? (LabelBand * style.Text.Size) + insets.Down
                    : style.Block.Height.Resolve(style.Block.Em, inner.Height),
                0.4 * inner.Height
            );
        var room = (inner with { Height = band }).Inside(insets);
        if (room.ShortSide() <= 0)
        {
            LayoutErrors.ThrowIfShort(
                $"the Inset of the labels leaves no room for {chart.Room.Seats[seat].Label}; make it smaller",
                chart.Title
            );
        }

        var slot = new TextSlot(typesetter.Shape(chart.Room.Seats[seat].Label, style.Text), style.Text, room) { Gap = 0.1 * room.Width };

        // Reported before it is fitted, since MinSize is about names.
        slot.Report(page, chart.Room.Seats[seat].Label, static label => "the label " + label);
        _labels.Add((slot.Fit(), items, seat));

        // A name stays in the middle of a seat that is high enough.
        return inner.Inside(new Insets(band, 0, inner.Height >= 5 * band ? band : 0, 0));
    }

    /// <summary>A label's box is as large as its text, unless the style gives it a size.</summary>
    private void DrawLabel(TextSlot slot, List<FrameItem> items, BlockFormat block)
    {
        var insets = block.InsetsOf(slot.Box);
        var (room, text) = (slot.Box.Outside(insets), slot.Block);
        var width = block.Width.IsAuto
            ? text.Width + insets.Across
            : Math.Max(text.Width + insets.Across, block.Width.Resolve(block.Em, room.Width));
        var height = block.Height.IsAuto
            ? text.Height + insets.Down
            : Math.Max(text.Height + insets.Down, Math.Min(room.Height, block.Height.Resolve(block.Em, room.Height)));
        var box = room.Centered(width, height);
        var spare = (room.Width - width) / 2;
        box = box.Moved(
            styles.Label!.Text.Align switch
            {
                NameAlignment.Start => -spare,
                NameAlignment.End => spare,
                _ => 0,
            },
            0
        );
        slot.Box = box.Inside(insets).Centered(text.Width, text.Height);
        slot.Draw(block.Open(items, box));
    }

    private string Subject(int seat) =>
        $"{MessageText.Quote(chart.Seats[seat].Name.Text)} in seat {chart.Room.Seats[seat].Label}{(chart.Title.IsBlank ? "" : " of " + MessageText.Quote(chart.Title.Text))}";
}
