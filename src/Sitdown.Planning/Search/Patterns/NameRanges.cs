namespace Sitdown.Search;

/// <summary>
/// Deals people out to the rooms in the order of their names. Those who cannot be in the room of their range are strays, who get a room
/// first.
/// </summary>
/// <param name="problem">Gives the domains and the previous seats.</param>
/// <param name="families">Everyone by name, in groups that share a family name.</param>
/// <param name="leaders">For each person, one who stands for those who belong in one room with them.</param>
/// <param name="space">What the rooms hold.</param>
internal sealed class NameRanges(SeatingProblem problem, int[][] families, int[] leaders, RoomSpaces space)
{
    private const int MostPasses = 20;

    private readonly int[] _byName = [.. families.SelectMany(family => family)];
    private readonly ILookup<int, int> _parties = problem.Everyone.ToLookup(person => leaders[person]);
    private readonly int[] _allRooms = Indexes.UpTo(problem.Seats.RoomCount);
    private int[] _roomOf = [];

    /// <summary>Each person's room, or -1 if none has space for them.</summary>
    public int[] Rooms()
    {
        if (problem.Everyone.Any(problem.CanStay))
        {
            return AroundStayers();
        }

        // Where the space allows it, a door sign need not part the Smiths by their given names.
        var rooms = Deal(families);
        return rooms.Contains(-1) ? Deal(Array.ConvertAll(_byName, person => new[] { person })) : rooms;
    }

    /// <summary>A newcomer joins the name before theirs or the one after it, so that a closed room's people stay together.</summary>
    private int[] AroundStayers()
    {
        Clear();
        foreach (var person in problem.Everyone.Where(problem.CanStay))
        {
            Count(person, problem.Seats.RoomOf[problem.PreviousSeats![person]], change: 1);
        }

        foreach (var alike in _byName.GroupBy(person => problem.Domains[person]).OrderBy(alike => alike.Key.Length))
        {
            PlaceBetween([.. alike]);
        }

        return _roomOf;
    }

    private void PlaceBetween(int[] alike)
    {
        for (var index = 0; index < alike.Length; index++)
        {
            var person = alike[index];
            var withParty = _parties[leaders[person]].Select(other => _roomOf[other]);
            PlaceInFirst(person, withParty.Append(index > 0 ? _roomOf[alike[index - 1]] : -1));
            if (_roomOf[person] >= 0)
            {
                continue;
            }

            int[] run = [.. alike.Skip(index).TakeWhile(other => _roomOf[other] < 0)];
            var after = alike.Skip(index + run.Length).Take(1).Select(other => _roomOf[other]);
            PlaceInFirst(person, after.Concat(_allRooms).Where(room => FitTogether(run, problem.Domains[person], room)).Concat(_allRooms));
        }
    }

    private int[] Deal(int[][] groups)
    {
        var strays = _byName.Where(person => RoomsOf(problem.Domains[person]).Length == 1).ToHashSet();
        for (var pass = 0; pass < MostPasses; pass++)
        {
            Clear();
            var known = strays.Count;
            foreach (var person in _byName.Where(strays.Contains).OrderBy(person => problem.Domains[person].Length))
            {
                PlaceInFirst(person, _allRooms);
            }

            var waiting = _byName.Where(person => _roomOf[person] < 0 && !strays.Contains(person)).ToHashSet();
            while (waiting.Count > 0)
            {
                DealPool(groups, waiting, strays);
            }

            if (strays.Count == known)
            {
                break;
            }
        }

        return _roomOf;
    }

    /// <summary>
    /// Fills the rooms of the commonest domain with all who may use one of them. Other pools of rooms have ranges of their own.
    /// </summary>
    private void DealPool(int[][] groups, HashSet<int> waiting, HashSet<int> strays)
    {
        var usual = _byName.Where(waiting.Contains).GroupBy(person => problem.Domains[person]).MaxBy(alike => alike.Count())!.Key;
        var pool = RoomsOf(usual);
        bool IsOfPool(int person) =>
            problem.Domains[person] == usual || Array.Exists(pool, room => space.SeatsOf(problem.Domains[person])[room] > 0);

        var next = 0;
        foreach (var group in groups.Select(group => group.Where(person => waiting.Contains(person) && IsOfPool(person)).ToArray()))
        {
            waiting.ExceptWith(group);
            if (next + 1 < pool.Length && !FitTogether(group, usual, pool[next]) && FitTogether(group, usual, pool[next + 1]))
            {
                next++;
            }

            foreach (var person in group.Where(person => _roomOf[person] < 0))
            {
                // One person's needs must not make the range skip a room.
                var isSpecial = problem.Domains[person] != usual || _parties[leaders[person]].Count() > 1;
                var reach = isSpecial ? Math.Min(2, pool.Length - next) : pool.Length - next;
                var lacksSeat = reach > 0 && LacksOwnSeat(person, usual, pool[next]);
                var taker = lacksSeat ? -1 : Array.FindIndex(pool, next, reach, room => TryPlace(person, room));
                next = Math.Max(next, taker);
                if (taker < 0 && isSpecial)
                {
                    strays.Add(person);
                }
            }
        }
    }

    /// <summary>
    /// Whether a room that is not full lacks only the kind of seat that someone needs, so that its range goes on without them.
    /// </summary>
    private bool LacksOwnSeat(int person, int[] usual, int room)
    {
        bool Lacks(int each) => problem.Domains[each] != usual && !space.HasSeatFor(problem.Domains[each], room);
        return space.HasSpaceFor(person, room) && _parties[leaders[person]].Any(Lacks);
    }

    private bool FitTogether(int[] group, int[] usual, int room)
    {
        var unplaced = Array.FindAll(group, person => _roomOf[person] < 0 && problem.Domains[person] == usual);
        var counted = CountIn(unplaced, room);
        counted.ForEach(person => Count(person, room, change: -1));
        return counted.Count == unplaced.Length;
    }

    private void PlaceInFirst(int person, IEnumerable<int> rooms)
    {
        foreach (var room in rooms.Where(room => room >= 0))
        {
            if (_roomOf[person] >= 0 || TryPlace(person, room))
            {
                return;
            }
        }
    }

    /// <summary>Places a person with all of their party who have no room yet, or none of them.</summary>
    private bool TryPlace(int person, int room)
    {
        int[] party = [.. _parties[leaders[person]].Where(each => _roomOf[each] < 0)];
        var counted = CountIn(party, room);
        if (counted.Count < party.Length)
        {
            counted.ForEach(each => Count(each, room, change: -1));
        }

        return counted.Count == party.Length;
    }

    /// <summary>Counts people into a room for as long as they fit.</summary>
    private List<int> CountIn(int[] people, int room)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        var counted = new List<int>();
        foreach (
            var person in people.TakeWhile(person => space.HasSpaceFor(person, room) && space.HasSeatFor(problem.Domains[person], room))
        )
        {
            Count(person, room, change: 1);
            counted.Add(person);
        }

        return counted;
    }

    private void Count(int person, int room, int change)
    {
        space.Count(person, problem.Domains[person], room, change);
        _roomOf[person] = change > 0 ? room : -1;
    }

    private int[] RoomsOf(int[] domain) => Array.FindAll(_allRooms, room => space.SeatsOf(domain)[room] > 0);

    private void Clear()
    {
        space.Clear();
        _roomOf = Indexes.Unset(problem.PersonCount);
    }
}
