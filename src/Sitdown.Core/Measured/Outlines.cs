using System.Globalization;

namespace Sitdown.Core;

/// <summary>Reads the corners of a room's walls from its <c>Outline</c>: "0,0 9,0 9,4".</summary>
internal sealed class Outlines(RoomSpace space, DiagnosticBag diagnostics)
{
    private const string Example =
        "write each corner as X,Y with a decimal point, and spaces between corners: \"0,0 9,0 9,4 6.5,4 6.5,7 0,7\"";

    private readonly List<(Vector2D Point, Word Word)> _corners = [];

    /// <summary>Null after an error.</summary>
    public Polygon? Read(string text)
    {
        foreach (var word in CornersIn(text))
        {
            if (!Add(word))
            {
                return null;
            }
        }

        // Many drawing programs repeat the first corner at the end.
        if (_corners.Count > 1 && IsSame(_corners[0].Point, _corners[_corners.Count - 1].Point))
        {
            _corners.RemoveAt(_corners.Count - 1);
        }

        if (_corners.Count < 3)
        {
            Refuse(null, $"it has {MessageText.Count(_corners.Count, "corner")}, but needs at least 3; {Example}");
            return null;
        }

        Vector2D[] points = [.. _corners.Select(corner => corner.Point)];
        return IsSimple(Polygon.EdgesOf(points)) ? new Polygon(points) : null;
    }

    /// <summary>Spaces and semicolons part the corners, but a space beside a comma does not.</summary>
    private static IEnumerable<Word> CornersIn(string text)
    {
        var start = -1;
        var last = -1;
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsWhiteSpace(text[index]) || text[index] == ';')
            {
                continue;
            }

            if (start >= 0 && index > last + 1 && text[last] != ',' && text[index] != ',')
            {
                yield return new Word(text.Substring(start, last + 1 - start), start);
                start = -1;
            }

            start = start < 0 ? index : start;
            last = index;
        }

        if (start >= 0)
        {
            yield return new Word(text.Substring(start, last + 1 - start), start);
        }
    }

    private static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !double.IsNaN(number) ? number : null;

    private static bool IsSame(Vector2D one, Vector2D other) => (one - other).Length <= RoomSpace.Tolerance;

    /// <summary>Neighbours share a corner, and so meet only where one folds back onto the other.</summary>
    private static bool Meet(Segment one, Segment other)
    {
        if (one.End == other.Start)
        {
            return Math.Min(one.Footprint.DistanceTo(other.End), other.Footprint.DistanceTo(one.Start)) <= RoomSpace.Tolerance;
        }

        return one.Footprint.Overlap(other.Footprint with { Radius = RoomSpace.Tolerance }) >= 0;
    }

    private bool Add(Word word)
    {
        if (word.Text.Split(',') is not [var first, var second] || NumberIn(first) is not { } x || NumberIn(second) is not { } y)
        {
            return Refuse(word, $"{MessageText.Quote(word.Text)} is no corner; {Example}");
        }

        var point = new Vector2D(x * space.MetersPerUnit, space.Floor.Depth - (y * space.MetersPerUnit));
        if (!space.Floor.Grown(RoomSpace.Tolerance).Touches(Area.Around(point, 0)))
        {
            var size = $"{space.Describe(space.Floor.Width)} wide and {space.Describe(space.Floor.Depth)} deep";
            return Refuse(word, $"the corner {word.Text} lies outside the room, which is {size}; move it, or make the room larger");
        }

        if (_corners.Count == Limits.Corners)
        {
            var message = MessageText.Text($"it has more than {Limits.Corners} corners, which is the limit; leave some out");
            return Refuse(word, message, DiagnosticId.TooLarge);
        }

        if (_corners.Count == 0 || !IsSame(point, _corners[_corners.Count - 1].Point))
        {
            _corners.Add((point, word));
        }

        return true;
    }

    private bool IsSimple(Segment[] walls)
    {
        for (var later = 1; later < walls.Length; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                var closesRing = earlier == 0 && later == walls.Length - 1;
                var areNeighbors = closesRing || earlier == later - 1;
                var meet = closesRing ? Meet(walls[later], walls[earlier]) : Meet(walls[earlier], walls[later]);
                if (meet || (!areNeighbors && walls[earlier].End == walls[later].Start))
                {
                    var message = $"the wall {DescribeWall(later)} meets the one {DescribeWall(earlier)}; ";
                    return Refuse(_corners[later].Word, message + "list the corners in the order in which you would walk along the walls");
                }
            }
        }

        return true;
    }

    private string DescribeWall(int index) => $"from {_corners[index].Word.Text} to {_corners[(index + 1) % _corners.Count].Word.Text}";

    private bool Refuse(Word? word, string message, string id = DiagnosticId.BadOutline)
    {
        diagnostics.Error(id, new SourcePosition(0, ChartKeys.Outline, Word: word), "Outline: " + message);
        return false;
    }
}
