using System.Text.Json.Nodes;

namespace Sitdown.Package.Tests;

/// <summary>What a web program serves, as a phone sees it.</summary>
[Collection(nameof(PackageFeed))]
public class WebTests(WebApp app, Browser browser) : IClassFixture<WebApp>, IClassFixture<Browser>
{
    private const string Status = "document.querySelector('output').textContent";
    private const string Picture = "document.querySelector('section:last-of-type .sheet')";

    [Fact]
    public async Task Seats_and_charts_are_returned_as_json()
    {
        var seats = (await Get("seats")).AsArray();
        var chart = await Get("chart");

        Assert.Equal(
            ["A1 Ada front", "A2  front", "A3  "],
            seats.Select(seat => $"{seat!["label"]} {seat["name"]} {seat["table"]!["id"]}")
        );
        Assert.Equal("wheelchair", (string?)seats[2]!["tags"]![0]);
        Assert.Equal(seats.ToJsonString(), chart["seats"]!.ToJsonString());
        Assert.Equal(2, chart["tables"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_plan_is_returned_as_json_in_which_no_assignment_repeats_its_room()
    {
        var assignments = await Get("assignments");
        var plan = await Get("plan");

        var first = assignments[0]!;
        Assert.Equal("Ada Brandt, Gym, B2", $"{first["person"]!["name"]}, {first["roomTitle"]}, {first["seat"]!["label"]}");
        Assert.InRange(assignments.ToJsonString().Length, 267, 267 * 1000);
        Assert.Equal(assignments.ToJsonString(), plan["assignments"]!.ToJsonString());
    }

    [SkippableFact]
    public void An_svg_fits_a_phone_and_its_seats_take_focus_and_tell_their_table_and_tags()
    {
        browser.Open(app["room"], width: 390, height: 844);

        Assert.Equal("390", browser.Evaluate("document.documentElement.scrollWidth"));
        Assert.Equal("374,264", browser.Evaluate("(svg => [svg.clientWidth, svg.clientHeight])(document.querySelector('svg'))"));
        Assert.Equal(["A1,front,", "A2,front,epilepsy", "A3,A3,wheelchair"], Enumerable.Range(0, 3).Select(_ => NextSeat()));

        string NextSeat()
        {
            browser.Press("Tab");
            return browser.Evaluate("(seat => [seat.seat, seat.table, seat.tags])(document.activeElement.dataset)");
        }
    }

    [Fact]
    public async Task The_pack_of_267_people_has_less_than_a_megabyte() =>
        Assert.InRange((await app.Client.GetByteArrayAsync(app["pack?pages=All"])).Length, 1, 1_000_000);

    [SkippableTheory]
    [InlineData("All")]
    [InlineData("RoomFinder")]
    [InlineData("ChartFromBack")]
    public void A_candidate_number_finds_its_person_on_any_kind_of_page(string pages)
    {
        browser.Open(app[$"pack?pages={pages}#4013"], width: 390, height: 844);

        Assert.Equal("Wei Wang: C3, Room 12", browser.Evaluate(Status));
    }

    [SkippableFact]
    public async Task The_search_works_while_the_pack_is_loading()
    {
        browser.Open(app["room"], width: 390, height: 844);
        browser.Send("Page.navigate", new { url = app["stalling"].AbsoluteUri });
        Eventually.Contains("true", () => browser.TryEvaluate("document.querySelector('input').checkVisibility()"));

        Search("4001");
        Eventually.Contains("Ada Brandt: B2, Gym", () => browser.TryEvaluate(Status));
        Search("4013");
        Assert.Equal("loading,…", browser.Evaluate($"[document.readyState, {Status}]"));
        await app.Client.GetStringAsync(app["rest"]);

        Eventually.Contains("Wei Wang: C3, Room 12", () => browser.TryEvaluate(Status));
    }

    [SkippableFact]
    public void A_pack_that_has_loaded_prints_its_last_page_with_every_glyph()
    {
        const string Shapes = $"[...{Picture}.querySelectorAll('use')].map(use => document.querySelector(use.href.baseVal))";
        browser.Open(app["pack?pages=All"]);

        browser.Evaluate("dispatchEvent(new Event('beforeprint'))");

        Assert.Equal("true,false", browser.Evaluate($"[{Shapes}.length > 20, {Shapes}.includes(null)]"));
    }

    [SkippableFact]
    public void Without_scripts_a_long_pack_shows_its_later_pages_as_text()
    {
        browser.Open(app["room"]);
        browser.Send("Emulation.setScriptExecutionDisabled", new { value = true });
        browser.Send("Page.navigate", new { url = app["pack?pages=All"].AbsoluteUri });
        Eventually.Contains("Finals,complete", () => browser.TryEvaluate("[document.title, document.readyState]"));

        Assert.Equal("0,true", browser.TryEvaluate($"[{Picture}.offsetHeight, {Picture}.nextElementSibling.offsetHeight > 100]"));
    }

    private async Task<JsonNode> Get(string path) => JsonNode.Parse(await app.Client.GetStringAsync(app[path]))!;

    private void Search(string text)
    {
        browser.Press("Escape");
        browser.Evaluate("document.querySelector('input').focus()");
        browser.Type(text);
    }
}
