using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Draws the number of each item, and the outline of empty floor, in red.</summary>
internal sealed class DebugDetail(double em, Typesetter typesetter) : LevelOfDetail
{
    private static readonly Rgba Red = new(255, 0, 0);
    private static readonly TextStyle NumberStyle = new() { Fill = new ChartColor(Red), Align = NameAlignment.End };

    private readonly TextFormat _format = TextFormat.Default.Apply(NumberStyle with { Size = ChartLength.FromPoints(em / 2) });

    public override void PaintTable(List<FrameItem> items, int index, TurnedBox outline) => PaintNumber(items, index, outline.Box);

    public override void PaintFixture(List<FrameItem> items, int index, TurnedBox outline) => PaintNumber(items, index, outline.Box);

    public override void PaintFloor(List<FrameItem> items, int index, TurnedBox outline)
    {
        items.Add(outline.ToItem(default, new Pen(1, Red, Dash.Dashed)));
        PaintNumber(items, index, outline.Box);
    }

    private void PaintNumber(List<FrameItem> items, int index, Box box)
    {
        var inner = box.Inside(Padding.Of(box, em));
        var corner = inner with { Height = Math.Min(inner.Height, 0.8 * _format.Size) };
        var number = typesetter.Shape(MessageText.Number(index + 1), _format);
        new TextSlot(number, _format, corner).Fit().Draw(items);
    }
}
