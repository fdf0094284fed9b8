using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;

namespace Sitdown.Tests.Preview;

public sealed class PreviewTests : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly ChartPreviewOptions _options = new()
    {
        Port = FreePort(),
        OpenBrowser = false,
        Fonts = FontLibrary.Bundled,
    };
    private readonly Task _running;
    private Func<SeatingChart> _chart = () => Desk("Ada");

    public PreviewTests() => _running = ChartPreview.RunAsync(() => _chart(), _options, _stop.Token);

    [Theory]
    [InlineData("GET /", "127.0.0.1:PORT", "200")]
    [InlineData("GET /", "LOCALHOST:PORT", "200")]
    [InlineData("GET /", "example.org:PORT", "403")]
    [InlineData("GET /", "localhost.example.org:PORT", "403")]
    [InlineData("GET /", "localhost:1", "403")]
    [InlineData("GET /", "localhost:PORT\r\nHost: example.org", "403")]
    [InlineData("GET /Sitdown.dll", "localhost:PORT", "404")]
    [InlineData("GET /../Sitdown.Tests.csproj", "localhost:PORT", "404")]
    [InlineData("POST /", "localhost:PORT", "405")]
    [InlineData("nonsense", "localhost:PORT", "400")]
    public void It_serves_only_the_chart_and_only_under_its_own_name(string request, string host, string status)
    {
        var answer = Ask(request, host);

        Assert.StartsWith($"HTTP/1.1 {status} ", answer, StringComparison.Ordinal);
        Assert.Equal(status == "200", answer.Contains("Ada", StringComparison.Ordinal));
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == _options.Port).Address);
    }

    [Fact]
    public void An_error_shows_as_text_above_the_last_picture_and_the_preview_lives_on()
    {
        Ask();
        _chart = () => throw new FormatException("<b>no</b>");
        var broken = Ask();
        _chart = () => Desk("王");

        Assert.Contains("FormatException: &lt;b&gt;no&lt;/b&gt;", broken, StringComparison.Ordinal);
        Assert.Contains("Ada", broken, StringComparison.Ordinal);
        Assert.Contains("SIT101: ", Ask(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named_and_cancelling_frees_it()
    {
        var error = await Assert.ThrowsAsync<IOException>(() => ChartPreview.RunAsync(_chart, _options));
        await _stop.CancelAsync();
        await _running;

        Assert.Contains("set ChartPreviewOptions.Port", error.Message, StringComparison.Ordinal);
        await ChartPreview.RunAsync(_chart, _options, _stop.Token);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _running.Wait();
        _stop.Dispose();
    }

    private static SeatingChart Desk(string name) => SeatingChart.FloorPlan("o").Build().WithNames([name]);

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string Ask(string request = "GET /", string host = "localhost:PORT")
    {
        using var client = new TcpClient();
        client.Connect(IPAddress.Loopback, _options.Port);
        var head = $"{request} HTTP/1.1\r\nHost: {host}\r\n\r\n".Replace("PORT", $"{_options.Port}", StringComparison.Ordinal);
        client.GetStream().Write(Encoding.ASCII.GetBytes(head));
        return new StreamReader(client.GetStream()).ReadToEnd();
    }
}
