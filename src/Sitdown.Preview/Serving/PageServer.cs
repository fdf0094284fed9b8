using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Sitdown.Preview.Serving;

/// <summary>Serves the page to this computer alone.</summary>
/// <remarks>It is Kestrel without a host, so that no setting moves it to another address, and Ctrl+C stays the program's own.</remarks>
internal sealed class PageServer : IAsyncDisposable
{
    private const int LargestRequest = 64 * 1024;

    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stopping = new();
    private readonly KestrelServer _kestrel;
    private readonly PageApplication _application;
    private readonly string _path;

    private PageServer(IPageContent content, int port, string? secret)
    {
        var options = new KestrelServerOptions { AddServerHeader = false };
        options.Limits.MaxRequestBodySize = LargestRequest;
        options.Listen(IPAddress.Loopback, port);
        var sockets = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        _kestrel = new KestrelServer(Options.Create(options), sockets, NullLoggerFactory.Instance);
        _application = new PageApplication(content, secret, _stopping.Token);
        _path = secret is null ? "/" : $"/{secret}/";
    }

    public string Address => _kestrel.Features.Get<IServerAddressesFeature>()!.Addresses.Single() + _path;

    /// <summary>Whether a request has been let in.</summary>
    public bool HasVisitor => _application.HasVisitor;

    /// <summary>Null if the port is taken or reserved. Port 0 is any free one.</summary>
    public static async Task<PageServer?> TryStartAsync(IPageContent content, int port, string? secret)
    {
        var server = new PageServer(content, port, secret);
        try
        {
            await server._kestrel.StartAsync(server._application, CancellationToken.None).ConfigureAwait(false);
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.DisposeAsync().ConfigureAwait(false);
            return null;
        }
    }

    public void OpenBrowser()
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(Address) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            Console.WriteLine("No browser could be started, so open that address yourself.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync().ConfigureAwait(false);
        using var patience = new CancellationTokenSource(TimeToStop);
        await _kestrel.StopAsync(patience.Token).ConfigureAwait(false);
        _kestrel.Dispose();
        _stopping.Dispose();
    }
}
