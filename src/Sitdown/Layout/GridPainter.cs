using System.Runtime.CompilerServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Paints a grid whose seats have been measured: tables and fixtures in their styles, and each seat on its table.</summary>
internal sealed class GridPainter(ChartRequest request, GridProjection projection, Typesetter typesetter, PageFrame page)
{
    // The largest dot on the rim of a round table, as a share of its diameter.
    private const double LargestDot = 0.035;

    // The line between empty seats, as shares of the side that they have in common and of the table's stroke.
    private const double DividerLength = 0.7;
    private const double DividerWeight = 0.5;

    private static readonly Rgba DividerColor = Rgba.FromRgb(0xB0B0B0);
    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xEEEEEE);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x888888);

    private readonly ChartState _chart = request.Chart;
    private readonly StyleSheet _styles = request.Styles;

    public GridLabels? Labels { get; init; }

    /// <inheritdoc cref="CardFitter.UsualHeight"/>
    public double? UsualHeight { get; init; }

    /// <summary>A simple or a free chart with no labels keeps the look of the Typst package while its names fit.</summary>
    private bool DividesEmptySeats => Labels is not null || _styles.Scale is not null || _styles.Metrics.Kind == ElementKind.FloorPlan;

    /// <param name="items">What is drawn into.</param>
    /// <param name="tables">In the order of the furniture.</param>
    /// <param name="seats">Table by table.</param>
    public void Paint(List<FrameItem> items, ReadOnlySpan<GridTable> tables, ReadOnlySpan<GridSeat> seats)
    {
        foreach (var index in request.Furniture)
        {
            var item = _chart.Scene.Furniture[index];
            if (item.IsTable)
            {
                PaintTable(items, index, tables[0], seats[..item.Seats.Length]);
                tables = tables[1..];
                seats = seats[item.Seats.Length..];
            }
            else if (item.Kind == FurnitureKind.Fixture)
            {
                PaintFixture(items, index, projection.OutlineOf(item).Box);
            }
        }
    }

    private void PaintTable(List<FrameItem> items, int index, in GridTable boxes, ReadOnlySpan<GridSeat> seats)
    {
        var table = _chart.Scene.Furniture[index];
        var isRound = table.Kind == FurnitureKind.RoundTable;
        var content = boxes.Block.Open(items, boxes.Top, isRound);
        if (boxes.Title is { } title)
        {
            PaintTitle(content, index, title);
        }

        for (var place = 0; place < seats.Length; place++)
        {
            if (isRound)
            {
                PaintDot(content, table, place, boxes);
            }

            PaintSeat(content, seats[place]);
        }

        if (!isRound && DividesEmptySeats)
        {
            PaintDividers(content, table.Arrangement, seats, DividerWeight * Math.Clamp(2 * boxes.Rim, 0.6, 2));
        }
    }

    [MethodImpl(Hot.Path)]
    private void PaintSeat(List<FrameItem> items, in GridSeat seat)
    {
        var card = seat.Card;
        var isBlocked = _chart.Seats[card.Seat].IsBlocked;
        var block = card.Style.BlockIn(_chart.View);
        var box = block.CenteredIn(seat.Share);
        var own = new List<FrameItem>(1);
        items.Add(card.ToItem(_chart, seat.Share, own));
        var paint = isBlocked && !block.Fill.IsVisible ? block with { Fill = BlockedFill } : block;
        var content = paint.Open(own, box);
        if (isBlocked)
        {
            content.Add(RoomDrawing.Cross(box.Inside(block.InsetsOf(box)), BlockedCross));
        }

        if (seat.Photo is { } photo)
        {
            content.AddRange(photo);
        }

        Labels?.Draw(content, page, card.Seat, seat.Label!);
        if (card.Text is not null)
        {
            card.Draw(content, UsualHeight);
        }
    }

    /// <summary>A dot on the rim shows where each chair stands, also at an empty table.</summary>
    private void PaintDot(List<FrameItem> items, Furniture table, int place, in GridTable boxes)
    {
        if (Pen.From(boxes.Block.Strokes.Top, boxes.Block.Em) is not { } pen)
        {
            return;
        }

        var circle = boxes.Top;
        var chairFill = _styles.BlockOf(ChartPart.Chair).Fill;
        var dot = circle.Width * Math.Min(LargestDot, 1.0 / table.Seats.Length);
        var reach = ((circle.Width - dot) / 2) - Math.Min(pen.Width / 4, dot);
        var direction = projection.DirectionOf(table, place);
        var mark = circle.Centered(dot, dot).Moved(direction.X * reach, direction.Y * reach);
        items.Add(new PathItem(RoundedBox.Circle(mark).Outline(), chairFill.IsVisible ? chairFill : pen.Color, null));
    }

    private void PaintDividers(List<FrameItem> items, SeatArrangement arrangement, ReadOnlySpan<GridSeat> seats, double width)
    {
        for (var place = 1; place < seats.Length; place++)
        {
            if (arrangement.StepsAcross(place) > 0)
            {
                Divide(seats[place - 1], seats[place], isUpright: true);
            }

            if (arrangement.StepsDown(place) > 0)
            {
                Divide(seats[place - arrangement.Across], seats[place], isUpright: false);
            }
        }

        // A faint line parts two seats if either is empty and neither has an edge of its own.
        void Divide(GridSeat first, GridSeat second, bool isUpright)
        {
            var hasEmptySeat = _chart.Seats[first.Card.Seat].Name.IsBlank || _chart.Seats[second.Card.Seat].Name.IsBlank;
            if (!hasEmptySeat || first.Card.Style.Block.IsPainted || second.Card.Style.Block.IsPainted)
            {
                return;
            }

            var one = first.Share;
            var between = one.Moved((second.Share.X - one.X) / 2, (second.Share.Y - one.Y) / 2);
            var line = isUpright ? between.Centered(width, DividerLength * one.Height) : between.Centered(DividerLength * one.Width, width);
            items.Add(new BoxItem(line, DividerColor, null));
        }
    }

    private void PaintTitle(List<FrameItem> items, int index, Box box)
    {
        var title = _chart.Scene.Furniture[index].Title;
        var style = _styles.OfTableTitle(index);
        Write(style.Block.Open(items, box), "the table title", title, style, box);
    }

    private void PaintFixture(List<FrameItem> items, int index, Box cells)
    {
        var label = _chart.Scene.Furniture[index].Label;
        var style = _styles.OfItem(index);
        var block = style.BlockIn(projection.View);
        var outline = block.CenteredIn(cells);
        var content = block.Open(items, outline);
        if (label.IsBlank)
        {
            return;
        }

        var inner = outline.Inside(block.InsetsOf(outline, Padding.Of(outline, _styles.Metrics.LineEm) / 2));
        var shortage = $"the Inset of the fixture {MessageText.Quote(label.Text)} leaves no room for its text; make it smaller";
        LayoutErrors.ThrowIfEmpty(inner, shortage, _chart.Title);
        Write(content, "the fixture", label, style, inner);
    }

    private void Write(List<FrameItem> items, string noun, RichText text, PartStyle style, Box box)
    {
        var format = style.TextFor(text);
        new TextSlot(typesetter.Shape(text.Text, format), format, box).Fit().Draw(items).Report(page, noun, text.Text);
    }
}
