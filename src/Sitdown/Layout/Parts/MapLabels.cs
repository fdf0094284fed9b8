using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Layout.Parts;

/// <summary>A seat on a map.</summary>
/// <param name="Label">Its label.</param>
/// <param name="Outline">Where it is.</param>
/// <param name="Ink">The colour of text on it.</param>
/// <param name="IsTaken">Whether it holds anything.</param>
/// <param name="BareTop">The middle of its table, if nothing is written there.</param>
internal sealed record SeatMark(string Label, TurnedBox Outline, Rgba Ink, bool IsTaken, Vector2D? BareTop)
{
    public Area Bounds { get; } = Outline.Bounds;

    /// <summary>Its label without the number at the end: the row, or the table.</summary>
    public string Row { get; } = Label.TrimEnd("0123456789".ToCharArray());

    public string Number => Row.Length == Label.Length ? Label : Label[Row.Length..];

    public static Area BoundsOf(List<SeatMark> marks) => marks.Select(mark => mark.Bounds).Aggregate((all, one) => all.Union(one));
}

/// <summary>
/// Writes legible labels on a map. If whole ones do not fit the seats, each row is named at its ends, and its seats show their numbers, or
/// as many of them as fit.
/// </summary>
internal sealed class MapLabels(SeatMark[] marks, TextFormat inherited, double largestSize, Typesetter typesetter, PageFrame page)
{
    // The share of a seat that its label may take.
    private const double MostOfSeat = 0.82;

    // In em: what keeps two labels apart, and the height of a line.
    private const double Gap = 0.2;
    private const double LineHeight = 0.8;

    private static readonly int[] Steps = [1, 5, 10, 20];

    private readonly Dictionary<(string, Rgba, bool), Paragraph> _shaped = [];

    /// <param name="items">What is drawn into.</param>
    /// <param name="written">What other text takes.</param>
    public void Paint(List<FrameItem> items, List<Area> written)
    {
        var size = SizeOf(mark => mark.Label);
        var labels = size >= LegibleText.LeastSize ? [.. marks.Select(mark => On(mark, mark.Label, size))] : Abridged();
        foreach (var label in Apart(labels, written))
        {
            var block = label.Text.Layout(scale: label.Size / largestSize);
            block.Draw(items, label.Center.X - (block.Width / 2), label.Center.Y - (block.Height / 2), block.Width);
        }
    }

    /// <summary>A label gives way to other text, and to an earlier label.</summary>
    private static IEnumerable<MapLabel> Apart(List<MapLabel> labels, List<Area> written)
    {
        var tree = new AreaTree([.. labels.Select(label => label.Bounds), .. written]);
        var isKept = new bool[labels.Count];
        var near = new List<int>();
        for (var index = 0; index < labels.Count; index++)
        {
            tree.Find(labels[index].Bounds, near);
            isKept[index] = !near.Exists(other => other >= labels.Count || isKept[other]);
        }

        return labels.Where((_, index) => isKept[index]);
    }

    private List<MapLabel> Abridged()
    {
        var size = Math.Max(LegibleText.LeastSize, SizeOf(mark => mark.Number));
        var rows = marks.GroupBy(mark => mark.Row).Select(row => row.OrderBy(mark => mark.Label, NaturalOrder.Labels).ToList()).ToList();
        var seats = new AreaTree(Array.ConvertAll(marks, mark => mark.Bounds));
        var wanted = rows.Where(row => row[0].Number != row[0].Label).SelectMany(row => NamesOf(row, size, seats)).ToList();
        var widths = marks.Select(mark => On(mark, mark.Number, size).Bounds.Width / mark.Outline.Box.Width);
        var needed = widths.Order().ElementAt(marks.Length * 9 / 10);
        var step = Steps.FirstOrDefault(step => 1.2 * step >= needed, Steps[^1]);
        var numbered = rows.SelectMany(row => row.Where((_, index) => (index + 1) % step == 0));
        wanted.AddRange(numbered.OrderByDescending(mark => mark.IsTaken).Select(mark => On(mark, mark.Number, size)));
        return wanted;
    }

    /// <summary>
    /// The name of a row stands on its table, or past its ends. With no room there, its first seat shows its whole label.
    /// </summary>
    private List<MapLabel> NamesOf(List<SeatMark> row, double size, AreaTree seats)
    {
        if (row[0].BareTop is { } top && row.TrueForAll(mark => mark.BareTop == top))
        {
            return [LabelAt(top, row[0].Row.TrimEnd('-', ' ', '.'), Math.Max(size, 0.8 * largestSize), inherited.Fill, isBold: true)];
        }

        var name = LabelAt(default, row[0].Row.TrimEnd(), size, inherited.Fill, isBold: true);
        var bounds = SeatMark.BoundsOf(row);
        var line = row.OrderBy(mark => bounds.Width >= bounds.Depth ? mark.Outline.Center.X : mark.Outline.Center.Y).ToList();
        var near = new List<int>();
        List<MapLabel> ends = line.Count > 1 ? [Past(line[0], line[1]), Past(line[^1], line[^2])] : [];
        ends.RemoveAll(CoversSeat);
        return ends.Count > 0 ? ends : [On(row[0], row[0].Label, size)];

        MapLabel Past(SeatMark last, SeatMark before)
        {
            var outward = last.Outline.Center - before.Outline.Center;
            var across = (last.Bounds.Width + name.Bounds.Width) / 2 / Math.Abs(outward.X);
            var down = (last.Bounds.Depth + name.Bounds.Depth) / 2 / Math.Abs(outward.Y);
            return name with { Center = last.Outline.Center + ((Math.Min(across, down) + (Gap * size / outward.Length)) * outward) };
        }

        bool CoversSeat(MapLabel label)
        {
            seats.Find(label.Bounds, near);
            return near.Exists(seat => marks[seat].Outline.Footprint.Overlap(Footprint.Of(label.Bounds)) > 0);
        }
    }

    /// <summary>The largest size at which each seat holds its text.</summary>
    private double SizeOf(Func<SeatMark, string> textOf)
    {
        var size = largestSize;
        foreach (var mark in marks.TakeWhile(_ => size >= LegibleText.LeastSize))
        {
            var box = mark.Outline.Box;
            var width = On(mark, textOf(mark), 1).Width;
            size = Math.Min(size, MostOfSeat * Math.Min(box.Width / width, box.Height));
        }

        return size;
    }

    private MapLabel On(SeatMark mark, string text, double size) => LabelAt(mark.Outline.Center, text, size, mark.Ink, isBold: false);

    private MapLabel LabelAt(Vector2D center, string text, double size, Rgba ink, bool isBold)
    {
        if (!_shaped.TryGetValue((text, ink, isBold), out var paragraph))
        {
            paragraph = typesetter.Shape(text, inherited.Sized(largestSize, isBold ? 700 : null) with { Fill = ink });
            _shaped.Add((text, ink, isBold), paragraph);
            page.Report(paragraph, "the label " + text);
        }

        return new MapLabel(paragraph, center, size, paragraph.Layout().Width * size / largestSize);
    }

    private sealed record MapLabel(Paragraph Text, Vector2D Center, double Size, double Width)
    {
        public Area Bounds => TurnedBox.Around(Center, Width + (Gap * Size), LineHeight * Size).Bounds;
    }
}
