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

        const string Advice = "use a0 to a10, b0 to b10, us-letter, us-legal or us-tabloid, or set Width and Height";
        return ValueDiagnostic.NotA(DiagnosticId.UnknownPaper, "a paper size", word, Suggest(name), Advice);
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

    private static List<string> AllNames()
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
