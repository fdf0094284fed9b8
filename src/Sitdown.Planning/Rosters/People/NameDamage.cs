using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Notes the names that look damaged in the file itself. They are read as they stand, since no option could mend them.</summary>
internal static partial class NameDamage
{
    public static void Note(PersonName name, SheetRow row, NameColumns columns, ReadingLog log)
    {
        var whole = name.Whole;
        var isPlain = OnlyLetters().IsMatch(whole);
        if (!isPlain && (LostLetter().IsMatch(whole) || EncodedTwice().IsMatch(whole)))
        {
            log.Note(
                "letters",
                row.Line,
                $"{MessageText.Quote(whole)} has lost letters in an earlier conversion; export the list again as UTF-8"
            );
        }
        else if (!isPlain && MoreThanName().IsMatch(NameWords.WithoutRemarks(whole)))
        {
            log.Note("more", row.Line, $"{MessageText.Quote(whole)} seems to hold more than a name; give the rest a column of its own");
        }

        var lacking = name.Given.Length == 0 ? columns.Given : columns.Family;
        if (
            columns.Whole is null
            && (name.Given.Length == 0 || name.Family.Length == 0)
            && lacking is not null
            && row[lacking.Index].Length == 0
        )
        {
            var doubt = $"{MessageText.Quote(whole)} may be half a name, as there is none under {lacking.Quoted}";
            log.Note("half", row.Line, $"{doubt}; fill the cell in, or put a dash there for someone with one name");
        }
    }

    [GeneratedRegex("^[ A-Za-zà-ÿ]*$")]
    private static partial Regex OnlyLetters();

    [GeneratedRegex(@"\uFFFD|\?\p{L}|\p{L}\?(?!$)|\?\?")]
    private static partial Regex LostLetter();

    // UTF-8 that was read in a Western, Central European, Mac or Cyrillic code page, as in "RenÃ©e".
    [GeneratedRegex(@"[ÃÅÐÑĂĹ][¡-¿Œœ–-™]|[ã-é][¡-¿Œœ–-™]{2}|√[^\x00-\x7F]|(?:[РС][Ђ-Џђ-ґ¡-¿–-™]){2}")]
    private static partial Regex EncodedTwice();

    [GeneratedRegex(@"@|</?\w+>|&#?\w+;|\*\*|\p{L} \S+ \d|^\d+ \p{L}")]
    private static partial Regex MoreThanName();
}
