using System.Numerics;
using System.Runtime.InteropServices;

namespace Sitdown.Search;

/// <summary>
/// What every person's distance wishes would cost on every seat.
/// It prices a swap in constant time, so that the many bad ones are never tried.
/// </summary>
internal sealed class DistanceCostTable
{
    private const int MostSeats = 400;

    // Rows are padded to the widest vector there is.
    private const int Padding = 8;

    private readonly DistanceWishes _wishes;
    private readonly int _personCount;
    private readonly int _stride;

    // Seat by seat, person by person, and person by seat.
    private readonly double[] _distances;
    private readonly double[] _weights;
    private readonly double[] _costs;

    private readonly double[] _changeInDistance;

    private DistanceCostTable(SeatingProblem problem)
    {
        var seats = problem.Seats;
        _wishes = problem.DistanceWishes;
        _personCount = problem.PersonCount;
        _stride = (seats.Count + Padding - 1) / Padding * Padding;
        _distances = new double[_stride * _stride];
        _weights = new double[_personCount * _personCount];
        _costs = new double[_personCount * _stride];
        _changeInDistance = new double[_stride];
        for (var from = 0; from < seats.Count; from++)
        {
            for (var to = 0; to < seats.Count; to++)
            {
                _distances[(from * _stride) + to] = seats.Distance(from, to);
            }
        }

        foreach (var wish in _wishes.ByPerson.SelectMany(wishes => wishes))
        {
            _weights[(wish.Person * _personCount) + wish.Partner] += wish.Weight;
        }
    }

    /// <summary>A table, if the problem has distance wishes and is small enough for one.</summary>
    public static DistanceCostTable? For(SeatingProblem problem)
    {
        var isUseful = problem.DistanceWishes.Count > 0 && problem.Seats.Count <= MostSeats;
        return isUseful ? new DistanceCostTable(problem) : null;
    }

    public void Reset(int[] seatOf)
    {
        Array.Clear(_costs);
        for (var person = 0; person < _personCount; person++)
        {
            AddToPartners(person, _distances.AsSpan(seatOf[person] * _stride, _stride));
        }
    }

    /// <summary>The change in cost if a person goes to another seat, and whoever sits there (or -1) takes theirs.</summary>
    public double ChangeOfSwap(int person, int from, int other, int to)
    {
        var change = Cost(person, to) - Cost(person, from);
        if (other < 0)
        {
            return change;
        }

        // Each of the two is priced as if the other stayed, but the distance between them does not change.
        var correction = 2 * _weights[(person * _personCount) + other] * Distance(from, to);
        return change + Cost(other, from) - Cost(other, to) + correction;
    }

    /// <summary>Follows a move, and returns the work that took.</summary>
    public int Move(int person, int from, int to)
    {
        for (var seat = 0; seat < _stride; seat++)
        {
            _changeInDistance[seat] = Distance(to, seat) - Distance(from, seat);
        }

        AddToPartners(person, _changeInDistance);
        return _stride * (8 + _wishes.ByPerson[person].Length) / 16;
    }

    private double Cost(int person, int seat) => _costs[(person * _stride) + seat];

    private double Distance(int from, int to) => _distances[(from * _stride) + to];

    // Each lane is multiplied and added on its own, so the width of a vector does not change the result.
    private void AddToPartners(int person, Span<double> distances)
    {
        var source = MemoryMarshal.Cast<double, Vector<double>>(distances);
        foreach (var (_, partner, weight) in _wishes.ByPerson[person])
        {
            var row = MemoryMarshal.Cast<double, Vector<double>>(_costs.AsSpan(partner * _stride, _stride));
            for (var i = 0; i < row.Length; i++)
            {
                row[i] += source[i] * weight;
            }
        }
    }
}
