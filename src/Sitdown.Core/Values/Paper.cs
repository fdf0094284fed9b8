namespace Sitdown.Core;

/// <summary>The sides of a sheet, in points.</summary>
internal readonly record struct Paper(double Short, double Long)
{
    private const int SmallestIsoSize = 10;

    public static Paper A4 => Iso('a', 4);

    public static ValueDiagnostic? Parse(string text, out Paper paper)
    {
        var word = Word.Trimmed(text);
        var name = word.Text.ToLowerInvariant();
        var found = Find(name);
        paper = found ?? default;
        if (found is not null)
        {
            return null;
        }

        if (SplitOrientation(text) is var (size, isPortrait))
        {
            var advice = isPortrait ? "and set Portrait = true" : "since a page is landscape unless Portrait is set";
            var message = $"{MessageText.Quote(word.Text)} is not a paper size; write {MessageText.Quote(size)}, {advice}";
            return new ValueDiagnostic(DiagnosticId.UnknownPaper, message, word, isPortrait ? null : size);
        }

        const string Advice = "use a0 to a10, b0 to b10, us-letter, us-legal or us-tabloid, or set Width and Height";
        return ValueDiagnostic.NotA(DiagnosticId.UnknownPaper, "a paper size", word, Suggest(name), Advice);
    }

    /// <summary>The paper and the orientation of a text that has both, like "A4 portrait", or else null.</summary>
    public static (string Size, bool IsPortrait)? SplitOrientation(string text)
    {
        var name = text.ToLowerInvariant();
        string[] portrait = ["portrait", "hochformat", "hoch"];
        string[] orientations = [.. portrait, "landscape", "querformat", "quer"];
        if (Array.Find(orientations, name.Contains) is not { } orientation)
        {
            return null;
        }

        var rest = name.Replace(orientation, "").Trim(' ', ',', '-', '_', '(', ')');
        var size = Find(rest) is null ? Suggest(rest) : rest;
        return size is null ? null : (size, portrait.Contains(orientation));
    }

    private static string? Suggest(string name)
    {
        var bare = name.Replace("din", "").Replace("iso", "").Replace("us", "").Trim(' ', '-', '_');
        var names = AllNames();
        if (names.Find(known => known == bare || known == "us-" + bare) is { } match)
        {
            return match;
        }

        // A4 comes first, so that it wins a tie.
        return Spelling.Nearest(name, names.Prepend("a4")) ?? Spelling.Nearest("us-" + bare, names);
    }

    public static List<string> AllNames()
    {
        var names = new List<string>();
        foreach (var series in "ab")
        {
            for (var size = 0; size <= SmallestIsoSize; size++)
            {
                names.Add(series + MessageText.Number(size));
            }
        }

        names.AddRange(["us-letter", "us-legal", "us-tabloid"]);
        return names;
    }

    private static Paper? Find(string name) =>
        name switch
        {
            "us-letter" => new Paper(612, 792),
            "us-legal" => new Paper(612, 1008),
            "us-tabloid" => new Paper(792, 1224),
            ['a' or 'b', >= '0' and <= '9'] => Iso(name[0], name[1] - '0'),
            "a10" or "b10" => Iso(name[0], SmallestIsoSize),
            _ when name.StartsWith("iso-b", StringComparison.Ordinal) => Find(name.Substring(4)),
            _ => null,
        };

    /// <summary>Each ISO size is the one before it folded in half, rounded down to a millimetre.</summary>
    private static Paper Iso(char series, int size)
    {
        var shortSide = series == 'a' ? 841 : 1000;
        var longSide = series == 'a' ? 1189 : 1414;
        for (var fold = 0; fold < size; fold++)
        {
            var half = longSide / 2;
            longSide = shortSide;
            shortSide = half;
        }

        return new Paper(shortSide * 72 / 25.4, longSide * 72 / 25.4);
    }
}
