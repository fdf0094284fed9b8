using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>A colour, and where it is written.</summary>
internal sealed record WrittenColor(Rgba Color, SourcePosition? Position);

/// <summary>What the styles of a chart say about the name on one seat.</summary>
internal sealed record SeatLook
{
    /// <summary>The font size, from the outermost style to the innermost.</summary>
    public EquatableArray<Length> Sizes { get; private init; }

    public bool HasOwnFont { get; private init; }

    /// <summary>Whether a style may move the name off its background, or give its letters an outline.</summary>
    public bool IsUnusual { get; private init; }

    public WrittenColor Ink { get; private init; } = new(Rgba.Black, null);

    public WrittenColor Background { get; private init; } = new(LegibleText.Paper, null);

    public double SizeAt(double em)
    {
        foreach (var size in Sizes)
        {
            em = size.Resolve(em);
        }

        return em;
    }

    /// <summary>Applies an element that lies inside, or over, those so far.</summary>
    /// <param name="element">A page, a chart, a style, a table or a seat.</param>
    /// <param name="index">Its place in the description.</param>
    public SeatLook With(Element element, int index)
    {
        var look = this;
        foreach (var property in element.Properties)
        {
            look = look.With(element, new SourcePosition(index, property.Key));
        }

        return look;
    }

    private SeatLook With(Element element, SourcePosition position)
    {
        var key = position.Property!;
        if (key == TextKeys.Fill)
        {
            return this with { Ink = new WrittenColor(element.Get(TextKeys.Fill) ?? Ink.Color, position) };
        }

        if (key is ColorKey fill && element.Get(fill) is { IsVisible: true } color)
        {
            return this with { Background = new WrittenColor(LegibleText.Blend(color, Background.Color), position) };
        }

        // The chart's own size is in its metrics.
        var isOwnSize = key == ItemKeys.FontSize || (key == TextKeys.Size && element.Get(StyleKeys.Part) != "Chart");
        if (isOwnSize && element.Get((LengthKey)key) is { } size)
        {
            return this with { Sizes = Sizes.Append(size).ToArray() };
        }

        var isOfStyle = element.IsStyle && !key.IsArgument;
        return this with
        {
            HasOwnFont = HasOwnFont || key.Name == nameof(TextKeys.Font),
            IsUnusual = IsUnusual || (isOfStyle && !IsPlain(key)),
        };
    }

    private static bool IsPlain(PropertyKey key) =>
        key is ColorKey
        || key == BlockKeys.Stroke
        || key == BlockKeys.Radius
        || key == TextKeys.Size
        || key == TextKeys.MinSize
        || key == TextKeys.Align;
}
