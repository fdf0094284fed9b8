using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>A list from one of its rows on. Each piece starts with the header.</summary>
internal sealed record ListContent(ListSetter Setter, int FirstRow = 0) : IFlowContent
{
    public string Subject => "the list";

    public ContentPiece? Take(double width, double height, bool mustPlace)
    {
        // A row is never divided. One that is higher than a whole page shrinks.
        var rows = new List<ListRow>();
        if (Setter.SetHeader(width, mustPlace ? height / 3 : double.PositiveInfinity) is { } header)
        {
            rows.Add(header);
        }

        var (used, next) = (rows.Sum(row => row.Height), FirstRow);
        for (; next < Setter.RowCount; next++)
        {
            var isForced = mustPlace && next == FirstRow;
            var row = Setter.SetRow(next, width, isForced ? height - used : double.PositiveInfinity);
            if (used + row.Height > height && !isForced)
            {
                break;
            }

            rows.Add(row);
            used += row.Height;
        }

        var isStuck = Setter.RowCount == 0 ? used > height : next == FirstRow;
        return isStuck && !mustPlace ? null : new ContentPiece(used, Draw, next < Setter.RowCount ? this with { FirstRow = next } : null);

        void Draw(PageFrame page, List<FrameItem> items, Box box)
        {
            var top = box.Y;
            foreach (var row in rows)
            {
                row.Draw(page, items, box.X, top);
                top += row.Height;
            }
        }
    }
}

/// <summary>A row that is set. Its cells stand at their offsets from the left edge.</summary>
internal sealed record ListRow(double Width, double Height, IReadOnlyList<(TextSlot Slot, string Text)> Cells)
{
    public Pen? Rule { get; init; }

    public Rgba Fill { get; init; }

    public string Name { get; init; } = "";

    public void Draw(PageFrame page, List<FrameItem> items, double x, double y)
    {
        if (Fill.IsVisible)
        {
            // It starts under the rule of the row above.
            var under = (Rule?.Width ?? 0) / 2;
            items.Add(new BoxItem(new Box(x, y + under, Width, Height - under), Fill, null));
        }

        foreach (var (slot, text) in Cells)
        {
            slot.Block.Draw(items, x + slot.Box.X, y + ((Height - slot.Block.Height) / 2), slot.Box.Width);
            slot.Report(page, (text, Name), static cell => $"{MessageText.Quote(cell.text)} in {cell.Name} of the list");
        }

        if (Rule is not null)
        {
            items.Add(new PathItem([PathStep.MoveTo(x, y + Height), PathStep.LineTo(x + Width, y + Height)], default, Rule));
        }
    }
}
