using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Marks the front edge of a chart. The word stands between two arrows, since a part need not reach the front.</summary>
/// <param name="word">The word.</param>
/// <param name="view">From where the chart is seen.</param>
/// <param name="page">The page inside its margins.</param>
internal sealed class FrontMark(string word, ChartView view, Box page)
{
    // In points, on A4.
    private const double TallestBand = 16.8;
    private const double TextSize = 10;

    private static readonly Rgba TextColor = Rgba.FromRgb(0x555555);
    private static readonly Rgba ArrowColor = Rgba.FromRgb(0x888888);

    private bool IsAtTop => view == ChartView.FromBack;

    private double PaperFactor => ChartScale.PaperFactorOf(page.Width, page.Height);

    private double Height => Math.Min(TallestBand * PaperFactor, 0.056 * page.Height);

    /// <summary>What the mark leaves of a box for the chart.</summary>
    public Box Leave(Box box) => box.Inside(IsAtTop ? new Insets(Height, 0, 0, 0) : new Insets(0, 0, Height, 0));

    public void Paint(PageFrame frame, Typesetter typesetter, TextFormat inherited, Box chart)
    {
        var band = chart with { Y = IsAtTop ? chart.Y - Height : chart.Bottom, Height = Height };
        var line = band.Part(0.2, IsAtTop ? 0 : 0.25, 0.6, 0.75);
        var style = new TextStyle
        {
            Size = ChartLength.FromPoints(TextSize * PaperFactor),
            Align = NameAlignment.Center,
            Fill = new ChartColor(inherited.Fill == Rgba.Black ? TextColor : inherited.Fill),
        };
        var format = inherited.Apply(style);
        var slot = new TextSlot(typesetter.Shape(word, format), format, line) { Slack = (1, 1) }.Fit();
        slot.Draw(frame.Items);
        slot.Report(frame, word, static word => "the text " + MessageText.Quote(word));

        var arrow = line.Centered(0.8 * slot.Size, 0.5 * slot.Size);
        var distance = (slot.Block.Width / 2) + (1.1 * slot.Size);
        frame.Items.Add(Arrowhead(arrow.Moved(-distance, 0)));
        frame.Items.Add(Arrowhead(arrow.Moved(distance, 0)));
    }

    private PathItem Arrowhead(Box box)
    {
        var tip = IsAtTop ? box.Y : box.Bottom;
        var foot = IsAtTop ? box.Bottom : box.Y;
        PathStep[] steps = [PathStep.MoveTo(box.X, foot), PathStep.LineTo(box.CenterX, tip), PathStep.LineTo(box.Right, foot)];
        return new PathItem(steps, ArrowColor, null);
    }
}
