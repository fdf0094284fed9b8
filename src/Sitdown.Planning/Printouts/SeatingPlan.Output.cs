using Sitdown.Printouts;

namespace Sitdown;

// Pages.
public sealed partial class SeatingPlan
{
    /// <summary>Renders the charts, a page for each room, as a PDF unless the options name another format.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public byte[] Render(ChartRenderOptions? options = null) => ChartsAlone().Render(options);

    /// <summary>Renders the charts to a file, whose extension gives the format. If that fails, an existing file stays as it was.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the path does not suit it.</exception>
    public void Render(string path, ChartRenderOptions? options = null) => ChartsAlone().Render(path, options);

    /// <summary>Renders the charts to a stream, as a PDF unless the options name another format. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public void Render(Stream stream, ChartRenderOptions? options = null) => ChartsAlone().Render(stream, options);

    /// <summary>Renders the charts to a stream with asynchronous writes alone, as a web response needs. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public Task RenderAsync(Stream stream, ChartRenderOptions? options = null, CancellationToken cancellationToken = default) =>
        ChartsAlone().RenderAsync(stream, options, cancellationToken);

    /// <summary>The printouts as one document with bookmarks, room by room. Rooms in which nobody sits are left out.</summary>
    /// <param name="pages">The kinds of page.</param>
    /// <param name="options">How names are shown, the headings, and more.</param>
    /// <exception cref="SeatingPlanException">
    /// The options name a column that the roster lacks, there are too few colours, counts are asked for with no column to count, or
    /// ids alone are asked for and give names away, or <see cref="PrintoutOptions.Only"/> picks nobody.
    /// </exception>
    /// <exception cref="SeatingChartException">A value of the paper or of the text style is wrong.</exception>
    public ChartDocument ToDocument(PlanPages pages = PlanPages.All, PrintoutOptions? options = null)
    {
        if (pages == 0 || !PrintoutOptions.EveryKind.HasFlag(pages))
        {
            throw new ArgumentOutOfRangeException(nameof(pages), pages, "Choose at least one kind of page.");
        }

        var job = new PrintJob(this, options ?? new PrintoutOptions()) { Pages = pages };
        if (job.People.Length == 0 && options?.Only is not null)
        {
            throw new SeatingPlanException(
                "PrintoutOptions.Only picks nobody of the plan, so there is nothing to print; check its condition"
            );
        }

        return Pack.Of(job);
    }

    private ChartDocument ChartsAlone() => Charts.Aggregate(new ChartDocument(), (document, chart) => document.AddPageBreak().Add(chart));
}
