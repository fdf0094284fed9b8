using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Reads a cell that may name several people, or count them.</summary>
internal static partial class PeopleCell
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("&+＆、;/");
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-–—_. ");

    /// <summary>A quick test that spares nearly every name the full one.</summary>
    public static bool MayHoldSeveral(string cell) =>
        cell.AsSpan().ContainsAny(Signs)
        || (cell.AsSpan().Count(' ') > 1 && cell.Split(' ').Any(word => Joins(word.TrimStart('('), mayBeWeak: true, isInside: true)));

    /// <summary>The names on the lines of a cell. A break inside a name, as in "Eva" over "van der Berg", is a space.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="hasSingleWords">Whether one word is enough for a name there.</param>
    public static List<string> NamesOn(string[] lines, bool hasSingleWords)
    {
        List<string> names = [PlainList.WithoutBullet(lines[0])];
        foreach (var line in lines.Skip(1).Select(PlainList.WithoutBullet))
        {
            if (StandsAlone(names[^1], hasSingleWords) && StandsAlone(line, hasSingleWords))
            {
                names.Add(line);
            }
            else
            {
                names[^1] += " " + line;
            }
        }

        return names;
    }

    /// <summary>Splits "Tom and Jane Smith" or "Ann Lee (+1)", but not "Ortega y Gasset" or "Kai Brandt (he/him)".</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="hasGivenNames">Whether it holds no family names, so that a weak conjunction is no part of one.</param>
    public static List<string> Split(string cell, bool hasGivenNames)
    {
        var spaced = SlashBetweenNames().Replace(Added().Replace(cell, WithoutBrackets), " / ");
        var words = Token().Matches(spaced).Select(match => match.Value).ToList();
        var parts = new List<string>();
        var start = 0;
        var hasComma = cell.Contains(',', StringComparison.Ordinal);
        for (var index = 0; index <= words.Count; index++)
        {
            // Before a particle, as in "Jan in 't Veld", a weak conjunction is one too.
            var mayBeWeak = hasGivenNames || (index + 2 < words.Count && !hasComma && !IsSmallWord(words[index + 1]));
            if (index == words.Count || Joins(words[index], mayBeWeak, isInside: index > 0 && index + 1 < words.Count))
            {
                parts.Add(string.Join(' ', words[start..index]).Trim(',', ' '));
                start = index + 1;
            }
        }

        parts.RemoveAll(part => part.Length == 0);
        return parts.Count > 1 ? parts : [cell];
    }

    /// <summary>
    /// How many people without a name a text stands for: 0 for "No", 1 for "TBC", 2 for "2 guests". Null if it is something else.
    /// </summary>
    public static int? Unnamed(string text)
    {
        if (Counted().Match(text) is { Success: true } match && (match.Groups[2].Length == 0 || IsKindOfPerson(match.Groups[2].Value)))
        {
            return int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        }

        if (Vocabulary.Unnamed.Has(text) || Standing.IsYes(text) || IsKindOfPerson(text))
        {
            return Vocabulary.Children.Has(text) && !Vocabulary.Child.Has(text) ? null : 1;
        }

        var isBlank = !text.AsSpan().ContainsAnyExcept(Dashes) || (text != "Na" && Vocabulary.Placeholders.Has(text));
        return isBlank || Standing.IsNo(text) ? 0 : null;
    }

    /// <summary>Whether a text is a name, and not words such as "maybe", "yes - Bob" or "the Smith family".</summary>
    public static bool IsName(string text)
    {
        var bare = NameWords.WithoutRemarks(text);
        var hasOtherWords =
            Vocabulary.Undecided.IsIn(bare) || Vocabulary.Companions.IsIn(bare) || IsGroup(bare) || Vocabulary.Children.Has(bare);
        var isSentence = bare.Any(char.IsUpper) ? !CellText.IsCapitalized(bare) : bare.Any(char.IsLower) && bare.AsSpan().Count(' ') > 1;
        return Folding.HasLetter(bare) && !hasOtherWords && !isSentence && !NoPartOfName().IsMatch(bare);
    }

    /// <summary>"The Smith family" or "Ann Lee (2 guests)", which leave open how many they are.</summary>
    public static bool IsGroup(string name)
    {
        var remark = NameWords.SplitRemark(name).Remark.Trim(' ', '(', ')');
        if (remark.Length > 0 && IsKindOfPerson(Counted().Match(remark).Groups[2].Value))
        {
            return true;
        }

        var first = name.AsSpan(0, Math.Max(0, name.IndexOf(' ', StringComparison.Ordinal)));
        var last = name.AsSpan(name.LastIndexOf(' ') + 1);
        var isPlural = last is [.., 's' or 'S'] && Vocabulary.FamilyArticles.Has(first);
        return isPlural || Vocabulary.Several.Has(last) || Vocabulary.Several.Has(first);
    }

    private static bool StandsAlone(string line, bool hasSingleWords)
    {
        var name = NameWords.WithoutRemarks(line);
        var words = name.Split(' ');
        var isWhole = words.Length > 1 || (name.Length > 2 && NameWords.IsEastAsian(name));
        var runsOn = name is [.., ',' or '-'] || IsSmallWord(words[0]) || IsSmallWord(words[^1]);
        return (isWhole || hasSingleWords) && !runsOn && Folding.HasLetter(name) && !NoPartOfName().IsMatch(name);
    }

    /// <summary>"(+1)" and "(with Bo)" add people, unlike other remarks.</summary>
    private static string WithoutBrackets(Match remark) =>
        Joins(remark.Groups[2].Value, mayBeWeak: false, isInside: true) ? " " + remark.Groups[1].Value : remark.Value;

    private static bool IsSmallWord(string word) => NameWords.IsParticle(word) && !word.Any(char.IsUpper);

    private static bool IsKindOfPerson(string text) =>
        Vocabulary.Guests.Has(text) || Vocabulary.Companions.Has(text) || Vocabulary.Children.Has(text) || Vocabulary.Adults.Has(text);

    private static bool Joins(string word, bool mayBeWeak, bool isInside)
    {
        // In capitals, a short word is an initial or a name.
        var spelled = word.Length > 2 && !word.Any(char.IsLower) ? word.ToLowerInvariant() : word;
        var isWord = Vocabulary.Conjunctions.Contains(spelled) || (mayBeWeak && Vocabulary.WeakConjunctions.Contains(word));
        return (word is [var sign] && Signs.Contains(sign)) || (isInside && isWord);
    }

    // A remark in brackets, a word that may hold an entity such as "&#39;", or a sign.
    [GeneratedRegex(@"[(（\[][^()（）\[\]]*[)）\]]|(?:&#?\w{1,8};|[^\s&+＆、;(（\[])+|\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"\( ?(([+&]|\w+(?= ))[^()]*)\)$")]
    private static partial Regex Added();

    [GeneratedRegex(@"(?<=(?:^|\p{L} )\p{Lu}\p{L}+)/(?=\p{Lu}\p{L}+ \p{Lu})| w/ ")]
    private static partial Regex SlashBetweenNames();

    [GeneratedRegex(@"^\+? ?([0-9][0-9]?)(?: (.+))?$")]
    private static partial Regex Counted();

    [GeneratedRegex(@"[\d?:@!]| [-–] ")]
    private static partial Regex NoPartOfName();
}
