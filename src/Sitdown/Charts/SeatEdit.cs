using Sitdown.Core;
using Sitdown.Diagnostics;

namespace Sitdown.Charts;

/// <summary>A change to the seat with an index. What is null stays as it is.</summary>
internal readonly record struct SeatEdit(int Index)
{
    public ChartText? Name { get; init; }

    public bool? IsBlocked { get; init; }

    /// <summary>Whether the person who sits there first leaves, with their note, badges and photo.</summary>
    public bool Vacates { get; init; }

    /// <summary>Whether the seat first loses its note, its badges and its photo.</summary>
    public bool ClearsDetails { get; init; }

    /// <summary>A checked seat element, whose tags, style, fill, note, badges and photo are merged into the seat's.</summary>
    public Element? Overrides { get; init; }

    /// <summary>If either style is set, the two replace the seat's own.</summary>
    public BlockStyle? Block { get; init; }

    public TextStyle? Text { get; init; }

    /// <summary>The name comes before the details, so that those which come with it are the person's.</summary>
    public SeatState ApplyTo(SeatState before)
    {
        var seat = Vacates ? before.Vacated() : before;
        if (ClearsDetails)
        {
            seat = seat.WithoutDetails();
        }

        if (Name is { } name)
        {
            seat = seat.WithName(name.Value.Checked());
        }

        if (Overrides is not null)
        {
            seat = seat with { Overrides = SeatState.Merge(seat.Overrides, Overrides) };
        }

        return seat with
        {
            IsBlocked = IsBlocked ?? seat.IsBlocked,
        };
    }
}
