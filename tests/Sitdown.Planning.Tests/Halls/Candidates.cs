namespace Sitdown.Planning.Tests.Halls;

/// <summary>Made-up candidates, and what a test reads from their seats.</summary>
internal static class Candidates
{
    /// <summary>People c0, c1 and so on, with family names and papers that are drawn by lot.</summary>
    public static Roster Drawn(int count, int papers = 1, int seed = 0)
    {
        var random = new Random(seed);
        string Word(int length) => string.Concat(Enumerable.Range(0, length).Select(_ => (char)('a' + random.Next(26))));
        RosterEntry Next(int index) =>
            new RosterEntry($"c{index}", $"G{Word(5)} {(char)('A' + random.Next(26))}{Word(1)}son").With(
                "Paper",
                $"P{random.Next(papers)}"
            );
        return Roster.From(Enumerable.Range(0, count).Select(Next));
    }

    public static int Number(this RosterEntry person) => int.Parse(person.Id[1..], provider: null);

    /// <summary>On a grid, each two of one paper with nobody else of it between them in their row or their column.</summary>
    public static List<(SeatAssignment First, SeatAssignment Second)> NearestPairs(this SeatingPlan plan)
    {
        var sittings = plan.Assignments.SelectMany(seated => seated.Person.ValuesOf("Paper").Select(paper => (seated, paper))).ToList();
        var rows = sittings.OrderBy(each => each.seated.Seat.Column).GroupBy(each => (each.seated.Room, each.paper, each.seated.Seat.Row));
        var columns = sittings
            .OrderBy(each => each.seated.Seat.Row)
            .GroupBy(each => (each.seated.Room, each.paper, each.seated.Seat.Column));
        return [.. rows.Concat(columns).SelectMany(line => line.Zip(line.Skip(1), (one, other) => (one.seated, other.seated))).Distinct()];
    }

    public static bool AreNext(this (SeatAssignment First, SeatAssignment Second) pair) =>
        pair.First.Seat.Neighbors.Any(seat => seat.Label == pair.Second.Seat.Label);

    /// <summary>How many have somebody on the next seat of their row.</summary>
    public static int ShoulderToShoulder(this SeatingPlan plan, IEnumerable<SeatAssignment>? some = null) =>
        (some ?? plan.Assignments).Count(seated => seated.Seat.Neighbors.Any(seat => seat.Row == seated.Seat.Row && seat.Name is not null));

    /// <summary>The titles of the rooms as one meets them in a list by name, with each unbroken run once.</summary>
    public static List<string?> RoomsByName(this SeatingPlan plan, Func<RosterEntry, bool>? of = null)
    {
        var listed = plan.Assignments.Where(seated => of?.Invoke(seated.Person) ?? true).OrderByNameOf(seated => seated.Person);
        var titles = listed.Select(seated => seated.Room.Title).ToList();
        return [.. titles.Where((title, index) => index == 0 || title != titles[index - 1])];
    }
}
