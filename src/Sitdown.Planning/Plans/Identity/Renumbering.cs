using Sitdown.Core;
using Sitdown.Rosters;

namespace Sitdown.Plans.Identity;

/// <summary>Finds ids that have passed from one person to another, as the numbers of rows do when one is inserted.</summary>
internal static class Renumbering
{
    /// <summary>Whether the ids are 1, 2, 3 and so on, of which a newcomer may well get one that was someone else's.</summary>
    public static bool AreRowNumbers(Roster roster) =>
        Enumerable.Range(1, roster.People.Count).All(number => roster.IndexOfId(MessageText.Number(number)) is not null);

    /// <summary>Each earlier person whose id is someone else's today, with that other person.</summary>
    public static List<(RosterEntry Before, RosterEntry Now)> Find(Roster before, Roster now, PersonEvidence evidence)
    {
        var sameIds = before.People.Join(now.People, old => old.Id, person => person.Id, (old, person) => (Before: old, Now: person));
        var differing = sameIds.Where(pair => Differ(pair.Before, pair.Now, evidence) && !DerivedIds.IsMadeUp(pair.Before)).ToList();
        if (differing.Count == 0)
        {
            return [];
        }

        // Someone has a new id if their name stands, on the other roster, under an id that has not kept its person.
        var unsettled = differing.Select(pair => pair.Before.Id).ToHashSet();
        ILookup<string, RosterEntry> Unsettled(Roster roster, Roster other) =>
            roster.People.Where(person => unsettled.Contains(person.Id) || other.IndexOfId(person.Id) is null).ToLookup(NameOf);
        var earlier = Unsettled(before, now);
        var today = Unsettled(now, before);
        bool IsAmong(RosterEntry person, ILookup<string, RosterEntry> others) =>
            others[NameOf(person)].Any(other => other.Id != person.Id && !Differ(person, other, evidence));
        return differing.FindAll(pair => IsAmong(pair.Before, today) || IsAmong(pair.Now, earlier));
    }

    /// <summary>
    /// Where numbered rows end in namesakes and one more or fewer, no other name shows which of them has come or gone. Gives the one
    /// whose number may have passed on, or null.
    /// </summary>
    public static RosterEntry? OpenAtEnd(Roster before, Roster now, PersonEvidence evidence)
    {
        var shared = Math.Min(before.People.Count, now.People.Count);
        var longer = before.People.Count > shared ? before : now;
        if (shared == 0 || shared == longer.People.Count)
        {
            return null;
        }

        RosterEntry Row(Roster roster, int number) => roster.People[roster.IndexOfId(MessageText.Number(number))!.Value];
        var (earlier, today, next) = (Row(before, shared), Row(now, shared), Row(longer, shared + 1));
        var areNamesakes = earlier.Name == today.Name && next.Name == today.Name;
        return areNamesakes && !evidence.Agree(earlier, today) ? today : null;
    }

    private static string NameOf(RosterEntry person) => NameIndex.KeyOf(person.Name);

    private static bool Differ(RosterEntry one, RosterEntry other, PersonEvidence evidence) =>
        (one.Name != other.Name && NameOf(one) != NameOf(other)) || evidence.Conflict(one, other) is not null;
}
