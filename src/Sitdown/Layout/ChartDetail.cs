using System.Runtime.CompilerServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The full detail of a grid: tables and fixtures in their styles, and each table divided among its seats.</summary>
internal sealed class ChartDetail(ChartState chart, StyleSheet styles, GridProjection projection, Typesetter typesetter, PageFrame page)
    : LevelOfDetail
{
    // In em: what a name of a simple chart takes beyond its own width, and the least that still tells two names apart.
    private const double PackedSpace = 2;
    private const double LeastPackedSpace = 1;

    // The height that the title of a table takes: in its own em, and at most as a share of the table.
    private const double TitleBand = 1.375;
    private const double MostForTitle = 0.35;

    // The largest dot on the rim of a round table, as a share of its diameter.
    private const double LargestDot = 0.035;

    // In points: what a label keeps between itself and the stroke of its table.
    private const double LabelClearance = 1;

    // The line between empty seats, as shares of the side that they have in common and of the table's stroke.
    private const double DividerLength = 0.7;
    private const double DividerWeight = 0.5;

    private static readonly Rgba DividerColor = Rgba.FromRgb(0xB0B0B0);

    private readonly SeatPainter _seats = new(chart, styles, typesetter, page);
    private Dictionary<(int Seats, bool HasTitle), NameRing>? _rings;

    /// <summary>Whether to stop at the first text that has to shrink, since the chart is then drawn anew with scaled defaults.</summary>
    public bool IsTrial { get; init; }

    public override bool IsAbandoned => IsTrial && _seats.HasShrunk;

    /// <summary>A simple or a free chart with no labels keeps the look of the Typst package while its names fit.</summary>
    private bool DividesEmptySeats => styles.Label is not null || styles.Scale is not null || styles.Metrics.Kind == ElementKind.FloorPlan;

    public override void PaintTable(List<FrameItem> items, int index, TurnedBox outline)
    {
        var table = chart.Scene.Furniture[index];
        var block = styles.OfItem(index).BlockIn(projection.View);
        var isRound = table.Kind == FurnitureKind.RoundTable;
        var top = block.CenteredIn(outline.Box);
        if (isRound)
        {
            top = top.Centered(top.ShortSide(), top.ShortSide());
        }

        var content = block.Open(items, top, isRound);
        var drafts = new SeatDraft[table.Seats.Length];
        for (var place = 0; place < drafts.Length; place++)
        {
            drafts[place] = _seats.Draft(index, table.Seats[place]);
        }

        if (isRound)
        {
            PaintRound(content, index, drafts, top, block);
        }
        else
        {
            PaintRectangular(content, index, drafts, top, block);
        }
    }

    public override void PaintFixture(List<FrameItem> items, int index, TurnedBox cells)
    {
        var label = chart.Scene.Furniture[index].Label;
        var style = styles.OfItem(index);
        var block = style.BlockIn(projection.View);
        var outline = block.CenteredIn(cells.Box);
        var content = block.Open(items, outline);
        if (label.IsBlank)
        {
            return;
        }

        var inner = outline.Inside(block.InsetsOf(outline, Padding.Of(outline, styles.Metrics.LineEm) / 2));
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom($"the Inset of {DescribeFixture(label)} leaves no room for its text; make it smaller", chart.Title);
        }

        var format = style.TextFor(label);
        var slot = new TextSlot(typesetter.Shape(label.Text, format), format, inner).Fit();
        slot.Draw(content);
        slot.Report(page, label, DescribeFixture);
    }

    public override void Finish(List<FrameItem> items) => _seats.Finish();

    private static string DescribeFixture(RichText label) => "the fixture " + MessageText.Quote(label.Text);

    /// <summary>The width of a name with its seat's own inset. An empty seat cannot be packed.</summary>
    private static double PackedWidthOf(SeatDraft draft) =>
        draft.Name is null ? double.PositiveInfinity : draft.Name.Layout().Width + draft.Style.Block.InsetsOf(default).Across;

    [MethodImpl(Hot.Path)]
    private void PaintRectangular(List<FrameItem> items, int index, SeatDraft[] drafts, Box top, BlockFormat block)
    {
        var table = chart.Scene.Furniture[index];
        var rim = (Pen.From(block.Strokes.Bottom, block.Em)?.Width ?? 0) / 2;
        var insets = block.InsetsOf(top, PaddingOf(top, rim));
        var inner = top.Inside(insets);
        var hasTitle = !table.Title.IsBlank && inner.ShortSide() > 0;
        if (hasTitle)
        {
            var band = Math.Min(TitleBand * styles.OfTableTitle(index).Text.Size, MostForTitle * inner.Height);
            PaintTitle(items, index, inner with { Height = band });
            inner = inner.Below(band);
        }

        // Ink may use the padding, as far as the stroke, where no other seat lies on that side.
        var hasNeighbors = table.Arrangement.Across > 1;
        var slackAcross = hasNeighbors ? 0 : Math.Max(0, Math.Min(insets.Left, insets.Right) - rim);
        var slackDown = table.Arrangement.Deep > 1 || hasTitle ? 0 : Math.Max(0, Math.Min(insets.Top, insets.Bottom) - rim);
        var slack = (slackAcross, slackDown);
        if (table.IsPacked && !HasDetails(table) && TryPack(items, drafts, inner, slack))
        {
            return;
        }

        for (var place = 0; place < drafts.Length; place++)
        {
            _seats.Paint(items, drafts[place], projection.ShareOf(table, place, inner), slack, hasNeighbors);
        }

        if (drafts.Length > 1 && DividesEmptySeats)
        {
            PaintDividers(items, table, drafts, inner, DividerWeight * Math.Clamp(2 * rim, 0.6, 2));
        }
    }

    private double PaddingOf(Box top, double rim)
    {
        var padding = Padding.Of(top, styles.Metrics.LineEm);
        return styles.Label is null ? padding : Math.Max(padding, Math.Min(rim + LabelClearance, top.ShortSide() / 3));
    }

    /// <summary>A photo or a note needs an equal share of the table, whatever the width of its name.</summary>
    private bool HasDetails(Furniture table) => _seats.HasPhotos || Array.Exists(table.Seats, seat => chart.Seats[seat].HasDetails);

    /// <summary>Draws a faint line between two seats if either is empty and neither has an edge of its own.</summary>
    private void PaintDividers(List<FrameItem> items, Furniture table, SeatDraft[] drafts, Box inner, double width)
    {
        var seats = table.Arrangement;
        for (var place = 1; place < drafts.Length; place++)
        {
            if (seats.StepsAcross(place) > 0)
            {
                Divide(place - 1, place, isUpright: true);
            }

            if (seats.StepsDown(place) > 0)
            {
                Divide(place - seats.Across, place, isUpright: false);
            }
        }

        void Divide(int first, int second, bool isUpright)
        {
            var hasEmptySeat = drafts[first].Name is null || drafts[second].Name is null;
            if (!hasEmptySeat || drafts[first].Style.Block.IsPainted || drafts[second].Style.Block.IsPainted)
            {
                return;
            }

            var one = projection.ShareOf(table, first, inner);
            var other = projection.ShareOf(table, second, inner);
            var between = one.Moved((other.X - one.X) / 2, (other.Y - one.Y) / 2);
            var line = isUpright ? between.Centered(width, DividerLength * one.Height) : between.Centered(DividerLength * one.Width, width);
            items.Add(new BoxItem(line, DividerColor, null));
        }
    }

    /// <summary>Gives each name its own width and some space, unless a seat is empty or the names are too long for that.</summary>
    private bool TryPack(List<FrameItem> items, SeatDraft[] drafts, Box inner, (double, double) slack)
    {
        var em = styles.Metrics.Em;
        var widths = Array.ConvertAll(drafts, PackedWidthOf);
        var total = widths.Sum();
        var space = Math.Min(PackedSpace * em, (inner.Width - total) / drafts.Length);
        if (drafts.Length == 1 || space < LeastPackedSpace * em)
        {
            return false;
        }

        var x = inner.CenterX - ((total + (space * drafts.Length)) / 2);
        for (var place = 0; place < drafts.Length; place++)
        {
            var share = inner with { X = x, Width = widths[place] + space };
            _seats.Paint(items, drafts[place], projection.InView(share, inner), slack, hasNeighbors: true);
            x += share.Width;
        }

        return true;
    }

    private void PaintRound(List<FrameItem> items, int index, SeatDraft[] drafts, Box circle, BlockFormat block)
    {
        var table = chart.Scene.Furniture[index];
        var ring = RingOf(table.Arrangement, hasTitle: !table.Title.IsBlank);
        var pen = Pen.From(block.Strokes.Top, block.Em);
        var rim = Math.Min(pen?.Width ?? 0, circle.Width / 4) / 2;
        var inner = circle.Inside(block.InsetsOf(circle, rim));
        if (!table.Title.IsBlank && inner.ShortSide() > 0)
        {
            PaintTitle(items, index, NameRing.TitleBox(inner));
        }

        var chairFill = styles.BlockOf(ChartPart.Chair).Fill;
        var dot = circle.Width * Math.Min(LargestDot, 1.0 / drafts.Length);
        for (var place = 0; place < drafts.Length; place++)
        {
            var direction = projection.DirectionOf(table, place);
            if (pen is not null)
            {
                // A dot on the rim shows where each chair stands, also at an empty table.
                var reach = ((circle.Width - dot) / 2) - Math.Min(pen.Width / 4, dot);
                var mark = circle.Centered(dot, dot).Moved(direction.X * reach, direction.Y * reach);
                items.Add(new PathItem(RoundedBox.Circle(mark).Outline(), chairFill.IsVisible ? chairFill : pen.Color, null));
            }

            _seats.Paint(items, drafts[place], ring.BoxOf(direction, inner), default, hasNeighbors: false);
        }
    }

    private void PaintTitle(List<FrameItem> items, int index, Box box)
    {
        var title = chart.Scene.Furniture[index].Title;
        var style = styles.OfTableTitle(index);
        var format = style.TextFor(title);
        var slot = new TextSlot(typesetter.Shape(title.Text, format), format, box).Fit();
        slot.Draw(style.Block.Open(items, box));
        slot.Report(page, title, static title => "the table title " + MessageText.Quote(title.Text));
    }

    private NameRing RingOf(SeatArrangement seats, bool hasTitle)
    {
        _rings ??= [];
        if (!_rings.TryGetValue((seats.Count, hasTitle), out var ring))
        {
            ring = new NameRing(seats, hasTitle);
            _rings.Add((seats.Count, hasTitle), ring);
        }

        return ring;
    }
}
