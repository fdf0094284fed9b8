using System.Text;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Export;
using Sitdown.Export.Svg;
using Sitdown.Frames;
using Sitdown.Preview.Drawing;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Following;

/// <summary>Draws the document of a program: each room that has a fault to mark, and then the pages.</summary>
internal sealed class ProgramPictures(FontLibrary? fonts)
{
    private const string NoTitle = "Preview";

    private readonly List<PictureView> _pictures = [];
    private readonly List<ProblemView> _problems = [];

    /// <summary>What the function throws becomes a problem.</summary>
    public PageView Draw(Func<ChartDocument> document)
    {
        string? title = null;
        try
        {
            title = AddDocument(document());
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            AddError(error);
        }

        return new PageView(title ?? NoTitle) { Pictures = _pictures, Problems = [.. _problems.DistinctBy(found => found.Message)] };
    }

    private void AddError(Exception error)
    {
        switch (error)
        {
            case TypeInitializationException { InnerException: { } cause }:
                AddError(cause);
                break;
            case SeatingChartException { Description: { } description }:
                AddFaults(description, hasPages: false);
                break;
            case SeatingChartException other:
                _problems.AddRange(other.Diagnostics.Select(ProblemView.Of));
                break;
            default:
                _problems.Add(ProblemView.Of(error));
                break;
        }
    }

    private string? AddDocument(ChartDocument document)
    {
        var options = new ChartRenderOptions
        {
            Format = ChartFormat.Html,
            Fonts = fonts,
            OnWarning = _ => { },
        };
        var charts = new List<SeatingChart>();
        var pages = new List<PictureView>();
        var job = document.ToJob(options, charts: charts);
        using var pipeline = new PagePipeline(options);
        pipeline.Run(job, AddPage, CancellationToken.None);
        foreach (var chart in charts.DistinctBy(chart => chart.State.Room))
        {
            AddFaults(ChartDescriber.Describe(chart.State), hasPages: true);
        }

        _pictures.AddRange(pages);
        _problems.AddRange(document.Inspect(options).Select(ProblemView.Of));
        return job.Title;

        void AddPage(PageFrame page)
        {
            var exporter = new SvgExporter(job, pipeline.WorkQueue);
            exporter.Add(page);
            var svg = Encoding.UTF8.GetString(exporter.Finish());
            pages.Add(new PictureView(MessageText.Text($"Page {pages.Count + 1}"), svg, page.Width, page.Height));
        }
    }

    private void AddFaults(ChartDescription description, bool hasPages)
    {
        var draft = Draft.Of(description);
        var hasMarks = draft.Diagnostics.Any(found => found.Id is DiagnosticId.InDoorSwing or DiagnosticId.CutOff);
        var picture = hasPages && !hasMarks ? null : DraftPicture.Of(draft, fonts);
        _problems.AddRange(
            draft.Diagnostics.Select(found => Overlays.ProblemOf(found, picture?.Overlay) with { Picture = _pictures.Count })
        );
        if (picture is { View: { } view, Overlay: { } overlay })
        {
            _pictures.Add(
                view with
                {
                    Title = $"What is wrong in {(view.Title.Length > 0 ? view.Title : "the room")}",
                    Items = overlay.Items(_ => null),
                }
            );
        }
    }
}
