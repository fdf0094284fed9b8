using System.Globalization;

namespace Sitdown.Planning.Tests.Planted;

/// <summary>
/// A problem whose rules are written to fit a hidden seating, so that it has a plan. Each rule is also kept as plain data, from which
/// another solver can be given the same problem. People and seats are numbers.
/// </summary>
internal sealed class PlantedProblem
{
    private readonly List<Func<RosterEntry, int, RosterEntry>> _columns = [];

    /// <param name="random">Decides who sits where in the hidden seating.</param>
    /// <param name="rooms">The rooms.</param>
    /// <param name="choose">Picks the seats that the hidden seating uses, from all. The default is every seat.</param>
    public PlantedProblem(Random random, SeatingChart[] rooms, Func<PlantedProblem, IEnumerable<int>>? choose = null)
    {
        Random = random;
        Rooms = [.. rooms.Select((room, index) => room.WithTitle($"Room {index}"))];
        Seats = [.. Rooms.SelectMany(room => room.Seats)];
        RoomOf = [.. Rooms.SelectMany((room, index) => room.Seats.Select(_ => index))];
        Hidden = Shuffled(choose?.Invoke(this) ?? AllSeats);
    }

    public Random Random { get; }

    public SeatingChart[] Rooms { get; }

    public ChartSeat[] Seats { get; }

    public int[] RoomOf { get; }

    /// <summary>Each person's seat in the hidden seating.</summary>
    public int[] Hidden { get; }

    public IEnumerable<int> AllSeats => Enumerable.Range(0, Seats.Length);

    public IEnumerable<int> People => Enumerable.Range(0, Hidden.Length);

    public List<SeatingRule> Rules { get; } = [];

    /// <summary>A person, and the seats that they may take.</summary>
    public List<(int Person, Func<int, bool> Allows)> Domains { get; } = [];

    /// <summary>A key for everyone, and the seats on which two with one key may not sit.</summary>
    public List<(int[] Keys, Func<int, int, bool> AreClose)> Separations { get; } = [];

    /// <summary>Two people who must, or must not, sit on seats that are close.</summary>
    public List<(int First, int Second, Func<int, int, bool> AreClose, bool MustBeClose)> Pairs { get; } = [];

    /// <summary>If the rules are only about who shares a table or a side of one, the seats of each of those.</summary>
    public int[][]? Bins { get; set; }

    public List<int[]> Parties { get; } = [];

    public List<(int First, int Second)> NotAtOneTable { get; } = [];

    public List<int[]> BalancedKeys { get; } = [];

    /// <summary>A number for everyone, and the range of its sum at each table.</summary>
    public List<(int[] Numbers, int Least, int Most)> TableSums { get; } = [];

    /// <summary>For each person, those of whom one must be close; or if asked, the only ones who may be.</summary>
    public List<(int[][] Lists, Func<int, int, bool> AreClose, bool IsOnlyCompany)> Company { get; } = [];

    /// <summary>What the wishes that the hidden seating breaks cost.</summary>
    public double HiddenCost { get; set; }

    public bool IsNoneAlone { get; set; }

    public static string Id(int person) => FormattableString.Invariant($"p{person}");

    public static int IndexOf(RosterEntry person) => int.Parse(person.Id.AsSpan(1), CultureInfo.InvariantCulture);

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        Random.Shuffle(shuffled);
        return shuffled;
    }

    /// <summary>Gives the roster a column, in which a negative key is a blank.</summary>
    public string AddColumn(int[] keys)
    {
        var header = FormattableString.Invariant($"Column {_columns.Count}");
        _columns.Add((entry, person) => entry.With(header, keys[person] < 0 ? "" : Id(keys[person])));
        return header;
    }

    public Roster Roster() =>
        Sitdown.Roster.From(
            People.Select(person => _columns.Aggregate(new RosterEntry(Id(person), Id(person)), (entry, add) => add(entry, person)))
        );

    /// <summary>The plan in which each person has a given seat.</summary>
    public SeatingPlan PlanOf(int[] seatOf)
    {
        var byRoom = People.ToLookup(person => RoomOf[seatOf[person]]);
        var charts = Rooms.Select(
            (room, index) =>
                room.WithSeats(
                    byRoom[index].ToDictionary(person => Seats[seatOf[person]].Label, person => new SeatOptions { Name = Id(person) })
                )
        );
        return SeatingPlan.FromCharts(charts, Roster());
    }

    public bool AreNeighbors(int first, int second) => Seats[first].Neighbors.Contains(Seats[second]);

    public bool ShareTable(int first, int second) => Seats[first].Table == Seats[second].Table;

    /// <summary>On a grid, whether two seats are in cells that meet, if only at a corner.</summary>
    public bool AreInTouchingCells(int first, int second)
    {
        var across = Math.Abs(Seats[first].Column - Seats[second].Column);
        var along = Math.Abs(Seats[first].Row - Seats[second].Row);
        return RoomOf[first] == RoomOf[second] && Math.Max(across, along) <= 1;
    }

    public bool AreWithin(int first, int second, double distance) =>
        RoomOf[first] == RoomOf[second]
        && double.Hypot(Seats[first].X - Seats[second].X, Seats[first].Y - Seats[second].Y) < distance - 1e-6;
}
