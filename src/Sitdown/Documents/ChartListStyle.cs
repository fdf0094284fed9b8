namespace Sitdown;

/// <summary>How a list in a <see cref="ChartDocument"/> looks. A property that is null has its default.</summary>
public sealed record ChartListStyle
{
    /// <summary>The text of all cells.</summary>
    public TextStyle? Text { get; init; }

    /// <summary>The text of the header, which is bold by default.</summary>
    public TextStyle? HeaderText { get; init; }

    /// <summary>The box round the whole list.</summary>
    public BlockStyle? Block { get; init; }

    /// <summary>The least height of a row, such as to leave room for a signature. On a canvas, it is the height of every row.</summary>
    public ChartLength? RowHeight { get; init; }

    /// <summary>The line under each row. The default is thin and grey.</summary>
    public ChartStroke? Rule { get; init; }

    /// <summary>The line under the header. The default is black.</summary>
    public ChartStroke? HeaderRule { get; init; }

    /// <summary>The colour behind every second row.</summary>
    public ChartColor? Stripe { get; init; }
}
