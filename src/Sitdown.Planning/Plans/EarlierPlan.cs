using Sitdown.Plans.Identity;
using Sitdown.Rosters;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>A plan that a new one continues, with its people found on today's roster.</summary>
internal sealed class EarlierPlan(PlanState plan, Roster roster)
{
    public PlanState Plan => plan;

    public PersonMatch People { get; } = PersonMatcher.Match(plan.Roster, roster, plan.DescribeSeat);

    /// <summary>For each of today's people, the seat that they had, or -1 if they had none or it can no longer be used.</summary>
    public int[] SeatsIn(Venue venue)
    {
        var seats = Indexes.Unset(roster.People.Count);
        var rooms = new VenueMatch(plan.Rooms, venue.Rooms);
        for (var before = 0; before < plan.Places.Length; before++)
        {
            var person = People.NowOrLookalike(before);
            if (person >= 0 && rooms.Now(plan.Places[before]) is { } place)
            {
                seats[person] = venue.IndexOf(place);
            }
        }

        return seats;
    }

    /// <summary>Gives those who keep their seat and their paper the version that they had, unless they have one already.</summary>
    /// <param name="kept">For each of today's people, their version or -1.</param>
    /// <param name="today">Today's versions and papers.</param>
    /// <param name="places">Today's seats.</param>
    /// <param name="venue">Today's rooms.</param>
    public void PassVersionsTo(int[] kept, PlanVersions today, Place[] places, Venue venue)
    {
        var rooms = new VenueMatch(plan.Rooms, venue.Rooms);
        for (var before = 0; before < plan.Places.Length && plan.Versions is { } earlier; before++)
        {
            var person = People.NowOrLookalike(before);
            var hasStayed = person >= 0 && rooms.Now(plan.Places[before]) == places[person];
            if (hasStayed && kept[person] < 0 && today.SitsOneOf(person, earlier.Papers[before]))
            {
                kept[person] = today.IndexOf(earlier.NameOf(before));
            }
        }
    }

    /// <summary>What an earlier person brings today. A name that was written for them does not outlast a change of their own.</summary>
    public Occupant Renamed(Occupant occupant, int before)
    {
        var isRenamed = plan.Roster.People[before].Name != roster.People[People.Now[before]].Name;
        if (!isRenamed || occupant.ShownName.IsBlank)
        {
            return occupant;
        }

        var (name, shown) = (roster.People[People.Now[before]].Name, occupant.ShownName);
        var stillMeansThem = shown.Text != plan.Roster.People[before].Name && roster.Named(shown.Text).Contains(People.Now[before]);
        return stillMeansThem ? occupant : occupant with { ShownName = new(name, shown.IsBold, shown.IsItalic) };
    }

    /// <summary>A note, badges or a photo must neither be dropped for a corrected name nor pass to a newcomer.</summary>
    public void RefuseDoubtAbout(int before, Occupant occupant)
    {
        if (occupant.HasDetails && People.Lookalikes.TryGetValue(before, out var now))
        {
            throw IdentityErrors.Renamed(plan.Roster.People[before], roster.People[now]);
        }
    }

    /// <summary>Gives today's people the details that they had, where their charts give them no others.</summary>
    public void PassDetailsTo(Occupant[] occupants)
    {
        for (var before = 0; before < plan.Occupants.Length; before++)
        {
            RefuseDoubtAbout(before, plan.Occupants[before]);
            if (People.Now[before] is >= 0 and var person)
            {
                occupants[person] = occupants[person].Over(plan.Occupants[before]);
            }
        }
    }

    /// <summary>Refuses a rule that names an id which has passed to another person since.</summary>
    public void CheckIdsOf(SeatingRule rule)
    {
        foreach (var id in rule.People)
        {
            if (plan.Roster.IndexOfId(id) is not { } before || roster.IndexOfId(id) is not { } now || People.Now[before] == now)
            {
                continue;
            }

            if (!DerivedIds.IsMadeUp(roster.People[now]) || !DerivedIds.IsHandedOn(id, roster.People[now]))
            {
                throw rule.Error(IdentityErrors.PassedOn(plan.Roster.People[before], roster.People[now]), [roster.People[now]]);
            }
        }
    }
}
