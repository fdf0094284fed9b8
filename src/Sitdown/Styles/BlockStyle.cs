using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The size and the paint of a box. A property that is null keeps the value beneath it.</summary>
public sealed record BlockStyle
{
    /// <summary>A length, a percentage of the container, or <c>auto</c>.</summary>
    public ChartLength? Width
    {
        get => Values.Get(BlockKeys.Width);
        init => Values = Values.Set(BlockKeys.Width, value);
    }

    /// <summary>A length, a percentage of the container, or <c>auto</c>.</summary>
    public ChartLength? Height
    {
        get => Values.Get(BlockKeys.Height);
        init => Values = Values.Set(BlockKeys.Height, value);
    }

    /// <summary>The background.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(BlockKeys.Fill);
        init => Values = Values.Set(BlockKeys.Fill, value);
    }

    /// <summary>The line on all sides.</summary>
    public ChartStroke? Stroke
    {
        get => Values.Get(BlockKeys.Stroke);
        init => Values = Values.Set(BlockKeys.Stroke, value);
    }

    /// <summary>The line on the top side.</summary>
    public ChartStroke? StrokeTop
    {
        get => Values.Get(BlockKeys.StrokeTop);
        init => Values = Values.Set(BlockKeys.StrokeTop, value);
    }

    /// <summary>The line on the right side.</summary>
    public ChartStroke? StrokeRight
    {
        get => Values.Get(BlockKeys.StrokeRight);
        init => Values = Values.Set(BlockKeys.StrokeRight, value);
    }

    /// <summary>The line on the bottom side.</summary>
    public ChartStroke? StrokeBottom
    {
        get => Values.Get(BlockKeys.StrokeBottom);
        init => Values = Values.Set(BlockKeys.StrokeBottom, value);
    }

    /// <summary>The line on the left side.</summary>
    public ChartStroke? StrokeLeft
    {
        get => Values.Get(BlockKeys.StrokeLeft);
        init => Values = Values.Set(BlockKeys.StrokeLeft, value);
    }

    /// <summary>The rounding of the corners, clockwise from the top left.</summary>
    public ChartSides? Radius
    {
        get => Values.Get(BlockKeys.Radius);
        init => Values = Values.Set(BlockKeys.Radius, value);
    }

    /// <summary>Padding round the content.</summary>
    public ChartSides? Inset
    {
        get => Values.Get(BlockKeys.Inset);
        init => Values = Values.Set(BlockKeys.Inset, value);
    }

    /// <summary>How far fill and stroke reach past the block. The layout does not change.</summary>
    public ChartSides? Outset
    {
        get => Values.Get(BlockKeys.Outset);
        init => Values = Values.Set(BlockKeys.Outset, value);
    }

    /// <summary>Whether content is cut off at the edge of the block.</summary>
    public bool? Clip
    {
        get => Values.Get(BlockKeys.Clip);
        init => Values = Values.Set(BlockKeys.Clip, value);
    }

    /// <summary>In a document, the gap above and below the block. The default is <c>1.2em</c>.</summary>
    public ChartLength? Spacing
    {
        get => Values.Get(BlockKeys.Spacing);
        init => Values = Values.Set(BlockKeys.Spacing, value);
    }

    /// <summary>In a document, the gap above the block. Between two blocks the larger gap wins.</summary>
    public ChartLength? Above
    {
        get => Values.Get(BlockKeys.Above);
        init => Values = Values.Set(BlockKeys.Above, value);
    }

    /// <summary>In a document, the gap below the block. Between two blocks the larger gap wins.</summary>
    public ChartLength? Below
    {
        get => Values.Get(BlockKeys.Below);
        init => Values = Values.Set(BlockKeys.Below, value);
    }

    /// <summary>In a document, whether text or a list may go on to the next page. On by default.</summary>
    public bool? Breakable
    {
        get => Values.Get(BlockKeys.Breakable);
        init => Values = Values.Set(BlockKeys.Breakable, value);
    }

    /// <summary>In a document, whether the block stays on one page with the next.</summary>
    public bool? Sticky
    {
        get => Values.Get(BlockKeys.Sticky);
        init => Values = Values.Set(BlockKeys.Sticky, value);
    }

    internal OptionValues Values { get; init; }
}
