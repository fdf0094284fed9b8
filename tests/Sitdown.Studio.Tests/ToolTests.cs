using System.Diagnostics;
using Microsoft.Playwright;

namespace Sitdown.Studio.Tests;

[Collection(nameof(InstalledTool))]
[Trait("Speed", "Slow")]
public sealed class ToolTests(InstalledTool tool) : IAsyncLifetime, IDisposable
{
    private const string Room = """
        using Sitdown;

        [MeasuredRoom(8, 6, Title = "<i>Room 14</i>")]
        [Door(RoomSide.Right, From = 0.3)]
        [Desk("Ada", "Bo", X = 2, Y = 3)]
        [Desk("Cem", "Dina", X = 4.5, Y = 3)] // by the window
        [Fixture("Shelf", X = Left, Y = 5.5, Depth = 0.4)]
        partial class Room14 { const double Left = 1; }
        """;

    private readonly Project _folder = new();
    private readonly List<string> _surprises = [];
    private Process? _studio;
    private IPage? _page;

    [SkippableFact]
    public async Task An_overlap_appears_a_drag_clears_it_the_file_differs_by_one_number_and_the_project_builds()
    {
        var page = await StartAsync(_folder.With("School.csproj", InstalledTool.ProjectFile).With("Room.cs", Room));
        await page.SeeAsync("h1", "<i>Room 14</i>");

        _folder.With("Room.cs", With("X = 4.5", "X = 2.5"));
        await page.SeeAsync(".note", "SIT002 the desk of 'Cem' overlaps");
        await page.SeeAsync(".note", "Room.cs, line 6");
        await page.SeeAsync(".overlay .Clash");
        Assert.Equal(2, await page.Locator(".item.Error").CountAsync());

        var (x, y) = await page.Button("Desk Cem, Dina").MiddleAsync();
        var perMeter = (x - (await page.Button("Shelf").MiddleAsync()).X) / 1.5f;
        var grip = (X: x + (perMeter / 2), Y: y + (perMeter / 4));
        await page.Mouse.ClickAsync(grip.X, grip.Y);
        await page.SeeAsync("#source mark", """Desk("Cem", "Dina", X = 2.5, Y = 3)""");
        await page.AssertAccessibleAsync();

        await page.CarryAsync(grip, (grip.X + (perMeter / 2), grip.Y + 3));
        await page.SeeAsync("#status", "X = 3 · SIT002");
        await page.Mouse.MoveAsync(grip.X + (3.02f * perMeter), grip.Y - 2);
        await page.Mouse.UpAsync();
        await page.SeeAsync("#verdict", "No problems");

        Assert.Equal(With("X = 4.5", "X = 5.5"), _folder.Read("Room.cs"));
        InstalledTool.Dotnet(_folder.PathOf("")).Run("build");
        Assert.True(File.Exists(_folder.PathOf("bin/Debug/net10.0/School.dll")));
    }

    [SkippableFact]
    public async Task The_keyboard_moves_turns_copies_deletes_and_undoes_and_a_constant_is_replaced_only_on_request()
    {
        var page = await StartAsync(_folder.With("Room.cs", Room));
        await page.Button("Door in the right wall").FocusAsync();

        await PressAsync(page, "Tab", "ArrowRight", "ArrowRight", "ArrowUp", "r");
        await page.SeeAsync("#status", "Angle = 15");
        Assert.Equal(With("X = 2, Y = 3)", "X = 2.2, Y = 3.1, Angle = 15)"), _folder.Read("Room.cs"));

        await PressAsync(page, "Control+d");
        await page.SeeAsync(".item:focus[aria-label='Desk 3']");
        await PressAsync(page, "Delete");
        await page.SeeAsync("#status", "Deleted Desk 3");
        await PressAsync(page, [.. Enumerable.Repeat("Control+z", 6)]);
        await page.SeeAsync("#undo[aria-disabled=true]");
        Assert.Equal(Room, _folder.Read("Room.cs"));

        await page.Button("Shelf").ClickAsync();
        await PressAsync(page, "ArrowRight");
        await page.SeeAsync("#status", "written as Left");
        Assert.Equal(Room, _folder.Read("Room.cs"));
        await page.Button("Replace it by a number").ClickAsync();
        await page.SeeAsync("#status", "X = 1.1");
        await page.GetByLabel("Width").FillAsync("1,5");
        await PressAsync(page, "Enter");
        await page.SeeAsync("#source mark", "X = 1.1, Y = 5.5, Depth = 0.4, Width = 1.5");

        await page.Button("Add…").ClickAsync();
        await page.Button("Round table").ClickAsync();
        await page.SeeAsync("#source mark", "RoundTable(Seats = 6");

        // Each edit has replaced only parts of the picture, and its letters may be defined in another order.
        const string Picture =
            "[...document.querySelectorAll('.picture defs > *, .picture svg > :not(defs)')]"
            + ".map((part, place) => part.id || place + part.outerHTML).sort()";
        var patched = await page.EvaluateAsync<string[]>(Picture);
        await page.ReloadAsync();
        await page.SeeAsync(".picture svg");
        Assert.Equal(await page.EvaluateAsync<string[]>(Picture), patched);
    }

