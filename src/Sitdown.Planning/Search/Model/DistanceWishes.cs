namespace Sitdown.Search;

/// <summary>A wish that costs a weight times the distance between two people.</summary>
internal readonly record struct DistanceWish(int Person, int Partner, double Weight);

/// <summary>All the wishes of people to sit near each other.</summary>
internal sealed class DistanceWishes
{
    private readonly SeatSet _seats;

    public DistanceWishes(SeatSet seats, int personCount, IReadOnlyCollection<DistanceWish> wishes)
    {
        var reversed = wishes.Select(wish => new DistanceWish(wish.Partner, wish.Person, wish.Weight));
        _seats = seats;
        ByPerson = Indexes.Group(personCount, wishes.Concat(reversed).Where(wish => wish.Weight > 0), wish => wish.Person);
        Count = ByPerson.Sum(own => own.Length) / 2;

        // On a plain grid, no two seats are less than 1 apart.
        LowerBound = Count > 0 && seats.IsPlainGrid() ? wishes.Sum(wish => wish.Weight) : 0;
    }

    /// <summary>Each person's wishes. A wish is listed under both of its people.</summary>
    public DistanceWish[][] ByPerson { get; }

    public int Count { get; }

    /// <summary>A cost that no seating goes below.</summary>
    public double LowerBound { get; }

    /// <summary>What a person on a seat costs, with those of their partners who are seated.</summary>
    public double CostOf(int person, int seat, int[] seatOf)
    {
        var cost = 0.0;
        foreach (var wish in ByPerson[person])
        {
            var partnerSeat = seatOf[wish.Partner];
            if (partnerSeat >= 0)
            {
                cost += wish.Weight * _seats.Distance(seat, partnerSeat);
            }
        }

        return cost;
    }
}
