using System.Runtime.CompilerServices;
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
internal sealed class ChartPager(ChartRequest request, Box further, Typesetter typesetter)
{
    // The sizes of a seat that are tried for parts, against one in which a name is easy to read.
    private static readonly double[] SeatScales = [0.6, 0.7, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.75, 2];

    // A part is of little use if more than this share of its names stand in its key.
    private const double MostKeyed = 0.15;

    // In em: the width of a letter, and the height of a seat, that leave no doubt.
    private const double UsualLetter = 0.5;
    private const double RoomySeat = 6;

    public List<ChartPage> Pages(Overflow overflow)
    {
        if (overflow != Overflow.AddsPages || NeedsOnePage())
        {
            return
            [
                new ChartPage(request.Box, (page, own) => ChartLayout.Draw(request, own, page, page.Items, overflow == Overflow.Shrinks)),
            ];
        }

        if (LegibleFit.Find(request, typesetter) is { } whole)
        {
            return [new ChartPage(request.Box, (page, own) => whole.Paint(page.Items, page, own))];
        }

        var list = ListPages.Of(request with { Box = further }, typesetter);
        var (tiles, parts) = FindParts(SeatScales, list.Count, HasContent) ?? ([], list);
        return [Overview(tiles), .. parts];
    }

    /// <summary>The pages of a hall that is asked for in parts.</summary>
    /// <param name="across">Into how many parts its width is divided, or 0 for as many as make it legible.</param>
    /// <param name="down">The same for its length.</param>
    /// <param name="overflow">What a part does whose names cannot be legible.</param>
    public List<ChartPage> Tiles(int across, int down, Overflow overflow)
    {
        if (across == 0 && request.Floor.Name > 0 && request.Chart.HasContent)
        {
            var parts = FindParts(SeatScales.Where(scale => scale >= 1), int.MaxValue, _ => true)?.Pages;
            return parts ?? [Overview([]), .. ListPages.Of(request, typesetter)];
        }

        if (across == 0)
        {
            (across, down) = Tiling.PartsFor(request.Chart.Scene, further, seatScale: 1);
        }

        var tiles = Tiling.Divide(request.Chart, across, down);
        return PagesOf(tiles, (tile, page, own) =>
            ChartLayout.Draw(RequestOf(tiles[tile]), own, page, page.Items, overflow == Overflow.Shrinks)
        );
    }

    /// <summary>
    /// Most charts plainly need one page. They are measured on the thread that paints them, so that all cores share that work.
    /// </summary>
    [MethodImpl(Hot.Path)]
    private bool NeedsOnePage()
    {
        var chart = request.Chart;
        var scene = chart.Scene;
        var size = request.Floor.Name;
        if (size == 0)
        {
            return true;
        }

        var inner = ChartFrame.InnerOf(request);
        var gutter = request.Styles.Metrics.Gutter;
        var hasEqualSeats = scene.Walls is null && request.Styles.Metrics is { Columns: null, Rows: null };
        if (!hasEqualSeats || request.Floor.IsStated || (inner.Height / scene.Floor.Depth) - gutter < RoomySeat * size)
        {
            return !chart.HasContent;
        }

        var letters = (inner.Width - (gutter * scene.Columns.Count)) / scene.Floor.Width / (UsualLetter * size);
        for (var index = 0; index < chart.Seats.Count; index++)
        {
            var seat = chart.Seats[index];
            var isRound = scene.Furniture[scene.Seats[index].Table].Kind == FurnitureKind.RoundTable;
            if (seat.HasDetails || (!seat.Name.IsBlank && (isRound || seat.Name.Text.Length > letters)))
            {
                return false;
            }
        }

        return true;
    }

    private ChartPage Overview(List<Tile> tiles) => new(request.Box, (page, own) => new OverviewPainter(request, own, page).Paint(tiles));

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

            var drawings = tiles.Select(LegibleDrawingOf).TakeWhile(drawing => drawing is not null).ToList();
            if (drawings.Count == tiles.Count)
            {
                return (tiles, PagesOf(tiles, (tile, page, own) => drawings[tile]!.Paint(page.Items, page, own)));
            }
        }

        return null;
    }

    private ChartDrawing? LegibleDrawingOf(Tile tile)
    {
        var drawing = LegibleFit.Find(RequestOf(tile), typesetter);
        var cards = drawing?.Room.Cards.Cards ?? [];
        return cards.Count(card => card.IsNumber) <= MostKeyed * cards.Count ? drawing : null;
    }

    private List<ChartPage> PagesOf(List<Tile> tiles, Action<int, PageFrame, Typesetter> paintBody)
    {
        var heads = new TilePainter(request.Chart, request.Styles, tiles);
        return [.. Enumerable.Range(0, tiles.Count).Select(PageOf)];

        ChartPage PageOf(int tile)
        {
            return new ChartPage(further, Draw) { Range = heads.RangeOf(tile) };

            void Draw(PageFrame page, Typesetter own)
            {
                heads.PaintHead(page, own, further, tile);
                paintBody(tile, page, own);
            }
        }
    }
}
