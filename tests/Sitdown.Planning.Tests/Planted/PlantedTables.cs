using static Sitdown.Planning.Tests.Planted.PlantedProblem;

namespace Sitdown.Planning.Tests.Planted;

/// <summary>Planted problems about who shares a table. Unless one says otherwise, every seat is taken.</summary>
internal static class PlantedTables
{
    /// <summary>300 guests at tables of 10, in parties of 2 to 8, with five of each of two values at every table.</summary>
    public static PlantedProblem BalancedParties(Random random)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Repeat(10, 30)));
        AddParties(problem, smallest: 2, largest: 8);
        AddBalance(problem, values: 2);
        return problem;
    }

    /// <summary>Parties of 3 to 7 at 40 tables of 8 to 14, with no small ones to fill the gaps.</summary>
    public static PlantedProblem LargeParties(Random random)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Range(0, 40).Select(_ => random.Next(8, 15))));
        AddParties(problem, smallest: 3, largest: 7);
        return problem;
    }

    /// <summary>120 guests in groups of 1 to 4, each with a rule of its own, and 400 pairs who may not meet.</summary>
    public static PlantedProblem Feuds(Random random)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Repeat(8, 15)));
        problem.Parties.AddRange(SplitBins(problem, smallest: 1, largest: 4));
        problem.Rules.AddRange(problem.Parties.Select(party => SeatingRule.Together(party.Select(Id))));
        var pairs = problem.People.SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));
        var strangers = pairs.Where(pair => !problem.ShareTable(problem.Hidden[pair.first], problem.Hidden[pair.second]));
        problem.NotAtOneTable.AddRange(problem.Shuffled(strangers).Take(400));
        problem.Rules.AddRange(problem.NotAtOneTable.Select(pair => SeatingRule.Apart(Id(pair.First), Id(pair.Second))));
        return problem;
    }

    /// <summary>160 guests at tables of 8, in parties of 2 to 6 that sit side by side, with a balance.</summary>
    public static PlantedProblem RunsAtRoundTables(Random random)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Repeat(8, 20)));
        AddParties(problem, smallest: 2, largest: 6, sideBySide: true);
        AddBalance(problem, values: 2);
        return problem;
    }

    /// <summary>Parties of 2 to 5 side by side at 12 long tables with 9 along each side.</summary>
    public static PlantedProblem RunsAtLongTables(Random random)
    {
        var table = new DeskOptions
        {
            Seats = 18,
            Width = 5.85,
            Depth = 0.9,
            Chairs = RoomSide.Front | RoomSide.Back,
            X = 4,
            Y = 2,
            RepeatX = 2,
            StepX = 8,
            RepeatY = 6,
            StepY = 4,
        };
        var problem = new PlantedProblem(random, [SeatingChart.Measured(16, 25).Desk(table).Build()]);
        var sides = problem.AllSeats.GroupBy(seat => (problem.Seats[seat].Table, Math.Round(problem.Seats[seat].Y, 2)));
        problem.Bins = [.. sides.Select(side => side.OrderBy(seat => problem.Seats[seat].X).ToArray())];
        AddParties(problem, smallest: 2, largest: 5, sideBySide: true);
        return problem;
    }

    /// <summary>
    /// Tables of 4 and of 2, where each of 24 leaders needs a table of their own, and there are just enough others for company.
    /// </summary>
    public static PlantedProblem NoneAlone(Random random)
    {
        var room = RoundTables(Enumerable.Range(0, 30).Select(table => table % 2 == 0 ? 4 : 2));
        var problem = AtTables(random, room, all => all.Shuffled(TablesOf(all)).Take(24).SelectMany(table => table.Take(2)));
        int[] leaders = [.. PeopleByBin(problem).Select(table => table[0])];
        problem.NotAtOneTable.AddRange(leaders.SelectMany((first, index) => leaders.Take(index).Select(second => (first, second))));
        problem.Rules.AddRange([SeatingRule.Apart(leaders.Select(Id)), SeatingRule.NoneAlone()]);
        problem.IsNoneAlone = true;
        return problem;
    }

    /// <summary>240 people in parties of 1 to 3 at tables of 12, with the same mix of three values and of four at every table.</summary>
    public static PlantedProblem TwoBalances(Random random)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Repeat(12, 20)));
        AddParties(problem, smallest: 1, largest: 3);
        AddBalance(problem, values: 3);
        AddBalance(problem, values: 4);
        return problem;
    }

    /// <summary>11 tables of 8 after four rounds in which no two met twice. The rounds are lines of four slopes, modulo 11.</summary>
    public static PlantedProblem PartnersOnALattice(Random random)
    {
        var slopes = Enumerable.Range(1, 10).ToArray();
        random.Shuffle(slopes);
        return Partners(random, round => [.. Enumerable.Range(0, 8).Select(place => place * slopes[round] % 11)]);
    }

    /// <summary>11 tables of 8 after four rounds that have only the hidden one in common, with which they share no pair.</summary>
    public static PlantedProblem PartnersAtRandom(Random random) =>
        Partners(random, _ => [.. Enumerable.Range(0, 11).OrderBy(_ => random.Next()).Take(8)]);

    /// <param name="random">The source of chance.</param>
    /// <param name="shiftsOf">For a round, how many tables further on those of each place sat. No two are the same.</param>
    private static PlantedProblem Partners(Random random, Func<int, int[]> shiftsOf)
    {
        var problem = AtTables(random, RoundTables(Enumerable.Repeat(8, 11)));
        var tables = problem.Bins!;
        var rounds = new List<SeatingPlan>();
        for (var round = 0; round < 4; round++)
        {
            var shifts = shiftsOf(round);
            var seatOf = new int[problem.Hidden.Length];
            for (var table = 0; table < tables.Length; table++)
            {
                for (var place = 0; place < shifts.Length; place++)
                {
                    seatOf[Array.IndexOf(problem.Hidden, tables[table][place])] = tables[(table + shifts[place]) % tables.Length][place];
                }
            }

            rounds.Add(problem.PlanOf(seatOf));
            var pairs = problem.People.SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));
            problem.NotAtOneTable.AddRange(pairs.Where(pair => problem.ShareTable(seatOf[pair.first], seatOf[pair.second])));
        }

        problem.Rules.Add(SeatingRule.NewPartners(rounds));
        return problem;
    }

    /// <summary>A measured room in which the tables stand too far apart to touch.</summary>
    public static SeatingChart RoundTables(IEnumerable<int> sizes)
    {
        var tables = sizes.Select(
            (seats, index) =>
                new TableOptions
                {
                    Seats = seats,
                    X = 3 + (6 * (index % 8)),
                    Y = 3 + (6 * (index / 8)),
                }
        );
        return tables.Aggregate(SeatingChart.Measured(48, 30), (room, table) => room.RoundTable(table)).Build();
    }

    public static PlantedProblem AtTables(Random random, SeatingChart room, Func<PlantedProblem, IEnumerable<int>>? choose = null)
    {
        var problem = new PlantedProblem(random, [room], choose);
        problem.Bins = TablesOf(problem);
        return problem;
    }

    /// <summary>The seats of each table, in their order round it.</summary>
    private static int[][] TablesOf(PlantedProblem problem) =>
        [.. problem.Rooms[0].Tables.Select(table => table.Seats.Select(seat => Array.IndexOf(problem.Seats, seat)).ToArray())];

    public static IEnumerable<int[]> PeopleByBin(PlantedProblem problem)
    {
        var people = problem.Bins!.Select(bin => bin.Select(seat => Array.IndexOf(problem.Hidden, seat)).Where(person => person >= 0));
        return people.Select(bin => bin.ToArray()).Where(bin => bin.Length > 0);
    }

    private static IEnumerable<int[]> SplitBins(PlantedProblem problem, int smallest, int largest)
    {
        foreach (var bin in PeopleByBin(problem))
        {
            for (var start = 0; start < bin.Length; )
            {
                var left = bin.Length - start;
                var sizes = Enumerable.Range(smallest, largest - smallest + 1).Where(size => size == left || size + smallest <= left);
                var size = problem.Shuffled(sizes)[0];
                yield return bin[start..(start + size)];
                start += size;
            }
        }
    }

    private static void AddParties(PlantedProblem problem, int smallest, int largest, bool sideBySide = false)
    {
        problem.Parties.AddRange(SplitBins(problem, smallest, largest));
        int[] keys = [.. problem.People.Select(person => problem.Parties.FindIndex(party => party.Contains(person)))];
        problem.Rules.Add(SeatingRule.Parties(problem.AddColumn(keys), sideBySide));
    }

    private static void AddBalance(PlantedProblem problem, int values)
    {
        var keys = new int[problem.Hidden.Length];
        foreach (var (place, person) in PeopleByBin(problem).SelectMany(table => problem.Shuffled(table).Index()))
        {
            keys[person] = place % values;
        }

        problem.BalancedKeys.Add(keys);
        problem.Rules.Add(SeatingRule.Balance(problem.AddColumn(keys)));
    }
}
