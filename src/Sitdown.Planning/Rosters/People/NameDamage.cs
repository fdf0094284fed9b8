using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Asks about names that would be printed wrongly because the file itself has them so.</summary>
internal static partial class NameDamage
{
    public static void Check(List<Listing> present) =>
        Listing.AskAbout(present, FlawOf, () => [new Advice("to print these names as they stand", "KeepOddNames = true")]);

    private static string? FlawOf(Listing person)
    {
        var name = person.Entry.Name;
        if (person.Flaw is not null || OnlyLetters().IsMatch(name) || name == person.Entry.Id)
        {
            return person.Flaw;
        }

        if (LostLetter().IsMatch(name) || EncodedTwice().IsMatch(name))
        {
            return "has lost letters in an earlier conversion, so export the list again as UTF-8";
        }

        var holdsMore = MoreThanName().IsMatch(NameWords.WithoutRemarks(name));
        return holdsMore ? "seems to hold more than a name, so give the rest a column of its own" : null;
    }

    [GeneratedRegex("^[ A-Za-zà-ÿ]*$")]
    private static partial Regex OnlyLetters();

    [GeneratedRegex(@"\uFFFD|\?\p{L}|\p{L}\?(?!$| \()|\?\?")]
    private static partial Regex LostLetter();

    // UTF-8 that was read in a Western, Central European, Mac or Cyrillic code page, as in "RenÃ©e".
    [GeneratedRegex(@"[Ã-ÆÎ-Ñ×-ÙĂĹ][¡-¿ŒœŸ–-™]|[à-í][¡-¿Œœ–-™]{2}|√[^\x00-\x7F]|(?:[РС][Ђ-Џђ-ґ¡-¿–-™]){2}")]
    private static partial Regex EncodedTwice();

    // An address beside other words, markup, or a number. "Anna Lee 2" is one of two namesakes, and "Ann Lee + 1" a party.
    [GeneratedRegex(@" \S*@|@\S* |</?\w+( [^<>]*|/)?>|\*\*|\p{L} \p{L}\S* \d\S|^\d+ \p{L}")]
    private static partial Regex MoreThanName();
}
