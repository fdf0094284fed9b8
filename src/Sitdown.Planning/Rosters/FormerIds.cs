namespace Sitdown.Rosters;

/// <summary>The ids that people would have if they were made from their names, as rules and saved plans may still hold them.</summary>
internal sealed class FormerIds
{
    private readonly Dictionary<string, int> _people = new(StringComparer.Ordinal);

    public FormerIds(IReadOnlyList<RosterEntry> people)
    {
        Add([.. people.Select(person => person.WithId(""))]);

        // An id that was made while the given name stood first.
        Add([.. people.Select(person => person.WithId("").WithName(GivenFirst(person)))]);
    }

    public int? Find(string id) => _people.TryGetValue(id, out var index) ? index : null;

    private static PersonName GivenFirst(RosterEntry person) =>
        PersonName.Of(person.GivenName, person.FamilyName, RosterNameOrder.GivenFirst);

    private void Add(RosterEntry[] people)
    {
        DerivedIds.Fill(people);
        for (var index = 0; index < people.Length; index++)
        {
            _people.TryAdd(people[index].Id, index);
        }
    }
}
