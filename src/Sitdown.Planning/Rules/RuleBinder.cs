using Sitdown.Core;
using Sitdown.Plans;
using Sitdown.Search;
using Sitdown.Unicode;

namespace Sitdown.Rules;

/// <summary>Looks up what rules speak of. Rules that ask for the same seats get the same array.</summary>
internal sealed class RuleBinder(Roster roster, Venue venue)
{
    private readonly Dictionary<(string Kind, string Value), int[]> _seats = [];

    public Roster Roster => roster;

    public int[] Everyone { get; } = [.. Enumerable.Range(0, roster.People.Count)];

    public static (int, int) Pair(int[] people) =>
        people is [var first, var second] ? (first, second) : throw new SeatingPlanException("it needs two different people");

    /// <summary>The seat with a label, or none if it is blocked or kept for someone who is not on the roster.</summary>
    public int[] Seat(string label, string? title)
    {
        var rooms = title is null ? [.. Enumerable.Range(0, venue.Rooms.Length)] : RoomsCalled(title);
        return rooms
            .Select(room => new Place(room, venue.Rooms[room].State.Room.FindSeat(label.Trim())))
            .Where(place => place.Seat >= 0)
            .ToArray() switch
        {
            [var only] => venue.IndexOf(only) is >= 0 and var seat ? [seat] : [],
            [] => throw new SeatingPlanException(
                rooms is [var room]
                    ? Wording.UnknownSeat(label, venue.Rooms[room].State.Room.Seats)
                    : $"no room has a seat {MessageText.Quote(label)}"
            ),
            var several => throw new SeatingPlanException(
                $"{MessageText.Count(several.Length, "room")} have a seat {MessageText.Quote(label)}; give each room a title of its own, and name one with room:"
            ),
        };
    }

    public int[] Room(string title)
    {
        var rooms = RoomsCalled(title);
        return Seats(nameof(Room), title, seat => rooms.Contains(venue.Places[seat].Room));
    }

    public int[] FrontRows(int rows) => Seats(nameof(FrontRows), MessageText.Number(rows), seat => venue.SeatAt(seat).RowFromFront <= rows);

    public int[] Tagged(string tag) => Seats(nameof(Tagged), tag, seat => venue.SeatAt(seat).Tags.Any(known => Folding.IsSame(known, tag)));

    public int[] AlternateRows() => Seats(nameof(AlternateRows), "", seat => venue.SeatAt(seat).RowFromFront % 2 == 1);

    public int[] AlternateSeats()
    {
        var (spots, neighbors, taken) = (venue.Map.Spots, venue.Map.Vicinity(Closeness.Neighbors), new HashSet<int>());
        bool IsBeside(int seat, int other) =>
            spots[seat].Ring > 0 || Math.Abs(spots[seat].X - spots[other].X) > Math.Abs(spots[seat].Y - spots[other].Y);
        return Seats(nameof(AlternateSeats), "", seat =>
            !neighbors.Of(seat).Any(other => IsBeside(seat, other) && taken.Contains(other)) && taken.Add(seat)
        );
    }

    public int[] Keys(string column)
    {
        var known = roster.Column(column);
        return Keys(person => person.Cell(known).ToUpperInvariant());
    }

    /// <summary>Numbers the keys in the order in which they first appear, and gives -1 for none.</summary>
    public int[] Keys<TKey>(Func<RosterEntry, TKey> keyOf)
    {
        var numbers = new Dictionary<ValueTuple<TKey>, int>();
        int Number(ValueTuple<TKey> key) => numbers.TryGetValue(key, out var number) ? number : numbers[key] = numbers.Count;
        return
        [
            .. roster
                .People.Select(keyOf)
                .Select(key => key is null || (key is string text && string.IsNullOrWhiteSpace(text)) ? -1 : Number(new(key))),
        ];
    }

    /// <summary>The pairs of today's people who were close in any of some plans.</summary>
    public (int, int)[] PairsIn(SeatingPlan[] plans, Closeness closeness) =>
        [
            .. plans
                .SelectMany(plan =>
                {
                    var now = Continuity.PeopleNow(plan, roster);
                    return new TakenSeats(plan.Charts, plan.Places)
                        .PairsAround([.. Enumerable.Range(0, now.Length).Where(then => now[then] >= 0)], closeness)
                        .Where(pair => now[pair.Second] > now[pair.First])
                        .Order()
                        .Select(pair => (now[pair.First], now[pair.Second]));
                })
                .Distinct(),
        ];

    private int[] RoomsCalled(string title)
    {
        var titles = venue.Rooms.Select(room => room.Title).OfType<string>();
        return
            Enumerable.Range(0, venue.Rooms.Length).Where(room => Folding.IsSame(venue.Rooms[room].Title ?? "", title)).ToArray()
                is { Length: > 0 } rooms
            ? rooms
            : throw new SeatingPlanException(
                $"no room has the title {MessageText.Quote(title)}; "
                    + Spelling.Offer(
                        Spelling.Nearest(title, titles),
                        titles.Any() ? $"the titles are {Phrase.Quoted(titles)}" : "give the rooms titles"
                    )
            );
    }

    private int[] Seats(string kind, string value, Func<int, bool> isIncluded) =>
        _seats.TryGetValue((kind, value), out var known)
            ? known
            : _seats[(kind, value)] = [.. Enumerable.Range(0, venue.Places.Length).Where(isIncluded)];
}
