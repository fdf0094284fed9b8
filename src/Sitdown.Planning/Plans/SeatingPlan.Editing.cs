using Sitdown.Core;
using Sitdown.Plans;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown;

// Changing and checking a finished plan.
public sealed partial class SeatingPlan
{
    /// <summary>The plan that a chart already shows. Names that are not on the roster stay on their seats.</summary>
    /// <param name="chart">A chart that names everyone, by a whole name or a given name that is unique.</param>
    /// <param name="roster">The people.</param>
    /// <exception cref="SeatingPlanException">Someone is on no seat, or a name leaves open who sits where.</exception>
    public static SeatingPlan FromCharts(SeatingChart chart, Roster roster)
    {
        ArgumentNullException.ThrowIfNull(chart);
        return FromCharts([chart], roster);
    }

    /// <summary>The plan that some charts already show. Names that are not on the roster stay on their seats.</summary>
    /// <param name="charts">Charts that name everyone between them, by a whole name or a given name that is unique.</param>
    /// <param name="roster">The people.</param>
    /// <exception cref="SeatingPlanException">Someone is on no seat, or a name leaves open who sits where.</exception>
    public static SeatingPlan FromCharts(IEnumerable<SeatingChart> charts, Roster roster)
    {
        ArgumentNullException.ThrowIfNull(charts);
        ArgumentNullException.ThrowIfNull(roster);
        var named = new NamedSeats(CheckedRooms(charts, nameof(charts)), roster);
        RefuseAny(
            roster.People.Where((_, person) => !named.PlaceOf.ContainsKey(person)),
            "no seat has the name of",
            "write each name as the roster has it, or let SeatingPlan.Create seat those who are left"
        );
        Place[] places = [.. roster.People.Select((_, person) => named.PlaceOf[person])];
        return new SeatingPlan(new PlanState(named.Rooms, roster, places, named.Occupants), (0, []));
    }

    /// <summary>A plan in which two people have changed seats, with their notes, badges and photos, and nobody else has moved.</summary>
    /// <remarks>
    /// Its cost and broken wishes are worked out again. A wish that a loaded plan cannot check keeps its saved verdict. Whoever moves gets
    /// the version that suits their new seat.
    /// </remarks>
    /// <param name="first">An id, or a whole or given name that only one person has.</param>
    /// <param name="second">Another.</param>
    /// <param name="force">Makes the change even if it breaks a rule, or a rule cannot be checked.</param>
    /// <exception cref="SeatingPlanException">
    /// A name is nobody's or could be several people's, two names are one person's, or the change breaks a rule or cannot be checked.
    /// </exception>
    public SeatingPlan Swap(string first, string second, bool force = false)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        var one = Roster.IndexOf(first);
        var other = Roster.IndexOf(second);
        if (one != other)
        {
            return WithMoves([(one, Places[other]), (other, Places[one])], new Venue(State.Rooms), force);
        }

        if (first == second)
        {
            return this;
        }

        var person = Roster.People[one];
        throw new SeatingPlanException(
            $"{Wording.Quoted([first, second])} are one person, {person.Name}; name another to swap with",
            [person]
        );
    }

    /// <summary>A plan in which a person has gone to a free seat, with their note, badges and photo, and nobody else has moved.</summary>
    /// <inheritdoc cref="Swap" path="/remarks"/>
    /// <param name="person">An id, or a whole or given name that only one person has.</param>
    /// <param name="seat">The seat's label.</param>
    /// <param name="room">The room's title, where several rooms have that label.</param>
    /// <param name="force">Makes the change even if it breaks a rule, or a rule cannot be checked.</param>
    /// <exception cref="SeatingPlanException">
    /// The person, seat or room is unknown or ambiguous, the seat is not free, or the change breaks a rule or cannot be checked.
    /// </exception>
    public SeatingPlan Move(string person, string seat, string? room = null, bool force = false)
    {
        ArgumentNullException.ThrowIfNull(person);
        ArgumentNullException.ThrowIfNull(seat);
        var mover = Roster.IndexOf(person);
        var venue = new Venue(State.Rooms);
        var place = new RuleBinder(Roster, venue).PlaceOf(seat, room);
        if (place == Places[mover])
        {
            return this;
        }

        RequireFree(place);
        return WithMoves([(mover, place)], venue, force);
    }

    private static void RefuseAny(IEnumerable<RosterEntry> people, string cause, string advice)
    {
        var all = people.ToList();
        if (all.Count > 0)
        {
            throw new SeatingPlanException($"{cause} {Wording.ShortList(all.Select(person => person.Name))}; {advice}", all);
        }
    }

    private void RequireFree(Place place)
    {
        var seat = Charts[place.Room].Seats[place.Seat];
        var label = MessageText.Quote(seat.Label);
        if (seat.IsBlocked)
        {
            throw new SeatingPlanException($"the seat {label} is blocked; choose another");
        }

        var occupant = Array.IndexOf(Places, place);
        if (occupant >= 0)
        {
            var person = Roster.People[occupant];
            throw new SeatingPlanException($"{person.Name} sits on the seat {label}; choose a free one, or use Swap", [person]);
        }

        if (seat.Name is not null)
        {
            throw new SeatingPlanException($"the room keeps the seat {label} for {MessageText.Quote(seat.Name)}; choose another");
        }
    }

    private SeatingPlan WithMoves((int Person, Place To)[] moves, Venue venue, bool force)
    {
        var places = Places.ToArray();
        foreach (var (person, to) in moves)
        {
            places[person] = to;
        }

        if (!force)
        {
            RequireRulesKept(places, venue);
        }

        var versions = State.Versions?.AfterMoves(moves.Select(move => move.Person), venue, places);
        return Judged(State with { Places = places, Versions = versions }, venue);
    }

    private void RequireRulesKept(Place[] places, Venue venue)
    {
        var hardRules = Array.FindAll(State.Rules, rule => rule.Rule.Weight is null);
        var before = new PlanChecker(Roster, venue, Places);
        var after = new PlanChecker(Roster, venue, places);
        var (_, broken) = after.Judge(hardRules.Where(rule => after.BreaksAnew(rule, before)));
        if (broken.Count > 0)
        {
            throw ConflictReport.BrokenByEdit(broken);
        }

        var unknown = Array.FindAll(hardRules, rule => rule.Requirement is Unchecked);
        if (unknown.Length > 0)
        {
            throw ConflictReport.NotChecked(unknown);
        }
    }
}
