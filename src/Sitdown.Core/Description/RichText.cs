namespace Sitdown.Core;

/// <summary>A name, title or label, with emphasis on the whole of it. The default value is blank.</summary>
internal readonly record struct RichText
{
    private readonly string? _text;

    public RichText(string? text, bool isBold = false, bool isItalic = false)
    {
        // All blank texts are one value, so that an empty seat equals every other.
        if (!string.IsNullOrWhiteSpace(text))
        {
            _text = text;
            IsBold = isBold;
            IsItalic = isItalic;
        }
    }

    public string Text => _text ?? "";

    public bool IsBold { get; }

    public bool IsItalic { get; }

    public bool IsBlank => _text is null;
}
