namespace Sitdown.Core;

/// <summary>Puts the doors and windows into their walls, and checks that they fit there.</summary>
internal sealed class Openings(RoomSpace space, DiagnosticBag diagnostics)
{
    private const double DoorWidth = 0.9;
    private const double WindowWidth = 1.2;

    public List<(Opening Opening, int Element)> Place(ChartDescription description)
    {
        var spans = description.All(ElementKind.Door).Concat(description.All(ElementKind.Window)).Select(SpanOf).ToList();
        foreach (var span in spans.TakeWhile(_ => !diagnostics.IsFull))
        {
            CheckInsideWall(span, spans);
        }

        foreach (var wall in spans.GroupBy(span => span.Side))
        {
            CheckApart([.. wall.OrderBy(span => span.From)]);
        }

        return spans.ConvertAll(span => (ToOpening(span), span.Element));
    }

    private double LengthOfWall(string side) => side is "Left" or "Right" ? space.Floor.Depth : space.Floor.Width;

    /// <summary>With no From, it is in the middle of its wall.</summary>
    private WallSpan SpanOf((Element Element, int Index) entry)
    {
        var isDoor = entry.Element.Kind == ElementKind.Door;
        var side = entry.Element.Get(MeasureKeys.Side)!;
        var width = space.LengthOf(entry.Element, MeasureKeys.Width) ?? (isDoor ? DoorWidth : WindowWidth);
        var from = space.LengthOf(entry.Element, MeasureKeys.From) ?? ((LengthOfWall(side) - width) / 2);
        return new WallSpan(entry.Index, isDoor, side, from, width);
    }

    private void CheckInsideWall(WallSpan span, List<WallSpan> all)
    {
        var length = LengthOfWall(span.Side);
        var excess = Math.Max(-span.From, span.To - length);
        if (excess <= RoomSpace.Tolerance)
        {
            return;
        }

        var message =
            $"{span.Describe()} runs {space.Describe(excess)} past the end of that wall, which is {space.Describe(length)} long; ";
        var position = new SourcePosition(span.Element);
        if (span.Width > length)
        {
            diagnostics.Error(DiagnosticId.SpanOverflow, position, message + "make its Width smaller");
            return;
        }

        var from = span.From < 0 ? 0 : Math.Floor(((length - span.Width) / space.MetersPerUnit * 100) + 1e-6) / 100;
        var moved = span with { From = from * space.MetersPerUnit };
        if (all.Exists(other => other != span && other.Side == span.Side && other.Overlap(moved) > RoomSpace.Tolerance))
        {
            diagnostics.Error(DiagnosticId.SpanOverflow, position, message + "change its From or its Width");
            return;
        }

        diagnostics.Report(MoveDiagnostic.Create(DiagnosticId.SpanOverflow, message, position, [MeasureKeys.From.Of(from)]));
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

    /// <summary>A door is hinged at the end that is nearer to a corner, and opens into the room.</summary>
    private Opening ToOpening(WallSpan span)
    {
        var floor = space.Floor;
        var right = new Vector2D(1, 0);
        var backwards = new Vector2D(0, -1);
        var (corner, along, inward) = span.Side switch
        {
            "Front" => (new Vector2D(0, floor.Depth), right, backwards),
            "Back" => (new Vector2D(0, 0), right, -1 * backwards),
            "Left" => (new Vector2D(0, floor.Depth), backwards, right),
            _ => (new Vector2D(floor.Width, floor.Depth), backwards, -1 * right),
        };
        var from = corner + (span.From * along);
        var to = corner + (span.To * along);
        var isNearStart = span.From <= LengthOfWall(span.Side) - span.To;
        return isNearStart ? new Opening(span.IsDoor, from, to, inward) : new Opening(span.IsDoor, to, from, inward);
    }

    private readonly record struct WallSpan(int Element, bool IsDoor, string Side, double From, double Width)
    {
        public double To => From + Width;

        public string Noun => IsDoor ? "door" : "window";

        public double Overlap(WallSpan other) => Math.Min(To, other.To) - Math.Max(From, other.From);

        public string Describe() => $"the {Noun} in the {Side.ToLowerInvariant()} wall";
    }
}
