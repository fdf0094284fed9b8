using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Splits a cell that holds a whole name.</summary>
/// <param name="Order">The order in which names are shown.</param>
internal sealed record NameParser(RosterNameOrder Order)
{
    /// <summary>Whether the header says that the family name comes first.</summary>
    public bool IsFamilyFirst { get; init; }

    /// <summary>Whether the column has family names in capitals, so that "LY" is one too, and not two initials.</summary>
    public bool HasFamilyInCapitals { get; init; }

    /// <summary>Finds the parts of a name that a program gives, and changes nothing about it.</summary>
    public static PersonName InOrder(string text)
    {
        var whole = Folding.Tidy(text);
        var name = NameWords.SplitRemark(whole).Name;
        var words = name.Split(' ');
        var parts = words.Length > 1 && NameWords.IsEastAsian(name) ? FamilyAtStart(words, 1) : FamilyAtEnd(words);
        return new PersonName(whole, parts.Given, parts.Family);
    }

    /// <summary>Whether the commas of a line can be those of one name, as in "King, Jr., Martin".</summary>
    public static bool IsOneName(string line)
    {
        var parts = NameWords.SplitAtCommas(line).ConvertAll(part => NameWords.SplitRemark(part).Name);
        var afterCommas = parts[1..];
        var startsWithCode = afterCommas.Count > 0 && parts[0].TrimEnd().Split(' ')[^1].Any(char.IsDigit);
        return !startsWithCode
            && afterCommas.Count(part => !NameWords.IsSuffix(part.Trim())) <= 1
            && afterCommas.TrueForAll(part => part.StartsWith(' ') && Folding.HasLetter(part) && !part.Any(char.IsDigit));
    }

    /// <summary>Whether a name is like "MARTIN Léo" or "JJ Smith".</summary>
    public static bool StartsInCapitals(string cell) => LeadingCapitals(NameWords.SplitRemark(cell).Name.Split(' ')) > 0;

    /// <summary>Reads "Ada Lovelace", "Lovelace, Ada" or "LOVELACE Ada", perhaps with a suffix and a remark.</summary>
    public PersonName Parse(string cell)
    {
        if (cell.Length > 4 * RosterLimits.NameLength)
        {
            return new PersonName(cell, cell, "");
        }

        var (text, remark) = NameWords.SplitRemark(cell);
        var parts = NameWords.SplitAtCommas(text).ConvertAll(part => WithoutFillers(part.Trim()));
        parts.RemoveAll(part => part.Length == 0);
        if (parts.Count == 0)
        {
            return PersonName.Of(remark.Trim(), "");
        }

        if (parts.Count > 2 || (parts.Count == 2 && !IsSuffixOf(parts[0], parts[1])))
        {
            var rest = parts[1..].ToLookup(part => parts.Count > 2 && NameWords.IsSuffix(part));
            return Turned(string.Join(' ', rest[false]), string.Join(' ', rest[true].Prepend(parts[0])), remark);
        }

        var name = string.Join(", ", parts);
        var words = name.Split(' ');
        var leading = LeadingFamilyWords(words, name);
        if (leading == 0)
        {
            var (given, family) = FamilyAtEnd(words);
            return new PersonName(name + remark, given, family);
        }

        var split = FamilyAtStart(words, leading);
        return Turned(split.Given, split.Family, remark);
    }

    private static bool IsSuffixOf(string name, string word) =>
        NameWords.IsOnlyEverSuffix(word) || (NameWords.IsSuffix(word) && name.Contains(' ', StringComparison.Ordinal));

    /// <summary>Systems that demand two names get a dot or a dash for the one that someone lacks.</summary>
    private static string WithoutFillers(string part)
    {
        if (part is [] or ([not ('.' or '_' or '-'), ..] and [.., not ('.' or '_' or '-')]))
        {
            return part;
        }

        return string.Join(' ', part.Split(' ').Where(word => word.AsSpan().ContainsAnyExcept('.', '_', '-')));
    }

    private static (string Given, string Family) FamilyAtStart(string[] words, int count) =>
        (string.Join(' ', words[count..]), string.Join(' ', words[..count]));

    private static (string Given, string Family) FamilyAtEnd(string[] words)
    {
        var start = Math.Max(1, words.Length - 1);
        if (words.Length > 2 && (NameWords.IsSuffix(words[^1]) || NameWords.IsGeneration(words[^1])))
        {
            start--;
        }

        while (start > 1 && start < words.Length && BelongsToFamily(words, start - 1))
        {
            start--;
        }

        return (string.Join(' ', words[..start]), string.Join(' ', words[start..]));
    }

    /// <summary>A particle, the first of two initials, or a word in capitals as in "Anne MARTIN DUPONT".</summary>
    private static bool BelongsToFamily(string[] words, int index)
    {
        var word = words[index];
        if (NameWords.IsInitials(word))
        {
            return NameWords.IsInitials(words[^1]);
        }

        return NameWords.IsParticle(word) || (IsWordInCapitals(word) && IsWordInCapitals(words[^1]) && words[0].Any(char.IsLower));
    }

    private static bool IsWordInCapitals(string word) => word.Length > 2 && NameWords.IsInCapitals(word) && HasNoDotOrDigit(word);

    private static bool HasNoDotOrDigit(string word) => word.All(letter => letter != '.' && !char.IsDigit(letter));

    private static int LeadingCapitals(string[] words)
    {
        var count = words.TakeWhile(NameWords.IsInCapitals).Count();
        return count < words.Length && words[^1].Any(char.IsLower) ? count : 0;
    }

    /// <summary>How many of the first words are the family name: 0 if it does not come first.</summary>
    private int LeadingFamilyWords(string[] words, string name)
    {
        var isFamilyFirst = IsFamilyFirst || Order == RosterNameOrder.FamilyFirst;

        // Initials, as in "JJ Smith" and "J.R.R. Tolkien", are not a family name in capitals.
        var shortest = isFamilyFirst || HasFamilyInCapitals ? 2 : 3;
        var capitals = LeadingCapitals(words);
        if (words.Take(capitals).Any(word => word.Length >= shortest && HasNoDotOrDigit(word)))
        {
            return capitals;
        }

        if (!isFamilyFirst && !(Order == RosterNameOrder.Auto && NameWords.IsEastAsian(name)))
        {
            return 0;
        }

        // Where the family name comes first by custom, Lê and Đỗ are family names and not particles.
        var particles = Order == RosterNameOrder.FamilyFirst ? 0 : words.TakeWhile(NameWords.IsParticle).Count();
        return Math.Min(particles + 1, words.Length - 1);
    }

    /// <summary>Puts together a name that was written family name first, so that its suffix and its remark stay at the end.</summary>
    private PersonName Turned(string given, string family, string remark)
    {
        var lastSpace = given.LastIndexOf(' ');
        if (lastSpace > 0 && NameWords.IsOnlyEverSuffix(given[(lastSpace + 1)..]))
        {
            family += given[lastSpace..];
            given = given[..lastSpace];
        }

        // "Kemp, Robert (Bob)" gives another form of the given name.
        var isOtherGivenName = remark is [' ', '(', var initial, .., ')'] && char.IsUpper(initial) && remark[2..^1].All(char.IsLetter);
        if (isOtherGivenName && !NameWords.IsInCapitals(remark))
        {
            return PersonName.Of(given + remark, family, Order);
        }

        var name = PersonName.Of(given, family, Order);
        return name with { Whole = name.Whole + remark };
    }
}
