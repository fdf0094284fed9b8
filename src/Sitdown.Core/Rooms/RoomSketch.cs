using System.Text;

namespace Sitdown.Core;

/// <summary>
/// Draws a room that is to scale in plain text: '#' for a table, ':' for a fixture, and an arrow for the way each chair faces.
/// </summary>
internal sealed class RoomSketch
{
    private const int MostColumns = 76;
    private const int MostRows = 30;

    // Characters to a seat. A character is about twice as high as wide.
    private const double MostAcross = 4;

    private const int BriefNames = 12;
    private const int BriefNameLength = 30;

    private readonly Scene _scene;
    private readonly double _across;
    private readonly double _down;
    private readonly char[][] _canvas;

    private RoomSketch(Scene scene)
    {
        _scene = scene;
        var scale = Math.Min(MostAcross, Math.Min(MostColumns / scene.Floor.Width, 2 * MostRows / scene.Floor.Depth));
        var columns = Math.Max(1, (int)Math.Round(scale * scene.Floor.Width));
        var rows = Math.Max(1, (int)Math.Round(scale * scene.Floor.Depth / 2));
        _across = columns / scene.Floor.Width;
        _down = rows / scene.Floor.Depth;

        var edge = "+" + new string('-', columns) + "+";
        var inside = Enumerable.Repeat("|" + new string(' ', columns) + "|", rows);
        _canvas = [.. inside.Prepend(edge).Append(edge).Select(line => line.ToCharArray())];
    }

    /// <summary>"9 by 7 m".</summary>
    public static string SizeOf(Scene scene, Walls walls) =>
        MessageText.Text(
            $"{scene.Floor.Width * walls.UnitsPerSeat:0.##} by {scene.Floor.Depth * walls.UnitsPerSeat:0.##} {walls.UnitSymbol}"
        );

    /// <summary>The sketch, a line that marks the front, and who sits where.</summary>
    public static string Of(Scene scene, Walls walls, EquatableArray<SeatState> states, bool isBrief)
    {
        var sketch = new RoomSketch(scene);
        foreach (var opening in walls.Openings)
        {
            sketch.Draw(opening);
        }

        foreach (var item in scene.Furniture.Where(item => item.Kind != FurnitureKind.Chair))
        {
            sketch.Draw(item);
        }

        for (var index = 0; index < states.Count; index++)
        {
            var pose = scene.Seats[index].Pose;
            sketch.Put(pose.Center, states[index].IsBlocked ? 'x' : ArrowOf(pose.Angle));
        }

        var text = new StringBuilder();
        foreach (var line in sketch._canvas)
        {
            text.Append(line).Append('\n');
        }

        return text.Append("(front)").Append(sketch.Names(states, isBrief)).ToString();
    }

    private static char ArrowOf(double angle) => "v<^>"[(int)Math.Round((Angles.Normalize(angle) + 360) / 90) % 4];

    private string Names(EquatableArray<SeatState> states, bool isBrief)
    {
        var named = Enumerable
            .Range(0, states.Count)
            .Where(seat => !states[seat].Name.IsBlank)
            .OrderBy(seat => _scene.Seats[seat].Label, NaturalOrder.Labels)
            .ToList();
        var shown = isBrief ? Math.Min(named.Count, BriefNames) : named.Count;
        var longest = isBrief ? BriefNameLength : int.MaxValue;
        var lines = named
            .Take(shown)
            .Select(seat =>
                $"\n{MessageText.OneLine(_scene.Seats[seat].Label, longest)}: {MessageText.OneLine(states[seat].Name.Text, longest)}"
            );
        var rest = shown < named.Count ? MessageText.Text($"\n… and {named.Count - shown} more") : "";
        return string.Concat(lines) + rest;
    }

    private void Draw(Opening opening)
    {
        var steps = (int)(opening.Width * _across) + 1;
        for (var step = 0; step < steps; step++)
        {
            var point = opening.Start + ((step + 0.5) / steps * (opening.End - opening.Start));
            var column = ColumnOf(point.X) - (int)opening.Inward.X;
            var row = RowOf(point.Y) - (int)opening.Inward.Y;
            _canvas[row][column] = opening.IsDoor ? 'D' : 'W';
        }
    }

    /// <summary>Fills each character whose middle is on the item. It grows a little, so that a thin one is not lost between two.</summary>
    private void Draw(Furniture item)
    {
        var outline = item.Outline;
        var grown = outline with
        {
            HalfWidth = Math.Max(outline.HalfWidth, (0.5 / _across) - outline.Radius),
            HalfDepth = Math.Max(outline.HalfDepth, (0.5 / _down) - outline.Radius),
        };
        var bounds = outline.Bounds;
        var sign = item.IsTable ? '#' : ':';
        for (var row = RowOf(bounds.Back); row <= RowOf(bounds.Front); row++)
        {
            for (var column = ColumnOf(bounds.Left); column <= ColumnOf(bounds.Right); column++)
            {
                if (grown.Contains(new Vector2D((column - 0.5) / _across, (row - 0.5) / _down)))
                {
                    _canvas[row][column] = sign;
                }
            }
        }

        Put(item.Pose.Center, sign);
        Write(MessageText.OneLine((item.IsTable ? item.Title : item.Label).Text, MostColumns), item.Pose.Center, sign);
    }

    /// <summary>Writes a text on an item if it fits there, and takes one column for each of its characters.</summary>
    private void Write(string text, Vector2D center, char sign)
    {
        var line = _canvas[RowOf(center.Y)];
        var start = ColumnOf(center.X) - (text.Length / 2);
        var fits = start > 0 && start + text.Length < line.Length && line.Skip(start).Take(text.Length).All(letter => letter == sign);
        if (fits && text.All(letter => DisplayWidth.Of(letter) == 1 && !char.IsSurrogate(letter)))
        {
            text.CopyTo(0, line, start, text.Length);
        }
    }

    private void Put(Vector2D point, char sign) => _canvas[RowOf(point.Y)][ColumnOf(point.X)] = sign;

    private int ColumnOf(double x) => Math.Max(1, Math.Min(_canvas[0].Length - 2, 1 + (int)(x * _across)));

    private int RowOf(double y) => Math.Max(1, Math.Min(_canvas.Length - 2, 1 + (int)(y * _down)));
}
