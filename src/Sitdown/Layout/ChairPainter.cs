using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout.Names;
using Sitdown.StyleSheets;

namespace Sitdown.Layout;

/// <summary>Paints the seats of a measured room: each chair, with its label, its photo and its card.</summary>
internal sealed class ChairPainter(ChartState chart, StyleSheet styles, PhotoPainter? photos, PageFrame page)
{
    private static readonly Rgba ChairFill = Rgba.FromRgb(0xE9ECF0);
    private static readonly Rgba BackColor = Rgba.FromRgb(0xAAB2BC);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x777777);

    private readonly BlockFormat _ofAllChairs = styles.BlockOf(ChartPart.Chair);

    public void Paint(List<FrameItem> items, List<ChairSpot> spots)
    {
        var labels = LabelsOnChairs(spots);

        // A name may reach over an empty chair, so those come first.
        foreach (var spot in spots.OrderBy(spot => spot.Taken is not null))
        {
            var own = new List<FrameItem>();
            items.Add(spot.Card.ToItem(chart, spot.Chair.Bounds.Union(spot.Taken ?? spot.Chair.Bounds).ToBox(), own));
            PaintChair(own, spot);
            if (spot.Taken is not null)
            {
                PaintCard(own, spot);
            }

            labels.GetValueOrDefault(spot)?.Draw(own);
            page.Report(spot.Label?.Text, chart.Scene.Seats[spot.Card.Seat].Label, static label => "the label " + label);
        }
    }

    /// <summary>They have one size, no larger than the names, nor than the labels that stand above those.</summary>
    private static Dictionary<ChairSpot, TextSlot> LabelsOnChairs(List<ChairSpot> spots)
    {
        var labels = new Dictionary<ChairSpot, TextSlot>();
        if (spots is not [{ Label: not null }, ..])
        {
            return labels;
        }

        var placed = spots.FindAll(spot => spot.Taken is not null);
        var largest = placed.MaxBy(spot => spot.Card.Name.Size);
        var size = largest?.Card.Name.Size ?? double.PositiveInfinity;
        size = largest?.Place == NamePlace.OnChair ? ChairSpot.LabelSizeBeside(size) : size;
        foreach (var spot in spots.Where(spot => spot.LabelBox is null))
        {
            var side = spot.Chair.Box.Width;
            var center = spot.Chair.Center + (0.06 * side * Vector2D.FacingAt(spot.Chair.Angle));
            var (text, format) = spot.Label!.Value;
            labels.Add(spot, new TextSlot(text, format, TurnedBox.Around(center, 0.82 * side, 0.6 * side).Box).FitAtMost(size));
        }

        TextSlot.ShrinkAlike([.. labels.Values]);

        // The label of an empty chair gives way to a name.
        var cards = new AreaTree([.. placed.Select(spot => spot.Taken!.Value)]);
        var near = new List<int>();
        return labels.Where(label => label.Key.Taken is not null || !IsCovered(label.Value)).ToDictionary();

        bool IsCovered(TextSlot label)
        {
            cards.Find(new TurnedBox(label.Box.Centered(label.Block.Width, label.Block.Height)).Bounds, near);
            return near.Count > 0;
        }
    }

    private void PaintChair(List<FrameItem> items, ChairSpot spot)
    {
        var block = spot.Card.Style.Block;
        var box = spot.Chair.Box;
        var pen = Pen.From(block.Strokes.Top, block.Em) ?? Pen.From(_ofAllChairs.Strokes.Top, block.Em);
        var styledRadius = Math.Min(_ofAllChairs.Radius.Top.Resolve(block.Em, box.Width), box.ShortSide() / 2);
        var radius = _ofAllChairs.Radius == default ? 0.16 * box.Width : styledRadius;
        var back = box.Part(0.04, 0, 0.92, 0.11);
        var backSteps = new RoundedBox(back, back.Height, back.Height, 0, 0).Outline();
        items.Add(spot.Chair.ToItem(FillOf(spot), pen, radius));
        items.Add(new PathItem(Array.ConvertAll(backSteps, spot.Chair.Transform.Apply), BackColor, null));
        if (chart.Seats[spot.Card.Seat].IsBlocked)
        {
            items.Add(RoomDrawing.Cross(box.Inside(0.1 * box.Width), BlockedCross));
        }
    }

    /// <summary>A chair that has no table takes the colour that is written for one.</summary>
    private Rgba FillOf(ChairSpot spot)
    {
        if (spot.Card.Style.Block.Fill is { IsVisible: true } own)
        {
            return own;
        }

        var ofTable = styles.OfItem(chart.Scene.Seats[spot.Card.Seat].Table).Block.Fill;
        if (spot.Top is null && ofTable.IsVisible && ofTable != ChartDefaults.PlanTableFill)
        {
            return ofTable;
        }

        return _ofAllChairs.Fill.IsVisible ? _ofAllChairs.Fill : ChairFill;
    }

    private void PaintCard(List<FrameItem> items, ChairSpot spot)
    {
        var card = spot.Card;
        if (spot is { LabelBox: { } box, Label: var (text, format) })
        {
            var turned = (card.Place with { Area = box }).Outline.Open(items);
            var size = ChairSpot.LabelSizeBeside(card.Place.Tailoring!.Size);
            new TextSlot(text, format, box) { Slack = (0, 0.2 * size) }
                .FitAtMost(size)
                .Draw(turned);
        }

        if (spot.PhotoBox is { } frame)
        {
            photos!.Paint(items, card.Seat, frame);
        }
        else if (spot.HasPhoto)
        {
            photos!.PaintOnChair(items, card.Seat, spot.Chair.Box);
        }

        card.Draw(items, card.Details is null ? null : card.Place.Area.Height);
    }
}
