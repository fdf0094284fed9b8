using System.Globalization;

namespace Sitdown.Printouts;

/// <summary>The styles of the text on printouts. A size is in points where the document's text has 11pt, and grows with that.</summary>
internal sealed class TextLooks(PlanTheme theme, TextStyle? inherited)
{
    public const double UsualSize = 11;

    /// <summary>In points: a little more than the smallest size that can be read.</summary>
    public const double SmallestSize = 6.1;

    public static TextStyle Usual { get; } = new();

    public static TextStyle Strong { get; } = new() { Weight = 700 };

    /// <summary>It is as heavy as a heading, so that it is not bold in a theme whose font has no bold.</summary>
    public TextStyle Emphasis { get; } = new() { Weight = theme.Heading.Weight };

    // A colour that the options give the text wins over those of the theme.
    public TextStyle Heading { get; } = theme.Heading with { Fill = inherited?.Fill ?? theme.Heading.Fill };

    public TextStyle Quiet { get; } = theme.Caption with { Fill = inherited?.Fill ?? theme.Caption.Fill };

    /// <summary>A number of some unit, such as <c>em</c>.</summary>
    public static ChartLength Length(double value, string unit) => value.ToString("R", CultureInfo.InvariantCulture) + unit;

    /// <summary>However small the paper is, it can be read. A text that would have to shrink further is an error.</summary>
    public static TextStyle Sized(TextStyle style, double size, NameAlignment align = NameAlignment.Start) =>
        style with
        {
            Size = Length(Math.Max(size, SmallestSize) / UsualSize, "em"),
            Align = align,
        };

    public static TextStyle Plain(double size, NameAlignment align = NameAlignment.Start) => Sized(Usual, size, align);

    public static TextStyle Bold(double size, NameAlignment align = NameAlignment.Start) => Sized(Strong, size, align);

    public TextStyle Muted(double size, NameAlignment align = NameAlignment.Start) => Sized(Quiet, size, align);
}
