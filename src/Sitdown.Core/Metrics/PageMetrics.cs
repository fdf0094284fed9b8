namespace Sitdown.Core;

/// <summary>The size and the margins of a page, in points.</summary>
internal sealed record PageMetrics(double Width, double Height, Insets Margin)
{
    private static readonly Sides DefaultMargin = new(new Length(15, LengthUnit.Millimeters));

    public double ContentWidth => Width - Margin.Across;

    public double ContentHeight => Height - Margin.Down;

    public static PageMetrics Of(Element page, double em)
    {
        var paper = PaperOf(page);
        var isPortrait = page.Get(PageKeys.Portrait) == true;
        var width = page.Get(PageKeys.Width)?.Resolve(em) ?? (isPortrait ? paper.Short : paper.Long);
        var height = page.Get(PageKeys.Height)?.Resolve(em) ?? (isPortrait ? paper.Long : paper.Short);
        var margin = Insets.From(page.Get(PageKeys.Margin) ?? DefaultMargin, em, width, height);
        return new PageMetrics(width, height, margin);
    }

    /// <summary>Says why nothing fits on the page, or gives null.</summary>
    public string? Shortage()
    {
        if (ContentWidth > 0 && ContentHeight > 0)
        {
            return null;
        }

        var margins = MessageText.Text($"margins of {Margin.Across:0.#}pt across and {Margin.Down:0.#}pt down");
        var page = MessageText.Text($"a page of {Width:0.#}pt by {Height:0.#}pt");
        return $"{margins} leave no room on {page}; make the page's Margin smaller, or the page larger";
    }

    private static Paper PaperOf(Element page) =>
        page.Get(PageKeys.Paper) is { } name && Paper.Parse(name, out var paper) is null ? paper : Paper.A4;
}
