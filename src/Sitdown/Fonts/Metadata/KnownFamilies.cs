namespace Sitdown.Fonts;

/// <summary>What is known about some widespread families, and cannot be read from their files.</summary>
internal static class KnownFamilies
{
    // The most usual come first. A family serves only the scripts that it covers, so one order does for all scripts.
    private static readonly (string Family, HanForms Forms)[] InterfaceFonts =
    [
        // Windows
        ("Segoe UI", HanForms.Unknown), // Arabic, Armenian, Georgian, Hebrew
        ("Nirmala UI", HanForms.Unknown), // the scripts of India and Sri Lanka
        ("Leelawadee UI", HanForms.Unknown), // Thai, Lao, Khmer
        ("Ebrima", HanForms.Unknown), // Ethiopic, N'Ko, Tifinagh, Adlam
        ("Gadugi", HanForms.Unknown), // Cherokee, Canadian syllabics
        ("Myanmar Text", HanForms.Unknown),
        ("Microsoft Himalaya", HanForms.Unknown), // Tibetan
        ("MV Boli", HanForms.Unknown), // Thaana
        ("Microsoft YaHei", HanForms.Simplified),
        ("Microsoft JhengHei", HanForms.Taiwanese),
        ("Yu Gothic", HanForms.Japanese),
        ("Meiryo", HanForms.Japanese),
        ("Malgun Gothic", HanForms.Korean),
        ("Mongolian Baiti", HanForms.Unknown),
        ("Segoe UI Symbol", HanForms.Unknown),
        ("Segoe UI Historic", HanForms.Unknown), // Syriac
        // macOS
        ("Geeza Pro", HanForms.Unknown), // Arabic
        ("Arial Hebrew", HanForms.Unknown),
        ("Kohinoor Devanagari", HanForms.Unknown),
        ("Kohinoor Bangla", HanForms.Unknown),
        ("Kohinoor Gujarati", HanForms.Unknown),
        ("Kohinoor Telugu", HanForms.Unknown),
        ("Mukta Mahee", HanForms.Unknown), // Gurmukhi
        ("Tamil Sangam MN", HanForms.Unknown),
        ("Kannada Sangam MN", HanForms.Unknown),
        ("Malayalam Sangam MN", HanForms.Unknown),
        ("Oriya Sangam MN", HanForms.Unknown),
        ("Sinhala Sangam MN", HanForms.Unknown),
        ("Thonburi", HanForms.Unknown), // Thai
        ("Lao Sangam MN", HanForms.Unknown),
        ("Khmer Sangam MN", HanForms.Unknown),
        ("Myanmar Sangam MN", HanForms.Unknown),
        ("Kailasa", HanForms.Unknown), // Tibetan
        ("Kefa", HanForms.Unknown), // Ethiopic
        ("Mshtakan", HanForms.Unknown), // Armenian
        ("Helvetica Neue", HanForms.Unknown), // Georgian
        ("PingFang SC", HanForms.Simplified),
        ("PingFang TC", HanForms.Taiwanese),
        ("PingFang HK", HanForms.HongKong),
        ("Hiragino Sans", HanForms.Japanese),
        ("Hiragino Sans GB", HanForms.Simplified),
        ("Apple SD Gothic Neo", HanForms.Korean),
    ];

    // Parts of the names of serif families, among them East Asian ones that leave their PANOSE number open.
    private static readonly string[] SerifNames = ["Serif", "SimSun", "Songti", "FangSong", "MingLiU", "Mincho", "Batang", "Myungjo"];

    // Parts of the names of the fonts that FreeType calls tricky.
    private static readonly string[] HintDependentNames =
    [
        "cpop",
        "DFGirl",
        "DFGothic",
        "DFGyoSho",
        "DFHei",
        "DFHS",
        "DFKai",
        "DFMing",
        "DLC",
        "HuaTian",
        "Ming(for ISO10646)",
        "MingLi",
        "MingMedium",
    ];

    /// <summary>The family's place among the interface fonts of Windows and macOS, or -1 if it is none of them.</summary>
    public static int InterfaceRank(string family) => Array.FindIndex(InterfaceFonts, font => font.Family == family);

    public static HanForms FormsOfInterfaceFont(int rank) => rank < 0 ? HanForms.Unknown : InterfaceFonts[rank].Forms;

    /// <summary>Whether the name tells that the family has serifs, or that it has none. Null if it does not tell.</summary>
    public static bool? HasSerifs(string family)
    {
        if (family.Contains("Sans", StringComparison.Ordinal))
        {
            return false;
        }

        return ContainsAny(family, SerifNames) ? true : null;
    }

    /// <summary>Whether the family puts its glyphs together with hinting instructions, so that they fall apart without them.</summary>
    public static bool DependsOnHinting(string family) => ContainsAny(family, HintDependentNames);

    private static bool ContainsAny(string family, string[] parts) =>
        Array.Exists(parts, part => family.Contains(part, StringComparison.Ordinal));
}
