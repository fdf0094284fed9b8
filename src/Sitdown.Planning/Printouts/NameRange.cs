namespace Sitdown.Printouts;

/// <summary>A stretch of the list of everyone in which nearly all sit in one room, and which has nearly all of that room.</summary>
/// <param name="Room">The index of the room.</param>
/// <param name="First">The place of its first name in the list.</param>
/// <param name="Last">That of its last.</param>
/// <param name="Own">How many of the stretch sit in the room.</param>
internal sealed record NameRange(int Room, int First, int Last, int Own)
{
    // The share of the stretch, and of the room, that must agree.
    private const double NearlyAll = 0.7;

    // Someone of the room makes up for so many strangers, whom a rule has sent elsewhere.
    private const int OwnWeight = 2;

    /// <summary>The ranges that the seats have, whatever made them so. No two overlap.</summary>
    /// <param name="people">Everyone, in the order of printed lists.</param>
    public static List<NameRange> Of(List<PrintedPerson> people)
    {
        var ranges = new List<NameRange>();
        var rooms = Enumerable.Range(0, people.Count).GroupBy(place => people[place].Room);
        foreach (var room in rooms.OrderByDescending(room => room.Count()))
        {
            var range = Densest(room.Key, [.. room]);
            var isTelling = range.Own >= NearlyAll * Math.Max(room.Count(), range.Last - range.First + 1);
            if (isTelling && ranges.TrueForAll(other => other.Last < range.First || range.Last < other.First))
            {
                ranges.Add(range);
            }
        }

        return ranges;
    }

    /// <summary>The stretch with the largest sum, where the room's own count for it and all others against it.</summary>
    private static NameRange Densest(int room, int[] places)
    {
        var current = new NameRange(room, places[0], places[0], Own: 1);
        var best = current;
        foreach (var place in places.Skip(1))
        {
            var longer = current with { Last = place, Own = current.Own + 1 };
            current = longer.Sum >= OwnWeight ? longer : new NameRange(room, place, place, Own: 1);
            best = current.Sum >= best.Sum ? current : best;
        }

        return best;
    }

    private int Sum => (OwnWeight * Own) - (Last - First + 1 - Own);
}
