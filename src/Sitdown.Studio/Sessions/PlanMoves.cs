using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Sessions;

/// <summary>Takes one person of a plan to other seats. Whoever sits there changes places with them.</summary>
internal sealed class PlanMoves(SeatingPlan plan, int person)
{
    private readonly SeatAssignment _mover = plan.Assignments.ElementAtOrDefault(person)
        ?? throw new RefusalException("Choose a person first.");

    /// <summary>Whether the seat cannot be had, or only by breaking a rule.</summary>
    public bool IsBarred(SeatAddress address)
    {
        try
        {
            return RulesBrokenBy(address).Count > 0;
        }
        catch (Exception error) when (error is SeatingPlanException or RefusalException)
        {
            return true;
        }
    }

    /// <summary>The rules that the move would newly break.</summary>
    public List<SeatingRule> RulesBrokenBy(SeatAddress address) => [.. RulesAgainst(address).Except(plan.UncheckedRules)];

    /// <summary>The hard rules that cannot be checked, if the move breaks no other.</summary>
    public List<SeatingRule> RulesNotChecked(SeatAddress address) => [.. RulesAgainst(address).Intersect(plan.UncheckedRules)];

    public SeatingPlan To(SeatAddress address, bool force)
    {
        var (room, seat) = Find(address);
        if (OccupantOf(seat) is { } other)
        {
            return plan.Swap(_mover.Person.Id, other.Id, force);
        }

        return plan.Move(_mover.Person.Id, seat.Label, plan.Charts.Count > 1 ? room.Title : null, force);
    }

    public string Describe(SeatAddress address)
    {
        var seat = Find(address).Seat;
        var name = _mover.Person.Name;
        return OccupantOf(seat) is { } other ? $"{name} and {other.Name} have changed seats" : $"{name} has moved to seat {seat.Label}";
    }

    private IEnumerable<SeatingRule> RulesAgainst(SeatAddress address)
    {
        try
        {
            To(address, force: false);
            return [];
        }
        catch (SeatingPlanException error) when (error.Rules.Count > 0)
        {
            return error.Rules;
        }
    }

    private RosterEntry? OccupantOf(ChartSeat seat) => plan.Assignments.FirstOrDefault(taken => taken.Seat == seat)?.Person;

    private (SeatingChart Room, ChartSeat Seat) Find(SeatAddress? address)
    {
        var room = plan.Charts.ElementAtOrDefault(address?.Room ?? -1);
        var seat = room?.Seats.FirstOrDefault(each => each.Label == address!.Label);
        return seat is null ? throw new RefusalException("There is no such seat.") : (room!, seat);
    }
}
