using Sitdown.Search;

namespace Sitdown.Series;

/// <summary>
/// Gives stays their desks, as one colours a graph: each takes the first that is free in all its meetings, or else that of one other stay,
/// which then looks in its turn. A stay for which that leads nowhere is split.
/// </summary>
/// <param name="choose">Picks one of the desks that a stay could take, or gives -1 if there is none.</param>
/// <param name="random">Picks where to look.</param>
/// <param name="budget">Scales the work, and checks for cancellation.</param>
internal sealed class DeskSearch(Func<Stay, IEnumerable<int>, int> choose, DeterministicRandom random, WorkBudget budget)
{
    // So many desks are looked at in one step, however large the rooms are.
    private const int Window = 192;

    // For each stay: the steps in all, and the steps after which it gives up if none of them has seated one more.
    private const double Steps = 60;
    private const double FruitlessSteps = 12;

    // Shaking finds desks for the last few, but leaves no gaps for the pieces of many.
    private const double NearlyNone = 0.12;
    private const int ShakePercent = 10;
    private const int ShakenDesks = 2;

    /// <summary>Seats every stay whole and with every wish kept, or else seats none.</summary>
    public bool TrySeatAll(List<Stay> stays)
    {
        if (Seat(stays, stays.Count, keepsWishes: true).Count == 0)
        {
            return true;
        }

        foreach (var stay in stays)
        {
            stay.Difficulty = 0;
            if (stay.Desk >= 0)
            {
                stay.Lift();
            }
        }

        return false;
    }

    /// <summary>Seats the stays in as few pieces as it can.</summary>
    /// <returns>Those that have a desk. A visit that none of them has is left to the search of its own meeting.</returns>
    public List<Stay> SeatInPieces(List<Stay> stays)
    {
        var all = stays.ToList();
        var waiting = Seat(stays, stays.Count, keepsWishes: false);
        while (waiting.Exists(stay => stay.Visits.Length > 1))
        {
            List<Stay> pieces = [.. waiting.SelectMany(Split)];
            all.AddRange(pieces.Except(waiting));
            waiting = Seat(pieces.FindAll(piece => piece.Desk < 0), Math.Min(stays.Count, 4 * pieces.Count), keepsWishes: false);
        }

        return all.FindAll(stay => stay.Desk >= 0);
    }

    /// <returns>Those that are left without a desk, which may be others than were given.</returns>
    private List<Stay> Seat(List<Stay> stays, int size, bool keepsWishes)
    {
        var waiting = new Queue<Stay>(stays.Where(stay => !TakeFreeDesk(stay, keepsWishes)));
        var steps = budget.Scaled(Steps * size);
        var patience = budget.Scaled(FruitlessSteps * size);
        for (long step = 0, lastGain = 0; waiting.Count > 0 && step < steps && step - lastGain < patience; step++)
        {
            var stay = waiting.Dequeue();
            if (TakeFreeDesk(stay, keepsWishes))
            {
                lastGain = step;
            }
            else
            {
                var next = Displace(stay, keepsWishes);
                waiting.Enqueue(next);
                if (waiting.Count < NearlyNone * size && (next == stay || random.Chance(ShakePercent)))
                {
                    Shake(next, keepsWishes);
                }
            }
        }

        return [.. waiting];
    }

    private bool TakeFreeDesk(Stay stay, bool keepsWishes)
    {
        budget.Checkpoint();
        var desk = choose(stay, stay.FreeDesks(keepsWishes));
        if (desk >= 0)
        {
            stay.Seat(desk);
        }

        return desk >= 0;
    }

    /// <summary>Takes a desk where only one other stay is in the way, and gives that one; or gives this stay if there is none.</summary>
    private Stay Displace(Stay stay, bool keepsWishes)
    {
        Stay? easiest = null;
        var itsDesk = -1;
        foreach (var desk in SomeOf(stay.Allowed, stay.Choices))
        {
            if (OnlyOneInTheWay(stay, desk, easiest, keepsWishes) is { } other)
            {
                (easiest, itsDesk) = (other, desk);
            }
        }

        if (easiest is null)
        {
            return stay;
        }

        easiest.Lift();
        stay.Seat(itsDesk);
        stay.Difficulty++;
        return easiest;
    }

    /// <summary>Sends the stays at one of a stay's desks to free ones, so that it does not meet the same obstacles for ever.</summary>
    private void Shake(Stay stay, bool keepsWishes)
    {
        foreach (var desk in SomeOf(stay.Allowed, stay.Choices).Take(ShakenDesks))
        {
            var other = random.Pick(stay.Visits).Meeting.StayAt(desk);
            if (other is { IsKept: false })
            {
                other.Lift();
                other.Seat(other.FreeDesks(keepsWishes).FirstOrDefault(free => free != desk, desk));
            }
        }
    }

    /// <summary>The stay that must go if another is to have a desk; or null if that is not one alone, or is no easier to seat.</summary>
    private static Stay? OnlyOneInTheWay(Stay stay, int desk, Stay? toBeat, bool keepsWishes)
    {
        Stay? only = null;
        foreach (var visit in stay.Visits)
        {
            var other = visit.Meeting.StayAt(desk);
            only ??= other;
            if (other is not null && other != only)
            {
                return null;
            }
        }

        foreach (var (meeting, person) in stay.Visits)
        {
            if (!IsBetter(only) || !meeting.FitsButFor(ref only, person, desk, keepsWishes))
            {
                return null;
            }
        }

        return IsBetter(only) ? only : null;

        bool IsBetter(Stay? other) => other is null || (!other.IsKept && (toBeat is null || Burden(other) < Burden(toBeat)));
    }

    private static int Burden(Stay stay) => stay.Difficulty + (4 * stay.Visits.Length);

    /// <summary>Seats as many of a stay's visits as one desk will take. The others are a stay of their own.</summary>
    private Stay[] Split(Stay stay)
    {
        Visit[] most = [];
        var itsDesk = -1;
        foreach (var desk in stay.Visits.SelectMany(visit => FreeDesksOf(stay, visit)))
        {
            if (stay.Visits.Count(visit => visit.Meeting.Free.Contains(desk)) > most.Length)
            {
                var fitting = Array.FindAll(stay.Visits, visit => visit.Fits(desk, keepsWishes: false));
                (most, itsDesk) = fitting.Length > most.Length ? (fitting, desk) : (most, itsDesk);
            }
        }

        if (most.Length == 0)
        {
            return stay.Visits.Length == 1 ? [stay] : [.. stay.Visits.Select(visit => new Stay(stay.Person, [visit], stay.Room))];
        }

        var seated = new Stay(stay.Person, most, stay.Room);
        seated.Seat(itsDesk);
        return most.Length == stay.Visits.Length ? [seated] : [seated, new Stay(stay.Person, [.. stay.Visits.Except(most)], stay.Room)];
    }

    private static IEnumerable<int> FreeDesksOf(Stay stay, Visit visit) =>
        new Stay(stay.Person, [visit], stay.Room).Allowed.IntersectWith(visit.Meeting.Free).From(0).Take(Window);

    private IEnumerable<int> SomeOf(DeskSet desks, int count) => desks.From(desks.At(random.Below(count))).Take(Window);
}
