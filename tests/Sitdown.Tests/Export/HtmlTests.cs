using UglyToad.PdfPig;

namespace Sitdown.Tests.Export;

public sealed class HtmlTests(Browser browser) : IClassFixture<Browser>
{
    private const string Status = "document.querySelector('output').textContent";

    private static readonly ChartRenderOptions Html = new()
    {
        Format = ChartFormat.Html,
        Fonts = FontLibrary.Bundled,
        OnWarning = _ => { },
    };

    private static readonly SeatingChart Room = SeatingChart
        .FloorPlan("ooo\noox")
        .Title("Maths")
        .Build()
        .WithNames(["Søren Ås", "Zoë Berg", "Ada Berg", "שרה"]);

    [SkippableTheory]
    [InlineData("soren as", "B1", "Søren Ås: B1, Maths")]
    [InlineData("BERG zoe", "B2", "Zoë Berg: B2, Maths")]
    [InlineData("שָׂרָה", "A1", "שרה: A1, Maths")]
    [InlineData("a2", "A2", "A2, Maths")]
    [InlineData("berg", "B2,B3", "Zoë Berg: B2, Maths (1/2)")]
    [InlineData("Berg, Ada", "B3", "Ada Berg: B3, Maths")]
    [InlineData(".*", "", "Nobody found")]
    public void Typing_finds_a_seat(string typed, string seats, string status)
    {
        browser.Open(Room.Render(Html));

        browser.Press("Tab");
        browser.Type(typed);

        Assert.Equal((seats, status), (Highlighted(), browser.Evaluate(Status)));
    }

    [SkippableFact]
    public void The_keyboard_reaches_everything()
    {
        browser.Open(Room.Render(Html));

        browser.Press("/");
        browser.Type("berg");
        browser.Press("Enter");
        Assert.Equal("Ada Berg: B3, Maths (2/2)", browser.Evaluate(Status));

        browser.Press("Escape");
        Assert.Equal(("", ""), (Highlighted(), browser.Evaluate(Status)));

        browser.Press("Tab");
        browser.Press("Enter");
        Assert.Equal(("A1", "שרה: A1, Maths"), (Highlighted(), browser.Evaluate(Status)));
    }

    [SkippableFact]
    public void An_address_can_name_a_person_in_one_of_several_rooms()
    {
        browser.Open(new ChartDocument().Add(Room).Add(Jobs.Desks("Jiří").WithTitle("Art")).Render(Html), fragment: "#ji%C5%99%C3%AD");

        Assert.Equal("Jiří: A1, Art", browser.Evaluate(Status));
        Assert.Equal("true", browser.Evaluate("document.querySelector('.current').getBoundingClientRect().top < innerHeight"));
    }

    [SkippableFact]
    public void A_screen_reader_hears_the_text_and_the_seats_in_order()
    {
        browser.Open(new ChartDocument().AddText("Bring a pencil").Add(Room).Render(Html));

        var heard = browser.Send("Accessibility.getFullAXTree", new { })["nodes"]!
            .AsArray()
            .Where(node => !(bool)node!["ignored"]!)
            .ToLookup(node => (string?)node!["role"]!["value"], node => (string?)node!["name"]?["value"]);

        Assert.Equal(["A1 שרה", "A3 blocked", "B1 Søren Ås", "B2 Zoë Berg", "B3 Ada Berg"], heard["button"]);
        Assert.Equal(["Find a name or a seat"], heard["searchbox"]);
        Assert.Contains("Bring a pencil", heard["StaticText"]);
        Assert.Contains("Empty seats: 1", heard["StaticText"]);
    }

    [SkippableFact]
    public void A_list_of_the_users_own_is_searched_by_its_rows_in_the_documents_language()
    {
        var list = new ChartDocument()
            .WithLanguage("de-CH")
            .AddList(
                ["Name", "Raum"],
                [
                    ["Kim, Priya", "12"],
                    ["Li, Bo", "14"],
                ]
            );
        browser.Open(list.Render(Html), fragment: "#priya");

        Assert.Equal("Kim, Priya · 12", browser.Evaluate(Status));
        Assert.Equal("Name oder Platz suchen", browser.Evaluate("document.querySelector('input').placeholder"));
        Assert.Equal("", browser.AxeViolations());
    }

    [SkippableFact]
    public void It_fits_a_phone_and_loads_nothing()
    {
        browser.Open(Room.WithTitle(new string('W', 200)).WithNames([new string('W', 200)]).Render(Html), width: 360, height: 640);

        Assert.Equal(
            "360,344",
            browser.Evaluate("[document.documentElement.scrollWidth, document.querySelector('svg').getBoundingClientRect().width]")
        );
        Assert.Equal("0", browser.Evaluate("performance.getEntriesByType('resource').length"));
    }

    [SkippableFact]
    public void Each_page_prints_on_one_sheet_of_its_own_size()
    {
        browser.Open(
            new ChartDocument().Add(Room).Add(Room).Add(Room.WithPage(new PageSetup { Paper = "a5", Portrait = true })).Render(Html)
        );

        using var printed = PdfDocument.Open(
            Convert.FromBase64String((string)browser.Send("Page.printToPDF", new { preferCSSPageSize = true })["data"]!)
        );

        Assert.Equal(
            [(84, 60), (84, 60), (42, 60)],
            printed.GetPages().Select(page => ((int)Math.Round((page.Width + 1) / 10), (int)Math.Round((page.Height + 1) / 10)))
        );
        Assert.All(printed.GetPages(), page => Assert.Equal("", page.Text));
    }

    [SkippableFact]
    public void Markup_in_names_stays_text()
    {
        const string Name = "\"></title></svg><script>document.title='run'</script><img src=x> &amp;";
        browser.Open(Jobs.Desks(Name).WithTitle(Name).Render(Html), fragment: "#<img");

        Assert.Equal((Name, $"{Name}: A1, {Name}"), (browser.Evaluate("document.title"), browser.Evaluate(Status)));
        Assert.Equal("1,0", browser.Evaluate("[document.scripts.length, document.images.length]"));
    }

    private string Highlighted() =>
        browser.Evaluate(
            "[...document.querySelectorAll('[data-seat]')].filter(seat => getComputedStyle(seat.lastElementChild).fill != 'none').map(seat => seat.dataset.seat)"
        );
}
