using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Asks about a companion in a column that may as well be about something else, such as "Notes" or "Bringing".</summary>
internal static class StrayCompanions
{
    private const int LongestPhrase = 40;

    private static readonly string PlusOne = Folding.Key(HeaderWords.Spelled("+1"));

    public static void Check(ColumnMap map, List<Host> hosts)
    {
        foreach (var column in map.Others)
        {
            if (TestFor(column.Label) is not { } mayBePerson)
            {
                continue;
            }

            var alone = hosts.Where(host => !host.HasCompanions && host.Party is not { Count: > 1 });
            var distinct = alone.DistinctBy(host => host.Row[column.Index], StringComparer.Ordinal);
            if (distinct.FirstOrDefault(host => mayBePerson(host.Row[column.Index])) is { Row: var row })
            {
                throw Advice.Ask(
                    $"{MessageText.Quote(row[column.Index])} in the column {column.Quoted} may be a further person; "
                        + "if so, put it in a column headed 'Plus one', and else reword it or its header",
                    row.Line,
                    CompanionReader.LeaveOut
                );
            }
        }
    }

    private static Func<string, bool>? TestFor(string header)
    {
        if (Vocabulary.Remarks.IsIn(header))
        {
            return cell => cell.Split(',', ';', '.').Any(phrase => AddsPeople(phrase.Trim()));
        }

        var isFurtherName = header is [.., >= '2' and <= '9'] && Vocabulary.WholeNameHeaders.Has(header[..^1]);
        var namesCompanion = Vocabulary.CompanionStems.IsPartOf(header) && !Vocabulary.Offers.IsIn(header);
        return isFurtherName || namesCompanion || Vocabulary.Brings.Has(header) ? CellText.MayBePerson : null;
    }

    /// <summary>"+1", "plus one" or "bringing his wife", but not "sits with his wife" or "bringing a cake".</summary>
    private static bool AddsPeople(string phrase)
    {
        if (phrase.StartsWith('+'))
        {
            return PeopleCell.Unnamed(phrase) > 0;
        }

        var words = phrase.Length > LongestPhrase ? [] : WordSet.WordsOf(phrase);
        var namesKin = words is [_, .., var last] && (Vocabulary.Companions.HasKey(last) || Vocabulary.Children.HasKey(last));
        return string.Concat(words) == PlusOne
            || (namesKin && (Vocabulary.Brings.HasKey(words[0]) || Vocabulary.Conjunctions.Contains(words[0])));
    }
}
