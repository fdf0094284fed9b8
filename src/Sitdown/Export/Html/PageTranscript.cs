using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes what a page's picture shows as text: for screen readers, for searching, and to copy from.</summary>
internal static class PageTranscript
{
    /// <summary>Leaves out the <paramref name="heading"/>, which has been read already.</summary>
    public static void Write(ByteWriter output, PageFrame page, string? heading)
    {
        var content = PageTextCollector.Collect(page);
        foreach (var line in content.Lines)
        {
            if (!string.IsNullOrWhiteSpace(line) && line != heading)
            {
                output.Bytes("<p class=\"spoken\" dir=\"auto\">"u8).Text(SafeText.Escape(line)).Bytes("</p>\n"u8);
            }
        }

        if (content.Seats.Count > 0)
        {
            WriteSeats(output, content.Seats);
        }
    }

    // A button's value is its seat's place among those of the picture, by which the script finds it.
    private static void WriteSeats(ByteWriter output, List<SeatItem> seats)
    {
        var placesByLabel = Enumerable.Range(0, seats.Count).OrderBy(place => seats[place].Label, NaturalOrder.Labels);
        output.Bytes("<ul class=\"seats\" role=\"list\" aria-label=\"Seats\">\n"u8);
        foreach (var place in placesByLabel)
        {
            var seat = seats[place];
            output.Bytes("<li><button type=\"button\" value=\""u8).Fixed(place).Bytes("\">"u8);
            output.Bytes("<b>"u8).Text(SafeText.Escape(seat.Label)).Bytes("</b> "u8);
            output.Text(OccupantMarkup(seat)).Bytes("</button></li>\n"u8);
        }

        output.Bytes("</ul>\n"u8);
    }

    private static string OccupantMarkup(SeatItem seat)
    {
        if (seat.Name is not null)
        {
            return $"<bdi>{SafeText.Escape(seat.Name)}</bdi>";
        }

        return seat.IsBlocked ? "<i lang=\"en\">blocked</i>" : "<i lang=\"en\">empty</i>";
    }
}
