using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>A box that a room offers to the card of a seat.</summary>
/// <param name="Area">The room for all its text, before that is turned.</param>
/// <param name="IsTurned">Whether it runs from bottom to top.</param>
internal readonly record struct CardPlace(Box Area, bool IsTurned = false)
{
    /// <inheritdoc cref="TextSlot.IsStacked"/>
    public bool IsStacked { get; init; }

    /// <summary>Whether the text starts at the top of the area, right under a photo.</summary>
    public bool IsUnderPhoto { get; init; }

    /// <summary>Null for a box that stays as it is, whatever the size of its name.</summary>
    public Tailoring? Tailoring { get; init; }

    public bool MayTurn => Tailoring is null && !IsUnderPhoto && Area.Height >= ChartScale.TallSeat * Area.Width;

    public TurnedBox Outline => new(Area, IsTurned ? -90 : 0);

    public CardPlace Turned() => new(Area.Centered(Area.Height, Area.Width), IsTurned: true) { IsStacked = IsStacked };
}

/// <summary>Says that a box is cut to its card, as on the open floor of a measured room.</summary>
/// <param name="Size">The font size of the name that it is cut for.</param>
/// <param name="DetailsHeight">What it has for the note and the badges.</param>
/// <param name="At">Gives the box for a smaller name.</param>
internal sealed record Tailoring(double Size, double DetailsHeight, Func<double, CardPlace> At);
