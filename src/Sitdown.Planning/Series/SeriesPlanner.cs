using Sitdown.Plans;
using Sitdown.Rules;
using Sitdown.Search;
using Sitdown.Venues;

namespace Sitdown.Series;

/// <summary>Finds desks for all meetings at once, and then has each meeting's own planner finish, mend and check its plan.</summary>
internal sealed class SeriesPlanner(SeatingChart[] rooms, Roster roster, PlanOptions options, CancellationToken cancellation)
{
    private const double ShareOfDeskSearch = 0.5;

    private readonly Venue _venue = new(rooms);

    public SeatingPlan[] Plan(PlanMeeting[] meetings, SeatingRule[] rules)
    {
        var narrowings = Array.ConvertAll(rules, rule => rule.Narrowing(roster, _venue));
        var planners = Array.ConvertAll(meetings, meeting => In(meeting, () => PlannerOf(meeting, narrowings)));
        int[]?[] kept = [.. meetings.Zip(planners, (meeting, planner) => In(meeting, () => EarlierSeats(meeting, planner.Venue)))];
        int[][] people = [.. meetings.Select(meeting => In(meeting, () => IndexesOf(meeting.Roster)))];

        var budget = new WorkBudget(options.Effort, progress: null, cancellation);
        var starts = new DeskAllocation(rooms, roster, options, budget).Starts(planners, people, kept);
        var plans = new SeatingPlan[meetings.Length];
        for (var index = 0; index < plans.Length; index++)
        {
            options.Progress?.Report(ShareOfDeskSearch + ((1 - ShareOfDeskSearch) * index / plans.Length));
            plans[index] = In(meetings[index], () => Finish(planners[index], starts[index]));
        }

        options.Progress?.Report(1);
        return plans;
    }

    private static T In<T>(PlanMeeting meeting, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SeatingPlanException exception)
        {
            throw new SeatingPlanException($"{meeting.Name}: {exception.Message}", exception.People, exception.InnerException)
            {
                Rules = exception.Rules,
                IsProved = exception.IsProved,
            };
        }
    }

    /// <summary>Rules that are hard to keep may call for a pattern that no mending of the start leads to.</summary>
    private static SeatingPlan Finish(Planner planner, int[]? start)
    {
        try
        {
            return planner.Plan(start);
        }
        catch (SeatingPlanException exception) when (start is not null && !exception.IsProved)
        {
            return planner.Plan();
        }
    }

    /// <summary>For each person, the seat that they had, or -1. It is null if the meeting is new.</summary>
    private static int[]? EarlierSeats(PlanMeeting meeting, Venue venue)
    {
        if (meeting.Previous.Count == 0)
        {
            return null;
        }

        var seats = Indexes.Unset(meeting.Roster.People.Count);
        var taken = new HashSet<int>();
        foreach (var plan in meeting.Previous)
        {
            var earlier = new EarlierPlan(plan.State, meeting.Roster).SeatsIn(venue);
            for (var person = 0; person < seats.Length; person++)
            {
                if (seats[person] < 0 && earlier[person] >= 0 && taken.Add(earlier[person]))
                {
                    seats[person] = earlier[person];
                }
            }
        }

        return seats;
    }

    private Planner PlannerOf(PlanMeeting meeting, Func<Roster, IEnumerable<SeatingRule>>[] narrowings)
    {
        var own = options with { Previous = meeting.Previous.Count > 0 ? meeting.Previous[0] : null, Progress = null };
        SeatingRule[] rules = [.. narrowings.SelectMany(narrow => narrow(meeting.Roster))];
        return new Planner(new NamedSeats(RoomsOf(meeting), meeting.Roster), meeting.Roster, rules, own, cancellation)
        {
            FurtherPrevious = [.. meeting.Previous.Skip(1)],
        };
    }

    private SeatingChart[] RoomsOf(PlanMeeting meeting)
    {
        var binder = new RuleBinder(roster, _venue);
        var closed = meeting.ClosedRooms.SelectMany(binder.RoomsCalled).ToHashSet();
        var blocked = new SeatOptions { Name = "", Blocked = true };
        return [.. rooms.Select((room, index) => closed.Contains(index) ? Closed(room) : room)];

        SeatingChart Closed(SeatingChart room) => room.WithSeats(room.Seats.ToDictionary(seat => seat.Label, _ => blocked));
    }

    private int[] IndexesOf(Roster present) =>
        [
            .. present.People.Select(person =>
                roster.IndexOfId(person.Id)
                ?? throw new SeatingPlanException($"{person.Name} is not on the roster of the series; add them there", [person])
            ),
        ];
}
