using Sitdown.Core;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Rules;

/// <summary>Finds the seats on which the charts already name someone of the roster, so that nobody gets a second seat.</summary>
internal sealed class NamedSeats
{
    private readonly SeatingChart[] _rooms;
    private readonly Roster _roster;
    private readonly Dictionary<Place, int> _found = [];
    private readonly HashSet<int> _seated = [];

    private NamedSeats(SeatingChart[] rooms, Roster roster)
    {
        _rooms = rooms;
        _roster = roster;
    }

    /// <summary>Each such seat, and who sits there.</summary>
    /// <exception cref="SeatingPlanException">The charts leave open who sits on a seat, or on which seat someone sits.</exception>
    public static Dictionary<Place, int> Find(SeatingChart[] rooms, Roster roster) => new NamedSeats(rooms, roster).Find();

    private Dictionary<Place, int> Find()
    {
        var matches = Matches();
        foreach (var match in matches.Where(match => !match.IsGivenNameOnly))
        {
            SeatByWholeName(match);
        }

        foreach (var match in matches.Where(match => match.IsGivenNameOnly))
        {
            SeatByGivenName(match);
        }

        return _found;
    }

    /// <summary>The names that may mean someone. Two spellings of one name are one match.</summary>
    private List<Match> Matches()
    {
        var matches = new List<Match>();
        var byMeaning = new Dictionary<(bool IsGivenNameOnly, int FirstPerson, int Count), Match>();
        var named = Venue.UnblockedPlaces(_rooms).Where(place => SeatAt(place).Name is not null);
        foreach (var seats in named.GroupBy(place => Folding.Tidy(SeatAt(place).Name!), StringComparer.Ordinal))
        {
            var people = _roster.Named(seats.Key);
            if (people.Count == 0)
            {
                continue;
            }

            var match = new Match(seats.Key, [], people, IsGivenNameOnly(seats.Key, _roster.People[people[0]]));
            var meaning = (match.IsGivenNameOnly, people[0], people.Count);
            if (byMeaning.TryAdd(meaning, match))
            {
                matches.Add(match);
            }

            byMeaning[meaning].Seats.AddRange(seats);
        }

        return matches;
    }

    private static bool IsGivenNameOnly(string name, RosterEntry person)
    {
        var plain = Folding.Plain(name);
        return plain == Folding.Plain(person.GivenName) && plain != Folding.Plain(person.Name);
    }

    private void SeatByWholeName(Match match)
    {
        if (match.Seats.Count != match.People.Count || match.People.Any(_seated.Contains))
        {
            throw Ambiguous(match);
        }

        foreach (var (place, person) in match.Seats.Zip(match.People))
        {
            Seat(person, place);
        }
    }

    private void SeatByGivenName(Match match)
    {
        // If everyone of that name is written in full elsewhere, these seats are kept for others.
        var unseated = match.People.Where(person => !_seated.Contains(person)).ToList();
        if (unseated.Count == 0)
        {
            return;
        }

        if (unseated.Count > 1 || match.Seats.Count > 1)
        {
            throw Ambiguous(match);
        }

        Seat(unseated[0], match.Seats[0]);
    }

    private void Seat(int person, Place place)
    {
        _found.Add(place, person);
        _seated.Add(person);
    }

    private ChartSeat SeatAt(Place place) => _rooms[place.Room].Seats[place.Seat];

    private SeatingPlanException Ambiguous(Match match)
    {
        var labels = Wording.ShortList(match.Seats.Select(place => SeatAt(place).Label));
        var advice = match.IsGivenNameOnly
            ? "write whole names on the chart, or take the name off it and use SeatingRule.At with an id"
            : "take the name off the chart, and use SeatingRule.At with an id";
        var message =
            $"{MessageText.Quote(match.Name)} is written on {MessageText.Count(match.Seats.Count, "seat")} ({labels}), "
            + $"and the roster has {Wording.People(match.People.Count)} of that name; {advice}";
        return new SeatingPlanException(message, match.People.Select(person => _roster.People[person]));
    }

    /// <summary>A name, the seats that it is written on, and the people whom it may mean.</summary>
    private sealed record Match(string Name, List<Place> Seats, IReadOnlyList<int> People, bool IsGivenNameOnly);
}
