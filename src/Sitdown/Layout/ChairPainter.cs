using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws the chairs of a measured room, and then their names and labels, which have to find room between each other.</summary>
internal sealed class ChairPainter(ChartState chart, StyleSheet styles, ScaleProjection projection, Typesetter typesetter, PageFrame page)
{
    // The size of a label above a name, as a share of the name's.
    private const double LabelShare = 0.8;

    // No name is set larger than this share of a chair. It would no longer seem to belong to one.
    private const double LargestOfChair = 0.95;

    private static readonly Rgba ChairFill = Rgba.FromRgb(0xE9ECF0);
    private static readonly Rgba BackColor = Rgba.FromRgb(0xAAB2BC);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x777777);

    private readonly List<DrawnChair> _chairs = [];
    private readonly PhotoPainter? _photos = PhotoPainter.Of(chart, styles);
    private readonly BlockFormat _ofAllChairs = styles.BlockOf(ChartPart.Chair);

    public IEnumerable<Footprint> Footprints => _chairs.Select(chair => chair.Outline.Footprint);

    /// <param name="index">The index of a table among the furniture.</param>
    /// <param name="top">Where its top is on the page.</param>
    public void Add(int index, TurnedBox top)
    {
        var table = chart.Scene.Furniture[index];
        foreach (var seat in table.Seats)
        {
            var style = styles.OfSeat(index, chart.Seats[seat].Overrides, chart.StyleOf(seat));
            var chair = new DrawnChair(
                seat,
                projection.ChairOf(chart.Scene.Seats[seat]),
                style,
                table.Kind == FurnitureKind.Chair ? null : top
            );
            PaintChair(chair, chair.Top is null ? styles.OfItem(index).Block : null);
            _chairs.Add(chair);
        }
    }

    /// <summary>Adds a seat item for each chair, with its name and its label.</summary>
    public void Finish(List<FrameItem> items, FreeSpace space)
    {
        var named = _chairs.FindAll(chair => !chart.Seats[chair.Seat].Name.IsBlank || chart.Seats[chair.Seat].HasDetails);
        var cards = named.ConvertAll(CardOf);
        var places = NamePlacer.Place([.. named.Zip(cards, RequestOf)], space, styles.Metrics.Fit);
        for (var index = 0; index < named.Count; index++)
        {
            PaintName(named[index], cards[index], places[index]);
        }

        PaintLabelsOnChairs(LargestLabelAmong(places));
        foreach (var chair in _chairs)
        {
            var seat = chart.Seats[chair.Seat];
            var name = seat.Name.IsBlank ? null : seat.Name.Text;
            items.Add(
                new SeatItem(LabelOf(chair), name, seat.IsBlocked, ToBox(chair.Bounds), chair.Items)
                {
                    NameSize = name is null ? 0 : chair.NameSize,
                    TableTitle = chart.TableTitleOf(chair.Seat),
                }
            );
        }
    }

    /// <summary>A label on a chair is no larger than the names, nor than the labels that stand above them.</summary>
    private static double LargestLabelAmong(PlacedName[] names)
    {
        if (names.Length == 0)
        {
            return double.PositiveInfinity;
        }

        var largest = names.MaxBy(name => name.Size);
        return largest.Place == NamePlace.OnChair ? LabelShare * largest.Size : largest.Size;
    }

    /// <summary>The label then stands above the name, and not on the chair.</summary>
    private static bool IsChairCovered(NamePlace place, ChairCard card) => place == NamePlace.OnChair || card.PhotoExtent != default;

    private static Box ToBox(Area area) => new(area.Left, area.Back, area.Width, area.Depth);

    /// <param name="chair">The chair.</param>
    /// <param name="ofItem">The style of a chair that has no table, and so takes the colours of one.</param>
    private void PaintChair(DrawnChair chair, BlockFormat? ofItem)
    {
        var block = chair.Style.Block;
        var box = chair.Outline.Box;
        var usualFill = _ofAllChairs.Fill.IsVisible ? _ofAllChairs.Fill : ChairFill;
        var fill = ofItem is not null && ofItem.Fill != ChartDefaults.PlanTableFill && ofItem.Fill.IsVisible ? ofItem.Fill : usualFill;
        var pen = Pen.From(block.Strokes.Top, block.Em) ?? Pen.From(_ofAllChairs.Strokes.Top, block.Em);
        var styledRadius = Math.Min(_ofAllChairs.Radius.Top.Resolve(block.Em, box.Width), box.ShortSide() / 2);
        var radius = _ofAllChairs.Radius == default ? 0.16 * box.Width : styledRadius;
        var back = box.Part(0.04, 0, 0.92, 0.11);
        var backSteps = new RoundedBox(back, back.Height, back.Height, 0, 0).Outline();
        chair.Items.Add(chair.Outline.ToItem(block.Fill.IsVisible ? block.Fill : fill, pen, radius));
        chair.Items.Add(new PathItem(Array.ConvertAll(backSteps, chair.Outline.Transform.Apply), BackColor, null));
        if (chart.Seats[chair.Seat].IsBlocked)
        {
            chair.Items.Add(SeatPainter.Cross(box.Inside(0.1 * box.Width), BlockedCross));
        }
    }

    private ChairCard CardOf(DrawnChair chair)
    {
        var seat = chart.Seats[chair.Seat];
        var format = chair.Style.TextFor(seat.Name);
        var details = SeatDetails.Of(seat, LabelOf(chair), format, styles, typesetter, page);
        var photo = _photos?.HasPlaceIn(chair.Seat) == true ? _photos : null;
        return new ChairCard(chair.Seat, typesetter.Shape(seat.Name.Text, format), format, details, photo);
    }

    private NameRequest RequestOf(DrawnChair chair, ChairCard card)
    {
        var seat = chart.Scene.Seats[chair.Seat];
        var table = chart.Scene.Furniture[seat.Table];
        var size = card.Format.Size;
        var extents = card.Extents();
        var largest = styles.Metrics.Fit == FitMode.None ? size : Math.Min(size, LargestOfChair * chair.Outline.Box.Width);
        return new NameRequest(seat.Table, chair.Outline.Footprint, chair.Top?.Footprint, largest)
        {
            Group = (table.Kind, table.Seats.Length, table.Width, table.Depth, table.Pose.Angle % 360, table.Title.IsBlank),
            IsTopFree = table.Title.IsBlank,
            PlaceDistance = projection.Scale * seat.PlaceDistance,
            MinSize = card.Format.MinSize ?? 0,
            OnOneLine = extents.OnOneLine,
            Wrapped = extents.Wrapped,
            Photo = card.PhotoExtent,
            Label = styles.Label is { } label
                ? LabelShare * ChairCard.ExtentOf(typesetter.Shape(LabelOf(chair), label.Text).Layout(), label.Text.Size)
                : default,
        };
    }

    private void PaintName(DrawnChair chair, ChairCard card, PlacedName place)
    {
        var box = ToBox(place.Area);
        chair.Bounds = chair.Bounds.Union(place.Area);
        if (IsChairCovered(place.Place, card) && styles.Label is { } style)
        {
            var label = typesetter.Shape(LabelOf(chair), style.Text);
            var band = LabelShare * place.Size * ChairCard.ExtentOf(label.Layout(), style.Text.Size).Y;
            FitLabel(chair, label, style.Text, box with { Height = band }, LabelShare * place.Size).Draw(chair.Items);
            box = box.Below(band);
            chair.HasLabel = true;
        }

        var slot = card.Draw(chair.Items, box, place.Size, place.Place == NamePlace.OnChair ? null : chair.Outline.Box);
        chair.NameSize = slot.Size;
        slot.Report(page, (chart, chair.Seat), static owner => SeatPainter.Describe(owner.chart, owner.Seat));
    }

    private void PaintLabelsOnChairs(double largestSize)
    {
        if (styles.Label is not { } style)
        {
            return;
        }

        var labels = new List<SeatText>();
        foreach (var chair in _chairs.Where(chair => !chair.HasLabel))
        {
            var side = chair.Outline.Box.Width;
            var center = chair.Outline.Center + (0.06 * side * Vector2D.FacingAt(chair.Outline.Angle));
            var box = TurnedBox.Around(center, 0.82 * side, 0.6 * side).Box;
            var slot = FitLabel(chair, typesetter.Shape(LabelOf(chair), style.Text), style.Text, box, largestSize);
            labels.Add(new SeatText(slot, chair.Items));
        }

        TextSlots.ShrinkAlike(labels.ConvertAll(label => label.Slot));
        labels.ForEach(label => label.Slot.Draw(label.Items));
    }

    private TextSlot FitLabel(DrawnChair chair, Paragraph label, TextFormat format, Box box, double size)
    {
        // Reported before it is fitted, since MinSize is about names.
        var slot = new TextSlot(label, format, box);
        slot.Report(page, LabelOf(chair), static text => "the label " + text);
        return slot.FitAtMost(size);
    }

    private string LabelOf(DrawnChair chair) => chart.Scene.Seats[chair.Seat].Label;

    private sealed record DrawnChair(int Seat, TurnedBox Outline, PartStyle Style, TurnedBox? Top)
    {
        public List<FrameItem> Items { get; } = [];

        /// <summary>The chair with its name.</summary>
        public Area Bounds { get; set; } = Outline.Footprint.Bounds;

        public bool HasLabel { get; set; }

        public double NameSize { get; set; }
    }
}
