namespace Sitdown.Printouts;

/// <summary>Those of a group whom only their ids tell apart. Someone outside the group cannot be mistaken for them.</summary>
internal sealed class Namesakes(IEnumerable<ShownPerson> group)
{
    private readonly HashSet<string> _shared =
    [
        .. group.GroupBy(person => person.Name, StringComparer.Ordinal).Where(equals => equals.Count() > 1).Select(equals => equals.Key),
    ];

    /// <summary>Those who ask for given names alone expect them to repeat.</summary>
    public static Namesakes Of(IEnumerable<ShownPerson> group, PrintoutOptions options) =>
        new(options.Names == NameDisplay.Given ? [] : group);

    public bool Contains(ShownPerson person) => _shared.Contains(person.Name);

    /// <summary>Whether their id would mean anything to a reader who has no other page. One that Sitdown made would not.</summary>
    public bool CanTellById(ShownPerson person) => Contains(person) && !TellingIds.IsMadeUp(person.Entry);

    public string NameOf(ShownPerson person) => Contains(person) ? person.WithId(person.Name) : person.Name;

    public string ListNameOf(ShownPerson person) => Contains(person) ? person.WithId(person.ListName) : person.ListName;
}
