using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Printing;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>
/// A box of a page, to divide and to draw on. Places are counted from its top left corner, a percentage refers to its width or its height,
/// and what is drawn later lies on top. It works only inside the callback that is given it.
/// </summary>
/// <example>
/// <code>
/// new ChartDocument().AddPage(page => page.Rows("3cm 1fr")[0].Text("Table 4", new TextStyle { Size = "48pt" })).Render("sign.pdf");
/// </code>
/// </example>
public sealed partial class ChartCanvas
{
    // In points: what rounded measures may add up to.
    private const double Tolerance = 0.5;

    private readonly Recording _recording;
    private readonly Layer _layer;
    private readonly Box _box;

    // Whether a search finds its text as part of a card or of a mention.
    private readonly bool _isInEntry;

    internal ChartCanvas(Recording recording, Layer layer, Box box, bool isInEntry)
    {
        _recording = recording;
        _layer = layer;
        _box = box;
        _isInEntry = isInEntry;
    }

    /// <summary>In points.</summary>
    public double Width => _box.Width;

    /// <summary>In points.</summary>
    public double Height => _box.Height;

    /// <summary>The size of the document's text in points, which is what <c>1em</c> means here.</summary>
    public double Em => _recording.Context.Formats.Text.Size;

    /// <summary>Divides it from top to bottom.</summary>
    /// <param name="tracks">A length, a percentage or a share of the rest for each row: <c>"3cm 1fr 2fr"</c>.</param>
    /// <param name="gap">The space between two rows.</param>
    /// <exception cref="SeatingChartException">The tracks are written wrongly, or do not fit.</exception>
    public IReadOnlyList<ChartCanvas> Rows(string tracks, ChartLength? gap = null) =>
        Divide(tracks, gap, Height, "rows").ConvertAll(row => Part(0, row.Start, Width, row.Size));

    /// <summary>Divides it from left to right.</summary>
    /// <param name="tracks">A length, a percentage or a share of the rest for each column: <c>"3cm 1fr 2fr"</c>.</param>
    /// <param name="gap">The space between two columns.</param>
    /// <exception cref="SeatingChartException">The tracks are written wrongly, or do not fit.</exception>
    public IReadOnlyList<ChartCanvas> Columns(string tracks, ChartLength? gap = null) =>
        Divide(tracks, gap, Width, "columns").ConvertAll(column => Part(column.Start, 0, column.Size, Height));

    /// <summary>
    /// What is left inside one to four lengths, in CSS order. A negative one reaches outwards, as into the page's margin.
    /// </summary>
    /// <exception cref="SeatingChartException">Nothing is left.</exception>
    public ChartCanvas Inset(ChartSides sides)
    {
        var inner = _box.Inside(Insets.From(sides.Value, Em, Width, Height));
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom($"an inset of {sides} leaves nothing of {Subject}; make it smaller");
        }

