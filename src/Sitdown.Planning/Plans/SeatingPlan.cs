using System.Text.Json.Serialization;
using Sitdown.Plans;
using Sitdown.Venues;

namespace Sitdown;

/// <summary>A seat for everyone on a roster. Immutable and thread-safe.</summary>
/// <example>
/// <code>
/// SeatingChart room = SeatingChart.FloorPlan("AA.AA\nBB.BB").Build();
/// SeatingPlan plan = SeatingPlan.Create(room, Roster.Load("7b.csv"), [SeatingRule.Apart("Ada", "Bo")]);
/// plan.Swap("Cem", "Dina").ToDocument().Render("pack.pdf");
/// </code>
/// </example>
public sealed partial class SeatingPlan
{
    internal SeatingPlan(PlanState state, (double Cost, List<BrokenWish> Broken) verdict, CancellationToken cancellation = default)
    {
        var charts = state.Charts(cancellation);
        State = state;
        Charts = charts.AsReadOnly();
        Cost = verdict.Cost;
        BrokenWishes = verdict.Broken.AsReadOnly();
        Assignments = [.. state.Places.Select(Assign)];

        SeatAssignment Assign(Place place, int person) =>
            new(state.Roster.People[person], charts[place.Room], charts[place.Room].Seats[place.Seat], state.Versions?.NameOf(person));
    }

    /// <summary>Every room that was given, used or not, with the names on its seats.</summary>
    public IReadOnlyList<SeatingChart> Charts { get; }

    /// <summary>The people.</summary>
    public Roster Roster => State.Roster;

    /// <summary>Everyone's room and seat, in the order of the roster.</summary>
    public IReadOnlyList<SeatAssignment> Assignments { get; }

    /// <summary>What the broken wishes cost, plus the wishes that are costs. A function may make it negative.</summary>
    public double Cost { get; }

    /// <summary>
    /// The wishes that are not kept, and any rules that a forced edit has broken, in the order of the rules. A wish that is a cost, such
    /// as <see cref="SeatingRule.Near"/>, is never broken.
    /// </summary>
    public IReadOnlyList<BrokenWish> BrokenWishes { get; }

    /// <summary>The versions of a paper that are given out, if any.</summary>
    public IReadOnlyList<string> Versions => (State.Versions?.Names ?? []).AsReadOnly();

    /// <summary>
    /// The nearest candidates of one paper who have the same version all the same. The versions were too few for their seats, or the two
    /// kept theirs from an earlier plan.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<(SeatAssignment First, SeatAssignment Second)> VersionClashes =>
        field ??= [
            .. (State.Versions?.Clashes(new Venue(State.Rooms), Places) ?? []).Select(pair =>
                (Assignments[pair.First], Assignments[pair.Second])
            ),
        ];

    internal PlanState State { get; }

    internal Place[] Places => State.Places;

    /// <summary>
    /// Seats everyone exactly once, keeping every rule, and the wishes as far as it can. With no rules, it is a fair shuffle.
    /// </summary>
    /// <param name="room">
    /// The room. Blocked seats stay empty and named ones are kept: a person of the roster who is named there sits there.
    /// </param>
    /// <param name="roster">The people.</param>
    /// <param name="rules">Rules and wishes.</param>
    /// <param name="options">The seed, and more.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="SeatingPlanException">There are too few seats, rules conflict, or a rule names something unknown.</exception>
    public static SeatingPlan Create(
        SeatingChart room,
        Roster roster,
        IEnumerable<SeatingRule>? rules = null,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(room);
        return Create([room], roster, rules, options, cancellationToken);
    }

    /// <summary>Seats everyone exactly once in one of several rooms, which are filled in order unless the options say otherwise.</summary>
    /// <param name="rooms">The rooms. Rules and printouts know them by their titles.</param>
    /// <param name="roster">The people.</param>
    /// <param name="rules">Rules and wishes.</param>
    /// <param name="options">The seed, and more.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="SeatingPlanException">There are too few seats, rules conflict, or a rule names something unknown.</exception>
    public static SeatingPlan Create(
        IEnumerable<SeatingChart> rooms,
        Roster roster,
        IEnumerable<SeatingRule>? rules = null,
        PlanOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rooms);
        ArgumentNullException.ThrowIfNull(roster);
        cancellationToken.ThrowIfCancellationRequested();
        var charts = CheckedRooms(rooms, nameof(rooms));
        var given = CheckedRules(rules ?? [], cancellationToken);
        return new Planner(new NamedSeats(charts, roster), roster, given, options ?? new PlanOptions(), cancellationToken).Plan();
    }

    /// <summary>A person's seat.</summary>
    /// <param name="person">An id, or a whole or given name that only one person has.</param>
    /// <exception cref="SeatingPlanException">That is nobody, or could be several people.</exception>
    public ChartSeat SeatOf(string person) => Find(person).Seat;

    /// <summary>The one of <see cref="Charts"/> in which a person sits.</summary>
    /// <inheritdoc cref="SeatOf"/>
    public SeatingChart RoomOf(string person) => Find(person).Room;

    /// <summary>
    /// Who has joined or moved since an earlier plan, in the order of the roster, and then who has left. Someone whose seat has only got
    /// another label, as when a table before it is taken away, has not moved.
    /// </summary>
    /// <exception cref="SeatingPlanException">Someone cannot be told from another.</exception>
    public IReadOnlyList<SeatChange> ChangesSince(SeatingPlan earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        var now = new EarlierPlan(earlier.State, Roster).People.Now;
        var stayed = Enumerable.Range(0, now.Length).Where(before => now[before] >= 0).ToDictionary(before => now[before]);
        var rooms = new VenueMatch(earlier.State.Rooms, State.Rooms);
        var changes = new List<SeatChange>();
        for (var person = 0; person < Places.Length; person++)
        {
            if (!stayed.TryGetValue(person, out var before))
            {
                changes.Add(new SeatChange(Roster.People[person], null, Assignments[person]));
            }
            else if (!rooms.IsSame(earlier.Places[before], Places[person]))
            {
                changes.Add(new SeatChange(Roster.People[person], earlier.Assignments[before], Assignments[person]));
            }
        }

        var leavers = earlier.Assignments.Where((_, before) => now[before] < 0);
        return [.. changes, .. leavers.Select(left => new SeatChange(left.Person, left, null))];
    }

    /// <summary>The rooms as text maps, for a monospaced font.</summary>
    public override string ToString() => string.Join("\n\n", Charts);

    private static SeatingChart[] CheckedRooms(IEnumerable<SeatingChart> rooms, string parameter)
    {
        var charts = rooms.Select(room => room ?? throw new ArgumentException("A room is null.", parameter)).ToArray();
        return charts.Length > 0 ? charts : throw new SeatingPlanException("there is no room; give at least one");
    }

    private static SeatingRule[] CheckedRules(IEnumerable<SeatingRule> rules, CancellationToken cancellation)
    {
        var all = new List<SeatingRule>();
        foreach (var rule in rules)
        {
            cancellation.ThrowIfCancellationRequested();
            all.Add(rule ?? throw new ArgumentException("A rule is null.", nameof(rules)));
        }

        return [.. all];
    }

    private SeatAssignment Find(string person)
    {
        ArgumentNullException.ThrowIfNull(person);
        return Assignments[Roster.IndexOf(person)];
    }
}
