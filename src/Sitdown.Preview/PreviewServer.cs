using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Sitdown.Preview;

/// <summary>Serves one page to this computer alone.</summary>
/// <remarks>
/// It has its own few lines of HTTP: on Windows, HttpListener listens on every address, and Kestrel would make each user need ASP.NET Core.
/// </remarks>
internal sealed class PreviewServer(PreviewPage page, ChartPreviewOptions options)
{
    private const int UsualPort = 5757;

    private static readonly TimeSpan RequestTime = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan TimeForOpenTab = TimeSpan.FromMilliseconds(700);

    private int _port;
    private volatile bool _hasVisitor;

    private string Address => FormattableString.Invariant($"http://127.0.0.1:{_port}/");

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var listener = Listen();
        _port = ((IPEndPoint)listener.LocalEndpoint).Port;
        Console.WriteLine($"The preview is at {Address}");
        try
        {
            var opening = options.OpenBrowser ? OpenBrowserAsync(cancellation) : Task.CompletedTask;
            await Task.WhenAll(AcceptAsync(listener, cancellation), opening).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // That is how a preview ends.
        }
    }

    private static TcpListener? TryListen(int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return listener;
        }
        catch (SocketException)
        {
            listener.Dispose();
            return null;
        }
    }

    private static byte[] HeadOf(HttpStatusCode status, int length)
    {
        string[] lines =
        [
            FormattableString.Invariant($"HTTP/1.1 {(int)status} {status}"),
            FormattableString.Invariant($"Content-Length: {length}"),
            "Content-Type: text/html; charset=utf-8",
            "Content-Security-Policy: default-src 'unsafe-inline' data:; connect-src 'self'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy: same-origin",
            "X-Content-Type-Options: nosniff",
            "Cache-Control: no-store",
            "Connection: close",
        ];
        return Encoding.ASCII.GetBytes(string.Join("\r\n", lines) + "\r\n\r\n");
    }

    private static async Task<HttpStatusCode> AwaitChangeAsync(string shownRevision, CancellationToken cancellation)
    {
        var revision = HotReload.Current;
        if (revision.Id == shownRevision)
        {
            await revision.Ended.WaitAsync(LongestWait, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return HotReload.Current.Id == shownRevision ? HttpStatusCode.NoContent : HttpStatusCode.OK;
    }

    private TcpListener Listen()
    {
        var listener = options.Port == 0 ? TryListen(UsualPort) ?? TryListen(0) : TryListen(options.Port);
        var advice = "set ChartPreviewOptions.Port to another, or to 0 for any free one";
        return listener ?? throw new IOException(FormattableString.Invariant($"the port {options.Port} is taken or reserved; {advice}"));
    }

    private async Task AcceptAsync(TcpListener listener, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                var client = await listener.AcceptTcpClientAsync(cancellation).ConfigureAwait(false);
                _ = Task.Run(() => ServeAsync(client, cancellation), CancellationToken.None);
            }
            catch (SocketException error) when (error.SocketErrorCode is SocketError.ConnectionReset or SocketError.ConnectionAborted)
            {
                // The browser gave up on a spare connection.
            }
        }
    }

    private async Task ServeAsync(TcpClient client, CancellationToken cancellation)
    {
        using var connection = client;
        using var reading = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        reading.CancelAfter(RequestTime);
        try
        {
            var stream = client.GetStream();
            var request = await HttpRequest.ReadAsync(stream, reading.Token).ConfigureAwait(false);
            var (status, body) = await AnswerAsync(request, cancellation).ConfigureAwait(false);
            await stream.WriteAsync(HeadOf(status, body.Length), cancellation).ConfigureAwait(false);
            await stream.WriteAsync(body, cancellation).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or OperationCanceledException or InvalidOperationException)
        {
            // The tab was closed, or the preview is ending.
        }
    }

    private async Task<(HttpStatusCode Status, byte[] Body)> AnswerAsync(HttpRequest? request, CancellationToken cancellation)
    {
        if (request is null)
        {
            return (HttpStatusCode.BadRequest, []);
        }

        // A foreign site can point its own name at the loopback address, and could then read the names.
        if (!IsOwnHost(request.Host))
        {
            return (HttpStatusCode.Forbidden, []);
        }

        if (request.Method != "GET")
        {
            return (HttpStatusCode.MethodNotAllowed, []);
        }

        _hasVisitor = true;
        if (request.Path.StartsWith(PreviewPage.ChangePath, StringComparison.Ordinal))
        {
            return (await AwaitChangeAsync(request.Path[PreviewPage.ChangePath.Length..], cancellation).ConfigureAwait(false), []);
        }

        return request.Path == "/" ? (HttpStatusCode.OK, page.Draw(HotReload.Current.Id)) : (HttpStatusCode.NotFound, []);
    }

    private bool IsOwnHost(string? host)
    {
        var port = _port == 80 ? "" : FormattableString.Invariant($":{_port}");
        return host == "127.0.0.1" + port || string.Equals(host, "localhost" + port, StringComparison.OrdinalIgnoreCase);
    }

    private async Task OpenBrowserAsync(CancellationToken cancellation)
    {
        await Task.Delay(TimeForOpenTab, cancellation).ConfigureAwait(false);
        try
        {
            using var browser = _hasVisitor ? null : Process.Start(new ProcessStartInfo(Address) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            Console.WriteLine("No browser could be started, so open that address yourself.");
        }
    }
}