        return With(inner, _layer);
    }

    /// <summary>A part of it, given in lengths or percentages.</summary>
    /// <exception cref="SeatingChartException">The part does not lie inside this canvas.</exception>
    public ChartCanvas Part(ChartLength x, ChartLength y, ChartLength width, ChartLength height) =>
        Part(Points(x, Width), Points(y, Height), Points(width, Width), Points(height, Height));

    /// <summary>A part of it, given in points.</summary>
    /// <exception cref="SeatingChartException">The part does not lie inside this canvas.</exception>
    public ChartCanvas Part(double x, double y, double width, double height)
    {
        if (!Spans(x, width, Width) || !Spans(y, height, Height))
        {
            var part = MessageText.Text($"a part of {width:0.#}pt by {height:0.#}pt at ({x:0.#}pt, {y:0.#}pt)");
            throw LayoutErrors.NoRoom($"{part} does not lie inside {Subject}; move it, or widen the canvas with a negative Inset");
        }

        return With(new Box(_box.X + x, _box.Y + y, width, height), _layer);

        static bool Spans(double start, double size, double whole) => start >= -Tolerance && size >= 0 && start + size <= whole + Tolerance;
    }

    /// <summary>
    /// The same box, turned clockwise about its middle. One that is nearer to lying on its side has its width and height swapped.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The angle is not finite.</exception>
    public ChartCanvas Turned(double degrees)
    {
        if (!double.IsFinite(degrees))
        {
            throw new ArgumentOutOfRangeException(nameof(degrees), degrees, "It must be a finite number.");
        }

        var turn = Transform.Rotation(degrees, _box.CenterX, _box.CenterY);
        var isOnItsSide = Math.Abs(degrees % 180) is > 45 and < 135;
        var box = isOnItsSide ? _box.Centered(Height, Width) : _box;
        return With(box, LayerFor(new GroupItem(turn, [])));
    }

    /// <summary>
    /// The same box, on which all is about one person: it is read as one, and a web page's search finds it by these words.
    /// </summary>
    public ChartCanvas About(ChartMention person)
    {
        ArgumentNullException.ThrowIfNull(person);
        return Entry(Group(GroupRole.Section) with { Bounds = _box, Mention = person });
    }

    /// <summary>The same box, on which all is one picture: a screen reader says this in its place.</summary>
    public ChartCanvas Figure(string description)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(description);
        return Entry(Group(GroupRole.Figure) with { AlternativeText = description });
    }

    /// <summary>The same box, on which all is ornament or a repeat: screen readers and a web page's search pass over it.</summary>
    public ChartCanvas Decoration() => Entry(Group(GroupRole.Decoration));

    /// <summary>Adds a page like this one after the last that this callback has drawn, and gives all of it inside its margins.</summary>
    /// <exception cref="InvalidOperationException">The canvas does not come from <see cref="ChartDocument.AddPage"/>.</exception>
    public ChartCanvas NextPage()
    {
        if (!_recording.HasOwnPages)
        {
            throw new InvalidOperationException("Only the callback of AddPage can go on to a next page; a card or a chart's page cannot.");
        }

        return _recording.AddPage();
    }

    private string Subject => MessageText.Text($"a canvas of {Width:0.#}pt by {Height:0.#}pt");

    /// <summary>Draws a card, which is read and found as one. A folded one is drawn once and shown twice.</summary>
    internal void DrawCard(bool isFolded, Action<ChartCanvas> draw)
    {
        var layer = new Layer();
        var face = isFolded ? _box.Below(Height / 2) : _box;
        draw(new ChartCanvas(_recording, layer, face, isInEntry: true));
        Add(
            (page, typesetter, items) =>
            {
                List<FrameItem> drawn = [];
                layer.Paint(page, typesetter, drawn);
                var isOneMention = drawn is [GroupItem { Mention: not null }];
                items.Add(isOneMention ? drawn[0] : new GroupItem(Transform.Identity, drawn) { Role = GroupRole.Section, Bounds = face });
                if (isFolded)
                {
                    items.Add(new GroupItem(Transform.Rotation(180, _box.CenterX, _box.CenterY), drawn) { Role = GroupRole.Decoration });
                }
            }
        );
    }

    private static GroupItem Group(GroupRole role) => new(Transform.Identity, []) { Role = role };

    private ChartCanvas With(Box box, Layer layer) => new(_recording, layer, box, _isInEntry);

    private ChartCanvas Entry(GroupItem group) => new(_recording, LayerFor(group), _box, isInEntry: true);

    private Layer LayerFor(GroupItem group) => new(_layer, items =>
        {
            List<FrameItem> inner = [];
            items.Add(group with { Items = inner });
            return inner;
        });

    private void Add(PaintStep step)
    {
        _recording.ThrowIfOver();
        _layer.Add(step);
    }

    private double Points(ChartLength length, double whole, [CallerArgumentExpression(nameof(length))] string name = "") =>
        length.Checked(LengthRule.Percent | LengthRule.Negative, name).Resolve(Em, whole);

    private List<(double Start, double Size)> Divide(string tracks, ChartLength? gap, double whole, string kind)
    {
        ArgumentNullException.ThrowIfNull(tracks);
        SeatingChartException.ThrowIf(Tracks.Parse(tracks, out var lengths));
        var gutter = gap?.Checked(LengthRule.Percent, nameof(gap)).Resolve(Em, whole) ?? 0;
        if (Tracks.Shortage(lengths, lengths.Length, whole, gutter, Em, isColumns: true) is not null)
        {
            throw LayoutErrors.NoRoom($"the {kind} {MessageText.Quote(tracks)} do not fit into {Subject}; make them or their gap smaller");
        }

        var parts = new List<(double Start, double Size)>();
        var start = 0.0;
        foreach (var size in Tracks.Resolve(lengths, lengths.Length, whole, gutter, Em))
        {
            parts.Add((start, size));
            start += size + gutter;
        }

        return parts;
    }
}
