using System.Globalization;

namespace Sitdown.Printouts;

/// <summary>The styles of the text on printouts. A size is in points where the document's text has 11pt, and grows with that.</summary>
internal sealed class TextLooks(TextStyle? inherited)
{
    public const double UsualSize = 11;

    /// <summary>In points: a little more than the smallest size that can be read.</summary>
    public const double SmallestSize = 6.1;

    private static readonly ChartColor Grey = "#555555";

    public static TextStyle Usual { get; } = new();

    public static TextStyle Strong { get; } = new() { Weight = 700 };

    /// <summary>It is grey, unless the options give the text a colour.</summary>
    public TextStyle Quiet { get; } = new() { Fill = inherited?.Fill ?? Grey };

    /// <summary>A number of some unit, such as <c>em</c>.</summary>
    public static ChartLength Length(double value, string unit) => value.ToString("R", CultureInfo.InvariantCulture) + unit;

    /// <summary>However small the paper is, it can be read. A text that would have to shrink further is an error.</summary>
    public static TextStyle Plain(double size, NameAlignment align = NameAlignment.Start) =>
        new() { Size = Length(Math.Max(size, SmallestSize) / UsualSize, "em"), Align = align };

    public static TextStyle Bold(double size, NameAlignment align = NameAlignment.Start) => Plain(size, align) with { Weight = 700 };

    public TextStyle Muted(double size, NameAlignment align = NameAlignment.Start) => Plain(size, align) with { Fill = Quiet.Fill };
}
