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
        var found = Find(text);
        color = found ?? default;
        if (found is not null)
        {
            return null;
        }

        const string Advice = "write a CSS name, '#rgb', '#rrggbb', '#rrggbbaa', 'rgb(0 31 63)' or 'none'";
        var lacksHash = FromHex(text) is not null;
        var suggestion = lacksHash ? "#" + word.Text : Spelling.Nearest(text, ColorNames.All.Append("none"));
        return ValueDiagnostic.NotA(DiagnosticId.BadColor, "a colour", word, suggestion, Advice);
    }

    public override string ToString()
    {
        if (this == default)
        {
            return "none";
        }

        var opaque = MessageText.Text($"#{R:x2}{G:x2}{B:x2}");
        return A == 255 ? opaque : opaque + MessageText.Text($"{A:x2}");
    }

    private static Rgba? Find(string text)
    {
        if (text is "none" or "transparent")
        {
            return default(Rgba);
        }

        if (text.StartsWith("#", StringComparison.Ordinal))
        {
            return FromHex(text.Substring(1));
        }

        return text.StartsWith("rgb(", StringComparison.Ordinal) ? FromFunction(text) : ColorNames.Find(text);
    }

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
        if (parts.Length != 3)
        {
            return null;
        }

        if (TryParseChannel(parts[0], out var red) && TryParseChannel(parts[1], out var green) && TryParseChannel(parts[2], out var blue))
        {
            return new Rgba(red, green, blue);
        }

        return null;
    }

    private static bool TryParseChannel(string text, out byte value) =>
        byte.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);
}
