using System.Globalization;

namespace Sitdown.Core;

/// <summary>An sRGB colour with straight alpha. The default value is <c>none</c>.</summary>
internal readonly record struct Rgba(byte R, byte G, byte B, byte A = 255)
{
    public static Rgba Black => new(0, 0, 0);

    public bool IsVisible => A != 0;

    public static Rgba FromRgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    public static ValueDiagnostic? Parse(Word word, out Rgba color)
    {
        var text = word.Text.ToLowerInvariant();
        var found =
            text is "none" or "transparent" ? default(Rgba)
            : text.StartsWith("#", StringComparison.Ordinal) ? FromHex(text.Substring(1))
            : text.StartsWith("rgb(", StringComparison.Ordinal) ? FromFunction(text)
            : ColorNames.Find(text);
        color = found ?? default;
        if (found is not null)
        {
            return null;
        }

        var suggestion = FromHex(text) is null ? Spelling.Nearest(text, ColorNames.All.Concat(["none"])) : "#" + word.Text;
        return ValueDiagnostic.NotA(
            DiagnosticId.BadColor,
            "a colour",
            word,
            suggestion,
            "write a CSS name, '#rgb', '#rrggbb', '#rrggbbaa', 'rgb(0 31 63)' or 'none'"
        );
    }

    public override string ToString() =>
        this == default ? "none" : MessageText.Text($"#{R:x2}{G:x2}{B:x2}") + (A == 255 ? "" : MessageText.Text($"{A:x2}"));

    private static Rgba? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(Uri.IsHexDigit))
        {
            return null;
        }

        var full = digits.Length > 4 ? digits : string.Concat(digits.Select(digit => new string(digit, 2)));
        var value = uint.Parse(full.PadRight(8, 'f'), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return FromRgb((int)(value >> 8)) with { A = (byte)value };
    }

    private static Rgba? FromFunction(string text)
    {
        if (text[text.Length - 1] != ')')
        {
            return null;
        }

        var parts = text.Substring(4, text.Length - 5).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return parts.Length == 3 && Channel(parts[0]) is { } r && Channel(parts[1]) is { } g && Channel(parts[2]) is { } b
            ? new Rgba(r, g, b)
            : null;

        static byte? Channel(string part) =>
            byte.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
    }
}
