using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Draws the head of each page of a tiled hall: the title, the range of its labels and a small map.</summary>
internal sealed class TilePainter(ChartState chart, StyleSheet styles, IReadOnlyList<Tile> tiles)
{
    // The share of the page's height that the head takes.
    private const double HeadShare = 0.15;

    // The share of the head that its content takes, and the share of that which the title takes.
    private const double ContentShare = 0.88;
    private const double TitleShare = 0.65;

    // The map's greatest share of the page's width, and the shape of a track on it.
    private const double MapShare = 0.22;
    private const double TrackAspect = 1.6;

    // A map with more tables than this shows only the pages, since single tables would be specks.
    private const int MostOnMap = 600;

    // In points.
    private const double RangeSize = 12;

    private static readonly Rgba Grey = Rgba.FromRgb(0xCCCCCC);
    private static readonly Rgba Highlight = Rgba.FromRgb(0xFFB400) with { A = 128 };

    /// <summary>What the head leaves of a page.</summary>
    public static Box BodyOf(Box page) => page.Below(HeadShare * page.Height);

    /// <summary>"2/6: A13 – F24".</summary>
    public string RangeOf(int tile)
    {
        var scene = chart.Scene;
        var number = MessageText.Text($"{tile + 1}/{tiles.Count}");
        var labels = tiles[tile].SeatsIn(scene).Select(seat => scene.Seats[seat].Label).ToList();
        return labels.Count == 0 ? number : $"{number}: {labels.Min(NaturalOrder.Labels)} – {labels.Max(NaturalOrder.Labels)}";
    }

    public void PaintHead(PageFrame page, Typesetter typesetter, Box box, int tile)
    {
        var head = box with { Height = ContentShare * HeadShare * box.Height };
        var naturalWidth = head.Height * chart.Scene.AspectOf(chart.Scene.Floor, TrackAspect);
        var mapWidth = Math.Min(MapShare * box.Width, Math.Max(head.Height, naturalWidth));
        PaintMap(page.Items, head with { X = head.Right - mapWidth, Width = mapWidth }, tile);

        var words = head.Inside(new Insets(0, 1.05 * mapWidth, 0, 1.05 * mapWidth));
        if (!chart.Title.IsBlank)
        {
            Write(chart.Title.Text, styles.Title.TextFor(chart.Title), words with { Height = TitleShare * words.Height });
            words = words.Below(TitleShare * words.Height);
        }

        Write(RangeOf(tile), styles.Chart.Text.AsCaption(RangeSize), words);

        void Write(string text, TextFormat format, Box place) =>
            new TextSlot(typesetter.Shape(text, format), format, place).Fit().Draw(page.Items).Report(page, "the title", text);
    }

    private void PaintMap(List<FrameItem> items, Box box, int tile)
    {
        var scene = chart.Scene;
        var projection = Projection.Map(chart, styles.Metrics, box, gapShare: 0.12);
        var blocks =
            scene.Furniture.Count <= MostOnMap
                ? scene.Furniture.Where(item => item.Kind != FurnitureKind.Floor).Select(projection.OutlineOf)
                : tiles.Take(MostOnMap).Select(other => new TurnedBox(projection.BoxOf(OnFloor(other)).Part(0.02, 0.02, 0.96, 0.96)));
        items.AddRange(blocks.Select(block => block.ToItem(Grey)));

        items.Add(new BoxItem(projection.BoxOf(scene.Floor), default, new Pen(0.5, Grey)));
        items.Add(new BoxItem(projection.BoxOf(OnFloor(tiles[tile])), Highlight, new Pen(1.2, Rgba.Black)));
    }

    private Area OnFloor(Tile tile) => tile.Window.Intersect(chart.Scene.Floor) ?? tile.Window;
}
