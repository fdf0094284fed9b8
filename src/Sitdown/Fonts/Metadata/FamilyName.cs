namespace Sitdown.Fonts;

/// <summary>Groups faces into families, so that weight, width and slant are chosen by style and not by name.</summary>
internal static class FamilyName
{
    // The name of a script, not of a slant.
    private const string ItalicScript = " Old Italic";

    private static readonly char[] Separators = [' ', '-', '_'];

    private static readonly string[] VariableWords = ["vf", "var", "variable"];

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
        .. VariableWords,
    ];

    private static readonly string[] Degrees = ["extra", "ext", "ex", "x", "semi", "sem", "sm", "demi", "dem", "ultra"];

    public static string Of(FontNames names) => WithoutStyle(AsStated(names));

    /// <summary>The names in a priority list, with or without the quotes of CSS.</summary>
    public static string[] List(string families)
    {
        var names = Array.ConvertAll(families.Split(','), name => name.Trim().Trim('"', '\''));
        return Array.FindAll(names, name => name.Length > 0);
    }

    public static bool Matches(string name, string? family) => string.Equals(name, family, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a face has a word such as "Variable" after its family, as "Segoe UI Variable" has.</summary>
    public static bool IsVariableEdition(FontNames names)
    {
        var styleWords = AsStated(names).Trim().TrimStart('.')[Of(names).Length..];
        return Array.Exists(styleWords.Split(Separators), word => IsOneOf(VariableWords, word));
    }

    /// <summary>"Noto Sans CJK JP" gives "Noto Sans CJK", and a family that does not end in a region gives null.</summary>
    public static string? WithoutRegion(string family)
    {
        var gap = family.LastIndexOf(' ');
        var endsInRegion = gap > 0 && HanFormsOf.Word(family[(gap + 1)..]) != HanForms.Unknown;
        return endsInRegion ? family[..gap] : null;
    }

    /// <summary>"Noto Sans SemiCondensed Light" gives "Noto Sans".</summary>
    public static string WithoutStyle(string name)
    {
        var family = name.AsSpan().Trim().TrimStart('.');
        while (IsStyle(LastWord(family)) && !family.EndsWith(ItalicScript, StringComparison.OrdinalIgnoreCase))
        {
            family = WithoutLastWord(family);
            if (IsOneOf(Degrees, LastWord(family)))
            {
                family = WithoutLastWord(family);
            }
        }

        return family.TrimEnd().ToString();
    }

    private static string AsStated(FontNames names) => names.Family ?? names.TypographicFamily ?? names.PostScriptName ?? "";

    /// <summary>Empty if the name has only one word.</summary>
    private static ReadOnlySpan<char> LastWord(ReadOnlySpan<char> name)
    {
        var gap = name.LastIndexOfAny(Separators);
        return gap > 0 ? name[(gap + 1)..] : [];
    }

    private static ReadOnlySpan<char> WithoutLastWord(ReadOnlySpan<char> name) => name[..name.LastIndexOfAny(Separators)];

    /// <summary>Whether a word consists of style words, with at most one degree before them: "SemiBoldItalic".</summary>
    private static bool IsStyle(ReadOnlySpan<char> word)
    {
        var rest = word;
        var length = LongestEnding(StyleWords, rest);
        while (length > 0)
        {
            rest = rest[..^length];
            length = LongestEnding(StyleWords, rest);
        }

        return rest.Length < word.Length && (rest.IsEmpty || IsOneOf(Degrees, rest));
    }

    private static bool IsOneOf(string[] words, ReadOnlySpan<char> text) => !text.IsEmpty && LongestEnding(words, text) == text.Length;

    private static int LongestEnding(string[] words, ReadOnlySpan<char> text)
    {
        var longest = 0;
        foreach (var word in words)
        {
            if (word.Length > longest && text.EndsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                longest = word.Length;
            }
        }

        return longest;
    }
}
