namespace Sitdown.Core;

/// <summary>Takes rectangles out of the corners and the sides of a room, and follows the walls of what is left.</summary>
internal sealed class Cutouts(RoomSpace space, DiagnosticBag diagnostics)
{
    // Edges that are closer than a millimetre are one, so that the noise of sums leaves no sliver.
    private const int Decimals = 3;

    /// <summary>Null after an error.</summary>
    public Polygon? Subtract(List<(Element Element, int Index)> cutouts)
    {
        if (cutouts.Count > Limits.Cutouts)
        {
            var message = MessageText.Text($"the room has more than {Limits.Cutouts} cutouts, which is the limit; give it an Outline");
            diagnostics.Error(DiagnosticId.TooLarge, new SourcePosition(cutouts[Limits.Cutouts].Index), message);
            return null;
        }

        var areas = new List<Area>();
        foreach (var (element, index) in cutouts)
        {
            if (AreaOf(element, index) is not { } area)
            {
                return null;
            }

            areas.Add(area);
        }

        if (Trace(areas) is { } outline)
        {
            return outline;
        }

        var culprit = Enumerable.Range(1, areas.Count).First(count => Trace(areas.GetRange(0, count)) is null) - 1;
        const string Message = "this cutout leaves no floor, or divides it in two; make its Width or Depth smaller";
        diagnostics.Error(DiagnosticId.BadOutline, new SourcePosition(cutouts[culprit].Index), Message);
        return null;
    }

    /// <summary>The places along one axis where a wall may stand.</summary>
    private static double[] Lines(double length, IEnumerable<double> edges)
    {
        var inner = edges.Where(edge => edge > RoomSpace.Tolerance && edge < length - RoomSpace.Tolerance);
        var distinct = inner.GroupBy(edge => Math.Round(edge, Decimals)).Select(alike => alike.First());
        return [0, .. distinct.OrderBy(edge => edge), length];
    }

    private Area? AreaOf(Element cutout, int index)
    {
        var sides = FlagsKey.Read(cutout.Get(MeasureKeys.Corner)!);
        var from = space.LengthOf(cutout, MeasureKeys.From);
        var across = Place(space.LengthOf(cutout, MeasureKeys.Width)!.Value, space.Floor.Width, "Left", "Right");
        var along = Place(space.LengthOf(cutout, MeasureKeys.Depth)!.Value, space.Floor.Depth, "Front", "Back");
        var excess = Math.Max(Excess(across, space.Floor.Width), Excess(along, space.Floor.Depth));
        if (excess > RoomSpace.Tolerance)
        {
            var message = $"the cutout runs {space.Describe(excess)} past the room; change its Width, Depth or From";
            diagnostics.Error(DiagnosticId.SpanOverflow, new SourcePosition(index), message);
            return null;
        }

        return new Area(across.Low, space.Floor.Depth - along.High, across.High, space.Floor.Depth - along.Low);

        static double Excess(Interval taken, double length) => Math.Max(-taken.Low, taken.High - length);

        Interval Place(double size, double length, string nearWall, string farWall)
        {
            var start = sides.Contains(farWall) ? length - size : from ?? ((length - size) / 2);
            return sides.Contains(nearWall) ? new Interval(0, size) : new Interval(start, start + size);
        }
    }

    /// <summary>Null unless the walls of the cells that are left form one ring.</summary>
    private Polygon? Trace(List<Area> areas)
    {
        var xs = Lines(space.Floor.Width, areas.SelectMany(area => new[] { area.Left, area.Right }));
        var ys = Lines(space.Floor.Depth, areas.SelectMany(area => new[] { area.Back, area.Front }));
        var walls = WallsOfCells(xs, ys, areas).ToLookup(wall => wall.Start);
        if (walls.Count == 0 || walls.Any(atCorner => atCorner.Count() > 1))
        {
            return null;
        }

        var corners = new List<Vector2D>();
        var first = walls.First().Single();
        var wall = first;
        var passed = 0;
        do
        {
            var next = walls[wall.End].Single();
            if (next.Along != wall.Along)
            {
                corners.Add(wall.End);
            }

            wall = next;
            passed++;
        } while (wall != first);

        return passed == walls.Count ? new Polygon([.. corners]) : null;
    }

    private static IEnumerable<Segment> WallsOfCells(double[] xs, double[] ys, List<Area> areas)
    {
        var walls = new List<Segment>();
        for (var row = 1; row < ys.Length; row++)
        {
            for (var column = 1; column < xs.Length; column++)
            {
                Vector2D[] corners =
                [
                    new(xs[column - 1], ys[row - 1]),
                    new(xs[column], ys[row - 1]),
                    new(xs[column], ys[row]),
                    new(xs[column - 1], ys[row]),
                ];
                var middle = Area.Around(0.5 * (corners[0] + corners[2]), 0);
                if (!areas.Exists(area => area.Touches(middle)))
                {
                    walls.AddRange(Polygon.EdgesOf(corners));
                }
            }
        }

        // Two cells of floor have the edge between them in both directions.
        var all = new HashSet<Segment>(walls);
        return walls.Where(wall => !all.Contains(new Segment(wall.End, wall.Start)));
    }
}
