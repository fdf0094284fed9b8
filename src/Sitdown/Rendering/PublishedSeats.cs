using Sitdown.Export;

namespace Sitdown.Rendering;

/// <summary>Decides what the SVG of a single chart tells about its seats.</summary>
internal static class PublishedSeats
{
    public static SeatFacts FactsOf(ChartSeat seat, IReadOnlyList<string>? publicTags)
    {
        var table = seat.Table;
        return new SeatFacts(table.Id ?? table.Title ?? table.Seats[0].Label, TagsOf(seat, publicTags));
    }

    private static IReadOnlyList<string> TagsOf(ChartSeat seat, IReadOnlyList<string>? publicTags)
    {
        if (publicTags is not null)
        {
            return [.. seat.Tags.Intersect(publicTags, StringComparer.OrdinalIgnoreCase)];
        }

        // The tag of an empty seat describes the room. That of a taken one, such as "epilepsy", may describe the person.
        var showsPerson = seat.Name is not null || seat.Photo is not null;
        return showsPerson ? [] : seat.Tags;
    }
}
