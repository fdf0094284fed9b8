using Sitdown.Core;

namespace Sitdown.StyleSheets;

/// <summary>The block style and the text style that something has, as checked elements.</summary>
internal sealed record StylePair(Element? Block, Element? Text)
{
    public static StylePair None { get; } = new(null, null);

    /// <summary>Adds a block style or a text style, whose properties win over those that are there.</summary>
    public StylePair With(Element style) =>
        style.Kind == ElementKind.BlockStyle
            ? new(Block?.WithAll(style.Properties) ?? style, Text)
            : new(Block, Text?.WithAll(style.Properties) ?? style);
}
