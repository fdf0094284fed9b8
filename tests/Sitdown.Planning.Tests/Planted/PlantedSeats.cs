using static Sitdown.Planning.Tests.Planted.PlantedProblem;

namespace Sitdown.Planning.Tests.Planted;

/// <summary>Planted problems about seats and neighbours. Unless one says otherwise, every seat is taken.</summary>
internal static class PlantedSeats
{
    /// <summary>A block of 6 by 5 after four plans, none of which has a pair of neighbours of the hidden one.</summary>
    public static PlantedProblem NewNeighbors(Random random)
    {
        var problem = new PlantedProblem(random, [Grid("oooooo", 5)]);
        var hiddenPairs = ClosePairs(problem, problem.Hidden, problem.AreNeighbors).ToList();
        var plans = new List<SeatingPlan>();
        for (var round = 0; round < 4; round++)
        {
            var seatOf = problem.Shuffled(problem.AllSeats);
            while (hiddenPairs.FindAll(pair => problem.AreNeighbors(seatOf[pair.First], seatOf[pair.Second])) is [var repeat, ..])
            {
                var other = random.Next(seatOf.Length);
                (seatOf[repeat.First], seatOf[other]) = (seatOf[other], seatOf[repeat.First]);
            }

            plans.Add(problem.PlanOf(seatOf));
            var pairs = ClosePairs(problem, seatOf, problem.AreNeighbors);
            problem.Pairs.AddRange(pairs.Select(pair => (pair.First, pair.Second, (Func<int, int, bool>)problem.AreNeighbors, false)));
        }

        problem.Rules.Add(SeatingRule.NewNeighbors(plans));
        return problem;
    }

    /// <summary>Three halls with aisles, and 2 to 5 papers of which the first is as large as it can be.</summary>
    public static PlantedProblem Papers(Random random)
    {
        var problem = new PlantedProblem(random, [RandomHall(random), RandomHall(random), RandomHall(random)]);
        problem.Rules.Add(SeatingRule.NoNeighborsShare(AddPapers(problem, problem.AreNeighbors, random.Next(2, 6))));
        return problem;
    }

    /// <summary>A theatre with curved rows, and as few papers as a first fit needs.</summary>
    public static PlantedProblem PapersInCurvedRows(Random random)
    {
        var problem = new PlantedProblem(random, [Theatre(random)]);
        problem.Rules.Add(SeatingRule.NoNeighborsShare(AddPapers(problem, problem.AreNeighbors, papers: 0)));
        return problem;
    }

    /// <summary>Two halls with aisles, and 4 to 6 papers that may not meet even at a corner.</summary>
    public static PlantedProblem PapersWithDiagonals(Random random)
    {
        var problem = new PlantedProblem(random, [RandomHall(random), RandomHall(random)]);
        problem.Rules.Add(SeatingRule.NoneAroundShare(AddPapers(problem, problem.AreInTouchingCells, random.Next(4, 7))));
        return problem;
    }

    /// <summary>Three halls with as many people as the best of 20 greedy passes can seat at a distance of 1.2 to 3 seats.</summary>
    public static PlantedProblem MinDistance(Random random)
    {
        var distance = random.GetItems([1.2, 1.5, 2, 2.2, 2.5, 3], 1)[0];
        return Spaced(random, [RandomHall(random), RandomHall(random), RandomHall(random)], distance, SeatingRule.MinDistance(distance));
    }

    /// <summary>The same in a theatre, at 1 to 2 metres.</summary>
    public static PlantedProblem MinMeters(Random random)
    {
        var meters = random.GetItems([1, 1.25, 1.5, 2], 1)[0];
        return Spaced(random, [Theatre(random)], meters, SeatingRule.MinMeters(meters));
    }

    /// <summary>60 couples who sit side by side in a hall.</summary>
    public static PlantedProblem Beside(Random random)
    {
        var problem = new PlantedProblem(random, [Grid("oooooo.oooooo", 10)]);
        bool AreBeside(int first, int second) =>
            problem.AreNeighbors(first, second) && problem.Seats[first].Row == problem.Seats[second].Row;
        foreach (var couple in problem.People.OrderBy(person => problem.Hidden[person]).Chunk(2))
        {
            problem.Pairs.Add((couple[0], couple[1], AreBeside, true));
            problem.Rules.Add(SeatingRule.Beside(Id(couple[0]), Id(couple[1])));
        }

        return problem;
    }

