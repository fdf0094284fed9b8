using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Styles;

namespace Sitdown.StyleSheets;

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

    public BlockFormat Apply(Element? style)
    {
        if (style is null)
        {
            return this;
        }

        var painted = WithPaint(style.Get(BlockKeys.Fill), style.Get(BlockKeys.Stroke));
        return painted with
        {
            Strokes = painted.Strokes.Under(
                style.Get(BlockKeys.StrokeTop),
                style.Get(BlockKeys.StrokeRight),
                style.Get(BlockKeys.StrokeBottom),
                style.Get(BlockKeys.StrokeLeft)
            ),
            Width = style.Get(BlockKeys.Width) ?? Width,
            Height = style.Get(BlockKeys.Height) ?? Height,
            Radius = style.Get(BlockKeys.Radius) ?? Radius,
            Inset = style.Get(BlockKeys.Inset) ?? Inset,
            Outset = style.Get(BlockKeys.Outset) ?? Outset,
            Clip = style.Get(BlockKeys.Clip) ?? Clip,
            Above = style.Get(BlockKeys.Above) ?? style.Get(BlockKeys.Spacing) ?? Above,
            Below = style.Get(BlockKeys.Below) ?? style.Get(BlockKeys.Spacing) ?? Below,
            Breakable = style.Get(BlockKeys.Breakable) ?? Breakable,
            Sticky = style.Get(BlockKeys.Sticky) ?? Sticky,
        };
    }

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box CenteredIn(Box container) =>
        Width.IsAuto && Height.IsAuto
            ? container
            : container.Centered(Width.Resolve(Em, container.Width), Height.Resolve(Em, container.Height));

    public Insets InsetsOf(Box box, double standard = 0) =>
        Inset is { } inset ? Insets.From(inset, Em, box.Width, box.Height) : new Insets(standard, standard, standard, standard);

    private static Sides Turn(Sides sides) => new(sides.Bottom, sides.Left, sides.Top, sides.Right);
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
