using System.Text;
using System.Xml.Linq;

namespace Sitdown.Tests.Export;

public sealed class SvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly XName Href = XName.Get("href", "http://www.w3.org/1999/xlink");

    [Fact]
    public void Each_seat_has_its_label_and_a_title()
    {
        var svg = Render(SeatingChart.FloorPlan("oox").Title("Lab").Build().WithNames(["Ada"]));

        Assert.Equal(
            ("841.89pt", "595.28pt", "Lab"),
            (svg.Attribute("width")?.Value, svg.Attribute("height")?.Value, svg.Element(Svg + "title")?.Value)
        );
        Assert.Equal(
            [("A1", "A1: Ada", false), ("A2", "A2", false), ("A3", "A3", true)],
            Seats(svg)
                .Select(seat =>
                    (seat.Attribute("data-seat")!.Value, seat.Element(Svg + "title")!.Value, seat.Attribute("data-blocked") is not null)
                )
        );
    }

    [Fact]
    public void An_outline_is_defined_once_and_nothing_comes_from_outside()
    {
        var svg = Render(Jobs.Desks("Anna", "Nan A"));

        var ids = svg.Descendants().Attributes("id").Select(id => "#" + id.Value).ToList();
        var uses = svg.Descendants().Attributes(Href).Select(link => link.Value).ToList();
        Assert.Equal((4, 8), (ids.Count, uses.Count));
        Assert.Equal(ids, uses.Distinct());
        Assert.Equal(
            ["defs", "g", "path", "rect", "title", "use"],
            svg.Descendants().Select(element => element.Name.LocalName).Distinct().Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Two_pictures_in_one_web_page_share_an_id_only_for_the_same_shape()
    {
        var shapes = ((string[])["Ada", "Bad"]).SelectMany(name => Render(Jobs.Desks(name)).Element(Svg + "defs")!.Elements());
        Assert.Equal(
            [1, 1, 1, 1],
            shapes
                .GroupBy(shape => shape.Attribute("id")!.Value)
                .Select(group => group.DistinctBy(shape => shape.Attribute("d")!.Value).Count())
        );
    }

    [Fact]
    public void Markup_in_names_stays_text()
    {
        const string Name = "<script>alert(\"x\")</script> &amp; ]]>";
        var svg = Render(Jobs.Desks(Name, "a\0b\uD800\uFFFF").WithTitle(Name));

        Assert.Equal([Name, "a\uFFFDb\uFFFD\uFFFD"], Seats(svg).Select(seat => seat.Attribute("data-name")!.Value));
        Assert.Equal(Name, svg.Element(Svg + "title")!.Value);
        Assert.Empty(svg.Descendants(Svg + "script"));
    }

    [Fact]
    public void A_seat_names_its_table_by_its_id_or_else_its_title_or_else_its_first_seat()
    {
        Assert.Equal("head head Garden Garden A5 A5", ValuesOf("data-table", Render(Tagged())));
    }

    [Theory]
    [InlineData(null, "- window,left-handed - - - -")]
    [InlineData("Window", "window window - - - -")]
    [InlineData("", "- - - - - -")]
    public void A_taken_seat_has_only_the_tags_that_are_named_as_public(string? publicTags, string expected)
    {
        var svg = Render(Tagged(), publicTags?.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(expected, ValuesOf("data-tags", svg));
        Assert.DoesNotContain("epilepsy", svg.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_document_has_neither_tags_nor_table_ids()
    {
        var options = new ChartRenderOptions { Format = ChartFormat.Svg, PublicTags = ["window"] };

        var svg = XElement.Parse(Encoding.UTF8.GetString(new ChartDocument().Add(Tagged()).Render(options)));

        Assert.Equal("- - - - - -", ValuesOf("data-tags", svg));
        Assert.Equal("Head,table Head,table Garden Garden - -", ValuesOf("data-table", svg));
    }

    private static SeatingChart Tagged()
    {
        var pair = new TableOptions { Columns = 2, Rows = 1 };
        return SeatingChart
            .Free(6)
            .GroupTable(pair with { Id = "head", Title = "Head table", Tags = ["window"] })
            .GroupTable(pair with { Title = "Garden" })
            .GroupTable(pair)
            .Seat("A1", new SeatOptions { Name = "Ada", Tags = ["epilepsy"] })
            .Seat("A2", new SeatOptions { Tags = ["left handed"] })
            .Build();
    }

    private static string ValuesOf(string attribute, XElement svg) =>
        string.Join(' ', Seats(svg).Select(seat => seat.Attribute(attribute)?.Value.Replace(' ', ',') ?? "-"));

    private static IEnumerable<XElement> Seats(XElement svg) =>
        svg.Descendants().Where(element => element.Attribute("data-seat") is not null);

    private static XElement Render(SeatingChart chart, string[]? publicTags = null) =>
        XElement.Parse(
            Encoding.UTF8.GetString(
                chart.Render(
                    new ChartRenderOptions
                    {
                        Format = ChartFormat.Svg,
                        Fonts = FontLibrary.Bundled,
                        OnWarning = _ => { },
                        PublicTags = publicTags,
                    }
                )
            )
        );
}
