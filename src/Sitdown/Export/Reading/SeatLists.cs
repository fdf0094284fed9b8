using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Reading;

/// <summary>Puts the seats of a chart in the order of their labels, whatever the view and the order of painting.</summary>
internal sealed class SeatLists
{
    // Those of the last chart, since a document often shows one room on page after page.
    private List<string> _labels = [];
    private int[] _order = [];

    /// <summary>The nodes that are not seats, then a list for each table that has a title and one for all other seats.</summary>
    public List<ReadingNode> Gather(List<ReadingNode> nodes)
    {
        var seats = nodes.FindAll(node => node.Role == ReadingRole.Seat);
        if (seats.Count == 0)
        {
            return nodes;
        }

        var others = nodes.FindAll(node => node.Role != ReadingRole.Seat);
        var paragraphs = others.Where(node => node.Role == ReadingRole.Paragraph).ToLookup(node => node.Text);
        var lists = new List<ReadingNode>();
        foreach (var table in InOrder(seats).GroupBy(node => SeatOf(node).TableTitle))
        {
            var list = new ReadingNode(ReadingRole.SeatList);
            if (paragraphs[table.Key].FirstOrDefault() is { } caption)
            {
                caption.Role = ReadingRole.Caption;
                list.Children.Add(caption);
            }

            list.Children.AddRange(table);
            lists.Add(list);
        }

        return [.. others.Where(node => node.Role != ReadingRole.Caption), .. lists];
    }

    private static SeatItem SeatOf(ReadingNode node) => (SeatItem)node.Item!;

    private ReadingNode[] InOrder(List<ReadingNode> seats)
    {
        var labels = seats.ConvertAll(node => SeatOf(node).Label);
        if (!labels.SequenceEqual(_labels))
        {
            _labels = labels;
            _order = [.. Enumerable.Range(0, labels.Count).OrderBy(seat => labels[seat], NaturalOrder.Labels)];
        }

        return Array.ConvertAll(_order, seat => seats[seat]);
    }
}
