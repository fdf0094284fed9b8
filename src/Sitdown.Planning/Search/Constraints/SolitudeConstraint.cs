namespace Sitdown.Search;

/// <summary>Some people share their room with nobody. Each pair in one room of whom one is to be alone is a violation.</summary>
/// <param name="isAlone">For everyone, whether they are to be alone.</param>
/// <param name="seats">The seats.</param>
internal sealed class SolitudeConstraint(bool[] isAlone, SeatSet seats) : Constraint(Indexes.UpTo(isAlone.Length))
{
    /// <summary>Those who are to be alone.</summary>
    public int[] Alone { get; } = Array.FindAll(Indexes.UpTo(isAlone.Length), person => isAlone[person]);

    public override int AddedViolations(SeatingState seating, int member, int seat)
    {
        var room = seats.RoomOf[seat];
        if (isAlone[member])
        {
            return seating.InRoom[room];
        }

        var violations = 0;
        seating.Budget.Spent += Alone.Length;
        foreach (var person in Alone)
        {
            violations += IsIn(seating, person, room) ? 1 : 0;
        }

        return violations;
    }

    public override IEnumerable<int> Opponents(SeatingState seating, int member, int seat)
    {
        var room = seats.RoomOf[seat];
        if (isAlone[member])
        {
            return seats.InRoom(room).Select(each => seating.PersonAt[each]).Where(person => person >= 0 && person != member);
        }

        return Alone.Where(person => IsIn(seating, person, room));
    }

    public override int SymmetryClass(int member) => isAlone[member] ? 1 : 0;

    private bool IsIn(SeatingState seating, int person, int room) =>
        seating.IsSeated(person) && seats.RoomOf[seating.SeatOf[person]] == room;
}
