using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>Divides a room into parts on which every name is legible, by drawing them and reading the sizes.</summary>
internal sealed class PartPlanner(ChartState chart, StyleSheet styles, Typesetter typesetter)
{
    // All parts get smaller, step by step, while more than this share of them is illegible. The rest are halved singly.
    private const double MostToHalve = 0.25;
    private const double Step = 1.2;
    private const int MostSteps = 7;

    // In square points: a smaller seat holds no legible name, so a large hall need not be drawn to find that out.
    private const double LeastSeatArea = 150;

    // In points: a seat of a table that is cut.
    private const double CutSeatWidth = 72;
    private const double CutSeatHeight = 44;

    /// <summary>The whole room, or null if it is plain that no name could be read, or if it does not fit at all.</summary>
    public LaidOutChart? TryWhole(Box box)
    {
        var isHopeless = chart.Seats.Count > 1 && box.Width * box.Height < LeastSeatArea * chart.Seats.Count;
        return isHopeless ? null : IfRoom(() => LayOut(painter => painter.Paint(box)));
    }

    /// <summary>The parts that show a name; or all of them, if the room has none.</summary>
    /// <param name="page">What a part has of its page, with its head.</param>
    public List<EnlargedPart> Divide(Box page)
    {
        var box = TilePainter.BodyOf(page);
        var tried = new HashSet<(int, int)>();
        var seatScale = 1.0;
        for (var step = 0; ; step++)
        {
            var isLast = step == MostSteps;
            var (across, down) = Tiling.PartsFor(chart.Scene, page, seatScale);
            if ((tried.Add((across, down)) || isLast) && TryTiles(Wanted(Tiling.Divide(chart, across, down)), box, isLast) is { } parts)
            {
                return parts;
            }

            seatScale *= Step;
        }
    }

    private static LaidOutChart? IfRoom(Func<LaidOutChart> layOut)
    {
        try
        {
            return layOut();
        }
        catch (SeatingChartException error) when (error.Diagnostics[0].Id == DiagnosticId.NoRoomOnPage)
        {
            return null;
        }
    }

    private List<Tile> Wanted(List<Tile> tiles) => tiles.Exists(HasName) ? tiles.FindAll(HasName) : tiles;

    private bool HasName(Tile tile) => tile.SeatsIn(chart.Scene).Any(seat => !chart.Seats[seat].Name.IsBlank);

    private List<EnlargedPart>? TryTiles(List<Tile> tiles, Box box, bool isLast)
    {
        var drawings = new List<LaidOutChart?>();
        var illegible = 0;
        foreach (var tile in tiles)
        {
            drawings.Add(TryLegible(tile, box));
            illegible += drawings[^1] is null ? 1 : 0;
            if (illegible > Math.Max(1, MostToHalve * tiles.Count) && !isLast)
            {
                return null;
            }
        }

        return [.. tiles.Zip(drawings, (tile, drawing) => PartsOf(tile, drawing, box)).SelectMany(parts => parts)];
    }

    /// <summary>A font size that the chart states does not grow with its seats, so such a part is drawn smaller and magnified.</summary>
    private LaidOutChart? TryLegible(Tile tile, Box box)
    {
        var plain = IfRoom(() => LayOut(tile, box));
        if (plain is null || plain.IsLegible)
        {
            return plain;
        }

        var zoom = plain.NeededZoom;
        var smaller = box.Centered(box.Width / zoom, box.Height / zoom);
        var magnified = IfRoom(() => LayOut(tile, smaller))?.Magnified(zoom, smaller, box);
        return magnified is { IsLegible: true } ? magnified : null;
    }

    private List<EnlargedPart> PartsOf(Tile tile, LaidOutChart? legible, Box box)
    {
        if (legible is not null)
        {
            return [new EnlargedPart(tile, legible)];
        }

        var halves = Tiling.Halve(chart, tile);
        if (halves.Count > 1)
        {
            return [.. Wanted(halves).SelectMany(half => PartsOf(half, TryLegible(half, box), box))];
        }

        return CutTable(tile, box);
    }

    /// <summary>The last resort, for a table that is too large for a page by itself.</summary>
    private List<EnlargedPart> CutTable(Tile tile, Box box)
    {
        var width = Math.Max(box.Width, CutSeatWidth * tile.Window.Width);
        var height = Math.Max(box.Height, CutSeatHeight * tile.Window.Depth);
        var table = LayOut(tile, new Box(0, 0, width, height));
        var seats = tile.SeatsIn(chart.Scene).ToDictionary(seat => chart.Scene.Seats[seat].Label, StringComparer.Ordinal);
        return TableCuts
            .Divide(table, box)
            .ConvertAll(piece => new EnlargedPart(tile with { Seats = [.. piece.Seats.Select(seat => seats[seat.Label])] }, piece));
    }

    private LaidOutChart LayOut(Tile tile, Box box) => LayOut(painter => painter.PaintTile(box, tile));

    private LaidOutChart LayOut(Action<ChartPainter> paint)
    {
        var frame = new PageFrame(0, 0);
        paint(new ChartPainter(chart, styles, typesetter, frame));
        return new LaidOutChart(frame);
    }
}
