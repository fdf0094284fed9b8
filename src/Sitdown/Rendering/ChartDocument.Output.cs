using Sitdown.Core;
using Sitdown.Documents;
using Sitdown.Export;
using Sitdown.Json;
using Sitdown.Layout.Parts;
using Sitdown.Rendering;

namespace Sitdown;

// Rendering.
public sealed partial class ChartDocument
{
    /// <summary>Renders the document, as a PDF unless the options name another format.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public byte[] Render(ChartRenderOptions? options = null) => Renderer.ToBytes(ToJob(options), options);

    /// <summary>
    /// Renders to a file, whose extension gives the format: .pdf, .svg, .html or .png. Several pages of SVG or PNG need <c>{page}</c> in
    /// the path.
    /// If it fails, an existing file stays as it was.
    /// </summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the path does not suit it.</exception>
    public void Render(string path, ChartRenderOptions? options = null) => Renderer.ToFile(ToJob(options, path), path, options);

    /// <summary>Renders to a stream, as a PDF unless the options name another format. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public void Render(Stream stream, ChartRenderOptions? options = null) => Renderer.ToStream(ToJob(options), stream, options);

    /// <summary>Renders to a stream with asynchronous writes alone, as a web response needs. The stream stays open.</summary>
    /// <exception cref="SeatingChartException">The result would be wrong, or the format cannot hold several pages.</exception>
    public Task RenderAsync(Stream stream, ChartRenderOptions? options = null, CancellationToken cancellationToken = default) =>
        Renderer.ToStreamAsync(ToJob(options), stream, options, cancellationToken);

    /// <summary>
    /// Lays the document out, and gives each text that is tiny or faint, with its page, and each error that a render would throw.
    /// </summary>
    /// <param name="options">The options that you would render with.</param>
    public IReadOnlyList<ChartDiagnostic> Inspect(ChartRenderOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Inspection(namesPages: true).Run(ToJob(options), options);
    }

    private static string? FirstTitle(IEnumerable<DocumentEntry> entries) =>
        entries.Select(TitleOf).FirstOrDefault(title => title is not null);

    private static string? TitleOf(DocumentEntry entry) =>
        entry switch
        {
            BookmarkEntry heading => heading.Title,
            ChartEntry chart => chart.Chart.Title,
            TiledEntry hall => hall.Chart.Title,
            NestedEntry part => part.Settings.Title ?? FirstTitle(part.Entries),
            _ => null,
        };

    private static IEnumerable<ChartMention> MentionsOf(DocumentSettings settings, IEnumerable<DocumentEntry> entries) =>
        settings.Mentions.Concat(entries.OfType<NestedEntry>().SelectMany(part => MentionsOf(part.Settings, part.Entries)));

    internal RenderJob ToJob(ChartRenderOptions? options, string? path = null, List<SeatingChart>? charts = null)
    {
        // Charts are kept only when they are asked for or attached. One that is drawn again, or from its other side, is attached once.
        charts ??= options?.PdfStandard == PdfStandard.A3b ? [] : null;
        var entries = _entries.Reverse().ToList();
        var parts = entries.OfType<NestedEntry>().Select(part => part.Settings.Inside(_settings));
        var spoken = parts.Prepend(_settings).FirstOrDefault(settings => settings.ResolvedLanguage() is not null) ?? _settings;
        var settings = _settings with { Overflow = Overflows.Of(options, path, inHtml: Overflow.AddsPages) };
        return new RenderJob(typesetter =>
            PageNumbering.Number(new PageFlow(settings, typesetter, chart => charts?.Add(chart)).Run(entries))
        )
        {
            Title = _settings.Title ?? FirstTitle(entries),
            Author = _settings.Author,
            Language = spoken.ResolvedLanguage(),
            OwnWords = spoken.Words,
            Mentions = MentionsOf(_settings, entries),
            Attachments = () => (charts ?? []).DistinctBy(chart => chart.State with { View = default }).Select(AttachmentOf),
        };

        static (string, byte[]) AttachmentOf(SeatingChart chart, int index) =>
            (MessageText.Text($"chart-{index + 1}.json"), ShownRoom.InDocument(chart));
    }
}
