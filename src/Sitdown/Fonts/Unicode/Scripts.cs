using System.Runtime.CompilerServices;

namespace Sitdown.Fonts;

/// <summary>Unicode scripts, as ISO 15924 tags.</summary>
internal static class Scripts
{
    /// <summary>Stands for all that belongs to no one script: digits, punctuation and most marks.</summary>
    public const uint Common = 0x5A797979;
    public const uint Latin = 0x4C61746E;
    public const uint Greek = 0x4772656B;
    public const uint Cyrillic = 0x4379726C;
    public const uint Han = 0x48616E69;
    public const uint Hiragana = 0x48697261;
    public const uint Katakana = 0x4B616E61;
    public const uint Hangul = 0x48616E67;

    private const uint Inherited = 0x5A696E68;
    private const uint Unknown = 0x5A7A7A7A;

    [MethodImpl(Hot.Path)]
    public static uint Of(int codePoint)
    {
        if (codePoint < 0x80)
        {
            return char.IsAsciiLetter((char)codePoint) ? Latin : Common;
        }

        var script = HarfBuzz.hb_unicode_script(HarfBuzz.hb_unicode_funcs_get_default(), (uint)codePoint);
        return script is Inherited or Unknown ? Common : script;
    }

    /// <summary>The OpenType tags of a script whose letters join or reorder, and so need rules in the font. Null for any other.</summary>
    public static string[]? ShapingTags(uint script) => Complex.Tags.GetValueOrDefault(script);

    // A class of its own, so that Latin text never builds the table.
    private static class Complex
    {
        public static readonly Dictionary<uint, string[]> Tags = new()
        {
            [HarfBuzz.Tag("Arab")] = ["arab"],
            [HarfBuzz.Tag("Syrc")] = ["syrc"],
            [HarfBuzz.Tag("Mong")] = ["mong"],
            [HarfBuzz.Tag("Nkoo")] = ["nko"],
            [HarfBuzz.Tag("Adlm")] = ["adlm"],
            [HarfBuzz.Tag("Deva")] = ["deva", "dev2"],
            [HarfBuzz.Tag("Beng")] = ["beng", "bng2"],
            [HarfBuzz.Tag("Guru")] = ["guru", "gur2"],
            [HarfBuzz.Tag("Gujr")] = ["gujr", "gjr2"],
            [HarfBuzz.Tag("Orya")] = ["orya", "ory2"],
            [HarfBuzz.Tag("Taml")] = ["taml", "tml2"],
            [HarfBuzz.Tag("Telu")] = ["telu", "tel2"],
            [HarfBuzz.Tag("Knda")] = ["knda", "knd2"],
            [HarfBuzz.Tag("Mlym")] = ["mlym", "mlm2"],
            [HarfBuzz.Tag("Sinh")] = ["sinh"],
            [HarfBuzz.Tag("Mymr")] = ["mymr", "mym2"],
            [HarfBuzz.Tag("Khmr")] = ["khmr"],
            [HarfBuzz.Tag("Tibt")] = ["tibt"],
        };
    }
}
