using Sitdown.Core;

namespace Sitdown.Legibility;

/// <summary>Finds the text of a laid-out page that is too small or too faint to read.</summary>
internal sealed class LegibilityCheck(PrintedInk ink)
{
    private const double Tolerance = 0.005;

    private readonly AreaTree _fills = new([.. ink.Fills.Select(fill => fill.Bounds)]);
    private readonly List<int> _near = [];

    public IEnumerable<ChartDiagnostic> Run() =>
        ink.Texts.Where(text => text.Runs.Count > 0).SelectMany(FaultsOf).OfType<ChartDiagnostic>();

    private static string Describe(PrintedText printed)
    {
        var text = printed.Text.Text;
        return printed.Seat switch
        {
            null => MessageText.Quote(text),
            var seat when text == seat.Label && text != seat.Name => "the label of seat " + seat.Label,
            var seat => $"{MessageText.Quote(text)} in seat {seat.Label}",
        };
    }

    private static ChartDiagnostic Tiny(PrintedText text)
    {
        var shown = Math.Floor(10 * text.Runs[0].Size) / 10;
        var cause = MessageText.Text($"is drawn at {shown:0.0}pt, and text under {LegibleText.LeastSize}pt is hard to read");
        var advice = text.Seat is null
            ? "shorten it, or give it more room"
            : "shorten it, use a larger Paper, or spread the room over several pages with AddTiled";
        return new ChartDiagnostic(DiagnosticId.TinyText, ChartSeverity.Warning, $"{Describe(text)} {cause}; {advice}");
    }

    private IEnumerable<ChartDiagnostic?> FaultsOf(PrintedText text)
    {
        yield return text.Runs[0].Size < LegibleText.LeastSize - Tolerance ? Tiny(text) : null;
        yield return text.Runs.Select(run => Faint(text, run)).FirstOrDefault(found => found is not null);
    }

    private ChartDiagnostic? Faint(PrintedText text, PrintedRun printed)
    {
        var run = printed.Run;
        var background = BackgroundAt(printed.Center, text.FillsBefore);
        var contrast = Math.Max(LegibleText.Contrast(run.Fill, background), LegibleText.Contrast(run.Pen?.Color ?? default, background));
        var needed = LegibleText.ContrastNeededAt(printed.Size);
        if (contrast >= needed)
        {
            return null;
        }

        var shown = Math.Floor(10 * contrast) / 10;
        var cause = MessageText.Text($"is {run.Fill} on {background}, a contrast of {shown:0.0} where it needs {needed}");
        var message = $"{Describe(text)} {cause}; change the Fill of the text, or of what lies behind it";
        return new ChartDiagnostic(DiagnosticId.FaintText, ChartSeverity.Warning, message);
    }

    private Rgba BackgroundAt(Vector2D point, int fillsBefore)
    {
        _fills.Find(Area.Around(point, 0), _near);
        var under = _near.Where(index => index < fillsBefore).Select(index => ink.Fills[index]).Where(fill => fill.Contains(point));
        return under.Aggregate(LegibleText.Paper, (color, fill) => LegibleText.Blend(fill.Color, color));
    }
}
