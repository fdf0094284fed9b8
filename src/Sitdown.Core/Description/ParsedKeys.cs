using System.Runtime.CompilerServices;

namespace Sitdown.Core;

// The keys whose values are kept as text, so that a diagnostic can point into it, and are parsed when they are read.

internal sealed class LengthKey : TextKey
{
    /// <param name="rule">Which lengths have a meaning.</param>
    /// <param name="usualUnit">What to suggest for a bare number.</param>
    /// <param name="name">The name of the property.</param>
    public LengthKey(LengthRule rule, string usualUnit = "pt", [CallerMemberName] string name = "")
        : base(name) => Check = text => rule.Parse(Word.Trimmed(text), out _, usualUnit);

    public static Length? Read(string text) => Length.Parse(Word.Trimmed(text), out var length) is null ? length : null;
}

internal sealed class SidesKey : TextKey
{
    /// <inheritdoc cref="LengthKey(LengthRule, string, string)"/>
    public SidesKey(LengthRule rule, string usualUnit = "pt", [CallerMemberName] string name = "")
        : base(name) => Check = text => Sides.Parse(text, rule, out _, usualUnit);

    public static Sides? Read(string text) =>
        Sides.Parse(text, LengthRule.Negative | LengthRule.Percent, out var sides) is null ? sides : null;
}

internal sealed class ColorKey : TextKey
{
    public ColorKey([CallerMemberName] string name = "")
        : base(name) => Check = text => Rgba.Parse(Word.Trimmed(text), out _);

    public static Rgba? Read(string text) => Rgba.Parse(Word.Trimmed(text), out var color) is null ? color : null;
}

internal sealed class StrokeKey : TextKey
{
    public StrokeKey([CallerMemberName] string name = "")
        : base(name) => Check = text => Stroke.Parse(text, out _);

    public static Stroke? Read(string text) => Stroke.Parse(text, out var stroke) is null ? stroke : null;
}

internal sealed class TracksKey : TextKey
{
    public TracksKey([CallerMemberName] string name = "")
        : base(name)
    {
        IsLong = true;
        Check = text => Tracks.Parse(text, out _);
    }

    public static Length[]? Read(string text) => Tracks.Parse(text, out var tracks) is null ? tracks : null;
}
