using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Notes the names that are damaged, are half of one, or are more than one.</summary>
internal static partial class NameDoubts
{
    private const string Export = "export the list again as UTF-8";

    public static void Note(PersonName name, SheetRow row, NameColumns columns, ReadingLog log)
    {
        var whole = name.Whole;
        if (whole.AsSpan().ContainsAny('\uFFFD', '?') && LostLetter().IsMatch(whole))
        {
            log.NoteRow("lost", row.Line, $"{MessageText.Quote(whole)} has lost letters in an earlier conversion; {Export}");
        }
        else if (DoubleEncoding.Undo(whole) is { } meant)
        {
            var doubt = $"{MessageText.Quote(whole)} looks like {MessageText.Quote(meant)} in UTF-8 that was read in another encoding";
            log.NoteRow("double", row.Line, $"{doubt}; {Export}, and open it as such");
        }

        if (columns is { Whole: null, Given: { } given, Family: { } family } && (name.Given.Length == 0 || name.Family.Length == 0))
        {
            var lacking = name.Given.Length == 0 ? given : family;
            if (row[lacking.Index].Length == 0 || CellText.IsError(row[lacking.Index]))
            {
                var doubt = $"{MessageText.Quote(whole)} may be half a name, as there is none under {lacking.Quoted}";
                log.NoteRow("half", row.Line, $"{doubt}; fill the cell in, or put a dash there for someone with one name");
            }
        }

        var bare = NameWords.WithoutRemarks(whole);
        if (
            bare.AsSpan().Count(' ') > 1 && Array.Exists(Vocabulary.Conjunctions, word => bare.Contains(word, StringComparison.Ordinal))
            || PlusOne().IsMatch(whole)
        )
        {
            log.NoteRow("several", row.Line, $"{MessageText.Quote(whole)} gets one seat, but may be several people; give each a row");
        }
        else if (MoreThanName().IsMatch(bare))
        {
            var doubt = $"{MessageText.Quote(whole)} seems to hold more than a name";
            log.NoteRow("more", row.Line, $"{doubt}; give the rest a column of its own, or put it in brackets");
        }
    }

    [GeneratedRegex(@"\uFFFD|\?\p{L}|\p{L}\?(?!$)|\?\?")]
    private static partial Regex LostLetter();

    [GeneratedRegex(@"\+ ?\d")]
    private static partial Regex PlusOne();

    [GeneratedRegex(@"@|</?\w+>|&\w+;|\*\*|\p{L} \S+ \d|^\d+ \p{L}")]
    private static partial Regex MoreThanName();
}
