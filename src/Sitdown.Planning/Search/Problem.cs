namespace Sitdown.Search;

/// <summary>Who is to sit where, with people and seats as numbers.</summary>
internal sealed class Problem
{
    private const int MostSeatsInCache = 2_000;

    private readonly int _reserve;

    /// <param name="map">The seats.</param>
    /// <param name="people">The number of people.</param>
    /// <param name="terms">The rules and wishes.</param>
    /// <param name="reserve">How many seats stay free in each room.</param>
    /// <param name="isEven">Whether rooms fill evenly.</param>
    /// <param name="attraction">The wishes to sit near.</param>
    public Problem(SeatMap map, int people, Term[] terms, int reserve = 0, bool isEven = false, Attraction? attraction = null)
    {
        (Map, People, Terms, _reserve, Attraction) = (map, people, terms, reserve, attraction ?? new Attraction(map, people, []));
        Patterns = [.. terms.OfType<SeatTerm>().Where(IsPattern)];
        Open = [.. Enumerable.Range(0, map.Count).Where(seat => Array.TrueForAll(Patterns, pattern => pattern.Allows(seat)))];
        IsOpen = new bool[map.Count];
        var open = new int[map.Rooms];
        foreach (var seat in Open)
        {
            IsOpen[seat] = true;
            open[map.RoomOf[seat]]++;
        }

        Shares = new RoomShares(Array.ConvertAll(open, count => Math.Max(0, count - reserve)), people, isEven);
        var duties = terms
            .SelectMany(
                (term, index) =>
                    IsPattern(term) ? [] : term.People.Select((person, member) => (person, Duty: new Duty(term, index, member)))
            )
            .ToLookup(entry => entry.person, entry => entry.Duty);
        Duties = [.. Enumerable.Range(0, people).Select(person => duties[person].ToArray())];
        Domains = FindDomains();
        Parties = new Parties(people, terms);
    }

    public SeatMap Map { get; }

    public int People { get; }

    public Term[] Terms { get; }

    public Attraction Attraction { get; }

    public RoomShares Shares { get; }

    public Parties Parties { get; }

    /// <summary>Each person's seat in the previous plan, or -1. Null if there is no such plan.</summary>
    public int[]? Homes { get; init; }

    /// <summary>The hard terms that close seats to everyone. They are in nobody's duties, as nobody is ever put on such a seat.</summary>
    public SeatTerm[] Patterns { get; }

    /// <summary>The seats that the patterns leave, in ascending order.</summary>
    public int[] Open { get; }

    public bool[] IsOpen { get; }

    /// <summary>The terms that each person is in.</summary>
    public Duty[][] Duties { get; }

    /// <summary>The open seats that each person's hard seat terms allow. People with the same terms share one array.</summary>
    public int[][] Domains { get; }

    /// <summary>Whether its data outgrows the processor's cache, so that the search does well to stay in one part of it for a while.</summary>
    /// <remarks>A late change never counts: it takes few steps, and needs free seats wherever they are.</remarks>
    public bool IsHuge => Open.Length > MostSeatsInCache && Homes is null;

    public bool IsRestricted(int person) => Domains[person] != Open;

    /// <summary>The same seats and people under only these terms.</summary>
    public Problem With(IEnumerable<Term> terms) => new(Map, People, [.. terms], _reserve, Shares.IsEven);

    private bool IsPattern(Term term) => term is SeatTerm { IsHard: true } && term.People.Length == People;

    private int[][] FindDomains()
    {
        var narrowed = new Dictionary<(int[], int[]), int[]>();
        int[] Narrow(int[] domain, SeatTerm term) =>
            narrowed.TryGetValue((domain, term.Seats), out var known)
                ? known
                : narrowed[(domain, term.Seats)] =
                    domain.Length < term.Seats.Length
                        ? Array.FindAll(domain, term.Allows)
                        : Array.FindAll(term.Seats, seat => Array.BinarySearch(domain, seat) >= 0);

        return Array.ConvertAll(Duties, duties =>
            duties.Select(duty => duty.Term).OfType<SeatTerm>().Where(term => term.IsHard).Aggregate(Open, Narrow)
        );
    }
}

/// <summary>A person's part in a term.</summary>
/// <param name="Term">The term.</param>
/// <param name="Index">Its index in the problem.</param>
/// <param name="Member">The person's index in the term.</param>
internal readonly record struct Duty(Term Term, int Index, int Member);
