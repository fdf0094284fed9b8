using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;

namespace Sitdown.Documents;

/// <summary>A row that is set. It has a cell for each column, at its offset from the left edge; a blank one has no slot.</summary>
internal sealed record ListRow(double Width, double Height, (TextSlot? Slot, string Text)[] Cells)
{
    public bool IsHeader { get; init; }

    public ChartMention? Mention { get; init; }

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

        var cells = new List<FrameItem>(Cells.Length);
        var role = IsHeader ? GroupRole.HeaderRow : GroupRole.Row;
        items.Add(
            new GroupItem(Transform.Identity, cells)
            {
                Role = role,
                Bounds = IsHeader ? null : new Box(x, y, Width, Height),
                Mention = Mention,
            }
        );
        foreach (var (slot, text) in Cells)
        {
            var cell = cells.OpenGroup(GroupRole.Cell);
            slot?.Block.Draw(cell, x + slot.Box.X, y + ((Height - slot.Block.Height) / 2), slot.Box.Width);
            slot?.Report(page, (Text: text, Name), static cell => $"{MessageText.Quote(cell.Text)} in {cell.Name} of the list");
        }

        if (Rule is not null)
        {
            items.Add(new PathItem([PathStep.MoveTo(x, y + Height), PathStep.LineTo(x + Width, y + Height)], default, Rule));
        }
    }
}
