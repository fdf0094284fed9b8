using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Draws one page of a tiled hall: a head with the title and a small map, and the tile under it.</summary>
internal sealed class TilePainter(ChartState chart, StyleSheet styles, IReadOnlyList<Tile> tiles)
{
    /// <summary>The share of the page's height that the head takes.</summary>
    public const double HeadShare = 0.15;

    // A map with more tables than this shows only the pages, since single tables would be specks.
    private const int MostOnMap = 600;

    private static readonly Rgba Grey = Rgba.FromRgb(0xCCCCCC);
    private static readonly Rgba Highlight = Rgba.FromRgb(0xFFB400) with { A = 128 };
    private static readonly TextStyle Caption = new()
    {
        Size = new ChartLength(Length.Points(12)),
        Align = NameAlignment.Center,
        MinSize = default(ChartLength),
    };

    /// <summary>"2/6: A13 – F24".</summary>
    public string RangeOf(int tile)
    {
        var room = chart.Room;
        var labels = tiles[tile]
            .Items.SelectMany(item =>
                Enumerable.Range(0, room.Items[item].SeatCount).Select(place => room.Seats[room.Scene.Furniture[item].Seats[place]].Label)
            )
            .ToList();
        return MessageText.Text($"{tile + 1}/{tiles.Count}")
            + (labels.Count == 0 ? "" : $": {labels.Min(NaturalOrder.Instance)} – {labels.Max(NaturalOrder.Instance)}");
    }

    public void Paint(PageFrame page, Typesetter typesetter, Box box, int tile)
    {
        var head = box with { Height = 0.88 * HeadShare * box.Height };
        var mapWidth = Math.Min(
            0.22 * box.Width,
            Math.Max(head.Height, 1.6 * head.Height * chart.Room.Placement.Columns / chart.Room.Placement.Rows)
        );
        PaintMap(page.Items, head with { X = head.Right - mapWidth, Width = mapWidth }, tile);

        var words = head.Inside(new Insets(0, 1.05 * mapWidth, 0, 1.05 * mapWidth));
        if (!chart.Title.IsBlank)
        {
            Write(chart.Title.Text, styles.Title.TextFor(chart.Title), words with { Height = 0.65 * words.Height });
            words = words.Below(0.65 * words.Height);
        }

        Write(RangeOf(tile), styles.Chart.Text.Apply(Caption), words);
        new ChartPainter(chart, styles, typesetter, page).PaintTile(box.Below(HeadShare * box.Height), tiles[tile]);

        void Write(string text, TextFormat format, Box place)
        {
            var slot = new TextSlot(typesetter.Shape(text, format), format, place).Fit();
            slot.Draw(page.Items);
            slot.Report(page, text, static text => "the title " + MessageText.Quote(text));
        }
    }

    private void PaintMap(List<FrameItem> items, Box box, int tile)
    {
        var (columns, rows, all) = chart.Room.Placement;
        var grid = new GridGeometry(
            styles.Metrics with
            {
                Gutter = 0,
                Columns = null,
                Rows = null,
            },
            new Cells(1, 1, columns, rows),
            box,
            chart.View,
            chart.Title
        );
        var gap = 0.12 * grid.BoxOf(new Cells(1, 1)).ShortSide();
        var parts =
            all.Count > MostOnMap
                ? tiles.Take(MostOnMap).Select(other => other.Window)
                : all.Where(item => item.Shape != FurnitureKind.Floor).Select(item => item.Cells);
        items.AddRange(parts.Select(cells => new BoxItem(grid.BoxOf(cells).Inside(new Insets(gap, gap, gap, gap)), Grey, null)));
        items.Add(new BoxItem(box, default, new Pen(0.5, Grey)));
        items.Add(new BoxItem(grid.BoxOf(tiles[tile].Window), Highlight, new Pen(1.2, Rgba.Black)));
    }
}
