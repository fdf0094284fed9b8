using System.Collections.Immutable;
using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown.Charts;

/// <summary>The style of one seat, as two checked elements with no target.</summary>
internal sealed record SeatLook(Element? Block, Element? Text);

/// <summary>All that a chart holds. The <c>With</c> methods share the blueprint and replace the rest.</summary>
internal sealed record ChartState(Blueprint Blueprint, EquatableArray<SeatState> Seats, RichText Title, Element? Page, ChartView View)
{
    /// <summary>By the index of the seat.</summary>
    public ImmutableDictionary<int, SeatLook>? Looks { get; init; }

    public Room Room => Blueprint.Room;

    public NameFit Fit => Room.Description.Chart.Choice<NameFit>("Fit") ?? NameFit.Shrink;

    public static ChartState From(Room room)
    {
        var description = room.Description;
        var view = description.Chart.Text("View") == nameof(ChartView.FromBack) ? ChartView.FromBack : ChartView.FromFront;
        var state = new ChartState(
            new Blueprint(room),
            room.Declared,
            description.Chart.Rich("Title") ?? default,
            description.Find(ElementKind.Page),
            view
        );
        foreach (var style in description.Elements)
        {
            if (style.IsStyle && style.Text("Seat") is { } label)
            {
                var seat = room.FindSeat(label);
                var look = state.LookOf(seat) ?? new SeatLook(null, null);
                var own = style.Without("Seat");
                state = state.WithLook(
                    seat,
                    style.Kind == ElementKind.BlockStyle
                        ? look with
                        {
                            Block = Merge(look.Block, own),
                        }
                        : look with
                        {
                            Text = Merge(look.Text, own),
                        }
                );
            }
        }

        return state;
    }

    /// <summary>The properties of both styles, where the later one wins.</summary>
    public static Element Merge(Element? earlier, Element later) => earlier?.WithAll(later.Properties) ?? later;

    public SeatLook? LookOf(int seat) => Looks?.GetValueOrDefault(seat);

    public ChartState WithLook(int seat, SeatLook look) =>
        this with
        {
            Looks = (Looks ?? ImmutableDictionary<int, SeatLook>.Empty).SetItem(seat, look),
        };
}
