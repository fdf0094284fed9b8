using Sitdown.Core;

namespace Sitdown;

/// <summary>A name or a title, with emphasis on the whole of it. It is never parsed; a line feed breaks the line.</summary>
public readonly record struct ChartText
{
    internal ChartText(RichText value) => Value = value;

    /// <summary>The text, which is empty if it was null or blank.</summary>
    public string Text => Value.Text;

    internal RichText Value { get; }

    /// <summary>Plain text. As a name, null or blank text is an empty seat.</summary>
    public static implicit operator ChartText(string? text) => new(new RichText(text));

    /// <summary>The text in bold.</summary>
    public static ChartText Bold(ChartText text) => new(new RichText(text.Text, isBold: true, text.Value.IsItalic));

    /// <summary>The text in italics.</summary>
    public static ChartText Italic(ChartText text) => new(new RichText(text.Text, text.Value.IsBold, isItalic: true));

    /// <summary>The text without its emphasis.</summary>
    public override string ToString() => Text;

    internal static EquatableArray<RichText> Values(ChartText[] texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return Array.ConvertAll(texts, text => text.Value);
    }

    internal static ChartText[] FromStrings(IEnumerable<string?> texts) => [.. texts.Select(text => (ChartText)text)];
}
