using System.Text.RegularExpressions;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>Finds the ids that would give someone away in an anonymous pack.</summary>
internal static partial class TellingIds
{
    // So many letters of a person's own name are no chance.
    private const int SureLength = 4;

    // Fewer count if one in so many of the roster's groups of letters fits its owner's name, as logins do and codes do not.
    private const int OneIn = 4;
    private const int LeastInitials = 3;

    /// <exception cref="SeatingPlanException">An id is made up, or holds a name.</exception>
    public static void Refuse(IReadOnlyList<RosterEntry> people)
    {
        const string Advice = "give everyone a candidate number, in a column that RosterOptions.IdColumn names";
        if (people.Where(IsMadeUp).ToList() is [var first, ..] lacking)
        {
            var cause = $"'{first.Name}' has no id, and the one that Sitdown made can be worked out from the name";
            throw new SeatingPlanException($"NameDisplay.Id would not be anonymous: {cause}; {Advice}", lacking);
        }

        if (WithNameInId(people) is [var named, ..] all)
        {
            var cause = $"the id '{named.Id}' gives away '{named.Name}'";
            throw new SeatingPlanException($"NameDisplay.Id would not be anonymous: {cause}; {Advice}", all);
        }
    }

    /// <summary>
    /// A real number such as P12345678 has the form of a made-up id, so one without hex letters must also be the name's hash.
    /// </summary>
    public static bool IsMadeUp(RosterEntry person)
    {
        var hasHexLetters = person.Id.Skip(1).Any(char.IsLetter);
        return DerivedIds.IsDerived(person.Id)
            && (hasHexLetters || person.Id.StartsWith(DerivedIds.Of(person.Name), StringComparison.Ordinal));
    }

    private static List<RosterEntry> WithNameInId(IReadOnlyList<RosterEntry> people)
    {
        var uses = people.Where(HasName).SelectMany(Letters.InIdOf).ToList();
        var groups = uses.GroupBy(use => use.Text, StringComparer.Ordinal).ToList();

        // Letters that others have too are a prefix, as "MA" is in the number of a Mr Ma who sits mathematics.
        var sure = groups
            .Where(group => 2 * group.Count(use => use.IsSure) >= group.Count())
            .SelectMany(group => group.Where(use => use.IsSure));
        var fitting = groups.Where(group => group.All(use => use.Fits)).ToList();
        var areMoreThanInitials = fitting.Exists(group => group.Any(use => !use.AreInitials));
        var isPattern = fitting.Count * OneIn >= groups.Count && (areMoreThanInitials || fitting.Count >= LeastInitials);
        var found = sure.Concat(isPattern ? fitting.SelectMany(group => group) : []).Select(use => use.Owner).ToHashSet();
        return [.. people.Where(person => found.Contains(person) || Address().IsMatch(person.Id))];
    }

    /// <summary>On a roster of candidate numbers alone, the number stands in for the name.</summary>
    private static bool HasName(RosterEntry person) => !Folding.IsSame(person.Id, person.Name) || !Code().IsMatch(person.Id);

    /// <summary>An e-mail address or a login such as "fang.wang" is a name even where the roster spells it otherwise.</summary>
    [GeneratedRegex(@".@.|^\p{L}\p{Ll}+\.\p{L}\p{Ll}+\d*$")]
    private static partial Regex Address();

    [GeneratedRegex(@"\d|^[A-Z]{1,4}$")]
    private static partial Regex Code();

    /// <summary>A group of letters in a person's id, and the words of their name.</summary>
    private sealed record Letters(RosterEntry Owner, string Text, string[] Words)
    {
        public bool IsSure => Array.Exists(Words, word => word.Length >= SureLength && Holds(word));

        public bool Fits => Array.Exists(Words, word => word.Length > 1 && Holds(word)) || AreStartsOfWords();

        public bool AreInitials => Text.Length == 2 && Text.All(char.IsAscii) && !Words.Contains(Text);

        public static IEnumerable<Letters> InIdOf(RosterEntry person)
        {
            var groups = NameDetector.WordsOf(Folding.Plain(person.Id)).Where(letters => letters.Length > 1).ToList();
            var words = groups.Count > 0 ? WordsOf(person) : [];
            return groups.Select(letters => new Letters(person, letters, words));
        }

        /// <summary>A login may spell Müller as "muller" or as "mueller".</summary>
        private static string[] WordsOf(RosterEntry person)
        {
            var name = Folding.Tidy($"{person.Name} {person.GivenName} {person.FamilyName}").ToLowerInvariant();
            var spelledOut = name.Replace("ä", "ae", StringComparison.Ordinal)
                .Replace("ö", "oe", StringComparison.Ordinal)
                .Replace("ü", "ue", StringComparison.Ordinal);
            return [.. NameDetector.WordsOf(Folding.Plain($"{name} {spelledOut}")).Distinct()];
        }

        private bool Holds(string word) => Text.Contains(word, StringComparison.Ordinal);

        /// <summary>As "lovead" is of Ada Lovelace.</summary>
        private bool AreStartsOfWords()
        {
            var reached = 0;
            for (var start = 0; start <= reached && start < Text.Length; start++)
            {
                var rest = Text.AsMemory(start);
                reached = Math.Max(reached, start + Words.Select(word => rest.Span.CommonPrefixLength(word)).DefaultIfEmpty().Max());
            }

            return reached == Text.Length;
        }
    }
}
