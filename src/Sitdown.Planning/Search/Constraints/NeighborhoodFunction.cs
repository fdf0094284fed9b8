namespace Sitdown.Search;

/// <summary>A function of a person and those who sit close to them.</summary>
/// <param name="people">Those whom it sees, in ascending order.</param>
/// <param name="subject">The one of them whom it is about, or -1 for each of them.</param>
/// <param name="proximity">What is close.</param>
/// <param name="answers">The function.</param>
/// <param name="isCost">Whether its value is a cost.</param>
internal sealed class NeighborhoodFunction(int[] people, int subject, ProximityIndex proximity, GroupAnswers answers, bool isCost)
    : GroupFunction(people, isCost)
{
    private readonly List<int> _neighbors = [];
    private readonly GoodCompany? _company = subject < 0 && !isCost ? new GoodCompany(people.Length) : null;

    public override int GroupCount => subject < 0 ? People.Length : 1;

    public override void AddGroupsAround(SeatingState seating, int member, int seat, List<int> groups)
    {
        if (subject >= 0)
        {
            groups.Add(0);
            return;
        }

        groups.Add(member);
        foreach (var close in proximity.CloseTo(seat))
        {
            if (!seating.IsFree(close))
            {
                groups.Add(seating.PersonAt[close]);
            }
        }
    }

    public override double ValueOf(SeatingState seating, int group, bool areAllSeated)
    {
        var person = subject < 0 ? group : subject;
        if (!seating.IsSeated(person))
        {
            return 0;
        }

        var closeSeats = proximity.CloseTo(seating.SeatOf[person]);
        _neighbors.Clear();
        seating.Budget.Spent += closeSeats.Length;
        foreach (var close in closeSeats)
        {
            if (!seating.IsFree(close) && MemberOf(seating.PersonAt[close], seating) >= 0)
            {
                _neighbors.Add(seating.PersonAt[close]);
            }
        }

        var isWhole = areAllSeated || _neighbors.Count == closeSeats.Length;
        if (!isWhole)
        {
            return 0;
        }

        var value = answers.For(person, _neighbors, seating.Budget);
        _company?.Learn(person, _neighbors, isKept: value == 0);
        return value;
    }

    /// <summary>Those close to someone who matters to the member, or to whom the member matters.</summary>
    public override int[]? PromisingSeats(SeatingState seating, int member, DeterministicRandom random)
    {
        var other = People[member] == subject ? random.Pick(People) : subject;
        other = _company?.Pick(member, random) ?? other;
        return other >= 0 ? proximity.CloseTo(seating.SeatOf[other]) : null;
    }
}
