using Sitdown.Core;

namespace Sitdown.Legibility;

/// <summary>Finds the text of a laid-out page that is too small or too faint to read.</summary>
internal sealed class LegibilityCheck
{
    private const double Tolerance = 0.005;

    private readonly PrintedInk _ink;
    private readonly AreaTree _fills;
    private readonly List<int> _near = [];

    private LegibilityCheck(PrintedInk ink)
    {
        _ink = ink;
        _fills = new AreaTree([.. _ink.Fills.Select(fill => fill.Bounds)]);
    }

    public static IEnumerable<ChartDiagnostic> Of(PrintedInk page) => new LegibilityCheck(page).Run();

    private static bool Continues(PrintedRun before, PrintedRun run) =>
        ReferenceEquals(before.Seat, run.Seat)
        && before.FillsBefore == run.FillsBefore
        && before.Run.Size == run.Run.Size
        && before.Run.Fill == run.Run.Fill
        && (run.Seat is not null || before.Run.Y == run.Run.Y);

    private static string Describe(List<PrintedRun> passage)
    {
        var text = string.Join(' ', passage.Select(run => run.Run.Text.Trim()));
        if (passage[0].Seat is not { } seat)
        {
            return MessageText.Quote(text);
        }

        if (text == seat.Label && text != seat.Name)
        {
            return "the label of seat " + seat.Label;
        }

        var isName = seat.Name is not null && passage[0].Run.Size == seat.NameSize;
        return $"{MessageText.Quote(isName ? seat.Name! : text)} in seat {seat.Label}";
    }

    private static ChartDiagnostic Tiny(List<PrintedRun> passage)
    {
        var shown = Math.Floor(10 * passage[0].Size) / 10;
        var cause = MessageText.Text($"is drawn at {shown:0.0}pt, and text under {LegibleText.LeastSize}pt is hard to read");
        var advice = passage[0].Seat is null
            ? "shorten it, or give it more room"
            : "shorten it, use a larger Paper, or spread the room over several pages with AddTiled";
        return new ChartDiagnostic(DiagnosticId.TinyText, ChartSeverity.Warning, $"{Describe(passage)} {cause}; {advice}");
    }

    private IEnumerable<ChartDiagnostic> Run()
    {
        foreach (var passage in Passages())
        {
            if (passage[0].Size < LegibleText.LeastSize - Tolerance)
            {
                yield return Tiny(passage);
            }

            if (passage.Select(run => Faint(passage, run)).FirstOrDefault(found => found is not null) is { } faint)
            {
                yield return faint;
            }
        }
    }

    /// <summary>The runs that are read as one: the lines of a name, or the parts of a line.</summary>
    private List<List<PrintedRun>> Passages()
    {
        var passages = new List<List<PrintedRun>>();
        foreach (var run in _ink.Runs)
        {
            if (passages.Count == 0 || !Continues(passages[^1][^1], run))
            {
                passages.Add([]);
            }

            passages[^1].Add(run);
        }

        return passages;
    }

    private ChartDiagnostic? Faint(List<PrintedRun> passage, PrintedRun printed)
    {
        var run = printed.Run;
        var background = BackgroundOf(printed);
        var contrast = Math.Max(LegibleText.Contrast(run.Fill, background), LegibleText.Contrast(run.Pen?.Color ?? default, background));
        var needed = LegibleText.ContrastNeededAt(printed.Size);
        if (contrast >= needed)
        {
            return null;
        }

        var shown = Math.Floor(10 * contrast) / 10;
        var cause = MessageText.Text($"is {run.Fill} on {background}, a contrast of {shown:0.0} where it needs {needed}");
        var message = $"{Describe(passage)} {cause}; change the Fill of the text, or of what lies behind it";
        return new ChartDiagnostic(DiagnosticId.FaintText, ChartSeverity.Warning, message);
    }

    private Rgba BackgroundOf(PrintedRun run)
    {
        _fills.Find(Area.Around(run.Center, 0), _near);
        var color = LegibleText.Paper;
        foreach (var index in _near)
        {
            if (index < run.FillsBefore && _ink.Fills[index].Contains(run.Center))
            {
                color = LegibleText.Blend(_ink.Fills[index].Color, color);
            }
        }

        return color;
    }
}
