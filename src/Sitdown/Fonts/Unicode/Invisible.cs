using System.Text;

namespace Sitdown.Fonts;

/// <summary>Characters that steer the layout and need no glyph.</summary>
internal static class Invisible
{
    /// <summary>Controls, line separators and Unicode's default ignorable code points.</summary>
    public static bool Is(int codePoint) =>
        codePoint
            is < 0x20
                or (>= 0x7F and <= 0x9F)
                or 0xAD
                or 0x34F
                or 0x61C
                or 0x17B4
                or 0x17B5
                or (>= 0x180B and <= 0x180F)
                or (>= 0x200B and <= 0x200F)
                or (>= 0x2028 and <= 0x202E)
                or (>= 0x2060 and <= 0x206F)
                or (>= 0xFE00 and <= 0xFE0F)
                or 0xFEFF
                or (>= 0xFFF0 and <= 0xFFF8)
                or (>= 0x1D173 and <= 0x1D17A)
                or (>= 0xE0000 and <= 0xE0FFF);

    /// <summary>Whether a blank glyph for this character is an error, as it is for letters, digits and symbols.</summary>
    public static bool NeedsInk(Rune rune)
    {
        var isMeantToBeBlank = rune.Value is 0x115F or 0x1160 or 0x2800 or 0x3164 or 0xFFA0 or 0xFFFC;
        return !isMeantToBeBlank && (Rune.IsLetterOrDigit(rune) || Rune.IsSymbol(rune));
    }
}
