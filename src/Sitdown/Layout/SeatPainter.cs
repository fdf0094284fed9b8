using System.Runtime.CompilerServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A seat whose name is shaped, before its table is divided.</summary>
internal readonly record struct SeatDraft(int Index, PartStyle Style, Paragraph? Name);

/// <summary>
/// Lays out and draws what a seat holds. Its name waits for <see cref="Finish"/>, since one long name can set the size of all.
/// </summary>
internal sealed class SeatPainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xEEEEEE);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x888888);

    private readonly List<SeatText> _names = [];
    private readonly LabelPainter? _labels = styles.Label is null ? null : new LabelPainter(chart, styles.Label, typesetter, page);
    private readonly NameFit _fit = chart.Fit;

    /// <param name="table">The index of its table among the furniture.</param>
    /// <param name="index">Its index among the seats.</param>
    [MethodImpl(Hot.Path)]
    public SeatDraft Draft(int table, int index)
    {
        var seat = chart.Seats[index];
        var style = styles.OfSeat(table, seat.Overrides, chart.StyleOf(index));
        var name = seat.Name.IsBlank ? null : typesetter.Shape(seat.Name.Text, style.TextFor(seat.Name));
        return new SeatDraft(index, style, name);
    }

    /// <param name="items">What is drawn into.</param>
    /// <param name="draft">The seat.</param>
    /// <param name="share">Its share of its table.</param>
    /// <param name="slack">How far the ink of its name may reach past that.</param>
    /// <param name="hasNeighbors">Whether another name may stand right beside it.</param>
    [MethodImpl(Hot.Path)]
    public void Paint(List<FrameItem> items, SeatDraft draft, Box share, (double Across, double Down) slack, bool hasNeighbors)
    {
        var seat = chart.Seats[draft.Index];
        var label = LabelOf(draft.Index);
        var block = draft.Style.BlockIn(chart.View);
        var box = block.CenteredIn(share);
        var inner = box.Inside(block.InsetsOf(box));
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom($"the Inset of seat {label} or of its table leaves no room in it; make it smaller", chart.Title);
        }

        var own = new List<FrameItem>(1);
        items.Add(new SeatItem(label, draft.Name is null ? null : seat.Name.Text, seat.IsBlocked, share, own));
        var paint = seat.IsBlocked && !block.Fill.IsVisible ? block with { Fill = BlockedFill } : block;
        var content = paint.Open(own, box);
        if (seat.IsBlocked)
        {
            content.Add(Cross(inner, BlockedCross));
        }

        if (_labels is not null)
        {
            inner = _labels.Add(content, draft.Index, inner);
            slack.Down = 0;
        }

        if (block.IsPainted || block.Clip)
        {
            // The seat's own edge shows, so the name keeps off it.
            inner = inner.Inside(block.Inset is null ? Math.Min(0.15 * block.Em, 0.1 * inner.ShortSide()) : 0);
            slack = default;
        }

        if (draft.Name is { } name)
        {
            var format = draft.Style.TextFor(seat.Name);
            var gap = hasNeighbors ? Math.Min(0.6 * format.Size, 0.12 * inner.Width) : 0;
            AddName(new SeatText(new TextSlot(name, format, inner) { Slack = slack, Gap = gap }, content, draft.Index));
        }
    }

    /// <summary>Draws the labels and the names, once all seats are known.</summary>
    public void Finish()
    {
        _labels?.Finish();

        // Only the names that force a uniform size are at fault, so they are reported before the others follow them.
        Func<int, string> subject = seat => Describe(chart, seat);
        foreach (var name in _names)
        {
            name.Slot.Report(page, name.Seat, subject);
        }

        if (_fit == NameFit.Uniform)
        {
            SeatText.ShrinkAlike(_names);
        }

        foreach (var name in _names)
        {
            name.Slot.Draw(name.Items);
        }
    }

    /// <summary>What marks a blocked seat.</summary>
    public static PathItem Cross(Box box, Rgba color)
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
        return new PathItem(steps, default, new Pen(Math.Min(1.5, side / 14), color));
    }

    private void AddName(SeatText name)
    {
        if (_fit != NameFit.None)
        {
            name.Slot.Fit();
            if (_names.Count > 0)
            {
                _names[^1].Slot.StandOffFrom(name.Slot);
            }
        }

        _names.Add(name);
    }

    private string LabelOf(int seat) => chart.Scene.Seats[seat].Label;

    /// <summary>Names a seat's name in a message.</summary>
    public static string Describe(ChartState chart, int seat)
    {
        var ofChart = chart.Title.IsBlank ? "" : " of " + MessageText.Quote(chart.Title.Text);
        return $"{MessageText.Quote(chart.Seats[seat].Name.Text)} in seat {chart.Scene.Seats[seat].Label}{ofChart}";
    }
}
