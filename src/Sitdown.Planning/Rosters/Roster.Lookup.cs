using Sitdown.Rosters;

namespace Sitdown;

// Finding people. The indexes are made when they are first needed; a race only repeats the work.
public sealed partial class Roster
{
    private NameIndex? _byName;
    private FormerIds? _formerIds;

    internal int? IndexOfId(string id) => _byId.TryGetValue(id, out var index) ? index : null;

    /// <summary>The person who had an id before the file's own was found, or before it was cleaned.</summary>
    internal int? IndexOfFormerId(string id) =>
        DerivedIds.IsDerived(id) ? (_formerIds ??= new FormerIds(People)).Find(id) : IndexOfId(IdText.Bare(id));

    /// <summary>Everyone whom a name may mean.</summary>
    internal IReadOnlyList<int> Named(string name) => (_byName ??= new NameIndex(People)).Find(name);
}
