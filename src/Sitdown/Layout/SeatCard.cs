using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>The text of one seat of a grid: its name, and its details under that. It waits to be drawn until all sizes are known.</summary>
/// <param name="Seat">Its index among the seats.</param>
/// <param name="Items">What it is drawn into.</param>
/// <param name="Area">The room for all its text, before that is turned.</param>
/// <param name="Name">The name, in its part of the area. It is blank in a seat that has only details.</param>
/// <param name="Details">The note and the badges, if it has any.</param>
internal sealed record SeatCard(int Seat, List<FrameItem> Items, Box Area, TextSlot Name, SeatDetails? Details)
{
    // From bottom to top, as on the spine of a book in a catalogue.
    private const double Turn = -90;

    public bool HasName { get; init; }

    /// <summary>Whether its text starts at the top of its area, right under a photo.</summary>
    public bool IsUnderPhoto { get; init; }

    public bool MayTurn => !IsUnderPhoto && Area.Height >= ChartScale.TallSeat * Area.Width;

    /// <summary>The height of its name and its details, once they are fitted.</summary>
    public double Height => NameHeight + (Details?.Height ?? 0);

    private double Angle { get; init; }

    private double NameHeight => HasName ? Name.StackedHeight : 0;

    public static Box NameBoxIn(Box area, SeatDetails? details) => area with { Height = area.Height - (details?.ReserveIn(area) ?? 0) };

    public SeatCard Turned()
    {
        var area = Area.Centered(Area.Height, Area.Width);
        return this with { Area = area, Name = Name.In(NameBoxIn(area, Details)), Angle = Turn };
    }

    public void FitDetails() => Details?.FitUnder(Name, Area.Width, Area.Height - NameHeight);

    /// <summary>Draws a lone name in the middle of its seat.</summary>
    public void DrawCentered() => Name.Draw(Open());

    /// <summary>Draws the name and the details from the line where a card of a usual height would start, so that neighbours line up.</summary>
    public void DrawAligned(double usualHeight)
    {
        var above = IsUnderPhoto ? 0 : Math.Max(0, Math.Min((Area.Height - usualHeight) / 2, Area.Height - Height));
        var rest = Area.Below(above);
        var items = Open();
        if (HasName)
        {
            Name.Box = rest with { Height = NameHeight };
            Name.Draw(items);
            rest = rest.Below(Name.Box.Height);
        }

        Details?.Draw(items, rest);
    }

    private List<FrameItem> Open() => new TurnedBox(Area, Angle).Open(Items);
}
