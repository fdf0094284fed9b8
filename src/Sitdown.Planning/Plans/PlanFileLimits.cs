using Sitdown.Core;
using Sitdown.Json;

namespace Sitdown.Plans;

/// <summary>Adds up the rooms of a plan file against the limits that docs/limits.md states.</summary>
internal sealed class PlanFileLimits
{
    private const int MostSeats = 4 * Limits.Seats;
    private const int MostMeasuredSeats = Limits.Seats;
    private const int MostArea = 5 * Limits.Tracks * Limits.Tracks;

    private int _seats;
    private int _measuredSeats;
    private int _area;

    /// <summary>Counts one more room. Returns what is wrong if the rooms are now past a limit, and else null.</summary>
    public string? Add(RoomSize room)
    {
        _seats += room.Seats;
        _measuredSeats += room.IsMeasured ? room.Seats : 0;
        _area += room.Area;
        if (_measuredSeats > MostMeasuredSeats)
        {
            return TooLarge(MostMeasuredSeats, "seats of measured rooms");
        }

        if (_seats > MostSeats)
        {
            return TooLarge(MostSeats, "seats");
        }

        return _area > MostArea ? TooLarge(MostArea, "cells") : null;
    }

    private static string TooLarge(int limit, string unit)
    {
        return MessageText.Text(
            $"the rooms have more than the limit of {limit:N0} {unit} in a plan file; split the plan, or leave rooms out"
        );
    }
}
