namespace Sitdown;

/// <summary>The size and the paint of a box. A property that is null keeps the value beneath it.</summary>
public sealed record BlockStyle
{
    /// <summary>A length, a percentage of the container, or <c>auto</c>.</summary>
    public ChartLength? Width { get; init; }

    /// <summary>A length, a percentage of the container, or <c>auto</c>.</summary>
    public ChartLength? Height { get; init; }

    /// <summary>The background.</summary>
    public ChartColor? Fill { get; init; }

    /// <summary>The line on all sides.</summary>
    public ChartStroke? Stroke { get; init; }

    /// <summary>The line on the top side.</summary>
    public ChartStroke? StrokeTop { get; init; }

    /// <summary>The line on the right side.</summary>
    public ChartStroke? StrokeRight { get; init; }

    /// <summary>The line on the bottom side.</summary>
    public ChartStroke? StrokeBottom { get; init; }

    /// <summary>The line on the left side.</summary>
    public ChartStroke? StrokeLeft { get; init; }

    /// <summary>The rounding of the corners, clockwise from the top left.</summary>
    public ChartSides? Radius { get; init; }

    /// <summary>Padding round the content.</summary>
    public ChartSides? Inset { get; init; }

    /// <summary>How far fill and stroke reach past the block. The layout does not change.</summary>
    public ChartSides? Outset { get; init; }

    /// <summary>Whether content is cut off at the edge of the block.</summary>
    public bool? Clip { get; init; }

    /// <summary>In a document, the gap above and below the block. The default is <c>1.2em</c>.</summary>
    public ChartLength? Spacing { get; init; }

    /// <summary>In a document, the gap above the block. Between two blocks the larger gap wins.</summary>
    public ChartLength? Above { get; init; }

    /// <summary>In a document, the gap below the block. Between two blocks the larger gap wins.</summary>
    public ChartLength? Below { get; init; }

    /// <summary>In a document, whether text or a list may go on to the next page. On by default.</summary>
    public bool? Breakable { get; init; }

    /// <summary>In a document, whether the block stays on one page with the next.</summary>
    public bool? Sticky { get; init; }
}
