using Sitdown.Core;
using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The resolved box and text of one part of a chart.</summary>
internal sealed class PartStyle(BlockFormat block, TextFormat text)
{
    // Kept, so that the bold names of a thousand charts share one format. A race only repeats the work.
    private TextFormat?[]? _emphasized;
    private BlockFormat? _turned;

    public BlockFormat Block { get; } = block;

    public TextFormat Text { get; } = text;

    public PartStyle Apply(Element? block, Element? text) =>
        block is null && text is null ? this : new PartStyle(Block.Apply(block), Text.Apply(text?.ToTextStyle()));

    public BlockFormat BlockIn(ChartView view) => view == ChartView.FromFront ? Block : _turned ??= Block.Turned();

    public TextFormat TextFor(RichText text) =>
        text.IsBold || text.IsItalic
            ? (_emphasized ??= new TextFormat?[3])[(text.IsBold ? 1 : 0) + (text.IsItalic ? 2 : 0) - 1] ??= Text.Emphasized(text)
            : Text;
}
