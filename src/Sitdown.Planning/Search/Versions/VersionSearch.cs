namespace Sitdown.Search;

/// <summary>
/// Gives out the versions, room by room: first along the strongest ties, which leaves no clash where two versions will do, and then by
/// annealing.
/// </summary>
/// <param name="board">Everyone's seat. It takes the result.</param>
/// <param name="kept">For each person, the version that they keep, or -1.</param>
/// <param name="random">For the annealing.</param>
/// <param name="budget">Counts the work.</param>
internal sealed class VersionSearch(VersionBoard board, int[] kept, DeterministicRandom random, WorkBudget budget)
{
    private const int StepsPerPerson = 100;

    // These are shared among all who need a version, so that a small plan is searched thoroughly.
    private const double FurtherSteps = 200_000;
    private const int StepsPerCheckpoint = 4096;
    private const int SwapPercent = 80;
    private const double Hottest = 1.4;
    private const double Coldest = 0.3;

    private readonly int[] _weights = new int[board.VersionCount];

    /// <summary>Lets people change seats within their room where versions alone cannot avoid a clash; or null.</summary>
    public HarmlessSwaps? Swaps { get; init; }

    public void Run()
    {
        kept.CopyTo(board.VersionOf, 0);
        var open = Array.FindAll(Indexes.UpTo(kept.Length), person => kept[person] < 0);
        var stepsPerPerson = budget.Scaled(StepsPerPerson + (FurtherSteps / (open.Length + 10)));
        foreach (var room in open.GroupBy(person => board.Seats.RoomOf[board.SeatOf[person]]))
        {
            int[] people = [.. room.OrderBy(person => board.SeatOf[person])];
            int[] seats = [.. board.Seats.InRoom(room.Key)];
            Spread(people);
            Anneal(people, seats, stepsPerPerson * people.Length);
        }
    }

    /// <summary>The next to get a version is always the one who is most strongly tied to somebody who has one.</summary>
    private void Spread(int[] people)
    {
        var given = new Dictionary<(int Paper, int Version), int>();
        var waiting = new PriorityQueue<int, (int Weakness, int Seat)>();
        foreach (var person in people)
        {
            var ties = board.RivalsOf(person, board.SeatOf[person]).Where(rival => board.VersionOf[rival.Person] >= 0);
            waiting.Enqueue(person, (-ties.Select(rival => rival.Weight).DefaultIfEmpty().Max(), board.SeatOf[person]));
        }

        var versions = Indexes.UpTo(board.VersionCount);
        while (waiting.TryDequeue(out var person, out _))
        {
            budget.Checkpoint();
            if (board.VersionOf[person] >= 0)
            {
                continue;
            }

            var paper = board.FirstPaperOf(person);
            board.WeighVersions(person, board.SeatOf[person], _weights);
            var version = versions.MinBy(each => (_weights[each], given.GetValueOrDefault((paper, each))));
            board.VersionOf[person] = version;
            given[(paper, version)] = given.GetValueOrDefault((paper, version)) + 1;
            foreach (var (rival, weight) in board.RivalsOf(person, board.SeatOf[person]))
            {
                waiting.Enqueue(rival, (-weight, board.SeatOf[rival]));
            }
        }
    }

    private void Anneal(int[] people, int[] seats, long steps)
    {
        var weight = WeightOfRoom(seats);
        var least = weight;
        var best = Array.ConvertAll(people, StateOf);
        for (var step = 0L; step < steps && weight > 0; step++)
        {
            if (step % StepsPerCheckpoint == 0)
            {
                budget.Checkpoint();
            }

            var temperature = Hottest - ((Hottest - Coldest) * step / steps);
            var allowance = temperature * random.Exponential();
            var person = random.Pick(people);
            var swaps = Swaps?.MayMove(person) == true && random.Chance(SwapPercent);
            weight += swaps ? TrySwap(person, random.Pick(seats), allowance) : TryVersion(person, allowance);

            // In a large room, noting every new best would take longer than the search.
            if (weight < least && (weight == 0 || step % (1 + (people.Length / 16)) == 0))
            {
                least = weight;
                best = Array.ConvertAll(people, StateOf);
            }
        }

        if (weight >= least)
        {
            Restore(best);
        }
    }

    private (int Person, int Seat, int Version) StateOf(int person) => (person, board.SeatOf[person], board.VersionOf[person]);

    private void Restore((int Person, int Seat, int Version)[] states)
    {
        foreach (var state in states)
        {
            board.Lift(state.Person);
            Swaps?.Seating.Unassign(state.Person);
        }

        foreach (var (person, seat, version) in states)
        {
            board.Put(person, seat, version);
            Swaps?.Seating.Assign(person, seat);
        }
    }

    private int WeightOfRoom(int[] seats)
    {
        var twice = 0;
        foreach (var person in seats.Select(seat => board.PersonAt[seat]).Where(person => person >= 0))
        {
            board.WeighVersions(person, board.SeatOf[person], _weights);
            twice += _weights[board.VersionOf[person]];
        }

        return twice / 2;
    }

    /// <returns>The change in the weight of the clashes.</returns>
    private int TryVersion(int person, double allowance)
    {
        var version = random.Below(board.VersionCount);
        board.WeighVersions(person, board.SeatOf[person], _weights);
        var change = _weights[version] - _weights[board.VersionOf[person]];
        if (change > allowance)
        {
            return 0;
        }

        board.VersionOf[person] = version;
        return change;
    }

    /// <inheritdoc cref="TryVersion"/>
    private int TrySwap(int person, int to, double allowance)
    {
        var from = board.SeatOf[person];
        var other = board.PersonAt[to];
        if (other >= 0 && (kept[other] >= 0 || board.FirstPaperOf(other) == board.FirstPaperOf(person)))
        {
            return 0;
        }

        var version = board.VersionOf[person];
        var otherVersion = other < 0 ? -1 : board.VersionOf[other];
        var change = Lift(person) + Lift(other);
        change += PutAtBest(person, to) + PutAtBest(other, from);
        if (change <= allowance && Swaps!.TrySwap(from, to))
        {
            return change;
        }

        board.Lift(person);
        board.Put(person, from, version);
        if (other >= 0)
        {
            board.Put(other, to, otherVersion);
        }

        return 0;
    }

    private int Lift(int person)
    {
        if (person < 0)
        {
            return 0;
        }

        var seat = board.SeatOf[person];
        board.Lift(person);
        board.WeighVersions(person, seat, _weights);
        return board.Screened(person, seat) - _weights[board.VersionOf[person]];
    }

    private int PutAtBest(int person, int seat)
    {
        if (person < 0)
        {
            return 0;
        }

        board.WeighVersions(person, seat, _weights);
        var least = _weights.Min();
        var version = _weights[board.VersionOf[person]] == least ? board.VersionOf[person] : Array.IndexOf(_weights, least);
        var change = least - board.Screened(person, seat);
        board.Put(person, seat, version);
        return change;
    }
}
