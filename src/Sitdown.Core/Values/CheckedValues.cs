namespace Sitdown.Core;

/// <summary>Reads the values of an element that has passed its checks. A property that was not written is null.</summary>
internal static class CheckedValues
{
    public static Length? LengthOf(this Element element, string name) =>
        element.Text(name) is { } text && Length.Parse(Word.Trimmed(text), out var value) is null ? value : null;

    public static Sides? SidesOf(this Element element, string name) =>
        element.Text(name) is { } text && Sides.Parse(text, LengthRule.Negative | LengthRule.Percent, out var value) is null ? value : null;

    public static Rgba? ColorOf(this Element element, string name) =>
        element.Text(name) is { } text && Rgba.Parse(Word.Trimmed(text), out var value) is null ? value : null;

    public static Stroke? StrokeOf(this Element element, string name) =>
        element.Text(name) is { } text && Stroke.Parse(text, out var value) is null ? value : null;

    public static Length[]? TracksOf(this Element element, string name) =>
        element.Text(name) is { } text && Tracks.Parse(text, out var value) is null ? value : null;
}