    [SkippableFact]
    public async Task An_outside_edit_during_a_drag_is_not_overwritten_and_keeps_the_scroll_position_and_the_selection()
    {
        var page = await StartAsync(_folder.With("Room.cs", Room));
        await page.Button("Desk Cem, Dina").WaitForAsync();
        await page.Button("Zoom in").DblClickAsync();
        const string Scroll = "[stage.scrollLeft, stage.scrollTop]";
        var scroll = await page.EvaluateAsync<double[]>(Scroll);
        var (x, y) = await page.Button("Desk Cem, Dina").MiddleAsync();
        var outside = With("[Door", "[Chair(\"Guest\", X = 7, Y = 5)]\n[Door");

        await page.CarryAsync((x, y + 20), (x + 90, y + 20));
        _folder.With("Room.cs", outside);
        await page.SeeAsync("[aria-label='Chair Guest']");
        await page.Mouse.UpAsync();

        await page.SeeAsync("#status", "changed meanwhile");
        Assert.Equal("Desk Cem, Dina", await page.Locator(".item[aria-pressed=true]:focus").GetAttributeAsync("aria-label"));
        Assert.All(scroll, offset => Assert.True(offset > 0));
        Assert.Equal(scroll, await page.EvaluateAsync<double[]>(Scroll));
        Assert.Equal(outside, _folder.Read("Room.cs"));
    }

    [SkippableFact]
    public async Task Two_people_swap_a_rule_takes_a_confirmation_and_the_plan_loads()
    {
        Plans.Class().Save(_folder.PathOf("7b.json"));
        var page = await StartAsync(_folder);

        await page.CarryAsync(await page.Button("Ada, seat A1").MiddleAsync(), await page.Button("<b>Dina</b>, seat A4").MiddleAsync());
        await page.SeeAsync(".barred[data-seat=A4]");
        Assert.Equal(1, await page.Locator(".barred").CountAsync());
        await page.Mouse.UpAsync();
        await page.SeeAsync("dialog[open]", "Apart(Ada and Bo) is broken");
        await page.AssertAccessibleAsync();
        await page.Button("Cancel").ClickAsync();

        await page.CarryAsync(await page.Button("Ada, seat A1").MiddleAsync(), await page.Button("Bo, seat A3").MiddleAsync());
        await page.Mouse.UpAsync();
        await page.SeeAsync("#status", "Ada and Bo have changed seats");
        await PressAsync(page, "ArrowRight", "Enter", "ArrowRight", "ArrowRight", "Enter");
        await page.SeeAsync("#status", "<b>Dina</b> has moved to seat A6");
        await page.AssertAccessibleAsync();
        await PressAsync(page, "Control+s");
        await page.SeeAsync("#status", "Saved 7b.json");
        var download = await page.RunAndWaitForDownloadAsync(() => page.Button("Download PDF").ClickAsync(), new() { Timeout = 120_000 });

        var plan = SeatingPlan.Load(_folder.PathOf("7b.json"));
        Assert.Equal(["Bo", "Cem", "Ada", null, null, "<b>Dina</b>"], plan.Charts[0].Seats.Select(seat => seat.Name));
        Assert.Equal("7b.pdf", download.SuggestedFilename);
        Assert.Equal(plan.ToDocument().Render(), await File.ReadAllBytesAsync((await download.PathAsync())!));
    }

    [Theory]
    [InlineData("nowhere", "there is no folder or file 'nowhere'")]
    [InlineData("--port=70000", "a port is a number")]
    public void A_wrong_argument_is_named(string argument, string message)
    {
        var (exitCode, _, errors) = (tool.Sitdown with { Folder = _folder.PathOf("") }).TryRun(argument, "--no-browser");

        Assert.Equal(1, exitCode);
        Assert.Contains(message, errors, StringComparison.Ordinal);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_page is not null)
        {
            await _page.Context.CloseAsync();
        }

        Assert.Empty(_surprises);
    }

    public void Dispose()
    {
        _studio?.Kill(entireProcessTree: true);
        _studio?.WaitForExit();
        _studio?.Dispose();
        _folder.Dispose();
    }

    private static string With(string old, string replacement) => Room.Replace(old, replacement, StringComparison.Ordinal);

    private static async Task PressAsync(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>An error of the script, or a request to anywhere else, fails the test.</summary>
    private async Task<IPage> StartAsync(Project folder)
    {
        _page = await tool.NewPageAsync();
        _studio = (tool.Sitdown with { Folder = folder.PathOf("") }).Start("--no-browser");
        var address = (await _studio.StandardOutput.ReadLineAsync())!.Split(' ')[^1];
        _page.PageError += (_, error) => _surprises.Add(error);
        _page.Request += (_, request) =>
            _surprises.AddRange(request.Url.StartsWith(address, StringComparison.Ordinal) ? [] : [request.Url]);
        await _page.GotoAsync(address);
        await _page.SeeAsync(".picture svg");
        return _page;
    }
}
