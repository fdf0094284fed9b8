using System.Globalization;

namespace Sitdown.Printouts;

/// <summary>The styles of the text on printouts. A size is in points where the document's text has 11pt, and grows with that.</summary>
internal sealed class TextLooks(TextStyle? inherited)
{
    public const double UsualSize = 11;

    private static readonly ChartColor Grey = "#555555";

    /// <summary>A number of some unit, such as <c>em</c>.</summary>
    public static ChartLength Length(double value, string unit) => value.ToString("R", CultureInfo.InvariantCulture) + unit;

    /// <summary>Small paper makes small text, so there is no least size unless the options set one.</summary>
    public TextStyle Plain(double size, NameAlignment align = NameAlignment.Start) =>
        new()
        {
            Size = Length(size / UsualSize, "em"),
            MinSize = inherited?.MinSize ?? "0",
            Align = align,
        };

    public TextStyle Bold(double size, NameAlignment align = NameAlignment.Start) => Plain(size, align) with { Weight = 700 };

    /// <summary>For a name or a note on a card. It gets the canvas's least size, so that one too small to read is an error.</summary>
    public TextStyle Legible(TextStyle style) => style with { MinSize = inherited?.MinSize };

    /// <summary>It is grey, unless the options give the text a colour.</summary>
    public TextStyle Muted(double size, NameAlignment align = NameAlignment.Start) =>
        Plain(size, align) with
        {
            Fill = inherited?.Fill ?? Grey,
        };
}
