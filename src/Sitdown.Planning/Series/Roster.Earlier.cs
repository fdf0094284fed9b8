using Sitdown.Plans.Identity;

namespace Sitdown;

// Recognising people.
public sealed partial class Roster
{
    /// <summary>
    /// For each person of an earlier roster who is still on this one, their entry here. It decides as plans do who is who.
    /// </summary>
    /// <exception cref="SeatingPlanException">Someone cannot be told from another.</exception>
    public IReadOnlyDictionary<RosterEntry, RosterEntry> Recognize(Roster earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        var pairs = earlier.People.Zip(PersonMatcher.Match(earlier, this).Now);
        return pairs.Where(pair => pair.Second >= 0).ToDictionary(pair => pair.First, pair => People[pair.Second]);
    }
}
