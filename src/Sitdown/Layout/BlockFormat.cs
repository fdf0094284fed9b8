using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Styles;

namespace Sitdown.Layout;

/// <summary>A block style with every layer applied.</summary>
/// <param name="Em">What <c>em</c> means in its lengths.</param>
internal sealed record BlockFormat(double Em)
{
    public Length Width { get; init; } = Length.Auto;

    public Length Height { get; init; } = Length.Auto;

    public Rgba Fill { get; init; }

    public SideStrokes Strokes { get; init; }

    public Sides Radius { get; init; }

    /// <summary>Null when no style sets it, so that the part's own default holds.</summary>
    public Sides? Inset { get; init; }

    public Sides Outset { get; init; }

    public bool Clip { get; init; }

    public Length? Above { get; init; }

    public Length? Below { get; init; }

    public bool Breakable { get; init; } = true;

    public bool Sticky { get; init; }

    public bool IsPainted => Fill.IsVisible || Strokes.HasAny;

    public BlockFormat Apply(BlockStyle? style) => Apply(style?.ToElement());

    public BlockFormat Apply(Element? style) =>
        style is null
            ? this
            : WithPaint(style.ColorOf("Fill"), style.StrokeOf("Stroke")).WithSideStrokes(style) with
            {
                Width = style.LengthOf("Width") ?? Width,
                Height = style.LengthOf("Height") ?? Height,
                Radius = style.SidesOf("Radius") ?? Radius,
                Inset = style.SidesOf("Inset") ?? Inset,
                Outset = style.SidesOf("Outset") ?? Outset,
                Clip = style.Flag("Clip") ?? Clip,
                Above = style.LengthOf("Above") ?? style.LengthOf("Spacing") ?? Above,
                Below = style.LengthOf("Below") ?? style.LengthOf("Spacing") ?? Below,
                Breakable = style.Flag("Breakable") ?? Breakable,
                Sticky = style.Flag("Sticky") ?? Sticky,
            };

    public BlockFormat WithPaint(Rgba? fill, Stroke? stroke) =>
        fill is null && stroke is null ? this : this with { Fill = fill ?? Fill, Strokes = Strokes.Under(stroke, stroke, stroke, stroke) };

    /// <summary>The same block in a room that is turned by 180 degrees.</summary>
    public BlockFormat Turned() =>
        this with
        {
            Strokes = new SideStrokes(Strokes.Bottom, Strokes.Left, Strokes.Top, Strokes.Right),
            Radius = Turn(Radius),
            Inset = Inset is { } inset ? Turn(inset) : null,
            Outset = Turn(Outset),
        };

    /// <summary>The block's own box, in the middle of its container.</summary>
    public Box CenteredIn(Box container) => container.Centered(Width.Resolve(Em, container.Width), Height.Resolve(Em, container.Height));

    public Insets InsetsOf(Box box, double standard = 0) =>
        Inset is { } inset ? Insets.From(inset, Em, box.Width, box.Height) : new Insets(standard, standard, standard, standard);

    private static Sides Turn(Sides sides) => new(sides.Bottom, sides.Left, sides.Top, sides.Right);

    private BlockFormat WithSideStrokes(Element style) =>
        this with
        {
            Strokes = Strokes.Under(
                style.StrokeOf("StrokeTop"),
                style.StrokeOf("StrokeRight"),
                style.StrokeOf("StrokeBottom"),
                style.StrokeOf("StrokeLeft")
            ),
        };
}

/// <summary>The stroke on each side of a block.</summary>
internal readonly record struct SideStrokes(Stroke Top, Stroke Right, Stroke Bottom, Stroke Left)
{
    // Worked out once, because every table and seat asks. Both are false in the default value, as they should be.
    private readonly bool _differ = Top != Right || Top != Bottom || Top != Left;

    public bool HasAny { get; } = !(Top.IsNone && Right.IsNone && Bottom.IsNone && Left.IsNone);

    public bool AreAlike => !_differ;

    public SideStrokes Under(Stroke? top, Stroke? right, Stroke? bottom, Stroke? left) =>
        new(top?.Over(Top) ?? Top, right?.Over(Right) ?? Right, bottom?.Over(Bottom) ?? Bottom, left?.Over(Left) ?? Left);
}
