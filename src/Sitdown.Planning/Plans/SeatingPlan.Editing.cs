using Sitdown.Charts;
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
        var rooms = CheckedRooms(charts, nameof(charts));
        var placeOf = NamedSeats.Find(rooms, roster).ToDictionary(named => named.Value, named => named.Key);
        RefuseAny(
            roster.People.Where((_, person) => !placeOf.ContainsKey(person)),
            "no seat has the name of",
            "write each name as the roster has it, or let SeatingPlan.Create seat those who are left"
        );
        return new SeatingPlan(rooms, roster, [.. placeOf.OrderBy(seated => seated.Key).Select(seated => seated.Value)], 0, []);
    }

    /// <summary>A plan in which two people have changed seats, with their notes, badges and photos, and nobody else has moved.</summary>
    /// <remarks>
    /// Its cost and broken wishes are worked out again, and include any rule that it breaks. A plan that was loaded has no rules, so after
    /// an edit it has no cost and no broken wishes; <see cref="Check(SeatingRule[])"/> finds them.
    /// </remarks>
    /// <param name="first">An id, or a whole or given name that only one person has.</param>
    /// <param name="second">Another.</param>
    /// <exception cref="SeatingPlanException">A name is nobody's or could be several people's, or two names are one person's.</exception>
    public SeatingPlan Swap(string first, string second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        var one = Roster.IndexOf(first);
        var other = Roster.IndexOf(second);
        if (one != other)
        {
            return WithMoves([(one, Places[other]), (other, Places[one])]);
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
    /// <exception cref="SeatingPlanException">The person, seat or room is unknown or ambiguous, or the seat is not free.</exception>
    public SeatingPlan Move(string person, string seat, string? room = null)
    {
        ArgumentNullException.ThrowIfNull(person);
        ArgumentNullException.ThrowIfNull(seat);
        var mover = Roster.IndexOf(person);
        var place = new RuleBinder(Roster, Venue.OfPlan(Charts, Places)).PlaceOf(seat, room);
        if (place == Places[mover])
        {
            return this;
        }

        RequireFree(place);
        return WithMoves([(mover, place)]);
    }

    /// <summary>Each of these rules and wishes that the plan breaks, in their order.</summary>
    /// <exception cref="SeatingPlanException">A rule names something unknown.</exception>
    public IReadOnlyList<BrokenWish> Check(params SeatingRule[] rules) => Check(rules.AsEnumerable());

    /// <inheritdoc cref="Check(SeatingRule[])"/>
    public IReadOnlyList<BrokenWish> Check(IEnumerable<SeatingRule> rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return Judge(Charts, Roster, Places, CheckedRules(rules, CancellationToken.None)).Broken.AsReadOnly();
    }

    /// <summary>
    /// The same seats, with the people's names and columns as a roster has them. A plan that was loaded so gets its columns back.
    /// </summary>
    /// <param name="roster">The people of the plan, in any order. They are recognised by id, or else by a unique name.</param>
    /// <exception cref="SeatingPlanException">Someone is only in the plan, or only on the roster.</exception>
    public SeatingPlan WithRoster(Roster roster)
    {
        ArgumentNullException.ThrowIfNull(roster);
        const string Advice = "to change who is seated, give this plan to SeatingPlan.Create as PlanOptions.Previous";
        var now = EarlierPlans.PeopleNow(this, roster);
        RefuseAny(Roster.People.Where((_, then) => now[then] < 0), "the roster lacks", Advice);
        var seated = now.ToHashSet();
        RefuseAny(roster.People.Where((_, person) => !seated.Contains(person)), "the plan has no seat for", Advice);
        var shared = Enumerable.Range(0, now.Length).GroupBy(then => now[then]).Where(same => same.Count() > 1);
        RefuseAny(shared.SelectMany(same => same).Select(then => Roster.People[then]), "the roster has only one person for", Advice);

        var places = new Place[now.Length];
        var names = new List<(int Room, SeatEdit Change)>();
        var entries = new Dictionary<RosterEntry, RosterEntry>();
        for (var then = 0; then < now.Length; then++)
        {
            var person = roster.People[now[then]];
            places[now[then]] = Places[then];
            entries.Add(Roster.People[then], person);
            if (!roster.Named(Assignments[then].Seat.Name!).Contains(now[then]) || IsRenamed(then, person))
            {
                names.Add((Places[then].Room, new SeatEdit(Places[then].Seat) { Name = person.Name }));
            }
        }

        var charts = ChartsWith(names);
        if (Rules.Length > 0)
        {
            return Judged(charts, roster, places);
        }

        var broken = BrokenWishes.Select(wish => new BrokenWish(
            null,
            wish.Description,
            wish.Cost,
            [.. wish.People.Select(old => entries[old])]
        ));
        return new SeatingPlan(charts, roster, places, Cost, [.. broken]);
    }

    private static void RefuseAny(IEnumerable<RosterEntry> people, string cause, string advice)
    {
        var all = people.ToList();
        if (all.Count > 0)
        {
            throw new SeatingPlanException($"{cause} {Wording.ShortList(all.Select(person => person.Name))}; {advice}", all);
        }
    }

    /// <summary>What of a seat belongs to the person: the note, the badges and the photo. Tags and styles belong to the seat.</summary>
    private static Element? DetailsOf(SeatState seat)
    {
        var details = seat.Overrides?.Properties.Where(property =>
            property.Key == SeatKeys.Note || property.Key == SeatKeys.Badges || property.Key == SeatKeys.Photo
        );
        return details?.Aggregate(new Element(ElementKind.Seat), (element, property) => element.With(property));
    }

    private static (double Cost, List<BrokenWish> Broken) Judge(
        IEnumerable<SeatingChart> charts,
        Roster roster,
        Place[] places,
        SeatingRule[] rules
    )
    {
        var venue = Venue.OfPlan(charts, places);
        return new PlanChecker(roster, venue, places).Judge(new RuleBinder(roster, venue).Bind(rules));
    }

    /// <summary>Whether a seat shows a person's whole name, and the roster now has another.</summary>
    private bool IsRenamed(int person, RosterEntry now)
    {
        var before = Roster.People[person].Name;
        return before != now.Name && Assignments[person].Seat.Name == before;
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

    private SeatingPlan WithMoves((int Person, Place To)[] moves)
    {
        var places = Places.ToArray();
        var left = moves.Select(move => Places[move.Person]);
        var changes = left.Select(place => (place.Room, new SeatEdit(place.Seat) { Name = "", ClearsDetails = true })).ToList();
        foreach (var (person, to) in moves)
        {
            var from = Places[person];
            var before = Charts[from.Room].State.Contents[from.Seat];
            var arrival = new SeatEdit(to.Seat)
            {
                Name = new ChartText(before.Name),
                ClearsDetails = true,
                Overrides = DetailsOf(before),
            };
            changes.Add((to.Room, arrival));
            places[person] = to;
        }

        return Judged(ChartsWith(changes), Roster, places);
    }

    private SeatingChart[] ChartsWith(List<(int Room, SeatEdit Change)> changes)
    {
        var byRoom = changes.ToLookup(each => each.Room, each => each.Change);
        return [.. Charts.Select((chart, room) => byRoom.Contains(room) ? chart.WithSeats(byRoom[room]) : chart)];
    }

    private SeatingPlan Judged(SeatingChart[] charts, Roster roster, Place[] places)
    {
        var (cost, broken) = Judge(charts, roster, places, Rules);
        return new SeatingPlan(charts, roster, places, cost, broken) { Rules = Rules };
    }
}
