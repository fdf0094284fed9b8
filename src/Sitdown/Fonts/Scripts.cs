namespace Sitdown.Fonts;

/// <summary>Unicode scripts, as ISO 15924 tags.</summary>
internal static unsafe class Scripts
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

    public static uint Of(int codePoint)
    {
        if (codePoint < 0x80)
        {
            return char.IsAsciiLetter((char)codePoint) ? Latin : Common;
        }

        var script = HarfBuzz.hb_unicode_script(HarfBuzz.hb_unicode_funcs_get_default(), (uint)codePoint);
        return script is Inherited or Unknown ? Common : script;
    }

    /// <summary>False if the script's letters join or reorder and the face has no rules for that, as a maths font with Arabic letters.</summary>
    public static bool IsShapedBy(uint script, FaceEntry face) =>
        !Complex.Tags.TryGetValue(script, out var tags) || (face.Info is { } info && Array.Exists(tags, info.Scripts.Contains));

    private static class Complex
    {
        // Each script with its OpenType tags.
        public static readonly Dictionary<uint, string[]> Tags = (
            "Arab arab,Syrc syrc,Mong mong,Nkoo nko,Adlm adlm,Deva deva dev2,Beng beng bng2,Guru guru gur2,Gujr gujr gjr2,Orya orya ory2,"
            + "Taml taml tml2,Telu telu tel2,Knda knda knd2,Mlym mlym mlm2,Sinh sinh,Mymr mymr mym2,Khmr khmr,Tibt tibt"
        )
            .Split(',')
            .Select(row => row.Split(' '))
            .ToDictionary(row => HarfBuzz.Tag(row[0]), row => row[1..]);
    }
}
