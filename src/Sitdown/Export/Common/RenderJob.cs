using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Export;

/// <summary>Something to render, in no particular format.</summary>
/// <param name="Pages">Lazy, and may call users' code. It is enumerated once, on the thread that renders.</param>
internal sealed record RenderJob(Func<Typesetter, IEnumerable<PendingPage>> Pages)
{
    public string? Title { get; init; }

    public string? Author { get; init; }

    /// <summary>A BCP 47 tag.</summary>
    public string? Language { get; init; }

    public ChartWords? OwnWords { get; init; }

    public ChartWords Words => OwnWords ?? ChartWords.For(Language);

    /// <summary>Further words by which the search of a web page finds people.</summary>
    public IEnumerable<ChartMention> Mentions { get; init; } = [];

    /// <summary>Called after the last page, and only for PDF/A-3b.</summary>
    public Func<IEnumerable<(string FileName, byte[] Json)>>? Attachments { get; init; }

    /// <summary>By a seat's label. A document has none, so that it holds only what its pages show.</summary>
    public Func<string, SeatFacts>? FactsOfSeat { get; init; }
}
