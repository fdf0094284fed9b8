using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using Sitdown.Preview.Serving;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Sessions;

namespace Sitdown.Studio.Tests;

/// <summary>Each test has a server of its own, on a folder "Given" beside which lies a folder "Outside".</summary>
public sealed class ServerTests : IAsyncLifetime, IDisposable
{
    private const string Room = """[MeasuredRoom(6, 5), Desk("Ada", X = 1, Y = 1)] partial class Room;""";
    private const string RoomFile =
        """{ "version": 3, "kind": "measured", "roomWidth": 6, "roomDepth": 5, "items": [{ "type": "desk", "x": 1, "y": 1 }] }""";

    private readonly Project _project = new Project { Given = "Given" }
        .With("Given/Room.cs", Room)
        .With("Outside/a.room.json", RoomFile);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly string _secret = RequestGuard.NewSecret();
    private PageServer _server = null!;

    private Uri Address => new(_server.Address);

    public async Task InitializeAsync() => _server = (await PageServer.TryStartAsync(new StudioContent(_project.Session), 0, _secret))!;

    [Theory]
    [InlineData("/SECRET/", 200)]
    [InlineData("/SECRET/?x", 200)]
    [InlineData("/SECRET?x", 200)]
    [InlineData("/SECRET/view", 200)]
    [InlineData("/", 403)]
    [InlineData("/view", 403)]
    [InlineData("/page.js", 403)]
    [InlineData("/SECRET0/view", 403)]
    [InlineData("/00000000000000000000000000000000/view", 403)]
    [InlineData("/SECRET/Room.cs", 404)]
    [InlineData("/SECRET/edit", 404)]
    [InlineData("/SECRET/plan?id=../Outside/a.room.json", 404)]
    public async Task Every_request_needs_the_secret_and_none_names_a_file(string path, int status)
    {
        using var answer = await _client.GetAsync(new Uri(Address, path.Replace("SECRET", _secret, StringComparison.Ordinal)));

        Assert.Equal(status, (int)answer.StatusCode);
        Assert.Equal(path == "/SECRET/view", (await answer.Content.ReadAsStringAsync()).Contains("Ada", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("localhost:9000", null, true)]
    [InlineData("LOCALHOST", null, true)]
    [InlineData("[::1]:9000", "http://[::1]:9000", true)]
    [InlineData("127.0.0.1:9000", "http://127.0.0.1:9000", true)]
    [InlineData("example.org", null, false)]
    [InlineData("localhost.example.org", "http://localhost.example.org", false)]
    [InlineData("127.0.0.1:9000", "http://example.org", false)]
    [InlineData("127.0.0.1:9000", "http://127.0.0.1:9001", false)]
    [InlineData("127.0.0.1:9000", "null", false)]
    public async Task An_edit_is_taken_through_a_forwarded_port_but_not_under_a_foreign_name_or_origin(
        string host,
        string? origin,
        bool isTaken
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(Address, "edit")) { Content = JsonContent.Create(Move()) };
        request.Headers.Host = host;
        request.Headers.TryAddWithoutValidation("Origin", origin is null ? [] : new[] { origin });

        using var answer = await _client.SendAsync(request);

        Assert.Equal(isTaken ? HttpStatusCode.OK : HttpStatusCode.Forbidden, answer.StatusCode);
        Assert.Equal(isTaken, _project.Read("Given/Room.cs") != Room);
    }

    [Theory]
    [InlineData("nonsense")]
    [InlineData("null")]
    [InlineData("""{ "action": "Move" }""")]
    [InlineData("""{ "id": "", "revision": "", "action": "Move", "dx": "NaN" }""")]
    public async Task A_request_that_makes_no_sense_is_refused(string body)
    {
        using var answer = await _client.PostAsync(new Uri(Address, "edit"), new StringContent(body));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
    }

    [Fact]
    public async Task It_listens_on_the_loopback_address_alone_and_leaves_a_taken_port()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == Address.Port).Address);
        Assert.Null(await PageServer.TryStartAsync(new StudioContent(_project.Session), Address.Port, _secret));
    }

    [Fact]
    public async Task A_file_that_was_not_listed_is_not_written()
    {
        var id = "../Outside/a.room.json";

        var result = await EditAsync(Move() with { Id = id, Revision = _project.Session.ViewOf(id).Revision });

        Assert.True(result.IsRefused);
        Assert.Equal(RoomFile, _project.Read("Outside/a.room.json"));
    }

    [SkippableTheory]
    [InlineData("../Outside/a.room.json", false)]
    [InlineData("Door/a.room.json", false)]
    [InlineData("Door/../Outside/a.room.json", false)]
    [InlineData("inside.data", true)]
    public async Task A_link_is_written_through_only_if_it_stays_inside_the_folder(string target, bool isWritten)
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need special rights there.");
        _project.With("Given/inside.data", RoomFile);
        Directory.CreateSymbolicLink(_project.PathOf("Given/Door"), "../Outside");
        var link = File.CreateSymbolicLink(_project.PathOf("Given/link.room.json"), target);
        _project.Open("link.room.json");

        var result = await EditAsync(_project.Request(EditAction.Move) with { Item = 1, Dx = 1 });

        Assert.Equal(["link.room.json", "Room"], _project.View.Documents.Select(document => document.Name));
        Assert.Equal(!isWritten, result.IsRefused);
        Assert.Equal(isWritten, _project.Read("Given/inside.data") != RoomFile);
        Assert.Equal(RoomFile, _project.Read("Outside/a.room.json"));
        Assert.Equal(target, link.LinkTarget);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_edit_from_outside_is_not_overwritten_even_if_its_time_and_length_are_the_same(bool keepsTime)
    {
        var request = Move();
        var time = File.GetLastWriteTimeUtc(_project.PathOf("Given/Room.cs"));
        var outside = Room.Replace("Ada", "Eve", StringComparison.Ordinal);
        _project.With("Given/Room.cs", outside);
        File.SetLastWriteTimeUtc(_project.PathOf("Given/Room.cs"), keepsTime ? time : time.AddSeconds(1));

        Assert.True((await EditAsync(request)).IsRefused);
        Assert.Equal(outside, _project.Read("Given/Room.cs"));
        Assert.Equal("Desk Eve", _project.Items[0].Name);
    }

    [Fact]
    public async Task Undo_does_not_overwrite_an_edit_from_outside()
    {
        await EditAsync(Move());
        var outside = _project.Read("Given/Room.cs") + " // mine";
        _project.With("Given/Room.cs", outside);

        Assert.True((await EditAsync(_project.Request(EditAction.Undo))).IsRefused);
        Assert.Equal(outside, _project.Read("Given/Room.cs"));
    }

    public async Task DisposeAsync() => await _server.DisposeAsync();

    public void Dispose()
    {
        _client.Dispose();
        _project.Dispose();
    }

    private EditRequest Move() => _project.Request(EditAction.Move, "Desk Ada") with { Dx = 1 };

    private async Task<EditResult> EditAsync(EditRequest request)
    {
        using var answer = await _client.PostAsJsonAsync(new Uri(Address, "edit"), request);
        return (await answer.Content.ReadFromJsonAsync<EditResult>())!;
    }
}
