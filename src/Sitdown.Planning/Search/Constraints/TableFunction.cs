namespace Sitdown.Search;

/// <summary>A function of the people at each table that is in use.</summary>
internal sealed class TableFunction(int personCount, SeatSet seats, GroupAnswers answers, bool isCost)
    : GroupFunction(Indexes.UpTo(personCount), isCost)
{
    private readonly List<int> _atTable = [];

    public override int GroupCount => seats.Tables.Length;

    public override void AddGroupsAround(SeatingState seating, int member, int seat, List<int> groups) =>
        groups.Add(seats.Positions[seat].Table);

    public override double ValueOf(SeatingState seating, int group, bool areAllSeated)
    {
        var table = seats.Tables[group];
        _atTable.Clear();
        seating.Budget.Spent += table.Length;
        foreach (var seat in table)
        {
            if (!seating.IsFree(seat))
            {
                _atTable.Add(seating.PersonAt[seat]);
            }
        }

        var isWhole = areAllSeated || _atTable.Count == table.Length;
        return isWhole && _atTable.Count > 0 ? answers.For(subject: -1, _atTable, seating.Budget) : 0;
    }
}
