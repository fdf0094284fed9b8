namespace Sitdown.Core;

/// <summary>Puts the doors and windows into their walls, and checks that they fit there.</summary>
internal sealed class Openings(RoomSpace space, DiagnosticBag diagnostics)
{
    private const double DoorWidth = 0.9;
    private const double WindowWidth = 1.2;

    // The cosine of 45 degrees, less a little: a wall that cuts a corner belongs to both sides.
    private const double LeastLikeness = 0.7;

    public List<(Opening Opening, int Element)> Place(ChartDescription description)
    {
        var spans = description.All(ElementKind.Door).Concat(description.All(ElementKind.Window)).Select(SpanOf).ToList();
        foreach (var span in spans.TakeWhile(_ => !diagnostics.IsFull))
        {
            CheckInsideWall(span, spans);
        }

        foreach (var wall in spans.GroupBy(span => span.Wall))
        {
            CheckApart([.. wall.OrderBy(span => span.From)]);
        }

        return spans.ConvertAll(span => (ToOpening(span), span.Element));
    }

    /// <summary>A door is hinged at the end that is nearer to a corner, and opens into the room.</summary>
    private static Opening ToOpening(WallSpan span)
    {
        var wall = span.Wall;
        var from = wall.Run.Start + (span.Offset * wall.Run.Along);
        var to = wall.Run.Start + ((span.Offset + span.Width) * wall.Run.Along);
        var isNearStart = span.Offset <= wall.Run.Length - (span.Offset + span.Width);
        return isNearStart ? new Opening(span.IsDoor, from, to, wall.Inward) : new Opening(span.IsDoor, to, from, wall.Inward);
    }

    /// <summary>
    /// The walls that look into the room from a side, the outermost first. Where none does, it is the one that comes nearest.
    /// </summary>
    private List<Wall> WallsOf(string side)
    {
        var inward = -1 * Vector2D.FacingAt(MeasureKeys.AngleOf(side));
        var along = side is "Left" or "Right" ? new Vector2D(0, -1) : new Vector2D(1, 0);
        var corner = new Vector2D(0, space.Floor.Depth);
        var least = Math.Min(LeastLikeness, space.Outline.Edges.Max(edge => edge.Inward.Dot(inward)));
        var walls = new List<Wall>();
        foreach (var edge in space.Outline.Edges.Where(edge => edge.Inward.Dot(inward) >= least))
        {
            var run = edge.Along.Dot(along) > 0 ? edge : new Segment(edge.End, edge.Start);
            walls.Add(new Wall(run, edge.Inward, (run.Start - corner).Dot(along), run.Along.Dot(along)));
        }

        return [.. walls.OrderBy(wall => (wall.Run.Start + wall.Run.End).Dot(inward)).ThenBy(wall => wall.Start)];
    }

    /// <summary>With no From, it is in the middle of the longest wall of its side.</summary>
    private WallSpan SpanOf((Element Element, int Index) entry)
    {
        var isDoor = entry.Element.Kind == ElementKind.Door;
        var side = entry.Element.Get(MeasureKeys.Side)!;
        var width = space.LengthOf(entry.Element, MeasureKeys.Width) ?? (isDoor ? DoorWidth : WindowWidth);
        var walls = WallsOf(side);
        if (space.LengthOf(entry.Element, MeasureKeys.From) is not { } from)
        {
            var longest = walls.OrderByDescending(wall => wall.Run.Length).First();
            return new WallSpan(entry.Index, isDoor, side, longest, (longest.Run.Length - width) / 2, width);
        }

        var spans = walls.Select(wall => new WallSpan(entry.Index, isDoor, side, wall, wall.OffsetOf(from), width));
        return spans.OrderBy(span => Math.Max(RoomSpace.Tolerance, span.Excess)).First();
    }

    private void CheckInsideWall(WallSpan span, List<WallSpan> all)
    {
        if (span.Excess <= RoomSpace.Tolerance)
        {
            return;
        }

        var wall = span.Wall;
        var length = wall.Run.Length;
        var message =
            $"{span.Describe()} runs {space.Describe(span.Excess)} past the end of that wall, which is {space.Describe(length)} long; ";
        var position = new SourcePosition(span.Element);
        if (span.Width > length)
        {
            diagnostics.Error(DiagnosticId.SpanOverflow, position, message + "make its Width smaller");
            return;
        }

        var first = Math.Ceiling((wall.FromAt(0) / space.MetersPerUnit * 100) - 1e-6) / 100;
        var last = Math.Floor((wall.FromAt(length - span.Width) / space.MetersPerUnit * 100) + 1e-6) / 100;
        var from = (span.Offset < 0 ? first : last) + 0.0;
        var moved = span with { Offset = wall.OffsetOf(from * space.MetersPerUnit) };
        if (all.Exists(other => other != span && other.Wall == wall && other.Overlap(moved) > RoomSpace.Tolerance))
        {
            diagnostics.Error(DiagnosticId.SpanOverflow, position, message + "change its From or its Width");
            return;
        }

        diagnostics.Report(new MoveDiagnostic(DiagnosticId.SpanOverflow, message, position, new[] { MeasureKeys.From.Of(from) }));
    }

    private void CheckApart(List<WallSpan> wall)
    {
        var furthest = wall[0];
        foreach (var span in wall.Skip(1))
        {
            var overlap = span.Overlap(furthest);
            if (overlap > RoomSpace.Tolerance)
            {
                var later = span.Element > furthest.Element ? span : furthest;
                var earlier = span.Element > furthest.Element ? furthest : span;
                var message =
                    $"{later.Describe()} overlaps the {earlier.Noun} from {space.Describe(earlier.From)} to {space.Describe(earlier.To)} "
                    + $"by {space.Describe(overlap)}; change its From or its Width";
                diagnostics.Error(DiagnosticId.Overlap, new SourcePosition(later.Element), message, new SourcePosition(earlier.Element));
            }

            furthest = span.To > furthest.To ? span : furthest;
        }
    }

    /// <param name="Run">From its left or its front end to the other.</param>
    /// <param name="Inward">The direction into the room.</param>
    /// <param name="Start">The X or the Y of that end, which is what From counts.</param>
    /// <param name="Slope">How much of that a metre of the wall covers. It is 1 unless the wall slants.</param>
    private readonly record struct Wall(Segment Run, Vector2D Inward, double Start, double Slope)
    {
        public double FromAt(double offset) => Start + (offset * Slope);

        public double OffsetOf(double from) => (from - Start) / Slope;
    }

    private readonly record struct WallSpan(int Element, bool IsDoor, string Side, Wall Wall, double Offset, double Width)
    {
        public double From => Wall.FromAt(Offset);

        public double To => Wall.FromAt(Offset + Width);

        public double Excess => Math.Max(-Offset, Offset + Width - Wall.Run.Length);

        public string Noun => IsDoor ? "door" : "window";

        public double Overlap(WallSpan other) => Math.Min(Offset + Width, other.Offset + other.Width) - Math.Max(Offset, other.Offset);

        public string Describe() => $"the {Noun} in the {Side.ToLowerInvariant()} wall";
    }
}
