using System.Net;
using System.Net.Sockets;
using Sitdown.Preview.Following;
using Sitdown.Preview.Views;

namespace Sitdown.Studio.Tests;

public sealed class PreviewTests : IDisposable
{
    private readonly Project _folder = new();

    [Fact]
    public async Task A_port_of_the_user_has_a_fixed_address_under_its_own_name_is_named_if_taken_and_is_freed()
    {
        using var stop = new CancellationTokenSource();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var options = new ChartPreviewOptions
        {
            Port = FreePort(),
            OpenBrowser = false,
            Fonts = FontLibrary.Bundled,
        };
        var root = new UriBuilder("http", "127.0.0.1", options.Port).Uri;
        var running = ChartPreview.RunAsync(() => Desk("Ada"), options, stop.Token);

        var page = await client.GetStringAsync(new Uri(root, "/?x"));
        var view = await client.GetStringAsync(new Uri(root, "view"));
        client.DefaultRequestHeaders.Host = "example.org";
        using var refused = await client.GetAsync(new Uri(root, "view"));
        var error = await Assert.ThrowsAsync<IOException>(() => ChartPreview.RunAsync(() => Desk("Bo"), options));
        await stop.CancelAsync();
        await running;

        Assert.Contains("page.js", page, StringComparison.Ordinal);
        Assert.Contains("Ada", view, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Forbidden, refused.StatusCode);
        Assert.Contains("set ChartPreviewOptions.Port", error.Message, StringComparison.Ordinal);
        await ChartPreview.RunAsync(() => Desk("Bo"), options, stop.Token);
    }

    [Fact]
    public void The_secret_of_the_default_address_outlives_a_restart() => Assert.Equal(KeptSecret.Read(), KeptSecret.Read());

    [Fact]
    public void A_layout_error_is_drawn_in_the_picture()
    {
        var view = ViewOf(() =>
            SeatingChart.Measured(5, 4).Desk(new DeskOptions { X = 2, Y = 2 }).Desk(new DeskOptions { X = 2.3, Y = 2 }).Build()
        );

        var problem = Assert.Single(view.Problems);
        Assert.Equal("SIT002", problem.Id);
        Assert.NotEmpty(problem.Marks);
        Assert.Equal(Assert.Single(view.Pictures).Items.Select(item => item.Index), problem.Items.Order());
    }

    [Fact]
    public void A_desk_in_the_swing_of_a_door_is_marked_before_the_page()
    {
        var view = ViewOf(() =>
            SeatingChart.Measured(5, 4).Door(RoomSide.Front, from: 1).Desk(new DeskOptions { X = 1.3, Y = 0.5 }).Build()
        );

        var problem = Assert.Single(view.Problems);
        Assert.Equal(("SIT045", MarkKind.Clash, 0), (problem.Id, Assert.Single(problem.Marks).Kind, problem.Picture));
        Assert.Equal(["What is wrong in the room", "Page 1"], view.Pictures.Select(picture => picture.Title));
    }

    [Fact]
    public void What_the_function_throws_and_what_only_a_render_finds_are_problems()
    {
        Assert.Equal("FormatException", Assert.Single(ViewOf(() => throw new FormatException("no")).Problems).Id);
        Assert.Equal("SIT101", Assert.Single(ViewOf(() => Desk("王")).Problems).Id);
    }

    [Fact]
    public async Task It_follows_a_file_that_the_program_reads_but_not_for_ever_one_that_it_writes()
    {
        var calls = 0;
        _folder.With("class.txt", "Ada");
        var content = ContentOf(() =>
        {
            _folder.With("log.txt", new string('.', ++calls));
            return Desk(_folder.Read("class.txt"));
        });
        using var stop = new CancellationTokenSource();
        var watching = content.WatchAsync(stop.Token);

        await UntilAsync(content, _ => calls == 2);
        _folder.With("class.txt", "Quentin");
        await UntilAsync(content, view => calls == 4 && view.Pictures[0].Svg.Contains("Quentin", StringComparison.Ordinal));
        var next = content.NextChange;
        await Task.Delay(200);
        await stop.CancelAsync();
        await watching;

        Assert.False(next.IsCompleted);
    }

    [Fact]
    public void It_says_that_saved_code_does_not_run_until_that_is_reloaded_or_taken_back()
    {
        _folder.With("Room.cs", "class A { string s = \"a\"; }");
        var content = ContentOf(() => Desk("Ada"));
        string? NoticeAfter(string code)
        {
            _folder.With("Room.cs", code);
            return Project.Decode(content.ViewOf("", isOpened: true)).Notice;
        }

        Assert.Contains("'Room.cs'", NoticeAfter("class A { string s = \"a\" }"), StringComparison.Ordinal);
        Assert.Null(NoticeAfter("class A\n{ string s = \"a\"; } // only a comment"));
        Assert.NotNull(NoticeAfter("class A { string s = \"a \"; }"));
        HotReload.UpdateApplication(null);
        Assert.Null(Project.Decode(content.ViewOf("", isOpened: false)).Notice);
    }

    public void Dispose() => _folder.Dispose();

    private static SeatingChart Desk(string name) => SeatingChart.FloorPlan("o").Build().WithNames([name]);

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static async Task UntilAsync(ProgramContent content, Func<PageView, bool> holds)
    {
        for (var next = content.NextChange; !holds(Project.Decode(content.ViewOf("", isOpened: false))); next = content.NextChange)
        {
            await next.WaitAsync(TimeSpan.FromMinutes(1));
        }
    }

    private ProgramContent ContentOf(Func<SeatingChart> chart) =>
        new(() => new ChartDocument().Add(chart()), FontLibrary.Bundled, _folder.PathOf(""));

    private PageView ViewOf(Func<SeatingChart> chart) => Project.Decode(ContentOf(chart).ViewOf("", isOpened: true));
}
