using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;
using Sitdown.Testing;

namespace Sitdown.Benchmarks.Studio;

/// <summary>Times the studio in Chromium, from a save and from a drop to the first frame of the new picture. Its peer is a build.</summary>
internal sealed class StudioBenchmark : IBenchmark
{
    private const int Rounds = 15;
    private const int Builds = 3;

    // A task that starts in the next frame runs once that frame is painted.
    private const string AwaitPicture = """
        () => {
          addEventListener("pointerup", () => window.dropped = Date.now(), true);
          window.painted = new Promise(resolve => new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
          }).observe(document.querySelector(".picture"), { childList: true, subtree: true, attributeFilter: ["d", "x"] }));
        }
        """;

    private static readonly string Configuration = typeof(StudioBenchmark)
        .Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!
        .Configuration;

    public string Name => "studio";

    public string Summary => "the time from a save, and from a drop, to the studio's new picture, for a classroom and for 1,000 seats";

    public int Run(string[] arguments) => RunAsync().GetAwaiter().GetResult();

    private static async Task<int> RunAsync()
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Needs.Tool("chromium").Path });
        Console.WriteLine($"Milliseconds: the first time, and the median of {Rounds}.");
        await MeasureAsync(browser, "one desk of a classroom with 30 names", x => Room(10, 11, Teacher(x) + Desks(3, 5)));
        await MeasureAsync(browser, "one desk of a hall with 1,000 names", x => Room(52, 36, Teacher(x) + Desks(25, 20)));
        await MeasureAsync(browser, "all of 1,000 labelled seats", x => Room(32, 28, Block(x)));
        return 0;
    }

    private static string Desks(int across, int deep)
    {
        string Desk(int index) =>
            $"""[Desk("Ada {index}", "Bo {index}", X = {2 + (2 * (index % across))}, Y = {2.5 + (1.6 * (index / across)):0.#})]""";
        return string.Join('\n', Enumerable.Range(0, across * deep).Select(Desk));
    }

    private static string Teacher(int x) => $"[Fixture(\"Teacher\", Width = 2, X = {x}, Y = 1)]\n";

    private static string Block(int x) => $"[SeatBlock(Id = \"All\", X = {x + 11}, Y = 3, Rows = 25, Seats = 40), Labels]";

    private static string Room(int width, int depth, string items) =>
        $"using Sitdown;\n[MeasuredRoom({width}, {depth}), Door(RoomSide.Right, From = 0.3)]\n{items}\npartial class Room;\n";

    private static async Task MeasureAsync(IBrowser browser, string name, Func<int, string> source)
    {
        using var folder = new ScratchFolder();
        folder.Write("Room.cs", source(3));
        var tool = Repo.PathOf($"src/Sitdown.Studio/bin/{Configuration}/net8.0/Sitdown.Studio.dll");
        using var studio = new Tool("dotnet").Start(tool, folder.Root, "--no-browser");
        var saves = new List<double>();
        var drops = new List<double>();
        try
        {
            var page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1280, Height = 800 },
                }
            );
            await page.GotoAsync((await studio.StandardOutput.ReadLineAsync())!.Split(' ')[^1]);
            await page.Locator(".item").First.WaitForAsync();
            for (var round = 0; round < Rounds; round++)
            {
                saves.Add(await SaveAsync(page, () => folder.Write("Room.cs", source(2 + (round % 2)))));
                drops.Add(await DropAsync(page));
            }

            await page.CloseAsync();
        }
        finally
        {
            studio.Kill();
            await studio.WaitForExitAsync();
        }

        var save = Statistics.Median(saves);
        var build = BuildTime(folder, source);
        Console.WriteLine($"{name}: save {saves[0]:0} and {save:0}, drop {drops[0]:0} and {Statistics.Median(drops):0}");
        Console.WriteLine($"  dotnet build after a save: {build:0}, which is {build / save:0} times as long");
    }

    private static async Task<double> SaveAsync(IPage page, Action save)
    {
        await Task.Delay(TimeSpan.FromSeconds(1));
        await page.EvaluateAsync(AwaitPicture);
        var start = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        save();
        return await page.EvaluateAsync<double>("painted") - start;
    }

    private static async Task<double> DropAsync(IPage page)
    {
        var box = (await page.Locator(".item[aria-label=Teacher], .item[aria-label='Seats All']").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + (box.Width / 2) + 40, box.Y + (box.Height / 2));
        await page.Locator(".landing").WaitForAsync();
        await page.EvaluateAsync(AwaitPicture);
        await page.Mouse.UpAsync();
        return await page.EvaluateAsync<double>("painted.then(time => time - dropped)");
    }

    /// <summary>The median of some builds that each follow a save, with the compiler's server warm.</summary>
    private static double BuildTime(ScratchFolder folder, Func<int, string> source)
    {
        folder.Write(
            "Room.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(SeatingChart).Assembly.Location}" />
                <Analyzer Include="{Path.Combine(AppContext.BaseDirectory, "Sitdown.Generators.dll")}" />
              </ItemGroup>
            </Project>
            """
        );
        var dotnet = new Tool("dotnet") { Folder = folder.Root };
        dotnet.Run("build");
        var times = new List<double>();
        for (var round = 0; round < Builds; round++)
        {
            folder.Write("Room.cs", source(2 + round));
            var clock = Stopwatch.StartNew();
            dotnet.Run("build", "--no-restore");
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        return Statistics.Median(times);
    }
}
