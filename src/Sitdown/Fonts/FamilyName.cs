namespace Sitdown.Fonts;

/// <summary>Groups faces into families, so that weight, width and slant are chosen by style and not by name.</summary>
internal static class FamilyName
{
    // The name of a script, not of a slant.
    private const string ItalicScript = " Old Italic";

    private static readonly char[] Separators = [' ', '-', '_'];

    private static readonly string[] StyleWords =
    [
        "normal",
        "italic",
        "oblique",
        "slanted",
        "thin",
        "th",
        "hairline",
        "light",
        "lt",
        "regular",
        "medium",
        "med",
        "md",
        "bold",
        "bd",
        "demi",
        "extb",
        "black",
        "blk",
        "bk",
        "heavy",
        "narrow",
        "condensed",
        "cond",
        "cn",
        "cd",
        "compressed",
        "expanded",
        "exp",
        "vf",
        "var",
        "variable",
    ];

    private static readonly string[] Degrees = ["extra", "ext", "ex", "x", "semi", "sem", "sm", "demi", "dem", "ultra"];

    public static string Of(FontNames names) => WithoutStyle(names.Family ?? names.TypographicFamily ?? names.PostScriptName ?? "");

    /// <summary>The names in a priority list, with or without the quotes of CSS.</summary>
    public static string[] List(string families) =>
        Array.FindAll(Array.ConvertAll(families.Split(','), name => name.Trim().Trim('"', '\'')), name => name.Length > 0);

    public static bool Matches(string name, string? family) => string.Equals(name, family, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a name means this face, though it is not its family: "Arial Narrow", "DejaVuSans-Bold", a name in Chinese.</summary>
    public static bool IsOtherNameOf(string name, FaceTraits face) =>
        Array.Exists(face.Aliases, alias => Matches(name, alias))
        || Matches(name, face.Names.FullName)
        || Matches(name, face.Names.PostScriptName)
        || Matches(name, WithoutRegion(face.Family));

    /// <summary>"Noto Sans CJK JP" gives "Noto Sans CJK", and a family that does not end in a region gives null.</summary>
    public static string? WithoutRegion(string family) =>
        family.LastIndexOf(' ') is > 0 and var gap && HanFormsOf.Word(family[(gap + 1)..]) != HanForms.Unknown ? family[..gap] : null;

    /// <summary>"Noto Sans SemiCondensed Light" gives "Noto Sans".</summary>
    public static string WithoutStyle(string name)
    {
        var family = name.AsSpan().Trim().TrimStart('.');
        while (
            family.LastIndexOfAny(Separators) is > 0 and var gap
            && IsStyle(family[(gap + 1)..])
            && !family.EndsWith(ItalicScript, StringComparison.OrdinalIgnoreCase)
        )
        {
            family = family[..gap];
            if (family.LastIndexOfAny(Separators) is > 0 and var before && IsOneOf(Degrees, family[(before + 1)..]))
            {
                family = family[..before];
            }
        }

        return family.TrimEnd().ToString();
    }

    private static bool IsStyle(ReadOnlySpan<char> word)
    {
        var rest = word;
        while (LongestEnding(StyleWords, rest) is > 0 and var length)
        {
            rest = rest[..^length];
        }

        return rest.Length < word.Length && (rest.IsEmpty || IsOneOf(Degrees, rest));
    }

    private static bool IsOneOf(string[] words, ReadOnlySpan<char> text) => !text.IsEmpty && LongestEnding(words, text) == text.Length;

    private static int LongestEnding(string[] words, ReadOnlySpan<char> text)
    {
        var longest = 0;
        foreach (var word in words)
        {
            longest = word.Length > longest && text.EndsWith(word, StringComparison.OrdinalIgnoreCase) ? word.Length : longest;
        }

        return longest;
    }
}
