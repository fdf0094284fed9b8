namespace Sitdown.Core;

/// <summary>The size and the margins of a page, in points.</summary>
internal sealed record PageMetrics(double Width, double Height, Insets Margin)
{
    private static readonly Sides DefaultMargin = new(new Length(15, LengthUnit.Millimeters));

    public double ContentWidth => Width - Margin.Across;

    public double ContentHeight => Height - Margin.Down;

    /// <summary>Says why nothing fits on the page, or is null.</summary>
    public string? Shortage =>
        ContentWidth > 0 && ContentHeight > 0
            ? null
            : MessageText.Text(
                $"margins of {Margin.Across:0.#}pt across and {Margin.Down:0.#}pt down leave no room on a page of {Width:0.#}pt by {Height:0.#}pt; make the page's Margin smaller, or the page larger"
            );

    public static PageMetrics Of(Element page, double em)
    {
        var paper = page.Text("Paper") is { } name && Paper.Parse(name, out var named) is null ? named : Paper.A4;
        var (width, height) = page.Flag("Portrait") == true ? (paper.Short, paper.Long) : (paper.Long, paper.Short);
        width = page.LengthOf("Width")?.Resolve(em) ?? width;
        height = page.LengthOf("Height")?.Resolve(em) ?? height;
        return new PageMetrics(width, height, Insets.From(page.SidesOf("Margin") ?? DefaultMargin, em, width, height));
    }
}
