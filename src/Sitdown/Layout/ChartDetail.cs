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

    // The title of a table: its size as a share of the names', and the height that it takes, in em and at most as a share of the table.
    private const double TitleShare = 0.8;
    private const double TitleBand = 1.1;
    private const double MostForTitle = 0.35;

    // The largest dot on the rim of a round table, as a share of its diameter.
    private const double LargestDot = 0.035;

    private readonly SeatPainter _seats = new(chart, styles, typesetter, page);
    private Dictionary<(int Seats, bool HasTitle), NameRing>? _rings;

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

        var inner = outline.Inside(block.InsetsOf(outline, Padding.Of(outline, block.Em) / 2));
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
        var insets = block.InsetsOf(top, Padding.Of(top, block.Em));
        var inner = top.Inside(insets);
        var hasTitle = !table.Title.IsBlank && inner.ShortSide() > 0;
        if (hasTitle)
        {
            var band = Math.Min(TitleBand * block.Em, MostForTitle * inner.Height);
            PaintTitle(items, index, inner with { Height = band });
            inner = inner.Below(band);
        }

        // Ink may use the padding, as far as the stroke, where no other seat lies on that side.
        var rim = (Pen.From(block.Strokes.Bottom, block.Em)?.Width ?? 0) / 2;
        var hasNeighbors = table.Arrangement.Across > 1;
        var slackAcross = hasNeighbors ? 0 : Math.Max(0, Math.Min(insets.Left, insets.Right) - rim);
        var slackDown = table.Arrangement.Deep > 1 || hasTitle ? 0 : Math.Max(0, Math.Min(insets.Top, insets.Bottom) - rim);
        var slack = (slackAcross, slackDown);
        if (table.IsPacked && TryPack(items, drafts, inner, slack))
        {
            return;
        }

        for (var place = 0; place < drafts.Length; place++)
        {
            _seats.Paint(items, drafts[place], projection.ShareOf(table, place, inner), slack, hasNeighbors);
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

        var dot = circle.Width * Math.Min(LargestDot, 1.0 / drafts.Length);
        for (var place = 0; place < drafts.Length; place++)
        {
            var direction = projection.DirectionOf(table, place);
            if (pen is not null)
            {
                // A dot on the rim shows where each chair stands, also at an empty table.
                var reach = ((circle.Width - dot) / 2) - Math.Min(pen.Width / 4, dot);
                var mark = circle.Centered(dot, dot).Moved(direction.X * reach, direction.Y * reach);
                items.Add(new PathItem(RoundedBox.Circle(mark).Outline(), pen.Color, null));
            }

            _seats.Paint(items, drafts[place], ring.BoxOf(direction, inner), default, hasNeighbors: false);
        }
    }

    private void PaintTitle(List<FrameItem> items, int index, Box box)
    {
        var title = chart.Scene.Furniture[index].Title;
        var format = styles.OfItem(index).TitleTextFor(title);
        var slot = new TextSlot(typesetter.Shape(title.Text, format), format, box).FitAtMost(TitleShare * format.Size);
        slot.Draw(items);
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
