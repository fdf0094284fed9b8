using Sitdown.Rosters;

namespace Sitdown;

// Finding people.
public sealed partial class Roster
{
    // Made on demand. A race only repeats the work.
    private NameIndex? _names;

    internal NameIndex Names => _names ??= new NameIndex(People);

    internal int? IndexOfId(string id) => _byId.TryGetValue(id, out var index) ? index : null;

    /// <summary>Everyone whom a name may mean.</summary>
    internal IReadOnlyList<int> Named(string name) => Names.Find(name);
}
