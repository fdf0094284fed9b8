namespace Sitdown;

/// <summary>The page that the chart is printed on.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PageAttribute : Attribute
{
    /// <summary>
    /// <c>a0</c> to <c>a10</c>, <c>b0</c> to <c>b10</c>, <c>us-letter</c>, <c>us-legal</c> or <c>us-tabloid</c>. The default is <c>a4</c>.
    /// </summary>
    public string? Paper { get; set; }

    /// <summary>Whether the long side is upright. By default the page is landscape.</summary>
    public bool Portrait { get; set; }

    /// <summary>A width in place of that of the paper.</summary>
    public string? Width { get; set; }

    /// <summary>A height in place of that of the paper.</summary>
    public string? Height { get; set; }

    /// <summary>One to four lengths. The default is <c>15mm</c>.</summary>
    public string? Margin { get; set; }

    /// <summary>The colour of the page.</summary>
    public string? Fill { get; set; }

    /// <summary>A line in the top margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Header { get; set; }

    /// <summary>A line in the bottom margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Footer { get; set; }
}
