using Sitdown.Core;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>Finds the seats on which the charts already name someone of the roster.</summary>
internal static class NamedSeats
{
    public static Dictionary<Place, int> Find(SeatingChart[] rooms, Roster roster)
    {
        ChartSeat SeatAt(Place place) => rooms[place.Room].Seats[place.Seat];

        var matches = Venue
            .UnblockedPlaces(rooms)
            .Where(place => SeatAt(place).Name is not null)
            .GroupBy(place => Folding.Tidy(SeatAt(place).Name!), StringComparer.Ordinal)
            .Select(seats => new Match(seats.Key, [.. seats], roster.Named(seats.Key)))
            .Where(match => match.People.Count > 0)
            .ToList();

        var found = new Dictionary<Place, int>();
        var seated = new HashSet<int>();
        foreach (var match in matches.Where(match => IsWholeName(match, roster)))
        {
            if (match.Seats.Count != match.People.Count || !match.People.All(seated.Add))
            {
                throw Ambiguous(match, match.Seats.Select(place => SeatAt(place).Label), roster);
            }

            foreach (var (place, person) in match.Seats.Zip(match.People))
            {
                found.Add(place, person);
            }
        }

        // A given name alone counts only where there is no doubt.
        foreach (var match in matches.Where(match => !IsWholeName(match, roster)))
        {
            if (match is { Seats: [var place], People: [var person] } && seated.Add(person))
            {
                found.Add(place, person);
            }
        }

        return found;
    }

    private static bool IsWholeName(Match match, Roster roster) =>
        Folding.Plain(roster.People[match.People[0]].Name) == Folding.Plain(match.Name);

    private static SeatingPlanException Ambiguous(Match match, IEnumerable<string> labels, Roster roster)
    {
        var message =
            $"{MessageText.Quote(match.Name)} is written on {MessageText.Count(match.Seats.Count, "seat")} ({Phrase.List(labels)}), "
            + $"and the roster has {Phrase.People(match.People.Count)} of that name; "
            + "take the name off the chart, and use SeatingRule.At with an id";
        return new SeatingPlanException(message, match.People.Select(person => roster.People[person]));
    }

    /// <summary>A name, the seats that it is written on, and the people whom it may mean.</summary>
    private sealed record Match(string Name, List<Place> Seats, IReadOnlyList<int> People);
}
