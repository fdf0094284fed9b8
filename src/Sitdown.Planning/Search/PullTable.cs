using System.Numerics;
using System.Runtime.InteropServices;

namespace Sitdown.Search;

/// <summary>
/// What every person would cost in attraction on every seat. It prices a swap in constant time, so that the many bad ones are never tried.
/// </summary>
internal sealed class PullTable
{
    private const int MostSeats = 400;

    private readonly Attraction _attraction;
    private readonly int _people,
        _stride;
    private readonly double[] _distances,
        _weights,
        _pulls,
        _change;

    private PullTable(Problem problem)
    {
        // Rows are padded to the widest vector there is.
        (_attraction, _people, _stride) = (problem.Attraction, problem.People, (problem.Map.Count + 7) / 8 * 8);
        (_distances, _weights, _pulls, _change) = (
            new double[_stride * _stride],
            new double[_people * _people],
            new double[_people * _stride],
            new double[_stride]
        );
        for (var from = 0; from < problem.Map.Count; from++)
        {
            for (var to = 0; to < problem.Map.Count; to++)
            {
                _distances[(from * _stride) + to] = problem.Map.Distance(from, to);
            }
        }

        for (var person = 0; person < _people; person++)
        {
            foreach (var (partner, weight) in _attraction.Links[person])
            {
                _weights[(person * _people) + partner] += weight;
            }
        }
    }

    /// <summary>A table, if the problem has attraction and is small enough for one.</summary>
    public static PullTable? For(Problem problem) =>
        problem.Attraction.Count > 0 && problem.Map.Count <= MostSeats ? new PullTable(problem) : null;

    public void Reset(int[] seatOf)
    {
        Array.Clear(_pulls);
        for (var person = 0; person < _people; person++)
        {
            Spread(person, _distances.AsSpan(seatOf[person] * _stride, _stride));
        }
    }

    /// <summary>The change in cost if a person goes to another seat, and whoever sits there (or -1) takes theirs.</summary>
    public double Change(int person, int from, int other, int to)
    {
        var change = _pulls[(person * _stride) + to] - _pulls[(person * _stride) + from];
        return other < 0
            ? change
            : change
                + _pulls[(other * _stride) + from]
                - _pulls[(other * _stride) + to]
                + (2 * _weights[(person * _people) + other] * _distances[(from * _stride) + to]);
    }

    /// <summary>Follows a move, and returns the work that took.</summary>
    public int Move(int person, int from, int to)
    {
        for (var seat = 0; seat < _stride; seat++)
        {
            _change[seat] = _distances[(to * _stride) + seat] - _distances[(from * _stride) + seat];
        }

        Spread(person, _change);
        return _stride * (8 + _attraction.Links[person].Length) / 16;
    }

    // Each lane is multiplied and added on its own, so the width of a vector does not change the result.
    private void Spread(int person, Span<double> distances)
    {
        var source = MemoryMarshal.Cast<double, Vector<double>>(distances);
        foreach (var (partner, weight) in _attraction.Links[person])
        {
            var row = MemoryMarshal.Cast<double, Vector<double>>(_pulls.AsSpan(partner * _stride, _stride));
            for (var i = 0; i < row.Length; i++)
            {
                row[i] += source[i] * weight;
            }
        }
    }
}
