namespace Sitdown;

/// <summary>How a chart, a document or a plan is rendered. A setting that a format has no use for is ignored.</summary>
public sealed record ChartRenderOptions
{
    private const int MostThreads = 8;

    /// <summary>The format. If you omit it, a path's extension decides, and bytes and streams are PDF.</summary>
    public ChartFormat? Format { get; init; }

    /// <summary>Where fonts are looked for. The default is <see cref="FontLibrary.Default"/>.</summary>
    public FontLibrary? Fonts { get; init; }

    /// <summary>The pixels to an inch of a PNG, from 1 to 10,000. The default is 144.</summary>
    public double Dpi { get; init; } = 144;

    /// <summary>The archive standard that a PDF keeps to.</summary>
    public PdfStandard PdfStandard { get; init; }

    /// <summary>
    /// Whether a PDF is tagged for screen readers and keeps to PDF/UA-1 (ISO 14289-1). It goes with any <see cref="PdfStandard"/>.
    /// </summary>
    public bool Accessible { get; init; }

    /// <summary>The date in a PDF's metadata. By default there is none, so that the same chart gives the same bytes.</summary>
    public DateTimeOffset? CreationDate { get; init; }

    /// <summary>
    /// The tags that the SVG of a chart writes into <c>data-tags</c>, on every seat that has them. If you omit it, an empty seat has all
    /// of its tags and a taken one none, since they may say something about the person. The SVG of a document never has tags.
    /// </summary>
    public IReadOnlyList<string>? PublicTags { get; init; }

    /// <summary>Is told the number of pages done, after each page.</summary>
    public IProgress<int>? Progress { get; init; }

    /// <summary>
    /// Receives what would make the output wrong, such as a missing glyph, and lets the render go on. If you omit it, such a
    /// diagnostic throws <see cref="SeatingChartException"/>. It is called in page order, on the thread that renders.
    /// </summary>
    public Action<ChartDiagnostic>? OnWarning { get; init; }

    internal static ChartRenderOptions Default { get; } = new();

    /// <summary>How many threads may work on one render. The output does not depend on it.</summary>
    internal int Threads { get; init; } = Math.Min(Environment.ProcessorCount, MostThreads);
}
