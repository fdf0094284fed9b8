using Sitdown.Styles;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>The text formats of a document's canvases. A style is checked and resolved once in a render, and not for each card.</summary>
internal sealed class CanvasFormats(TextStyle? inherited)
{
    private static readonly TextFormat Standard = TextFormat.Default with { DefaultLeading = 0.45 };
    private static readonly TextStyle Defaults = new() { Size = ChartLength.FromPoints(DocumentSettings.BodySize), MinSize = "6pt" };

    private readonly Dictionary<TextStyle, TextFormat> _formats = [];

    public TextFormat Text { get; } = Standard.Apply(Defaults).Apply(inherited);

    public TextFormat ListText { get; } = Standard.Apply(Defaults with { Align = NameAlignment.Start }).Apply(inherited);

    public TextFormat Of(TextStyle? style)
    {
        if (style is null)
        {
            return Text;
        }

        if (!_formats.TryGetValue(style, out var format))
        {
            format = Text.Apply(style.Checked());
            _formats.Add(style, format);
        }

        return format;
    }
}
