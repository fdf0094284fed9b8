namespace Sitdown.Search;

/// <summary>Walks along the chosen seats, and gives each to the first person of the roster who may sit there.</summary>
internal sealed class SequenceSeeder(SeatingProblem problem, SeatSelection selection, PlanSequence sequence, WorkBudget budget)
{
    private const int MostPeopleTried = 32;

    private readonly Seating _seating = new(problem, budget);

    // Of people who are alike, only the first need be tried. This gives the next one, or -1.
    private readonly int[] _nextAlike = Indexes.Unset(problem.PersonCount);

    /// <summary>A seat for everyone. Those who fit nowhere get one all the same.</summary>
    public int[] Seat()
    {
        var waiting = Array.ConvertAll(selection.Classes, FirstOfEachKind);
        var chosen = SeatPaths.Along(problem.Seats, selection.Seats(), sequence);
        foreach (var seat in chosen.OrderByDescending(IsKept))
        {
            SeatFirstWhoFits(waiting[selection.ClassAt[seat]], seat);
        }

        for (var index = 0; index < waiting.Length; index++)
        {
            var spare = selection.Classes[index].Seats.Where(seat => selection.ClassAt[seat] < 0);
            var path = waiting[index].Count > 0 ? SeatPaths.Along(problem.Seats, spare, sequence) : [];
            foreach (var seat in path.Where(IsInRoomBelowTarget).Concat(path))
            {
                SeatFirstWhoFits(waiting[index], seat);
            }
        }

        foreach (var free in chosen.Where(_seating.IsFree).GroupBy(seat => selection.ClassAt[seat]))
        {
            var unseated = Array.FindAll(selection.Classes[free.Key].People, person => !_seating.IsSeated(person));
            foreach (var (person, seat) in unseated.Zip(free))
            {
                _seating.Assign(person, seat);
            }
        }

        return _seating.SeatOf;
    }

    private bool IsKept(int seat) =>
        selection.Classes[selection.ClassAt[seat]].People is [var only] && problem.PreviousSeats?[only] == seat;

    private bool IsInRoomBelowTarget(int seat)
    {
        var room = problem.Seats.RoomOf[seat];
        return _seating.InRoom[room] < selection.InRoom[room];
    }

    private SortedSet<int> FirstOfEachKind(DomainClass domain)
    {
        var first = new SortedSet<int>();
        foreach (var alike in SymmetryClasses.Of(problem, domain.People))
        {
            first.Add(alike[0]);
            for (var index = 1; index < alike.Length; index++)
            {
                _nextAlike[alike[index - 1]] = alike[index];
            }
        }

        return first;
    }

    private void SeatFirstWhoFits(SortedSet<int> waiting, int seat)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        var person = waiting.Take(MostPeopleTried).FirstOrDefault(candidate => _seating.Fits(candidate, seat), -1);
        if (person < 0)
        {
            return;
        }

        _seating.Assign(person, seat);
        waiting.Remove(person);
        if (_nextAlike[person] >= 0)
        {
            waiting.Add(_nextAlike[person]);
        }
    }
}
