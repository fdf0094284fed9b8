using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Legibility;

namespace Sitdown.Rendering;

/// <summary>Lays a job out without writing it, and gathers what a render would throw and what would be hard to read.</summary>
internal sealed class Inspection
{
    private readonly List<ChartDiagnostic> _found = [];
    private readonly bool _namesPages;
    private int _pages;

    private Inspection(bool namesPages) => _namesPages = namesPages;

    /// <param name="job">What is laid out.</param>
    /// <param name="options">Its fonts. Nothing is passed to its callbacks.</param>
    /// <param name="namesPages">Whether a message says on which page its text stands.</param>
    public static List<ChartDiagnostic> Of(RenderJob job, ChartRenderOptions options, bool namesPages)
    {
        var inspection = new Inspection(namesPages);
        using var pipeline = new PagePipeline(options with { OnWarning = inspection._found.Add, Progress = null });
        try
        {
            pipeline.Run(job, inspection.Check, CancellationToken.None);
        }
        catch (SeatingChartException exception)
        {
            inspection._found.AddRange(exception.Diagnostics);
        }

        return inspection._found;
    }

    private void Check(PageFrame page)
    {
        _pages++;
        var place = _namesPages ? MessageText.Text($"on page {_pages}, ") : "";
        _found.AddRange(LegibilityCheck.Of(page).Select(found => new ChartDiagnostic(found.Id, found.Severity, place + found.Message)));
    }
}
