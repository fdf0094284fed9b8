using System.Collections.Immutable;
using Sitdown.Core;

namespace Sitdown.Charts;

/// <summary>What every seat of a chart holds. A few changes are kept beside the shared array, so that none has to copy a large room.</summary>
internal sealed class SeatContents(EquatableArray<SeatState> shared, ImmutableDictionary<int, SeatState>? changed = null)
{
    // The array is copied once one seat in this many has changed.
    private const int SeatsForEachChange = 64;

    // A race only repeats the work.
    private SeatState[]? _merged;

    public EquatableArray<SeatState> All
    {
        get
        {
            if (changed is null)
            {
                return shared;
            }

            return _merged ??= Copy();
        }
    }

    public SeatState this[int seat] => changed is not null && changed.TryGetValue(seat, out var state) ? state : shared[seat];

    public SeatContents With(Dictionary<int, SeatState> changes)
    {
        var kept = changed ?? ImmutableDictionary<int, SeatState>.Empty;
        if (SeatsForEachChange * (kept.Count + changes.Count) < shared.Count)
        {
            return new SeatContents(shared, kept.SetItems(changes));
        }

        var seats = Copy();
        foreach (var (seat, state) in changes)
        {
            seats[seat] = state;
        }

        return new SeatContents(seats);
    }

    private SeatState[] Copy()
    {
        var seats = shared.ToArray();
        foreach (var (seat, state) in changed ?? ImmutableDictionary<int, SeatState>.Empty)
        {
            seats[seat] = state;
        }

        return seats;
    }
}
