using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using Sitdown.Preview.Following;
using Sitdown.Preview.Serving;

namespace Sitdown.Studio.Tests;

[Collection(nameof(InstalledTool))]
[Trait("Speed", "Slow")]
public sealed class PreviewPageTests(InstalledTool tool) : IDisposable
{
    private readonly Project _folder = new();

    [SkippableFact]
    public async Task The_page_follows_the_class_list_and_keeps_its_place_and_its_last_picture_under_an_error()
    {
        var page = await tool.NewPageAsync();
        var content = new ProgramContent(ThreePages, FontLibrary.Bundled, _folder.With("class.txt", "Ada").PathOf(""));
        using var stop = new CancellationTokenSource();
        var watching = content.WatchAsync(stop.Token);
        await using (var server = (await PageServer.TryStartAsync(content, 0, RequestGuard.NewSecret()))!)
        {
            await page.GotoAsync(server.Address + "?x");
            await page.SeeAsync("[data-name=Ada]");
            await page.EvaluateAsync("stage.scrollTop = 700");
            await page.AssertAccessibleAsync();

            _folder.With("class.txt", "");
            await page.SeeAsync("#problems", "FormatException <b>nobody</b>");
            await Assertions.Expect(page.Locator("#problems")).ToBeInViewportAsync();
            await page.SeeAsync(".outdated [data-name=Ada]");

            _folder.With("class.txt", "Quentin");
            await page.SeeAsync("#stage:not(.outdated) [data-name=Quentin]");
            Assert.Equal(700, await page.EvaluateAsync<int>("stage.scrollTop"));
        }

        await page.SeeAsync("[role=alert]", "Sitdown has stopped");
        await page.Context.CloseAsync();
        await stop.CancelAsync();
        await watching;
    }

    [SkippableTheory]
    [InlineData("127.0.0.1", true)]
    [InlineData("foreign.localhost", false)]
    public async Task An_editor_on_this_computer_can_frame_the_page_and_another_site_can_neither_frame_nor_read_it(
        string host,
        bool isShown
    )
    {
        var page = await tool.NewPageAsync();
        var content = new ProgramContent(ThreePages, FontLibrary.Bundled, _folder.With("class.txt", "Ada").PathOf(""));
        await using var server = (await PageServer.TryStartAsync(content, 0, secret: null))!;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var site = builder.Build();
        site.Run(context => SendPage(context, $"""<!DOCTYPE html><iframe src="{server.Address}" width="900" height="600"></iframe>"""));
        await site.StartAsync();

        await page.GotoAsync(new UriBuilder(site.Urls.Single()) { Host = host }.ToString());
        var frame = page.FrameLocator("iframe");
        await frame.Locator(isShown ? "[data-name=Ada]" : "body").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

        Assert.Equal(isShown ? 1 : 0, await frame.Locator("#stage").CountAsync());
        Assert.Equal(
            "refused",
            await page.EvaluateAsync<string>("url => fetch(url).then(answer => answer.text(), () => 'refused')", server.Address + "view")
        );
        await page.Context.CloseAsync();
    }

    public void Dispose() => _folder.Dispose();

    private static Task SendPage(HttpContext context, string html) =>
        PageApplication.SendAsync(context, "text/html", System.Text.Encoding.UTF8.GetBytes(html));

    private ChartDocument ThreePages()
    {
        var name = _folder.Read("class.txt");
        var chart = SeatingChart.FloorPlan("oo").Build().WithNames([name.Length > 0 ? name : throw new FormatException("<b>nobody</b>")]);
        return new ChartDocument().Add(chart).Add(chart).Add(chart);
    }
}
