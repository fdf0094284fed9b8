using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>A pack as HTML, in Chromium on the screen of a phone.</summary>
public sealed class PhonePageTests(Browser browser) : IClassFixture<Browser>
{
    private const string Status = "document.querySelector('output').textContent";

    private static readonly ChartRenderOptions Html = new() { Format = ChartFormat.Html, Fonts = FontLibrary.Bundled };

    private static readonly SeatingPlan Plan = SeatingPlan.Create(
        [Hall(12, 6, "Gym"), Hall(3, 2, "Lab")],
        Roster.From([.. RealNames.People(70).People, new RosterEntry("k-4711", "Priya", "Kim").With("Paper", "Physics")]),
        [SeatingRule.At("k-4711", "F12", room: "Gym")]
    );

    [SkippableTheory]
    [InlineData(PlanPages.All)]
    [InlineData(PlanPages.ChartFromBack)]
    [InlineData(PlanPages.RoomFinder)]
    [InlineData(PlanPages.DoorList)]
    [InlineData(PlanPages.SignatureSheet)]
    [InlineData(PlanPages.DeskCards)]
    [InlineData(PlanPages.Slips)]
    [InlineData(PlanPages.TableList)]
    [InlineData(PlanPages.PlaceCards)]
    [InlineData(PlanPages.Poster)]
    public void Every_kind_of_page_finds_a_name_as_a_list_prints_it_and_brings_it_into_view(PlanPages pages)
    {
        Search(pages, new PrintoutOptions(), "Kim, Priya");

        const string IsInView = """
            [...document.querySelectorAll('.current > rect:last-child')].some(area => {
              const box = area.getBoundingClientRect();
              const hit = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
              return hit === area;
            })
            """;
        Assert.Equal("Priya Kim: F12, Gym", browser.Evaluate(Status));
        Assert.Equal("true", browser.Evaluate(IsInView));
    }

    [SkippableTheory]
    [InlineData(true, "Priya Kim: F12, Gym")]
    [InlineData(false, "Nobody found")]
    public void An_id_is_found_only_where_it_is_shown(bool showIds, string status)
    {
        Search(PlanPages.All, new PrintoutOptions { ShowIds = showIds }, "k-4711");

        Assert.Equal(status, browser.Evaluate(Status));
        Assert.Equal(showIds.ToString(), browser.Evaluate("document.body.innerHTML.includes('4711\"')"), ignoreCase: true);
    }

    [SkippableFact]
    public void A_result_zooms_to_its_seat_until_the_whole_page_is_asked_for()
    {
        const string LongerSide = """
            (box => Math.max(box.width, box.height))(document.querySelector('.current > rect:last-child').getBoundingClientRect())
            """;
        Search(PlanPages.ChartFromBack, new PrintoutOptions(), "kim");
        var zoomed = double.Parse(browser.Evaluate(LongerSide), CultureInfo.InvariantCulture);

        browser.Evaluate("document.querySelector('form button').click()");

        Assert.InRange(zoomed, 100, 120);
        Assert.InRange(double.Parse(browser.Evaluate(LongerSide), CultureInfo.InvariantCulture), 10, 60);
        Assert.Equal("390", browser.Evaluate("document.documentElement.scrollWidth"));
    }

    [SkippableFact]
    public void The_words_follow_the_headings_and_empty_seats_are_only_counted()
    {
        var options = new PrintoutOptions { Headings = PrintoutHeadings.German with { NobodyFound = "Leider nicht" } };
        var plan = SeatingPlan.Create(Hall(5, 4), RealNames.People(3));
        browser.Open(plan.ToDocument(PlanPages.ChartFromBack | PlanPages.DoorList, options).Render(Html), 390, 844, "#zzz");

        Assert.Equal("Leider nicht", browser.Evaluate(Status));
        Assert.Equal("Name oder Platz suchen", browser.Evaluate("document.querySelector('input').placeholder"));
        Assert.Equal(
            "3,Freie Plätze: 17",
            browser.Evaluate("[document.querySelectorAll('li').length, document.querySelector('.empty').textContent]")
        );
    }

    [SkippableTheory]
    [InlineData("light")]
    [InlineData("dark")]
    public void Axe_finds_no_violation_before_or_after_a_search(string scheme)
    {
        var every = Enum.GetValues<PlanPages>().Aggregate((all, kind) => all | kind);
        var plan = SeatingPlan.Create([Hall(6, 5, "Gym"), Hall(2, 1)], RealNames.People(31));
        var options = new PrintoutOptions
        {
            CountBy = "Paper",
            ColorBy = "Paper",
            NoteColumn = "Paper",
        };
        browser.Open(plan.ToDocument(every, options).Render(Html), 390, 844);
        browser.Send("Emulation.setEmulatedMedia", new { features = new[] { new { name = "prefers-color-scheme", value = scheme } } });
        Assert.Equal("", browser.AxeViolations());

        browser.Press("/");
        browser.Type("a5");

        Assert.Equal("1", browser.Evaluate("document.querySelectorAll('.zoomed').length"));
        Assert.Equal("", browser.AxeViolations());
    }

    [SkippableFact]
    public void A_long_pack_draws_its_later_pages_when_a_search_reaches_them()
    {
        var plan = SeatingPlan.Create(Hall(50, 40, "Arena"), People(2000));
        browser.Open(plan.ToDocument(PlanPages.DeskCards).Render(Html), 390, 844, "#AN50");

        Assert.EndsWith("AN50, Arena", browser.Evaluate(Status), StringComparison.Ordinal);
        Assert.Equal("true,1", browser.Evaluate("[!!document.querySelector('template'), document.querySelectorAll('.current').length]"));
    }

    [Fact]
    public void The_slips_of_a_room_share_one_drawing_of_it()
    {
        static int Shapes(int people)
        {
            var html = SeatingPlan.Create(Hall(20, 20), People(people)).ToDocument(PlanPages.Slips).Render(Html);
            return Regex.Count(Encoding.UTF8.GetString(html), "<rect");
        }

        Assert.InRange(Shapes(1), 400, 420);
        Assert.InRange(Shapes(40), 400, 400 + (40 * 3));
    }

    private void Search(PlanPages pages, PrintoutOptions options, string typed)
    {
        browser.Open(Plan.ToDocument(pages, options).Render(Html), width: 390, height: 844);
        browser.Press("/");
        browser.Type(typed);
    }
}
