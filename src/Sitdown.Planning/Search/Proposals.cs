namespace Sitdown.Search;

/// <summary>Thinks of changes to try.</summary>
internal sealed class Proposals(Problem problem, Seating seating, Dice dice)
{
    private const int MostSeatsAtRandom = 200;

    // In a huge plan, seats that are close in the list are as good as any, and are in the processor's cache.
    private const int Nearby = 100;

    private readonly List<int> _leaving = [],
        _arriving = [];
    private readonly bool _isLarge = problem.Open.Length > MostSeatsAtRandom;

    /// <summary>Whether moving several people at once can do what single swaps cannot.</summary>
    public bool HasGroups { get; } =
        Array.Exists(problem.Map.Tables, table => table.Length > 1)
        && (problem.Parties.Exist || Array.Exists(problem.Terms, term => term is BalanceTerm or PairTerm));

    /// <summary>An open seat for a person to try: any, or one that a term, a partner or the previous plan points to.</summary>
    public int Seat(int person)
    {
        var duties = problem.Duties[person];
        var seat = -1;
        if (problem.Homes is { } homes && homes[person] != seating.SeatOf[person] && dice.Percent(25))
        {
            seat = homes[person];
        }
        else if (duties.Length > 0 && dice.Percent(40) && duties[dice.Below(duties.Length)] is var duty)
        {
            seat = AnyOf(duty.Term.Wanted(seating, duty.Member));
        }
        else if (_isLarge && problem.Attraction.Links[person] is { Length: > 0 } links && dice.Percent(80))
        {
            var anchor = dice.Percent(50) ? person : links[dice.Below(links.Length)].Partner;
            seat = AnyOf(problem.Map.Vicinity(Closeness.Touching).Of(seating.SeatOf[anchor]));
        }

        if (seat < 0 && problem.IsHuge && !problem.IsRestricted(person) && dice.Percent(98))
        {
            seat = Onward(seating.SeatOf[person]);
        }

        return seat >= 0 && problem.IsOpen[seat] ? seat : dice.Pick(problem.Domains[person]);
    }

    /// <summary>Tries swapping the whole of two tables, or the party on one seat with as many people around the other.</summary>
    public void SwapGroups(int from, int to)
    {
        var isWhole = dice.Percent(30);
        Gather(_leaving, from, isWhole);
        Gather(_arriving, to, isWhole);
        Pad(_leaving, from, _arriving.Count);
        Pad(_arriving, to, _leaving.Count);
        for (var i = 0; i < Math.Min(_leaving.Count, _arriving.Count); i++)
        {
            seating.Swap(_leaving[i], _arriving[i]);
        }
    }

    /// <summary>A seat close in the list; or, from a room that has more than its share, often one in a room that may have fewer.</summary>
    private int Onward(int from)
    {
        var room = problem.Map.RoomOf[from];
        return seating.InRoom[room] > problem.Shares.Targets[room] && dice.Percent(50)
            ? dice.Below(problem.Shares.IsEven ? problem.Map.Count : from + 1)
            : Math.Clamp(from + dice.Below(2 * Nearby) - Nearby, 0, problem.Map.Count - 1);
    }

    private int AnyOf(int[]? seats) => seats is { Length: > 0 } ? dice.Pick(seats) : -1;

    private int PartyAt(int seat) => seating.PersonAt[seat] is >= 0 and var person ? problem.Parties.Leader[person] : -1;

    private void Gather(List<int> seats, int seat, bool isWhole)
    {
        seats.Clear();
        seating.Meter.Work += problem.Map.TableOf(seat).Length;
        foreach (var other in problem.Map.TableOf(seat))
        {
            if (problem.IsOpen[other] && (isWhole || other == seat || (PartyAt(seat) >= 0 && PartyAt(other) == PartyAt(seat))))
            {
                seats.Add(other);
            }
        }
    }

    private void Pad(List<int> seats, int seat, int count)
    {
        var table = problem.Map.TableOf(seat);
        for (int step = 0, start = dice.Below(table.Length); step < table.Length && seats.Count < count; step++)
        {
            if (table[(start + step) % table.Length] is var other && problem.IsOpen[other] && !seats.Contains(other))
            {
                seats.Add(other);
            }
        }
    }
}
