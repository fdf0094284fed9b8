namespace Sitdown.Fonts;

/// <summary>The regional standard by which Han characters are drawn.</summary>
internal enum HanForms
{
    Unknown,
    Simplified,
    Taiwanese,
    HongKong,
    Japanese,
    Korean,
}

internal static class HanFormsOf
{
    /// <summary>By a word of the family, as in "Noto Sans CJK JP", or else by the code pages that the face claims.</summary>
    public static HanForms Face(string family, uint codePages)
    {
        var named = Array.Find(family.Split(' '), word => Word(word) != HanForms.Unknown);

        // From bit 17 on: code pages 932, 936, 949, 950 and 1361.
        var eastAsianCodePages = (codePages >> 17) & 0x1F;
        return eastAsianCodePages switch
        {
            _ when named is not null => Word(named),
            0b00001 => HanForms.Japanese,
            0b00010 => HanForms.Simplified,
            0b01000 => HanForms.Taiwanese,
            0b00100 or 0b10000 or 0b10100 => HanForms.Korean,
            _ => HanForms.Unknown,
        };
    }

    public static HanForms Word(string word) =>
        word switch
        {
            "SC" or "CN" or "GB" or "SG" => HanForms.Simplified,
            "TC" or "TW" => HanForms.Taiwanese,
            "HK" or "HC" or "MO" => HanForms.HongKong,
            "JP" => HanForms.Japanese,
            "KR" or "KP" => HanForms.Korean,
            _ => HanForms.Unknown,
        };

    public static HanForms Language(string? lang, string? region) =>
        (lang, Word(region ?? "")) switch
        {
            ("ja" or "jpn", _) => HanForms.Japanese,
            ("ko" or "kor", _) => HanForms.Korean,
            ("yue", not HanForms.Simplified) => HanForms.HongKong,
            ("zh" or "zho" or "cmn", not (HanForms.Taiwanese or HanForms.HongKong)) => HanForms.Simplified,
            (_, var regional) => regional,
        };

    /// <summary>How badly a face with these forms serves a reader of the wanted ones.</summary>
    public static int DistanceTo(this HanForms forms, HanForms wanted) =>
        (forms, wanted) switch
        {
            _ when forms == wanted => 0,
            (HanForms.Taiwanese, HanForms.HongKong) or (HanForms.HongKong, HanForms.Taiwanese) => 1,
            (HanForms.Unknown, _) => 2,
            (HanForms.Japanese or HanForms.Korean, _) => 4,
            _ => 3,
        };
}
