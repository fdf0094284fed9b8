using System.Collections.Immutable;
using Sitdown.Core;
using Sitdown.Styles;
using Sitdown.StyleSheets;

namespace Sitdown.Charts;

/// <summary>All that a chart holds. The <c>With</c> methods share the blueprint and replace the rest.</summary>
internal sealed record ChartState(Blueprint Blueprint, SeatContents Contents, RichText Title, Element? Page, ChartView View)
{
    /// <summary>The styles of single seats, by the index of the seat.</summary>
    public ImmutableDictionary<int, StylePair>? SeatStyles { get; init; }

    /// <summary>The plan that put people on it, so that a later plan knows who they are. It is never drawn or saved.</summary>
    public object? Origin { get; init; }

    public EquatableArray<SeatState> Seats => Contents.All;

    public Room Room => Blueprint.Room;

    public Scene Scene => Room.Scene;

    /// <summary>Whether any seat shows more than its label.</summary>
    public bool HasContent => Seats.Any(seat => !seat.Name.IsBlank || seat.HasDetails);

    public bool HasPhotos => Seats.Any(seat => seat.Photo is not null);

    public static ChartState From(Room room)
    {
        var chart = room.Description.Chart;
        var title = chart.Get(ChartKeys.Title) ?? default;
        var contents = new SeatContents(WithLoadedPhotos(room));
        var state = new ChartState(new Blueprint(room), contents, title, room.Description.Find(ElementKind.Page), ViewOf(chart));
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

    /// <summary>Unless it says otherwise, a chart is drawn as it was typed.</summary>
    public static ChartView ViewOf(Element chart)
    {
        var asTyped = chart.Get(ChartKeys.FrontAtTop) == true ? ChartView.FromBack : ChartView.FromFront;
        return Enum.TryParse<ChartView>(chart.Get(ChartKeys.View), out var written) ? written : asTyped;
    }

    public StylePair? StyleOf(int seat) => SeatStyles?.GetValueOrDefault(seat);

    public ChartImage? PhotoOf(int seat) => ((LoadedPicture?)Seats[seat].Photo)?.Image;

    public ChartState WithStyle(int seat, StylePair style)
    {
        var styles = SeatStyles ?? ImmutableDictionary<int, StylePair>.Empty;
        return this with { SeatStyles = styles.SetItem(seat, style) };
    }

    /// <summary>A room file holds only the bytes of its photos.</summary>
    private static EquatableArray<SeatState> WithLoadedPhotos(Room room)
    {
        SeatState[]? seats = null;
        for (var index = 0; index < room.Declared.Count; index++)
        {
            var seat = room.Declared[index];
            if (seat.Photo is SavedPicture photo)
            {
                var image = ChartImage.FromBytes(photo.ToBytes(), "the photo of seat " + room.Seats[index].Label);
                seats ??= room.Declared.ToArray();
                seats[index] = seat with { Overrides = seat.Overrides!.With<Picture>(SeatKeys.Photo, new LoadedPicture(image)) };
            }
        }

        return seats ?? room.Declared;
    }

    public string? TableTitleOf(int seat) => Scene.Furniture[Scene.Seats[seat].Table].Title is { IsBlank: false } title ? title.Text : null;
}
