using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A person under the name that the printouts give them.</summary>
/// <param name="Entry">The roster's entry.</param>
/// <param name="Name">Their name on a chart or a card.</param>
/// <param name="ListName">Their name in a list, with the family name first.</param>
internal record ShownPerson(RosterEntry Entry, string Name, string ListName)
{
    /// <summary>Their id, or nothing if Sitdown made it from more of their name than is shown, since it would give away the rest.</summary>
    public string Id => Name != Entry.Name && TellingIds.IsMadeUp(Entry) ? "" : Entry.Id;

    /// <exception cref="SeatingPlanException">Ids alone are asked for and give names away.</exception>
    public static ShownPerson[] Of(RosterEntry[] people, PrintoutOptions options)
    {
        if (options.Names == NameDisplay.Id)
        {
            TellingIds.Refuse(people);
        }

        var listsFamilyFirst = options is { Names: NameDisplay.Full, Theme.GivenNameFirst: false };
        var names = ShownNames.Of(people, options.Names);
        return [.. people.Zip(names, (entry, name) => new ShownPerson(entry, name, listsFamilyFirst ? entry.ListName : name))];
    }

    /// <summary>In the order of what a reader sees: the family name, or else the name or id that is shown.</summary>
    public static List<T> ByName<T>(IEnumerable<T> people, PrintoutOptions options)
        where T : ShownPerson
    {
        if (options.Names == NameDisplay.Id)
        {
            return [.. people.OrderBy(person => person.Name, ChartOrder.Text)];
        }

        if (options.Names == NameDisplay.Full)
        {
            return [.. people.OrderByNameOf(person => person.Entry, options.Culture)];
        }

        // Without ICU every culture compares code points, which puts "B" before "a".
        var sorted =
            options.Culture is { } culture && culture.CompareInfo.Compare("a", "B") < 0
                ? people.OrderBy(person => person.Name, StringComparer.Create(culture, ignoreCase: false))
                : people.OrderBy(person => Folding.Plain(person.Name), ChartOrder.Text);
        return [.. sorted.ThenBy(person => person.Name, StringComparer.Ordinal).ThenBy(person => person.Entry.Id, StringComparer.Ordinal)];
    }

    public string WithId(string name) => Id.Length > 0 ? $"{name} ({Id})" : name;
}
