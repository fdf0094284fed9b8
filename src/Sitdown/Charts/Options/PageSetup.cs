using Sitdown.Styles;

namespace Sitdown;

/// <summary>The page that a chart or a document is printed on.</summary>
public sealed record PageSetup
{
    /// <summary><c>a0</c> to <c>a10</c>, <c>b0</c> to <c>b10</c>, <c>us-letter</c>, <c>us-legal</c> or <c>us-tabloid</c>. The default is <c>a4</c>.</summary>
    public string? Paper { get; init; }

    /// <summary>Whether the long side is upright. By default the page is landscape.</summary>
    public bool Portrait { get; init; }

    /// <summary>A width in place of that of the paper.</summary>
    public ChartLength? Width { get; init; }

    /// <summary>A height in place of that of the paper.</summary>
    public ChartLength? Height { get; init; }

    /// <summary>One to four lengths. The default is <c>15mm</c>.</summary>
    public ChartSides? Margin { get; init; }

    /// <summary>The colour of the page.</summary>
    public ChartColor? Fill { get; init; }

    /// <summary>A line in the top margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Header { get; init; }

    /// <summary>A line in the bottom margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Footer { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Paper), Paper)
            .FlagIfSet(nameof(Portrait), Portrait)
            .Add(nameof(Width), Width)
            .Add(nameof(Height), Height)
            .Add(nameof(Margin), Margin)
            .Add(nameof(Fill), Fill)
            .Add(nameof(Header), Header)
            .Add(nameof(Footer), Footer);
}
