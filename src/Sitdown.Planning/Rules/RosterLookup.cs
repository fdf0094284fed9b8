using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>Looks up the people and columns that a rule or an option names.</summary>
internal static class RosterLookup
{
    /// <summary>The index of a person who is given by id, or by a name that is unique.</summary>
    /// <exception cref="SeatingPlanException">That is nobody, or could be several people.</exception>
    public static int IndexOf(this Roster roster, string person)
    {
        var byId = roster.IndexOfId(person) ?? roster.IndexOfId(Folding.Tidy(person)) ?? roster.IndexOfFormerId(Folding.Tidy(person));
        if (byId is not null)
        {
            return byId.Value;
        }

        var matches = roster.Named(person);
        return matches.Count switch
        {
            1 => matches[0],
            0 => throw Unknown(roster, person),
            _ => throw Ambiguous(person, [.. matches.Select(index => roster.People[index])]),
        };
    }

    /// <summary>The roster's own spelling of a header.</summary>
    /// <exception cref="SeatingPlanException">There is no such column.</exception>
    public static string Column(this Roster roster, string column)
    {
        var known = roster.Columns.FirstOrDefault(header => RosterEntry.IsSameColumn(header, column));
        return known ?? throw new SeatingPlanException(RosterEntry.NoSuchColumn(column, roster.Columns));
    }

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
