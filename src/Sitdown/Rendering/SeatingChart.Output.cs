using Sitdown.Documents;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Json;
using Sitdown.Layout;
using Sitdown.Layout.Parts;
using Sitdown.Rendering;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown;

// Rendering.
public sealed partial class SeatingChart
{
    /// <summary>Renders the chart, as a PDF unless the options name another format.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, such as with a glyph that no font has.</exception>
    public byte[] Render(ChartRenderOptions? options = null) => Renderer.ToBytes(ToJob(options), options);

    /// <summary>
    /// Renders to a file, whose extension gives the format: .pdf, .svg, .html or .png. If that fails, an existing file stays as it was.
    /// </summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the extension is none of these.</exception>
    public void Render(string path, ChartRenderOptions? options = null) => Renderer.ToFile(ToJob(options, path), path, options);

    /// <summary>Renders to a stream, as a PDF unless the options name another format. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, such as with a glyph that no font has.</exception>
    public void Render(Stream stream, ChartRenderOptions? options = null) => Renderer.ToStream(ToJob(options), stream, options);

    /// <summary>Renders to a stream with asynchronous writes alone, as a web response needs. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, such as with a glyph that no font has.</exception>
    public Task RenderAsync(Stream stream, ChartRenderOptions? options = null, CancellationToken cancellationToken = default) =>
        Renderer.ToStreamAsync(ToJob(options), stream, options, cancellationToken);

    /// <summary>
    /// Gives what <see cref="Inspect()"/> does, and also lays the chart out. That adds each text that is tiny or faint, with its seat, and
    /// each error that a render would throw.
    /// </summary>
    /// <param name="options">The options that you would render with.</param>
    public IReadOnlyList<ChartDiagnostic> Inspect(ChartRenderOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return [.. Inspect().Union(new Inspection(namesPages: false).Run(ToJob(options), options))];
    }

    internal RenderJob ToJob(ChartRenderOptions? options = null, string? path = null)
    {
        var styles = State.Blueprint.StylesUnder(null);
        var overflow = Overflows.Of(options, path, inHtml: Overflow.Shrinks);
        return new RenderJob(typesetter => PageNumbering.Number(PagesOf(styles, typesetter, overflow)))
        {
            Title = Title,
            Language = styles.Chart.Text.LanguageTag(),
            Attachments = () => [("chart.json", ShownRoom.Alone(this))],
            FactsOfSeat = label => PublishedSeats.FactsOf(Seats[State.Room.FindSeat(label)], options?.PublicTags),
        };
    }

    /// <summary>The chart alone, with no page round it.</summary>
    internal PageFrame LayOut(Typesetter typesetter, double width, double height)
    {
        var page = new PageFrame(width, height);
        ChartLayout.Draw(State, State.Blueprint.StylesUnder(null), typesetter, page, page.Items, new Box(0, 0, width, height));
        return page;
    }

    private IEnumerable<FlowedPage> PagesOf(StyleSheet styles, Typesetter typesetter, Overflow overflow)
    {
        var style = PageStyle.Of(State.Page, styles.Metrics.Em);
        var pager = new ChartPager(ChartRequest.In(style.Content, State, styles), style.Content, typesetter, overflow, level: 0);
        foreach (var page in pager.Pages())
        {
            yield return new FlowedPage(style, styles.Chart.Text, Title ?? "", page.Draw);
        }
    }
}
