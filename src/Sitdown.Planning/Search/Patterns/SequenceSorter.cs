namespace Sitdown.Search;

/// <summary>Puts people who are alike to every rule and wish into the roster's order, on the seats that they have between them.</summary>
internal sealed class SequenceSorter(SeatingProblem problem, int[] seatOf, PlanSequence sequence)
{
    public void Sort()
    {
        var rankOf = new int[problem.Seats.Count];
        var path = SeatPaths.Along(problem.Seats, seatOf, sequence);
        for (var rank = 0; rank < path.Length; rank++)
        {
            rankOf[path[rank]] = rank;
        }

        int[] movable = [.. problem.Everyone.Where(IsMovable)];
        SortEach(SymmetryClasses.Of(problem, movable), rankOf);
        foreach (var room in movable.GroupBy(person => problem.Seats.RoomOf[seatOf[person]]))
        {
            // A rule that sends someone to a room says nothing of their place in it.
            var allowsRoom = new Dictionary<int[], bool>();
            bool AllowsRoom(SeatConstraint constraint)
            {
                if (!allowsRoom.TryGetValue(constraint.Seats, out var allows))
                {
                    allows = room.All(person => constraint.Allows(seatOf[person]));
                    allowsRoom.Add(constraint.Seats, allows);
                }

                return allows;
            }

            SortEach(SymmetryClasses.Of(problem, room, AllowsRoom), rankOf);
        }
    }

    private bool IsMovable(int person)
    {
        var hasStayed = problem.PreviousSeats?[person] >= 0;
        return !hasStayed && problem.DistanceWishes.ByPerson[person].Length == 0;
    }

    private void SortEach(IEnumerable<int[]> classes, int[] rankOf)
    {
        foreach (var alike in classes)
        {
            int[] seats = [.. alike.Select(person => seatOf[person]).OrderBy(seat => rankOf[seat])];
            for (var index = 0; index < alike.Length; index++)
            {
                seatOf[alike[index]] = seats[index];
            }
        }
    }
}
