using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>What an output does with a chart whose names cannot be legible on one page.</summary>
internal enum Overflow
{
    AddsPages,

    /// <summary>It stays one picture with small names, since that can be zoomed.</summary>
    Shrinks,
    Fails,
}

/// <summary>
/// Decides the pages of a chart. It has one if its names can be legible there. Otherwise a map of the room comes first, and then enlarged
/// parts or a list, whichever is shorter.
/// </summary>
/// <param name="request">The chart, in its box on the first page.</param>
/// <param name="further">What each further page has for it.</param>
/// <param name="typesetter">Measures its text.</param>
/// <param name="overflow">What the output does if one page is not enough.</param>
/// <param name="level">That of the bookmarks of the further pages.</param>
internal sealed class ChartPager(ChartRequest request, Box further, Typesetter typesetter, Overflow overflow, int level)
{
    // The sizes of a seat that are tried for parts, against one in which a name is easy to read.
    private static readonly double[] SeatScales = [0.6, 0.7, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.75, 2];

    // A part is of little use if more than this share of its names stand in its key.
    private const double MostKeyed = 0.15;

    // Further parts are measured again when they are painted, since a measured seat takes about 3 kB to keep.
    private const int MostKept = 8;

    public List<ChartPage> Pages()
    {
        // Most charts plainly need one page. They are measured on the thread that paints them, so that all cores share that work.
        if (overflow != Overflow.AddsPages || ChartDrawing.SurelyFits(request))
        {
            return [new ChartPage((page, own) => Draw(request, page, own))];
        }

        if (LegibleFit.Find(request, typesetter) is { } whole)
        {
            return [new ChartPage((page, own) => whole.Paint(page.Items, page, own))];
        }

        var list = new ListPages(request with { Box = further, Front = null }, typesetter);

        // Boxes to tick take the room that they need.
        var isLimited = request.TickBoxes.Count == 0;
        var mostPages = isLimited ? Math.Min(list.Count, list.MostPages) : list.Count;
        var (tiles, parts) = FindParts(SeatScales, mostPages, HasContent) ?? ([], list.Pages(level, isLimited));
        return [Overview(tiles), .. parts];
    }

    /// <summary>The pages of a hall that is asked for in parts.</summary>
    /// <param name="across">Into how many parts its width is divided, or 0 for as many as make it legible.</param>
    /// <param name="down">The same for its length.</param>
    public List<ChartPage> Tiles(int across, int down)
    {
        if (across == 0 && request.Floor.Name > 0 && request.Chart.HasContent)
        {
            var parts = FindParts(SeatScales.Where(scale => scale >= 1), int.MaxValue, _ => true)?.Pages;
            return parts ?? [Overview([]), .. new ListPages(request, typesetter).Pages(level, isLimited: false)];
        }

        if (across == 0)
        {
            (across, down) = Tiling.PartsFor(request.Chart.Scene, further, seatScale: 1);
        }

        var tiles = Tiling.Divide(request.Chart, across, down);
        return PagesOf(tiles, (tile, page, own) => Draw(RequestOf(tiles[tile]), page, own));
    }

    private void Draw(ChartRequest part, PageFrame page, Typesetter own) =>
        ChartLayout.Draw(part, own, page, page.Items, canBeZoomed: overflow == Overflow.Shrinks);

    private ChartPage Overview(List<Tile> tiles) => new((page, own) => new OverviewPainter(request, own, page).Paint(tiles));

    private bool HasContent(Tile tile) => tile.SeatsIn(request.Chart.Scene).Any(request.HasContentAt);

    private ChartRequest RequestOf(Tile tile) => request with { Box = TilePainter.BodyOf(further), Tile = tile };

    /// <summary>The largest parts that are all legible, or null if there are none on so few pages.</summary>
    private (List<Tile> Tiles, List<ChartPage> Pages)? FindParts(IEnumerable<double> seatScales, int mostPages, Predicate<Tile> isWanted)
    {
        var scene = request.Chart.Scene;
        foreach (var (across, down) in seatScales.Select(scale => Tiling.PartsFor(scene, further, scale)).Distinct())
        {
            var tiles = Tiling.Divide(request.Chart, across, down).FindAll(isWanted);
            if (tiles.Count > mostPages)
            {
                return null;
            }

            if (LegiblePagesOf(tiles) is { } pages)
            {
                return (tiles, pages);
            }
        }

        return null;
    }

    private List<ChartPage>? LegiblePagesOf(List<Tile> tiles)
    {
        var drawings = new ChartDrawing?[tiles.Count];

        // Once one part has failed, other threads need not measure theirs.
        var isLost = false;
        List<Func<Typesetter, bool>> tests = [.. tiles.Select((_, tile) => TestOf(tile))];
        var areLegible = typesetter.AllHold?.Invoke(tests) ?? tests.TrueForAll(test => test(typesetter));
        return areLegible ? PagesOf(tiles, Paint) : null;

        Func<Typesetter, bool> TestOf(int tile) =>
            own =>
            {
                if (isLost || LegibleDrawingOf(tiles[tile], own) is not { } drawing)
                {
                    isLost = true;
                    return false;
                }

                drawings[tile] = tile < MostKept ? drawing : null;
                return true;
            };

        void Paint(int tile, PageFrame page, Typesetter own) =>
            (drawings[tile] ?? LegibleDrawingOf(tiles[tile], own)!).Paint(page.Items, page, own);
    }

    private ChartDrawing? LegibleDrawingOf(Tile tile, Typesetter own)
    {
        var drawing = LegibleFit.Find(RequestOf(tile), own);
        var cards = drawing?.Room.Cards.Cards ?? [];
        return cards.Count(card => card.IsNumber) <= MostKeyed * cards.Count ? drawing : null;
    }

    private List<ChartPage> PagesOf(List<Tile> tiles, Action<int, PageFrame, Typesetter> paintBody)
    {
        var heads = new TilePainter(request.Chart, request.Styles, tiles);
        return [.. tiles.Select((_, tile) => new ChartPage((page, own) => DrawTile(tile, page, own)))];

        void DrawTile(int tile, PageFrame page, Typesetter own)
        {
            page.Bookmarks.Add(new Bookmark(heads.RangeOf(tile), 0, level));
            heads.PaintHead(page, own, further, tile);
            paintBody(tile, page, own);
        }
    }
}
