using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Images;
using Sitdown.Legibility;

namespace Sitdown.Rendering;

/// <summary>Lays a job out without writing it, and gathers what a render would throw and what would be hard to read.</summary>
/// <param name="namesPages">Whether a message says on which page its text stands.</param>
internal sealed class Inspection(bool namesPages)
{
    private const int NegligibleBytes = 100_000;

    private readonly List<ChartDiagnostic> _found = [];
    private readonly ImageSet _images = new();

    private int _pages;

    /// <param name="job">What is laid out.</param>
    /// <param name="options">Its fonts. Nothing is passed to its callbacks.</param>
    public List<ChartDiagnostic> Run(RenderJob job, ChartRenderOptions options)
    {
        using var pipeline = new PagePipeline(options with { OnWarning = _found.Add, Progress = null });
        try
        {
            pipeline.Run(job, Check, CancellationToken.None);
        }
        catch (SeatingChartException exception)
        {
            _found.AddRange(exception.Diagnostics);
        }

        CheckImageSizes();
        return _found;
    }

    private void CheckImageSizes()
    {
        var large = _images.Entries.FindAll(entry => entry.Share < 1 && entry.Image.Data.Bytes.Length > NegligibleBytes);
        if (large.Count == 0 || ImageScaling.Scaler is not null)
        {
            return;
        }

        var first = new ImageErrors(large[0].Image.Name).Subject;
        var subject = large.Count == 1 ? $"{first} has" : MessageText.Text($"{first} and {large.Count - 1} more have");
        var megabytes = large.Sum(entry => (double)entry.Image.Data.Bytes.Length) / 1e6;
        var cause = MessageText.Text($"{subject} far more pixels than the page needs, which puts {megabytes:0.0} MB into the file");
        var message = $"{cause}; reference the package Sitdown.Png, which scales pictures down";
        _found.Add(new ChartDiagnostic(DiagnosticId.UnscaledImage, ChartSeverity.Warning, message));
    }

    private void Check(PageFrame page)
    {
        _pages++;
        var place = namesPages ? MessageText.Text($"on page {_pages}, ") : "";
        var ink = new PrintedInk();
        ink.VisitAll(page.Items);
        ink.Images.ForEach(image => _images.Use(image.Item, image.Scale));
        _found.AddRange(
            new LegibilityCheck(ink).Run().Select(found => new ChartDiagnostic(found.Id, found.Severity, place + found.Message))
        );
    }
}
