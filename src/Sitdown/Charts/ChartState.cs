using System.Collections.Immutable;
using Sitdown.Core;
using Sitdown.StyleSheets;

namespace Sitdown.Charts;

/// <summary>All that a chart holds. The <c>With</c> methods share the blueprint and replace the rest.</summary>
internal sealed record ChartState(Blueprint Blueprint, EquatableArray<SeatState> Seats, RichText Title, Element? Page, ChartView View)
{
    /// <summary>The styles of single seats, by the index of the seat.</summary>
    public ImmutableDictionary<int, StylePair>? SeatStyles { get; init; }

    public Room Room => Blueprint.Room;

    public Scene Scene => Room.Scene;

    public bool HasNames => Seats.Any(seat => !seat.Name.IsBlank);

    public NameFit Fit => Room.Description.Chart.Get(ChartKeys.Fit) is { } name ? Enum.Parse<NameFit>(name) : NameFit.Shrink;

    public static ChartState From(Room room)
    {
        var chart = room.Description.Chart;
        var title = chart.Get(ChartKeys.Title) ?? default;
        var view = chart.Get(ChartKeys.View) == nameof(ChartView.FromBack) ? ChartView.FromBack : ChartView.FromFront;
        var state = new ChartState(new Blueprint(room), room.Declared, title, room.Description.Find(ElementKind.Page), view);
        foreach (var style in room.Description.Elements)
        {
            if (style.IsStyle && style.Get(StyleKeys.Seat) is { } label)
            {
                var seat = room.FindSeat(label);
                var earlier = state.StyleOf(seat) ?? StylePair.None;
                state = state.WithStyle(seat, earlier.With(style.Without(StyleKeys.Seat)));
            }
        }

        return state;
    }

    public StylePair? StyleOf(int seat) => SeatStyles?.GetValueOrDefault(seat);

    public ChartState WithStyle(int seat, StylePair style)
    {
        var styles = SeatStyles ?? ImmutableDictionary<int, StylePair>.Empty;
        return this with { SeatStyles = styles.SetItem(seat, style) };
    }
}