    /// <summary>A block of 8 by 5 in which 28 pairs must be neighbours, which makes chains and trees.</summary>
    public static PlantedProblem NextTo(Random random)
    {
        var problem = new PlantedProblem(random, [Grid("oooooooo", 5)]);
        foreach (var (first, second) in problem.Shuffled(ClosePairs(problem, problem.Hidden, problem.AreNeighbors)).Take(28))
        {
            problem.Pairs.Add((first, second, problem.AreNeighbors, true));
            problem.Rules.Add(SeatingRule.NextTo(Id(first), Id(second)));
        }

        return problem;
    }

    /// <summary>A class of 32 at double desks, in which 200 pairs must be apart.</summary>
    public static PlantedProblem Apart(Random random)
    {
        var problem = new PlantedProblem(random, [Grid("AA.AA.AA.AA\nBB.BB.BB.BB", 2)]);
        var apart = ClosePairs(problem, problem.Hidden, (first, second) => !problem.AreInTouchingCells(first, second));
        foreach (var (first, second) in problem.Shuffled(apart).Take(200))
        {
            problem.Pairs.Add((first, second, problem.AreInTouchingCells, false));
            problem.Rules.Add(SeatingRule.Apart(Id(first), Id(second)));
        }

        return problem;
    }

    /// <summary>
    /// An exam of 3 or 4 papers in three rooms, with a reserved room, reserved desks, and 50 who have a rule of their own.
    /// </summary>
    public static PlantedProblem OwnSeats(Random random)
    {
        var hall = SeatingChart
            .FloorPlan(string.Join('\n', Enumerable.Repeat("Looooo.ooooW", 8)))
            .Legend('L', new LegendOptions { Tags = ["left"] })
            .Legend('W', new LegendOptions { Tags = ["wall"] });
        var problem = new PlantedProblem(random, [hall.Build(), hall.Build(), Grid("oooo", 4)]);
        problem.Rules.Add(SeatingRule.NoNeighborsShare(AddPapers(problem, problem.AreNeighbors, random.Next(3, 5))));
        Reserve(problem, seat => problem.Seats[seat].Tags.Contains("left"), right => SeatingRule.ReserveTag("left", right));
        Reserve(problem, seat => problem.RoomOf[seat] == 2, right => SeatingRule.ReserveRoom("Room 2", right));
        foreach (var person in problem.People.Take(50))
        {
            var (rule, allows) = OwnRule(problem, person);
            problem.Rules.Add(rule);
            problem.Domains.Add((person, allows));
        }

        return problem;
    }

    /// <summary>Every other seat or every other row of two halls, all taken, and two papers with no neighbours.</summary>
    public static PlantedProblem EveryOther(Random random)
    {
        var skipsRows = random.Next(2) == 0;
        bool IsUsed(ChartSeat seat) => (skipsRows ? seat.Row : seat.Column) % 2 == 1;
        SeatingChart[] rooms = [Grid("ooooooo.ooooo", 9), Grid("ooooooooo", (2 * random.Next(3, 8)) + 1)];
        var problem = new PlantedProblem(random, rooms, all => all.AllSeats.Where(seat => IsUsed(all.Seats[seat])));
        problem.Rules.Add(skipsRows ? SeatingRule.EveryOtherRow() : SeatingRule.EveryOtherSeat());
        problem.Rules.Add(SeatingRule.NoNeighborsShare(AddPapers(problem, problem.AreNeighbors, papers: 2)));
        problem.Domains.AddRange(problem.People.Select(person => (person, (Func<int, bool>)(seat => IsUsed(problem.Seats[seat])))));
        return problem;
    }

