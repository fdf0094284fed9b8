using Sitdown.Layout;
using Sitdown.StyleSheets;

namespace Sitdown.Documents;

/// <summary>The page that blocks are flowing onto.</summary>
/// <param name="style">Its setup.</param>
/// <param name="standardGap">The gap between two blocks when neither states one.</param>
internal sealed class OpenPage(PageStyle style, double standardGap)
{
    // A chart that takes what is left keeps this share of it from the blocks that follow.
    private const double KeptByChart = 0.5;

    private readonly List<PlacedBlock> _blocks = [];
    private double _used;
    private double _reserved;

    public PageStyle Style { get; } = style;

    public bool IsEmpty => _blocks.Count == 0;

    public bool HasFlexibleChart => _reserved > 0;

    public IReadOnlyList<PlacedBlock> Blocks => _blocks;

    /// <summary>
    /// How many sticky blocks at the end can follow the next one to a page. Part of a block cannot, nor can a chart to other paper.
    /// </summary>
    public int Movable(PageStyle next)
    {
        return _blocks.Count - 1 - _blocks.FindLastIndex(placed => !CanFollow(placed.Block));

        bool CanFollow(FlowBlock block) =>
            block is { Format.Sticky: true, IsContinued: false } && (block is not ChartBlock || next == Style);
    }

    /// <summary>The height that is left for a block with this format.</summary>
    public double LeftFor(BlockFormat format) => Style.Content.Height - _used - _reserved - GapBefore(format);

    public void Add(PlacedBlock placed)
    {
        var gap = GapBefore(placed.Block.Format);
        if (placed.Block is ChartBlock { IsFlexible: true })
        {
            _reserved += KeptByChart * LeftFor(placed.Block.Format);
        }

        _used += gap + placed.Height;
        _blocks.Add(placed with { Gap = gap });
    }

    /// <summary>Takes blocks off the end of a page that gets no more.</summary>
    public List<FlowBlock> TakeLast(int count)
    {
        var taken = _blocks[^count..].ConvertAll(placed => placed.Block);
        _blocks.RemoveRange(_blocks.Count - count, count);
        return taken;
    }

    /// <summary>Gives what is left to the flexible chart, and fixes where each block lies.</summary>
    public List<PlacedBlock> Close()
    {
        var spare = Style.Content.Height;
        _blocks.ForEach(placed => spare -= placed.Gap + placed.Height);
        var places = new List<PlacedBlock>(_blocks.Count);
        var y = Style.Content.Y;
        foreach (var placed in _blocks)
        {
            var height = placed.Block is ChartBlock { IsFlexible: true } ? spare : placed.Height;
            var box = Style.Content with { Y = y + placed.Gap, Height = height };
            places.Add(placed with { Box = box });
            y = box.Bottom;
        }

        return places;
    }

    /// <summary>The larger of the gaps that the two blocks state. The standard gap holds only if neither states one.</summary>
    private double GapBefore(BlockFormat next)
    {
        if (IsEmpty)
        {
            return 0;
        }

        var last = _blocks[^1].Block.Format;
        var below = last.Below?.Resolve(last.Em, Style.Content.Height);
        var above = next.Above?.Resolve(next.Em, Style.Content.Height);
        return below is null && above is null ? standardGap : Math.Max(below ?? 0, above ?? 0);
    }
}
