using Sitdown.Core;
using Sitdown.Diagnostics;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The page that a chart or a document is printed on.</summary>
public sealed record PageSetup
{
    /// <summary>
    /// <c>a0</c> to <c>a10</c>, <c>b0</c> to <c>b10</c>, <c>us-letter</c>, <c>us-legal</c> or <c>us-tabloid</c>. The default is <c>a4</c>.
    /// </summary>
    public string? Paper
    {
        get => Values.Get(PageKeys.Paper);
        init => Values = Values.Set(PageKeys.Paper, value);
    }

    /// <summary>Whether the long side is upright. By default the page is landscape.</summary>
    public bool Portrait
    {
        get => Values.Get(PageKeys.Portrait) ?? false;
        init => Values = Values.SetUnlessDefault(PageKeys.Portrait, value);
    }

    /// <summary>A width in place of that of the paper.</summary>
    public ChartLength? Width
    {
        get => Values.Get(PageKeys.Width);
        init => Values = Values.Set(PageKeys.Width, value);
    }

    /// <summary>A height in place of that of the paper.</summary>
    public ChartLength? Height
    {
        get => Values.Get(PageKeys.Height);
        init => Values = Values.Set(PageKeys.Height, value);
    }

    /// <summary>One to four lengths. The default is <c>15mm</c>.</summary>
    public ChartSides? Margin
    {
        get => Values.Get(PageKeys.Margin);
        init => Values = Values.Set(PageKeys.Margin, value);
    }

    /// <summary>The colour of the page.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(PageKeys.Fill);
        init => Values = Values.Set(PageKeys.Fill, value);
    }

    /// <summary>A line in the top margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Header
    {
        get => Values.Get(PageKeys.Header);
        init => Values = Values.Set(PageKeys.Header, value);
    }

    /// <summary>A line in the bottom margin. It may hold <c>{page}</c>, <c>{pages}</c> and <c>{title}</c>.</summary>
    public string? Footer
    {
        get => Values.Get(PageKeys.Footer);
        init => Values = Values.Set(PageKeys.Footer, value);
    }

    internal OptionValues Values { get; init; }

    internal Element ToElement() => Values.AddTo(new Element(ElementKind.Page)).Checked();
}
