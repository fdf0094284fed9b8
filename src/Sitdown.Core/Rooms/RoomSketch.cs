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

    private const string Key = "# table   : fixture   v < ^ > the way a seat faces   D door   W window";

    // A character whose middle is on the seam of two desks belongs to both.
    private const double Seam = 1e-6;

    private const int BriefLines = 12;
    private const int BriefNameLength = 30;

    private readonly Scene _scene;
    private readonly double _across;
    private readonly double _down;
    private readonly char[][] _canvas;

    // Items whose title or label does not fit on them.
    private readonly List<Furniture> _unnamed = [];

    private RoomSketch(Scene scene)
    {
        _scene = scene;
        var scale = Math.Min(MostAcross, Math.Min(MostColumns / scene.Floor.Width, 2 * MostRows / scene.Floor.Depth));
        var columns = Math.Max(1, (int)Math.Round(scale * scene.Floor.Width));
        var rows = Math.Max(1, (int)Math.Round(scale * scene.Floor.Depth / 2));
        _across = columns / scene.Floor.Width;
        _down = rows / scene.Floor.Depth;

        _canvas = [.. Enumerable.Range(0, rows + 2).Select(_ => new string(' ', columns + 2).ToCharArray())];
    }

    /// <summary>"9 by 7 m".</summary>
    public static string SizeOf(Scene scene, Walls walls) =>
        MessageText.Text(
            $"{scene.Floor.Width * walls.UnitsPerSeat:0.##} by {scene.Floor.Depth * walls.UnitsPerSeat:0.##} {walls.UnitSymbol}"
        );

    /// <summary>The sketch, a line that marks the front, a key, the texts that did not fit, and who sits where.</summary>
    public static string Of(Scene scene, Walls walls, EquatableArray<SeatState> states, bool isBrief)
    {
        var sketch = new RoomSketch(scene);
        sketch.Draw(walls.Outline);
        foreach (var opening in walls.Openings)
        {
            sketch.Draw(opening);
        }

        foreach (var item in scene.Furniture.Where(item => item.Kind != FurnitureKind.Chair).OrderBy(item => !item.IsFlat))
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
            text.Append(new string(line).TrimEnd()).Append('\n');
        }

        return text.Append("(front)\n" + Key).Append(sketch.Places(walls, isBrief)).Append(sketch.Names(states, isBrief)).ToString();
    }

    private static char ArrowOf(double angle) => "v<^>"[(int)Math.Round((Angles.Normalize(angle) + 360) / 90) % 4];

    private static string TextOf(Furniture item, int longest) =>
        MessageText.OneLine((item.IsTable ? item.Title : item.Label).Text, longest);

    private static string Lines<T>(List<T> entries, bool isBrief, Func<T, int, string> lineOf)
    {
        var shown = isBrief ? Math.Min(entries.Count, BriefLines) : entries.Count;
        var longest = isBrief ? BriefNameLength : int.MaxValue;
        var lines = entries.Take(shown).Select(entry => "\n" + lineOf(entry, longest));
        var rest = shown < entries.Count ? MessageText.Text($"\n… and {entries.Count - shown} more") : "";
        return string.Concat(lines) + rest;
    }

    private string Places(Walls walls, bool isBrief)
    {
        return Lines(_unnamed, isBrief, LineOf);

        string LineOf(Furniture item, int longest)
        {
            var x = item.Pose.X * walls.UnitsPerSeat;
            var y = (_scene.Floor.Depth - item.Pose.Y) * walls.UnitsPerSeat;
            return MessageText.Text($"{TextOf(item, longest)} is at X = {x:0.##}, Y = {y:0.##}");
        }
    }

    private string Names(EquatableArray<SeatState> states, bool isBrief)
    {
        var named = Enumerable
            .Range(0, states.Count)
            .Where(seat => !states[seat].Name.IsBlank)
            .OrderBy(seat => _scene.Seats[seat].Label, NaturalOrder.Labels)
            .ToList();
        return Lines(named, isBrief, LineOf);

        string LineOf(int seat, int longest) =>
            $"{MessageText.OneLine(_scene.Seats[seat].Label, longest)}: {MessageText.OneLine(states[seat].Name.Text, longest)}";
    }

    private void Draw(Polygon walls)
    {
        var edges = walls.Edges;
        var corners = edges.Select((edge, index) => CellInWall(edge.End, edge.Inward + edges[(index + 1) % edges.Length].Inward)).ToList();
        for (var index = 0; index < corners.Count; index++)
        {
            DrawWall(corners[index], corners[(index + 1) % corners.Count]);
        }

        corners.ForEach(corner => _canvas[corner.Row][corner.Column] = '+');
    }

    private void DrawWall((int Column, int Row) from, (int Column, int Row) to)
    {
        var across = to.Column - from.Column;
        var down = to.Row - from.Row;
        var steps = Math.Max(Math.Abs(across), Math.Abs(down));
        var sign = (across, down) switch
        {
            (_, 0) => '-',
            (0, _) => '|',
            _ when across * down > 0 => '\\',
            _ => '/',
        };
        for (var step = 1.0; step < steps; step++)
        {
            _canvas[from.Row + (int)Math.Round(step * down / steps)][from.Column + (int)Math.Round(step * across / steps)] = sign;
        }
    }

    private void Draw(Opening opening)
    {
        var steps = (int)(opening.Width * _across) + 1;
        for (var step = 0; step < steps; step++)
        {
            var (column, row) = CellInWall(opening.Start + ((step + 0.5) / steps * (opening.End - opening.Start)), opening.Inward);
            _canvas[row][column] = opening.IsDoor ? 'D' : 'W';
        }
    }

    /// <summary>A wall takes the character just outside the floor.</summary>
    private (int Column, int Row) CellInWall(Vector2D point, Vector2D inward)
    {
        var column = (int)Math.Floor(1 + (point.X * _across) - (inward.X / 2));
        var row = (int)Math.Floor(1 + (point.Y * _down) - (inward.Y / 2));
        return (Math.Max(0, Math.Min(_canvas[0].Length - 1, column)), Math.Max(0, Math.Min(_canvas.Length - 1, row)));
    }

    /// <summary>Fills each character whose middle is on the item. It grows a little, so that a thin one is not lost between two.</summary>
    private void Draw(Furniture item)
    {
        var outline = item.Outline;
        var grown = outline with
        {
            HalfWidth = Math.Max(outline.HalfWidth, (0.5 / _across) - outline.Radius),
            HalfDepth = Math.Max(outline.HalfDepth, (0.5 / _down) - outline.Radius),
            Radius = outline.Radius + Seam,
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
        var number = NumberOf(item);
        var text = TextOf(item, MostColumns);
        if (text.Length > 0 && TryWrite($"{number} {text}".Trim(), item.Pose.Center, sign))
        {
            return;
        }

        TryWrite(number, item.Pose.Center, sign);
        if (text.Length > 0)
        {
            _unnamed.Add(item);
        }
    }

    /// <summary>The "4" of a table whose seats are "4-1" and so on, by which the list of names finds it; or nothing.</summary>
    private string NumberOf(Furniture item)
    {
        var label = item.Seats.Length > 0 ? _scene.Seats[item.Seats[0]].Label : "";
        var start = label.Substring(0, label.IndexOf('-') + 1);
        var isShared = Array.TrueForAll(item.Seats, seat => _scene.Seats[seat].Label.StartsWith(start, StringComparison.Ordinal));
        return isShared ? start.TrimEnd('-') : "";
    }

    /// <summary>Writes a text on an item if it fits there, and takes one column for each of its characters.</summary>
    private bool TryWrite(string text, Vector2D center, char sign)
    {
        var line = _canvas[RowOf(center.Y)];
        var start = ColumnOf(center.X) - (text.Length / 2);
        var fits = start > 0 && start + text.Length < line.Length && line.Skip(start).Take(text.Length).All(letter => letter == sign);
        if (!fits || text.Any(letter => DisplayWidth.Of(letter) != 1 || char.IsSurrogate(letter)))
        {
            return false;
        }

        text.CopyTo(0, line, start, text.Length);
        return true;
    }

    private void Put(Vector2D point, char sign) => _canvas[RowOf(point.Y)][ColumnOf(point.X)] = sign;

    private int ColumnOf(double x) => Math.Max(1, Math.Min(_canvas[0].Length - 2, 1 + (int)(x * _across)));

    private int RowOf(double y) => Math.Max(1, Math.Min(_canvas.Length - 2, 1 + (int)(y * _down)));
}
