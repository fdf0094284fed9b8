namespace Sitdown.Printouts;

/// <summary>Those of a group whom only their ids tell apart. Someone outside the group cannot be mistaken for them.</summary>
internal sealed class Namesakes(IEnumerable<PrintedPerson> group)
{
    private readonly HashSet<string> _shared =
    [
        .. group.GroupBy(person => person.Name, StringComparer.Ordinal).Where(equals => equals.Count() > 1).Select(equals => equals.Key),
    ];

    public bool Contains(PrintedPerson person) => _shared.Contains(person.Name);

    /// <summary>Whether their id would mean anything to a reader who has no other page. One that Sitdown made would not.</summary>
    public bool CanTellById(PrintedPerson person) => Contains(person) && !TellingIds.IsMadeUp(person.Entry);

    public string NameOf(PrintedPerson person) => WithId(person.Name, person);

    public string ListNameOf(PrintedPerson person) => WithId(person.ListName, person);

    private string WithId(string name, PrintedPerson person) => Contains(person) && person.Id.Length > 0 ? $"{name} ({person.Id})" : name;
}
