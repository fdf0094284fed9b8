using Sitdown.Export.Reading;
using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Writes what a page's picture shows as text: unseen for screen readers, and as a list of who sits where.</summary>
/// <param name="output">What is written to.</param>
/// <param name="words">The fixed words.</param>
/// <param name="seats">The page's seats, in the order in which the picture has them.</param>
internal sealed class PageTranscript(ByteWriter output, ChartWords words, List<SeatItem> seats)
{
    private readonly List<ReadingNode> _takenSeats = [];

    /// <summary>Leaves out the <paramref name="heading"/>, which has been read already.</summary>
    public void Write(PageReading page, string? heading)
    {
        output.Bytes("<div class=\"spoken\">\n"u8);
        WriteAll(page.Nodes, heading);
        page.Margins.ForEach(WriteParagraph);
        output.Bytes("</div>\n"u8);
        _takenSeats.RemoveAll(seat => seat.Children[1].Children.Count == 0);
        if (_takenSeats.Count > 0)
        {
            WriteSeats();
        }

        var empty = seats.Count(seat => seat is { Name: null, IsBlocked: false });
        if (empty > 0)
        {
            output.Bytes("<p class=\"empty\">"u8).Text(SafeText.Escape(words.EmptySeats)).Bytes(": "u8).Fixed(empty).Bytes("</p>\n"u8);
        }
    }

    private static IEnumerable<ReadingNode> LeavesOf(ReadingNode node) => node.Item is null ? node.Children.SelectMany(LeavesOf) : [node];

    private static string TextOf(IEnumerable<ReadingNode> leaves, string separator) =>
        SafeText.Escape(string.Join(separator, leaves.Where(leaf => leaf.Role != ReadingRole.Figure).Select(leaf => leaf.Text)));

    private void WriteAll(List<ReadingNode> nodes, string? heading)
    {
        foreach (var node in nodes)
        {
            switch (node.Role)
            {
                case ReadingRole.Section or ReadingRole.SeatList:
                    WriteAll(node.Children, heading);
                    break;
                case ReadingRole.Table:
                    WriteTable(node);
                    break;
                case ReadingRole.Seat:
                    _takenSeats.Add(node);
                    break;
                case not ReadingRole.Caption when !node.Says(heading):
                    WriteParagraph(node.Text!);
                    break;
            }
        }
    }

    private void WriteParagraph(string text) => output.Bytes("<p dir=\"auto\">"u8).Text(SafeText.Escape(text)).Bytes("</p>\n"u8);

    private void WriteTable(ReadingNode table)
    {
        output.Bytes("<table>\n"u8);
        foreach (var row in table.Children)
        {
            output.Bytes("<tr>"u8);
            foreach (var cell in row.Children)
            {
                var text = TextOf(LeavesOf(cell), " ");
                output.Bytes(cell.Role == ReadingRole.HeaderCell && text.Length > 0 ? "<th scope=\"col\">"u8 : "<td>"u8).Text(text);
            }

            output.Bytes("</tr>\n"u8);
        }

        output.Bytes("</table>\n"u8);
    }

    // A button's value is its seat's place among those of the picture, by which the script finds it.
    private void WriteSeats()
    {
        var places = new Dictionary<SeatItem, int>(ReferenceEqualityComparer.Instance);
        seats.ForEach(seat => places[seat] = places.Count);
        output.Bytes("<ul class=\"seats\" role=\"list\">\n"u8);
        foreach (var node in _takenSeats)
        {
            var seat = (SeatItem)node.Item!;
            var details = TextOf(LeavesOf(node.Children[1]).Where(leaf => !leaf.Says(seat.Name)), ", ");
            output.Bytes("<li><button type=\"button\" value=\""u8).Fixed(places[seat]).Bytes("\">"u8);
            output.Bytes("<b>"u8).Text(SafeText.Escape(seat.Label)).Bytes("</b> <span>"u8);
            WritePart("bdi", SafeText.Escape(seat.Name ?? ""));
            WritePart("i", details);
            WritePart("i", SafeText.Escape(seat.TableTitle ?? ""));
            output.Bytes("</span></button></li>\n"u8);
        }

        output.Bytes("</ul>\n"u8);
    }

    private void WritePart(string element, string markup)
    {
        if (markup.Length > 0)
        {
            output.Text($"<{element}>{markup}</{element}> ");
        }
    }
}
