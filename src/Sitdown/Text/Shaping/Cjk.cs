using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>Classes of Chinese, Japanese and Korean characters.</summary>
internal static class Cjk
{
    public const string OpeningBrackets = "《（『「【〖〔〈［｛";
    public const string ClosingBrackets = "》）』」】〗〕〉］｝";
    public const string Pauses = "，。．、：；";
    public const string FinalMarks = "？！";

    /// <summary>A Han character or a kana: a letter of the scripts that are written without spaces.</summary>
    public static bool IsChineseOrJapanese(int codePoint) =>
        codePoint >= 0x2E80 && (codePoint == 'ー' || Scripts.Of(codePoint) is Scripts.Han or Scripts.Hiragana or Scripts.Katakana);

    public static bool IsLetter(int codePoint) =>
        codePoint >= 0x1100 && (IsChineseOrJapanese(codePoint) || Scripts.Of(codePoint) == Scripts.Hangul);

    /// <summary>A letter, a punctuation mark or a full-width form.</summary>
    public static bool IsAny(int codePoint) => IsLetter(codePoint) || codePoint is (>= 0x3000 and <= 0x33FF) or (>= 0xFF00 and <= 0xFFEF);

    /// <summary>Kana or hangul tell the language of the Han characters beside them. Without either, it is taken to be Chinese.</summary>
    public static HanForms FormsSuggestedBy(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            var script = Scripts.Of(rune.Value);
            if (script is Scripts.Hiragana or Scripts.Katakana or Scripts.Hangul || rune.Value == '々')
            {
                return script == Scripts.Hangul ? HanForms.Korean : HanForms.Japanese;
            }
        }

        return HanForms.Simplified;
    }
}
