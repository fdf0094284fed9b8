using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Documents;

/// <summary>A list from one of its rows on. Each piece starts with the header.</summary>
internal sealed record ListContent(ListSetter Setter, int FirstRow = 0) : IFlowContent
{
    // A header that is forced onto a page takes no more than this share of it.
    private const double MostForHeader = 1.0 / 3;

    public string Subject => "the list";

    public ContentPiece? Take(double width, double height, bool mustPlace)
    {
        var widths = Setter.Columns.WidthsIn(width);
        var mostForHeader = mustPlace ? height * MostForHeader : double.PositiveInfinity;
        List<ContentPiece> rows = Setter.HasHeader ? [Setter.Set(ListSetter.Header, widths, mostForHeader)] : [];

        var used = rows.Sum(row => row.Height);
        var next = FirstRow;
        while (next < Setter.RowCount)
        {
            // A row is never divided. One that is higher than a whole page shrinks.
            var isForced = mustPlace && next == FirstRow;
            var row = Setter.Set(next, widths, isForced ? height - used : double.PositiveInfinity);
            if (used + row.Height > height && !isForced)
            {
                break;
            }

            rows.Add(row);
            used += row.Height;
            next++;
        }

        var isStuck = Setter.RowCount == 0 ? used > height : next == FirstRow;
        if (isStuck && !mustPlace)
        {
            return null;
        }

        var rest = next < Setter.RowCount ? this with { FirstRow = next } : null;
        return new ContentPiece(used, Draw, rest);

        void Draw(PageFrame page, List<FrameItem> items, Box box)
        {
            foreach (var row in rows)
            {
                row.Draw(page, items, box with { Height = row.Height });
                box = box.Moved(0, row.Height);
            }
        }
    }
}
