using static Sitdown.Planning.Tests.Planted.PlantedProblem;

namespace Sitdown.Planning.Tests.Planted;

/// <summary>Problems whose rules are functions. What a function allows is drawn at random, beside what the hidden seating needs.</summary>
internal static class PlantedForms
{
    /// <summary>150 people, each of whom can have their own seat or three others.</summary>
    public static PlantedProblem Seats(Random random)
    {
        var problem = new PlantedProblem(random, [Hall(15, 10)]);
        AddOwnSeats(problem, others: 3);
        return problem;
    }

    /// <summary>150 people, of whom only two pairs in five may be neighbours.</summary>
    public static PlantedProblem Pairs(Random random)
    {
        var problem = new PlantedProblem(random, [Hall(15, 10)]);
        AddCompatibility(problem, share: 0.4);
        return problem;
    }

    /// <summary>150 people at desks of three, each of whom needs one of four others as a neighbour.</summary>
    public static PlantedProblem Neighborhoods(Random random)
    {
        var problem = new PlantedProblem(random, [Desks(across: 5, deep: 10, seats: 3)]);
        AddTalking(problem, others: 3);
        return problem;
    }

    /// <summary>25 tables of 6. Each needs one of just 25 leaders, a sum of marks close to the others', and no two from one firm.</summary>
    public static PlantedProblem Tables(Random random)
    {
        var problem = PlantedTables.AtTables(random, PlantedTables.RoundTables(Enumerable.Repeat(6, 25)));
        var (leaders, marks, firms) = (new int[150], new int[150], new int[150]);
        foreach (var table in PlantedTables.PeopleByBin(problem).Select(problem.Shuffled))
        {
            leaders[table[0]] = 1;
            foreach (var (person, firm) in table.Zip(problem.Shuffled(Enumerable.Range(0, 12))))
            {
                firms[person] = firm;
            }

            do
            {
                Array.ForEach(table, person => marks[person] = random.Next(101));
            } while (table.Sum(person => marks[person]) is < 290 or > 310);
        }

        problem.TableSums.AddRange([(leaders, 1, 6), (marks, 290, 310)]);
        problem.TableSums.AddRange(Enumerable.Range(0, 12).Select(firm => (Array.ConvertAll(firms, own => own == firm ? 1 : 0), 0, 1)));
        problem.Rules.AddRange([
            SeatingRule.ForEachTable("a leader", people => people.Any(person => leaders[IndexOf(person)] == 1)),
            SeatingRule.ForEachTable("like marks", people => people.Sum(person => marks[IndexOf(person)]) is >= 290 and <= 310),
            SeatingRule.ForEachTable("no colleagues", people =>
                people.DistinctBy(person => firms[IndexOf(person)]).Count() == people.Count
            ),
        ]);
        return problem;
    }

    /// <summary>150 people at tables of six, each of whom names three friends.</summary>
    public static PlantedProblem Friends(Random random)
    {
        var problem = new PlantedProblem(random, [PlantedTables.RoundTables(Enumerable.Repeat(6, 25))]);
        AddFriends(problem, problem.ShareTable);
        return problem;
    }

    /// <summary>
    /// 16 full round tables of 6 to 12. Households must sit side by side; groups of them would like one table, and everyone neighbours of
    /// the other sex.
    /// </summary>
    public static PlantedProblem WeddingWishes(Random random) => Wedding(random, splitGroups: 0);

    /// <summary>The same, but three groups are split in the hidden seating, which so costs 9. A plan may cost less.</summary>
    public static PlantedProblem TornWedding(Random random) => Wedding(random, splitGroups: 3);

    /// <summary>
    /// A class of 32 at double desks, in which each pupil would like one of three friends near, and many have seats in mind.
    /// </summary>
    public static PlantedProblem ClassWishes(Random random)
    {
        var problem = new PlantedProblem(random, [Desks(across: 4, deep: 4, seats: 2)]);
        AddFriends(problem, problem.AreNeighbors);
        AddOwnSeats(problem, others: 20);
        return AsWishes(problem);
    }

    /// <summary>150 people with wishes about their seats, their neighbours and whom they can talk to.</summary>
    public static PlantedProblem FunctionWishes(Random random)
    {
        var problem = new PlantedProblem(random, [Hall(15, 10)]);
        AddOwnSeats(problem, others: 100);
        AddCompatibility(problem, share: 0.8);
        AddTalking(problem, others: 9);
        return AsWishes(problem);
    }

