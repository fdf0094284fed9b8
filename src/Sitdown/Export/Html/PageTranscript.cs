using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes what a page's picture shows as text: for screen readers, for searching, and to copy from.</summary>
internal static class PageTranscript
{
    /// <summary>Leaves out the <paramref name="heading"/>, which has been read already.</summary>
    public static void Write(ByteWriter output, PageFrame page, string? heading)
    {
        var lines = new List<List<GlyphRunItem>>();
        var seats = new List<SeatItem>();
        Gather(page.Items, lines, seats);
        foreach (var text in lines.Select(Join).Where(text => !string.IsNullOrWhiteSpace(text) && text != heading))
        {
            output.Bytes("<p class=\"spoken\" dir=\"auto\">"u8).Text(SafeText.Escape(text)).Bytes("</p>\n"u8);
        }

        if (seats.Count == 0)
        {
            return;
        }

        output.Bytes("<ul class=\"seats\" role=\"list\" aria-label=\"Seats\">\n"u8);
        foreach (
            var (seat, place) in seats.Select((seat, place) => (seat, place)).OrderBy(entry => entry.seat.Label, NaturalOrder.Instance)
        )
        {
            output
                .Bytes("<li><button type=\"button\" value=\""u8)
                .Fixed(place)
                .Bytes("\"><b>"u8)
                .Text(SafeText.Escape(seat.Label))
                .Bytes("</b> "u8)
                .Text(
                    seat.Name is null
                        ? $"<i lang=\"en\">{(seat.IsBlocked ? "blocked" : "empty")}</i>"
                        : $"<bdi>{SafeText.Escape(seat.Name)}</bdi>"
                )
                .Bytes("</button></li>\n"u8);
        }

        output.Bytes("</ul>\n"u8);
    }

    private static void Gather(IReadOnlyList<FrameItem> items, List<List<GlyphRunItem>> lines, List<SeatItem> seats)
    {
        foreach (var item in items)
        {
            switch (item)
            {
                case SeatItem seat:
                    seats.Add(seat);
                    break;
                case ClipItem clip:
                    Gather(clip.Items, lines, seats);
                    break;
                case GlyphRunItem { Glyphs.Length: > 0 } run when lines.Count > 0 && Continues(lines[^1][^1], run):
                    lines[^1].Add(run);
                    break;
                case GlyphRunItem { Glyphs.Length: > 0 } run:
                    lines.Add([run]);
                    break;
            }
        }
    }

    private static bool Continues(GlyphRunItem before, GlyphRunItem run)
    {
        var last = before.Glyphs[^1];
        var gap = run.X + run.Glyphs[0].X - (before.X + last.X + (before.Face.Advance(last.Id) * before.Size));
        return Math.Abs(run.Y - before.Y) < run.Size / 10 && Math.Abs(gap) < run.Size;
    }

    // The runs of a line come from left to right, which is backwards for a line that is mostly written from the right.
    private static string Join(List<GlyphRunItem> line) =>
        string.Concat(
            (line.Sum(run => run.IsRightToLeft ? run.Text.Length : -run.Text.Length) > 0 ? Enumerable.Reverse(line) : line).Select(run =>
                run.Text
            )
        );
}
