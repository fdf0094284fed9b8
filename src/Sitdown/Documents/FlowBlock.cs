using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Layout.Parts;
using Sitdown.StyleSheets;

namespace Sitdown.Documents;

/// <summary>A block of a document, or the rest of one, that waits for its place.</summary>
internal abstract record FlowBlock(BlockFormat Format)
{
    public IReadOnlyList<Bookmark> Bookmarks { get; init; } = [];

    /// <summary>Whether its start is on an earlier page.</summary>
    public bool IsContinued { get; init; }
}

/// <summary>Text or a list.</summary>
internal sealed record ContentBlock(BlockFormat Format, IFlowContent Content) : FlowBlock(Format)
{
    /// <summary>How much of a stated height is on earlier pages.</summary>
    public double HeightUsed { get; init; }
}

/// <param name="Chart">The chart.</param>
/// <param name="Styles">Its styles under those of the document.</param>
/// <param name="Page">The page that it must be on, or null for any.</param>
/// <param name="Paginate">Gives its pages, once its box on the first and that on any further one are known.</param>
internal sealed record ChartBlock(SeatingChart Chart, StyleSheet Styles, PageStyle? Page, Func<ChartRequest, Box, List<ChartPage>> Paginate)
    : FlowBlock(Styles.Chart.Block)
{
    /// <summary>Whether it takes the height that is left.</summary>
    public bool IsFlexible => Styles.Metrics.Height.IsAuto;
}

/// <summary>What goes inside a <see cref="ContentBlock"/>.</summary>
internal interface IFlowContent
{
    /// <summary>Names the content in a message.</summary>
    string Subject { get; }

    /// <summary>Sets as much as fits.</summary>
    /// <param name="width">The width that it has.</param>
    /// <param name="height">The height that it has.</param>
    /// <param name="mustPlace">Whether to set the least part even if that does not fit, in place of giving null.</param>
    ContentPiece? Take(double width, double height, bool mustPlace);
}

/// <summary>Content that is set, ready to be drawn from a top left corner, and what is left for the next page.</summary>
internal sealed record ContentPiece(double Height, Action<PageFrame, List<FrameItem>, Box> Draw, IFlowContent? Rest);
