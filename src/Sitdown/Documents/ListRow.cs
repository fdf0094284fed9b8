using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>A row that is set. Its cells stand at their offsets from the left edge.</summary>
internal sealed record ListRow(double Width, double Height, IReadOnlyList<(TextSlot Slot, string Text)> Cells)
{
    public Pen? Rule { get; init; }

    public Rgba Fill { get; init; }

    /// <summary>Names the row in a message.</summary>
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
            slot.Report(page, (Text: text, Name), static cell => $"{MessageText.Quote(cell.Text)} in {cell.Name} of the list");
        }

        if (Rule is not null)
        {
            items.Add(new PathItem([PathStep.MoveTo(x, y + Height), PathStep.LineTo(x + Width, y + Height)], default, Rule));
        }
    }
}
