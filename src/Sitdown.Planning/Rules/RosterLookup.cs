using Sitdown.Core;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>Looks up the people and columns that a rule or an option names.</summary>
internal static class RosterLookup
{
    /// <summary>Everyone whom an id or a name may mean.</summary>
    public static IReadOnlyList<int> Find(this Roster roster, string person)
    {
        var tidy = Folding.Tidy(person);
        if ((roster.IndexOfId(person) ?? roster.IndexOfId(tidy) ?? roster.IndexOfId(IdText.Bare(tidy))) is { } index)
        {
            return [index];
        }

        // Someone who has since got an id is still known by the one that was made from their name.
        return roster.Names.WithMadeUpId(tidy) is [_, ..] people ? people : roster.Named(person);
    }

    /// <summary>The index of a person who is given by id, or by a name that is unique.</summary>
    /// <exception cref="SeatingPlanException">That is nobody, or could be several people.</exception>
    public static int IndexOf(this Roster roster, string person)
    {
        var matches = roster.Find(person);
        return matches.Count switch
        {
            1 => matches[0],
            0 => throw Unknown(roster, person),
            _ => throw Ambiguous(person, [.. matches.Select(index => roster.People[index])]),
        };
    }

    /// <summary>The same for a rule, which outlives the roster that it was written for.</summary>
    /// <exception cref="SeatingPlanException">That is nobody, or could be several people.</exception>
    public static int IndexForRule(this Roster roster, string person)
    {
        var matches = roster.Find(person);
        var found = matches.Select(index => roster.People[index]).Where(DerivedIds.IsMadeUp).ToList();
        if (found.Count == 0 || DerivedIds.IsHandedOn(person, found[0]))
        {
            return roster.IndexOf(person);
        }

        // The ids that are made for namesakes pass from one to another as they join, leave or change.
        RosterEntry[] namesakes = [.. roster.Names.WithMadeUpId(DerivedIds.Of(found[0].Name)).Select(index => roster.People[index])];
        var isByIdOrOpen = matches.Count > 1 || DerivedIds.IsDerived(Folding.Tidy(person));
        if (namesakes.Length > 1 && isByIdOrOpen)
        {
            throw new SeatingPlanException(
                $"{MessageText.Quote(person)} could be any of {Wording.People(namesakes.Length)} called {found[0].Name}; "
                    + "give them ids or different names on the roster, and use those",
                namesakes
            );
        }

        return roster.IndexOf(person);
    }

    /// <summary>The roster's own spelling of a header, or null.</summary>
    public static string? FindColumn(this Roster roster, string column) =>
        roster.Columns.FirstOrDefault(header => RosterEntry.IsSameColumn(header, column));

    /// <summary>The roster's own spelling of a header.</summary>
    /// <exception cref="SeatingPlanException">There is no such column.</exception>
    public static string Column(this Roster roster, string column) =>
        roster.FindColumn(column) ?? throw new SeatingPlanException(RosterEntry.NoSuchColumn(column, roster.Columns));

    private static SeatingPlanException Unknown(Roster roster, string name)
    {
        var names = roster.People.Select(person => person.Name).Concat(roster.People.Select(person => person.GivenName));
        return new SeatingPlanException(PlanWording.UnknownPerson(name, Spelling.Nearest(name, names)));
    }

    private static SeatingPlanException Ambiguous(string name, RosterEntry[] people)
    {
        var ids = Wording.ShortList(people.Select(person => $"{MessageText.Quote(person.Id)} for {person.Name}"));
        return new SeatingPlanException($"{MessageText.Quote(name)} could be {Wording.People(people.Length)}; use an id: {ids}", people);
    }
}
