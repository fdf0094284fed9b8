using Sitdown.Documents;

namespace Sitdown;

/// <summary>How a chart is printed on pages of its own.</summary>
public sealed partial record ChartPageOptions
{
    /// <summary>
    /// In points: the size under which no name is printed. If you omit it, it is 6, and a chart that states its <c>Fit</c> has none.
    /// </summary>
    public double? SmallestName { get; init; }

    /// <summary>A word that marks the front of the room, between two arrows.</summary>
    public string? Front { get; init; }

    /// <summary>
    /// The short headings, such as days, of boxes to tick that stand at every name. A box is at least 4.2 by 4.9 mm, and as wide as the
    /// longest heading at 6pt.
    /// </summary>
    public IReadOnlyList<string>? TickBoxes { get; init; }

    /// <summary>What the chart leaves free inside the margins of each page.</summary>
    public ChartSides? Inset { get; init; }

    /// <summary>Draws on each page, into the box inside its margins.</summary>
    internal Func<DrawingContext, Drawing>? Decoration { get; init; }

    /// <summary>The same for each page that shows the room, which a list does not.</summary>
    internal Func<DrawingContext, Drawing>? RoomDecoration { get; init; }
}
