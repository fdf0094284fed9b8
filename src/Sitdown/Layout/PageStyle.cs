using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A resolved page setup, which draws the page's fill, header and footer.</summary>
internal sealed record PageStyle(PageMetrics Metrics, Rgba Fill, string? Header, string? Footer)
{
    // In points.
    private const double MarginTextSize = 9;

    private static readonly Element Standard = new(ElementKind.Page);

    public Box Content => new Box(0, 0, Metrics.Width, Metrics.Height).Inside(Metrics.Margin);

    /// <inheritdoc cref="PageFrame.IsTrueToSize"/>
    public bool IsTrueToSize { get; init; }

    public bool CountsPages => Template.CountsPages(Header) || Template.CountsPages(Footer);

    /// <param name="page">A checked page element, or null for the default page.</param>
    /// <param name="em">What <c>em</c> means in its margins.</param>
    /// <param name="document">The document's page, whose fill, header and footer hold where this one has none.</param>
    public static PageStyle Of(Element? page, double em, PageStyle? document = null)
    {
        page ??= Standard;
        var metrics = PageMetrics.Of(page, em);
        LayoutErrors.ThrowIfShort(metrics.Shortage());
        return new PageStyle(
            metrics,
            page.Get(PageKeys.Fill) ?? document?.Fill ?? default,
            page.Get(PageKeys.Header) ?? document?.Header,
            page.Get(PageKeys.Footer) ?? document?.Footer
        );
    }

    public PageFrame Start()
    {
        var page = new PageFrame(Metrics.Width, Metrics.Height) { IsTrueToSize = IsTrueToSize };
        if (Fill.IsVisible)
        {
            page.Items.Add(new BoxItem(new Box(0, 0, page.Width, page.Height), Fill, null));
        }

        return page;
    }

    public void PaintMargins(PageFrame page, Typesetter typesetter, TextFormat inherited, (int Number, int Count, string Title) fields)
    {
        Paint("header", Header, Content with { Y = 0, Height = Metrics.Margin.Top });
        Paint("footer", Footer, Content with { Y = Content.Bottom, Height = Metrics.Margin.Bottom });

        void Paint(string name, string? template, Box margin)
        {
            var text = template is null ? null : Template.FillPageLine(template, fields.Number, fields.Count, fields.Title);
            if (string.IsNullOrWhiteSpace(text))
            {
                return;
            }

            LayoutErrors.ThrowIfEmpty(
                margin,
                $"the {name} stands in the page's margin, which is 0 there; make Margin larger, or leave the {name} out"
            );

            var format = inherited.AsCaption(MarginTextSize);
            var slot = new TextSlot(typesetter.Shape(text, format), format, margin).Fit();
            slot.Draw(page.Items.OpenGroup(GroupRole.PageMargin)).Report(page, name, static name => "the " + name);
        }
    }
}
