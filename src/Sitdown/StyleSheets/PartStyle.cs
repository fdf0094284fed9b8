using Sitdown.Core;
using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The resolved box and text of one part of a chart.</summary>
internal sealed class PartStyle(BlockFormat block, TextFormat text)
{
    // Kept, so that the bold names of a thousand charts share one format. A race only repeats the work.
    private TextFormat? _bold;
    private TextFormat? _italic;
    private TextFormat? _boldItalic;
    private BlockFormat? _turned;

    public BlockFormat Block { get; } = block;

    public TextFormat Text { get; } = text;

    public PartStyle Apply(StylePair? styles) =>
        styles is null ? this : new PartStyle(Block.Apply(styles.Block), Text.Apply(styles.Text?.ToTextStyle()));

    public BlockFormat BlockIn(ChartView view) => view == ChartView.FromFront ? Block : _turned ??= Block.Turned();

    public TextFormat TextFor(RichText text) =>
        (text.IsBold, text.IsItalic) switch
        {
            (false, false) => Text,
            (true, false) => _bold ??= Text.Emphasized(text),
            (false, true) => _italic ??= Text.Emphasized(text),
            (true, true) => _boldItalic ??= Text.Emphasized(text),
        };
}