    private static SeatingChart Grid(string row, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(row, rows))).Build();

    private static SeatingChart RandomHall(Random random)
    {
        var blocks = Enumerable.Range(0, random.Next(1, 4)).Select(_ => new string('o', random.Next(4, 10)));
        return Grid(string.Join('.', blocks), random.Next(5, 12));
    }

    private static SeatingChart Theatre(Random random)
    {
        var first = random.Next(8, 14);
        var block = new SeatBlockOptions
        {
            X = 10,
            Y = 6,
            Radius = random.Next(5, 10),
            SeatsPerRow = [.. Enumerable.Range(first, random.Next(7, 12))],
        };
        return SeatingChart.Measured(20, 20).SeatBlock(block).Build();
    }

    private static IEnumerable<(int First, int Second)> ClosePairs(PlantedProblem problem, int[] seatOf, Func<int, int, bool> areClose)
    {
        var pairs = problem.People.SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));
        return pairs.Where(pair => areClose(seatOf[pair.first], seatOf[pair.second]));
    }

    /// <summary>
    /// Gives each seat the first paper that fits, and then moves a third of the people to any of so many that fits, but the first.
    /// </summary>
    private static string AddPapers(PlantedProblem problem, Func<int, int, bool> areClose, int papers)
    {
        var pairs = ClosePairs(problem, problem.Hidden, areClose).ToList();
        var around = pairs.Concat(pairs.Select(pair => (First: pair.Second, Second: pair.First))).ToLookup(pair => pair.First);
        var keys = Array.ConvertAll(problem.Hidden, _ => -1);
        IEnumerable<int> Fitting(int person, int count) =>
            Enumerable.Range(0, count).Except(around[person].Select(pair => keys[pair.Second]));

        // The sweep starts in any corner, and goes along the rows or the columns.
        var weights = problem.Shuffled([1, 1000]).Select(weight => problem.Random.Next(2) == 0 ? weight : -weight).ToArray();
        int RankOf(ChartSeat seat) => (weights[0] * seat.Row) + (weights[1] * seat.Column);
        foreach (var person in problem.People.OrderBy(person => RankOf(problem.Seats[problem.Hidden[person]])))
        {
            keys[person] = Fitting(person, keys.Length).First();
        }

        foreach (var person in problem.People.Where(person => person % 3 == 0 && keys[person] > 0))
        {
            keys[person] = problem.Shuffled(Fitting(person, papers)).FirstOrDefault(keys[person]);
        }

        problem.Separations.Add((keys, areClose));
        return problem.AddColumn(keys);
    }

    private static PlantedProblem Spaced(Random random, SeatingChart[] rooms, double distance, SeatingRule rule)
    {
        List<int> Greedy(PlantedProblem all, IEnumerable<int> room, int pass)
        {
            // Each pass sweeps the room in another direction, and the first along its rows.
            var slope = pass == 0 ? 0.001 : Math.Tan(random.NextDouble() * Math.PI);
            var chosen = new List<int>();
            foreach (var seat in room.OrderBy(seat => all.Seats[seat].Y + (slope * all.Seats[seat].X)))
            {
                if (!chosen.Exists(other => all.AreWithin(seat, other, distance)))
                {
                    chosen.Add(seat);
                }
            }

            return chosen;
        }

        IEnumerable<int> Densest(PlantedProblem all) =>
            all
                .AllSeats.GroupBy(seat => all.RoomOf[seat])
                .SelectMany(room => Enumerable.Range(0, 20).Select(pass => Greedy(all, room, pass)).MaxBy(seats => seats.Count)!);

        var problem = new PlantedProblem(random, rooms, Densest);
        problem.Separations.Add((new int[problem.Hidden.Length], (first, second) => problem.AreWithin(first, second, distance)));
        problem.Rules.Add(rule);
        return problem;
    }

    private static void Reserve(PlantedProblem problem, Func<int, bool> isReserved, Func<Func<RosterEntry, bool>, SeatingRule> rule)
    {
        var column = problem.AddColumn(Array.ConvertAll(problem.Hidden, seat => isReserved(seat) ? 0 : -1));
        problem.Rules.Add(rule(person => person[column] != ""));
        foreach (var person in problem.People)
        {
            problem.Domains.Add((person, seat => isReserved(seat) == isReserved(problem.Hidden[person])));
        }
    }

    private static (SeatingRule Rule, Func<int, bool> Allows) OwnRule(PlantedProblem problem, int person)
    {
        var hidden = problem.Hidden[person];
        var room = problem.RoomOf[hidden];
        int RowFromFront(int seat) => problem.Rooms[problem.RoomOf[seat]].Rows + 1 - problem.Seats[seat].Row;
        if (problem.Seats[hidden].Tags.Contains("wall"))
        {
            return (SeatingRule.NeedsTag("wall", Id(person)), seat => problem.Seats[seat].Tags.Contains("wall"));
        }

        return (person % 5) switch
        {
            0 => (SeatingRule.At(Id(person), problem.Seats[hidden].Label, problem.Rooms[room].Title), seat => seat == hidden),
            1 or 2 => (SeatingRule.InRoom(problem.Rooms[room].Title!, Id(person)), seat => problem.RoomOf[seat] == room),
            _ => (SeatingRule.InFrontRows(RowFromFront(hidden), Id(person)), seat => RowFromFront(seat) <= RowFromFront(hidden)),
        };
    }
}
