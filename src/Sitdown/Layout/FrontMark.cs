using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Marks the front edge of a chart. The word stands between two arrows, since a part need not reach the front.</summary>
/// <param name="word">The word.</param>
/// <param name="inherited">The text of the document.</param>
/// <param name="paper">The page inside its margins.</param>
internal sealed class FrontMark(string word, TextFormat inherited, Box paper)
{
    // In points, on A4.
    private const double TallestBand = 16.8;
    private const double TextSize = 10;

    private static readonly Rgba TextColor = Rgba.FromRgb(0x555555);
    private static readonly Rgba ArrowColor = Rgba.FromRgb(0x888888);

    /// <summary>What it takes from the height of the chart.</summary>
    public double Height => Math.Min(TallestBand * PaperFactor, 0.056 * paper.Height);

    private double PaperFactor => ChartScale.PaperFactorOf(paper.Width, paper.Height);

    /// <summary>Draws it right above or below the box of a room, wherever the front is seen.</summary>
    public void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter, Box room, ChartView view)
    {
        var isAtTop = view == ChartView.FromBack;
        var band = room with { Y = isAtTop ? room.Y - Height : room.Bottom, Height = Height };
        var line = band.Part(0.2, isAtTop ? 0 : 0.25, 0.6, 0.75);
        var format = inherited.AsCaption(TextSize * PaperFactor) with { Fill = inherited.Fill == Rgba.Black ? TextColor : inherited.Fill };
        var slot = new TextSlot(typesetter.Shape(word, format), format, line) { Slack = (1, 1) }.Fit();
        slot.Draw(items).Report(page, "the text", word);

        var arrow = line.Centered(0.8 * slot.Size, 0.5 * slot.Size);
        var (tip, foot) = isAtTop ? (arrow.Y, arrow.Bottom) : (arrow.Bottom, arrow.Y);
        var distance = (slot.Block.Width / 2) + (1.1 * slot.Size);
        items.Add(Arrowhead(arrow.Moved(-distance, 0)));
        items.Add(Arrowhead(arrow.Moved(distance, 0)));

        PathItem Arrowhead(Box box) =>
            new([PathStep.MoveTo(box.X, foot), PathStep.LineTo(box.CenterX, tip), PathStep.LineTo(box.Right, foot)], ArrowColor, null);
    }
}
