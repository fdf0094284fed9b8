using Sitdown.Search;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Who sits which papers, and in which version.</summary>
/// <param name="Names">The versions.</param>
/// <param name="Column">The column that the papers come from, or null if all sit one.</param>
/// <param name="Papers">Each person's papers. Those who have none sit the same one.</param>
/// <param name="Given">Each person's version, as an index into the names.</param>
internal sealed record PlanVersions(string[] Names, string? Column, string[][] Papers, int[] Given)
{
    private const string UsualColumn = "Paper";

    private static StringComparer Spelling => StringComparer.OrdinalIgnoreCase;

    /// <summary>What is wrong with a list of versions, or null.</summary>
    public static string? Check(string[] names)
    {
        var areDistinct = names.Where(name => name.Length > 0).Distinct(Spelling).Count() == names.Length;
        return areDistinct && names.Length != 1 ? null : "there must be two or more versions, each with a name of its own";
    }

    /// <exception cref="ArgumentException">There is only one, or a name is blank or repeated.</exception>
    public static string[] Checked(IEnumerable<string> names, string parameter)
    {
        string[] tidy = [.. names.Select(name => Folding.Tidy(name ?? ""))];
        return Check(tidy) is { } problem ? throw new ArgumentException($"For versions to differ, {problem}.", parameter) : tidy;
    }

    /// <summary>The versions and papers of a plan that is being made, with none given yet; or null if it is to have none.</summary>
    public static PlanVersions? For(Roster roster, PlanOptions options)
    {
        var earlier = options.Previous?.State.Versions;
        if ((options.Versions ?? earlier?.Names) is not { Count: > 0 } names)
        {
            return null;
        }

        var column = options.PaperColumn is { } named ? roster.Column(named) : roster.FindColumn(earlier?.Column ?? UsualColumn);
        if (column is null && earlier?.Column is { } lost)
        {
            // Taking everyone for candidates of one paper would change the versions of those who stay.
            column = roster.FindColumn(UsualColumn) ?? roster.Column(lost);
        }

        string[][] papers = [.. roster.People.Select(person => column is null ? [] : person.ValuesOf(column).ToArray())];
        return new PlanVersions([.. names], column, papers, []);
    }

    public string NameOf(int person) => Names[Given[person]];

    /// <summary>The index of a version, or -1.</summary>
    public int IndexOf(string name) => Array.FindIndex(Names, known => Spelling.Equals(known, name));

    public bool SitsOneOf(int person, string[] papers) => OrBlank(Papers[person]).Intersect(OrBlank(papers), Spelling).Any();

    /// <param name="order">For each place in the new order, the person's index here.</param>
    public PlanVersions Reordered(int[] order) =>
        this with
        {
            Papers = Array.ConvertAll(order, person => Papers[person]),
            Given = Array.ConvertAll(order, person => Given[person]),
        };

    /// <summary>A board on which nobody has a version.</summary>
    public VersionBoard BoardOf(SeatSet seats, int[] seatOf)
    {
        var papers = Indexes.Number(Papers.Select(own => OrBlank(own).Select(paper => paper.ToUpperInvariant())));
        return new VersionBoard(seats, seatOf, papers, Names.Length);
    }

    /// <summary>The same, in which some people have the versions that suit their new seats.</summary>
    public PlanVersions AfterMoves(IEnumerable<int> movers, Venue venue, Place[] places)
    {
        var kept = Given.ToArray();
        foreach (var person in movers)
        {
            kept[person] = -1;
        }

        var board = BoardOf(venue.Seats, Array.ConvertAll(places, venue.IndexOf));
        new VersionSearch(
            board,
            kept,
            new DeterministicRandom(0),
            new WorkBudget(effort: 0.01, progress: null, CancellationToken.None)
        ).Run();
        return this with { Given = board.VersionOf };
    }

    public List<(int First, int Second)> Clashes(Venue venue, Place[] places)
    {
        var board = BoardOf(venue.Seats, Array.ConvertAll(places, venue.IndexOf));
        Given.CopyTo(board.VersionOf, 0);
        return board.Clashes();
    }

    private static string[] OrBlank(string[] papers) => papers.Length > 0 ? papers : [""];
}
