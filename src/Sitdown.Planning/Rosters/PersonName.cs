using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>A name and its two parts.</summary>
internal readonly record struct PersonName(string Whole, string Given, string Family)
{
    private static readonly WordSet Particles = new(
        """
        af al bin ben bint da das de del dela della den der des di do dos du el het ibn la las le los op st te ten ter van vom von zu zum
        zur t
        """
    );

    private static readonly WordSet Suffixes = new("jr sr ii iii iv phd md");

    public static PersonName Of(string given, string family) => new($"{given} {family}".Trim(), given, family);

    /// <summary>Keeps the order, and takes the last word with its particles as the family name.</summary>
    public static PersonName AsWritten(string text)
    {
        var whole = Folding.Tidy(text);
        var words = whole.Split(' ');
        var start = words.Length > 2 && Suffixes.Has(words[^1]) ? words.Length - 2 : Math.Max(1, words.Length - 1);
        while (start > 1 && start < words.Length && Particles.Has(words[start - 1]))
        {
            start--;
        }

        return new PersonName(whole, string.Join(' ', words[..start]), string.Join(' ', words[start..]));
    }

    /// <summary>Reads a cell that holds a whole name: "Ada Lovelace", "Lovelace, Ada" or "LOVELACE Ada".</summary>
    public static PersonName Parse(string cell, bool familyFirst = false)
    {
        var parts = cell.Split([',', '，'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length > 2 || (parts.Length == 2 && !Suffixes.Has(parts[1])))
        {
            var rest = parts[1..].ToLookup(Suffixes.Has);
            return Of(string.Join(' ', rest[false]), string.Join(' ', rest[true].Prepend(parts[0])));
        }

        var words = string.Join(", ", parts).Split(' ');
        var split = LeadingFamilyWords(words, familyFirst);
        if (split == 0)
        {
            return AsWritten(string.Join(' ', words));
        }

        return Of(string.Join(' ', words[split..]), string.Join(' ', words[..split]));
    }

    public static bool IsParticle(string word) => Particles.Has(word);

    /// <summary>Whether the commas of a line can be those of one name, as in "King, Jr., Martin".</summary>
    public static bool IsOneName(string line)
    {
        var afterCommas = line.Split(',')[1..];
        return afterCommas.Count(part => !Suffixes.Has(part)) <= 1
            && afterCommas.All(part => part.StartsWith(' ') && Folding.HasLetter(part) && !part.Any(char.IsDigit));
    }

    public PersonName Checked(int? line = null)
    {
        if (Whole.Length == 0)
        {
            throw new RosterException("a name is blank; leave the person out, or name them", line);
        }

        if (Whole.Length > RosterLimits.NameLength)
        {
            var limit = MessageText.Number(RosterLimits.NameLength);
            throw new RosterException(
                $"the name {MessageText.Quote(Whole)} is longer than the limit of {limit} characters; shorten it",
                line
            );
        }

        return this;
    }

    /// <summary>How many of the first words are the family name: 0 if it does not come first.</summary>
    private static int LeadingFamilyWords(string[] words, bool familyFirst)
    {
        // Initials, as in "JJ Smith" and "J.R.R. Tolkien", are not a family name in capitals.
        bool IsNotInitials(string word) => (familyFirst || word.Length > 2) && word.All(letter => letter != '.' && !char.IsDigit(letter));

        var capitals = words.TakeWhile(word => !word.Any(char.IsLower) && word.Any(char.IsUpper)).ToArray();
        if (capitals.Length < words.Length && words[^1].Any(char.IsLower) && capitals.Any(IsNotInitials))
        {
            return capitals.Length;
        }

        if (!familyFirst)
        {
            return 0;
        }

        var particles = words.TakeWhile(Particles.Has).Count();
        return Math.Min(particles + 1, words.Length - 1);
    }
}
