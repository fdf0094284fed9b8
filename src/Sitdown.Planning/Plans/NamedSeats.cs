using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Plans.Identity;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Takes the people of a roster off the charts that already name them, so that nobody gets a second seat.</summary>
internal sealed class NamedSeats
{
    private readonly SeatingChart[] _rooms;
    private readonly Roster _roster;
    private readonly HashSet<Place> _vacated = [];

    /// <exception cref="SeatingPlanException">The charts leave open who sits on a seat, or on which seat someone sits.</exception>
    public NamedSeats(SeatingChart[] rooms, Roster roster)
    {
        _rooms = rooms;
        _roster = roster;
        Occupants = new Occupant[roster.People.Count];
        SeatPeopleOfPlans();

        var matches = Matches();
        foreach (var match in matches.Where(match => !match.IsGivenNameOnly))
        {
            SeatByWholeName(match);
        }

        foreach (var match in matches.Where(match => match.IsGivenNameOnly))
        {
            SeatByGivenName(match);
        }

        var edits = _vacated.ToLookup(place => place.Room, place => new SeatEdit(place.Seat) { Vacates = true });

        // A chart that is given twice is two rooms, whose seats a rule's function must be able to tell apart.
        var seen = new HashSet<SeatingChart>();
        Rooms =
        [
            .. rooms.Select(
                (room, index) => seen.Add(room) && !edits.Contains(index) ? room : room.WithSeats(edits[index]).WithOrigin(null)
            ),
        ];
    }

    /// <summary>The rooms without those people.</summary>
    public SeatingChart[] Rooms { get; }

    /// <summary>The seat of each of them.</summary>
    public Dictionary<int, Place> PlaceOf { get; } = [];

    /// <summary>For everyone of the roster, what the charts show of them.</summary>
    public Occupant[] Occupants { get; }

    /// <summary>A plan's own charts know who each name is, and so also who has left.</summary>
    private void SeatPeopleOfPlans()
    {
        var origins = _rooms.Select((room, index) => (Origin: room.State.Origin as ChartOrigin, Room: index));
        foreach (var rooms in origins.Where(each => each.Origin is not null).GroupBy(each => each.Origin!.Plan))
        {
            // A plan of other people keeps its seats, as when two classes share a hall.
            var earlier = new EarlierPlan(rooms.Key, _roster);
            if (earlier.People.SharesAnyone)
            {
                SeatPeopleOf(earlier, rooms.ToLookup(each => each.Origin!.Room, each => each.Room));
            }
        }
    }

    private void SeatPeopleOf(EarlierPlan earlier, ILookup<int, int> roomsNow)
    {
        var plan = earlier.Plan;
        for (var before = 0; before < plan.Places.Length; before++)
        {
            var known = plan.Occupants[before];
            var shownName = known.ShownName.IsBlank ? plan.Roster.People[before].Name : known.ShownName.Text;
            var places = roomsNow[plan.Places[before].Room].Select(room => plan.Places[before] with { Room = room });
            foreach (var place in places.Where(place => SeatAt(place).Name == shownName))
            {
                var occupant = Occupant.On(plan.Roster.People[before], StateAt(place), known);
                earlier.RefuseDoubtAbout(before, occupant);
                _vacated.Add(place);
                if (earlier.People.Now[before] is >= 0 and var person)
                {
                    Seat(person, place, earlier.Renamed(occupant, before));
                }
            }
        }
    }

    /// <summary>The names that may mean someone. Two spellings of one name are one match.</summary>
    private List<Match> Matches()
    {
        var matches = new List<Match>();
        var byMeaning = new Dictionary<(bool IsGivenNameOnly, int FirstPerson, int Count), Match>();
        var named = Venue.UnblockedPlaces(_rooms).Where(place => SeatAt(place).Name is not null && !_vacated.Contains(place));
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
        if (match.Seats.Count != match.People.Count || match.People.Any(PlaceOf.ContainsKey) || LeavesAChoice(match))
        {
            throw Ambiguous(match);
        }

        foreach (var (place, person) in match.Seats.Zip(match.People))
        {
            Seat(person, place);
        }
    }

    /// <summary>Which namesake has which seat matters as soon as anything on the roster tells them apart.</summary>
    private bool LeavesAChoice(Match match) =>
        match.People.Count > 1 && !NamesakeCells.AreInterchangeable([.. match.People.Select(person => _roster.People[person])]);

    private void SeatByGivenName(Match match)
    {
        // If everyone of that name is written in full elsewhere, these seats are kept for others.
        var unseated = match.People.Where(person => !PlaceOf.ContainsKey(person)).ToList();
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

    private void Seat(int person, Place place) => Seat(person, place, Occupant.On(_roster.People[person], StateAt(place)));

    private void Seat(int person, Place place, Occupant occupant)
    {
        if (!PlaceOf.TryAdd(person, place))
        {
            throw Ambiguous(new Match(_roster.People[person].Name, [PlaceOf[person], place], [person], IsGivenNameOnly: false));
        }

        Occupants[person] = occupant;
        _vacated.Add(place);
    }

    private SeatState StateAt(Place place) => _rooms[place.Room].State.Contents[place.Seat];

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
