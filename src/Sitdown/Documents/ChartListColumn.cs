namespace Sitdown;

/// <summary>A column of a list in a <see cref="ChartDocument"/>.</summary>
public sealed record ChartListColumn
{
    /// <summary>The heading, which is repeated on each page. If no column has one, the list has no header.</summary>
    public string? Header { get; init; }

    /// <summary>
    /// A length, a percentage, <c>auto</c> for that of the widest cell, or a share of the rest such as <c>2fr</c>. The default is
    /// <c>1fr</c>.
    /// </summary>
    public ChartLength? Width { get; init; }

    /// <summary>The text of this column's cells, over that of the list.</summary>
    public TextStyle? Style { get; init; }

    /// <summary>A column of the default width.</summary>
    public static implicit operator ChartListColumn(string header) => new() { Header = header };
}