    private static PlantedProblem Wedding(Random random, int splitGroups)
    {
        var problem = PlantedTables.AtTables(random, PlantedTables.RoundTables(Enumerable.Range(0, 16).Select(_ => 2 * random.Next(3, 7))));
        var (households, groups, sexes) = (new int[problem.Hidden.Length], new int[problem.Hidden.Length], new int[problem.Hidden.Length]);
        foreach (var (index, table) in PlantedTables.PeopleByBin(problem).Index())
        {
            var (groupCount, left, household, group) = (random.Next(1, 4), 0, 0, 0);
            foreach (var (place, person) in table.Index())
            {
                if (left == 0)
                {
                    (left, household, group) = (random.Next(1, 5), person, (3 * index) + random.Next(groupCount));
                }

                left--;
                (households[person], groups[person], sexes[person]) = (household, group, place % 2);
            }
        }

        var atTables = problem.Shuffled(PlantedTables.PeopleByBin(problem)).Select(table => groups[table[0]]);
        foreach (var joined in atTables.Take(2 * splitGroups).Chunk(2).ToList())
        {
            groups.AsSpan().Replace(joined[1], joined[0]);
        }

        problem.HiddenCost = 3 * splitGroups;
        problem.Parties.AddRange(problem.People.GroupBy(person => groups[person]).Select(group => group.ToArray()));
        problem.BalancedKeys.Add(sexes);
        problem.Rules.AddRange([
            SeatingRule.Parties(problem.AddColumn(households), sideBySide: true),
            SeatingRule.Parties(problem.AddColumn(groups)).PreferEach(3),
            SeatingRule.NoNeighborsShare(problem.AddColumn(sexes)).PreferEach(),
        ]);
        return problem;
    }

    private static PlantedProblem AsWishes(PlantedProblem problem)
    {
        var wishes = problem.Rules.ConvertAll(rule => rule.PreferEach(problem.Random.Next(1, 4)));
        problem.Rules.Clear();
        problem.Rules.AddRange(wishes);
        return problem;
    }

    private static SeatingChart Hall(int columns, int rows) => Desks(across: 1, deep: rows, seats: columns);

    private static SeatingChart Desks(int across, int deep, int seats)
    {
        string Row(int row) => string.Join('.', Enumerable.Repeat(new string(across == 1 ? 'o' : "AB"[row % 2], seats), across));
        return SeatingChart.FloorPlan(string.Join('\n', Enumerable.Range(0, deep).Select(Row))).Build();
    }

    private static void AddOwnSeats(PlantedProblem problem, int others)
    {
        HashSet<string> SeatsOf(int own) =>
            [.. problem.Shuffled(problem.AllSeats).Take(others).Append(own).Select(seat => problem.Seats[seat].Label)];
        var allowed = Array.ConvertAll(problem.Hidden, SeatsOf);
        problem.Domains.AddRange(
            problem.People.Select(person => (person, new Func<int, bool>(seat => allowed[person].Contains(problem.Seats[seat].Label))))
        );
        problem.Rules.Add(SeatingRule.ForEachSeat("own seats", (person, seat) => allowed[IndexOf(person)].Contains(seat.Label)));
    }

    private static void AddCompatibility(PlantedProblem problem, double share)
    {
        var allowed = Array.ConvertAll(problem.Hidden, _ => new HashSet<int>());
        foreach (var (first, second) in problem.People.SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second))))
        {
            if (problem.Random.NextDouble() < share || problem.AreNeighbors(problem.Hidden[first], problem.Hidden[second]))
            {
                allowed[first].Add(second);
                allowed[second].Add(first);
            }
        }

        problem.Company.Add(([.. allowed.Select(others => others.ToArray())], problem.AreNeighbors, IsOnlyCompany: true));
        problem.Rules.Add(SeatingRule.ForEachPair("get along", (first, second) => allowed[IndexOf(first)].Contains(IndexOf(second))));
    }

    private static void AddTalking(PlantedProblem problem, int others)
    {
        var lists = Lists(problem, problem.AreNeighbors, others);
        problem.Rules.Add(
            SeatingRule.ForEachPerson("someone to talk to", (person, neighbors) =>
                neighbors.Any(other => lists[IndexOf(person)].Contains(IndexOf(other)))
            )
        );
    }

    private static void AddFriends(PlantedProblem problem, Func<int, int, bool> areClose)
    {
        var lists = Lists(problem, areClose, others: 2);
        problem.Rules.Add(
            SeatingRule.WithOneOfColumns([
                .. Enumerable.Range(0, 3).Select(rank => problem.AddColumn(Array.ConvertAll(lists, list => list[rank]))),
            ])
        );
    }

    /// <summary>For each person, one who is close in the hidden seating and some others, in random order.</summary>
    private static int[][] Lists(PlantedProblem problem, Func<int, int, bool> areClose, int others)
    {
        int[] ListOf(int person)
        {
            var all = problem.Shuffled(problem.People.Where(other => other != person));
            var close = all.Last(other => areClose(problem.Hidden[person], problem.Hidden[other]));
            return problem.Shuffled(all.Where(other => other != close).Take(others).Append(close));
        }

        int[][] lists = [.. problem.People.Select(ListOf)];
        problem.Company.Add((lists, areClose, IsOnlyCompany: false));
        return lists;
    }
}
