using Sitdown.Preview.Following;
using Sitdown.Preview.Serving;

namespace Sitdown;

/// <summary>
/// Shows a chart in the browser, and draws it again after each hot reload and each save of a file under the current folder.
/// </summary>
/// <example>
/// Run this with <c>dotnet watch</c>, and edit the attributes of <c>Lab2</c>:
/// <code>
/// await ChartPreview.RunAsync(() => Lab2.Chart.WithNames(["Ada", "Bo"]));
///
/// [FloorPlan("AA.BB")]
/// partial class Lab2;
/// </code>
/// </example>
public static class ChartPreview
{
    private const int UsualPort = 5757;

    private static readonly TimeSpan TimeForOpenTab = TimeSpan.FromMilliseconds(1200);

    /// <summary>Serves a chart on the loopback address, prints that address, and returns only once it is cancelled.</summary>
    /// <param name="chart">Gives the chart, for each view of the page. What it throws is shown there.</param>
    /// <param name="options">The port, and whether to open a browser.</param>
    /// <param name="cancellationToken">Ends the preview.</param>
    /// <exception cref="IOException">The port that the options name is taken.</exception>
    public static Task RunAsync(
        Func<SeatingChart> chart,
        ChartPreviewOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(chart);
        return RunAsync(() => new ChartDocument().Add(chart()), options, cancellationToken);
    }

    /// <summary>Serves a document on the loopback address, prints that address, and returns only once it is cancelled.</summary>
    /// <param name="document">Gives the document, for each view of the page. What it throws is shown there.</param>
    /// <param name="options">The port, and whether to open a browser.</param>
    /// <param name="cancellationToken">Ends the preview.</param>
    /// <exception cref="IOException">The port that the options name is taken.</exception>
    public static Task RunAsync(
        Func<ChartDocument> document,
        ChartPreviewOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(document);
        options ??= new ChartPreviewOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.Port);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Port, ushort.MaxValue);
        return ServeAsync(new ProgramContent(document, options.Fonts, Environment.CurrentDirectory), options, cancellationToken);
    }

    private static async Task ServeAsync(ProgramContent content, ChartPreviewOptions options, CancellationToken cancellation)
    {
        var server = await StartAsync(content, options.Port).ConfigureAwait(false);
        await using (server.ConfigureAwait(false))
        {
            Console.WriteLine($"The preview is at {server.Address}");
            var opening = options.OpenBrowser ? OpenBrowserAsync(server, cancellation) : Task.CompletedTask;
            await Task.WhenAll(content.WatchAsync(cancellation), opening).ConfigureAwait(false);
        }
    }

    private static async Task<PageServer> StartAsync(ProgramContent content, int port)
    {
        // Whoever names a port wants an address that a bookmark or a launch setting can hold.
        var secret = port == 0 ? KeptSecret.Read() : null;
        var server = port == 0 ? await PageServer.TryStartAsync(content, UsualPort, secret).ConfigureAwait(false) : null;
        server ??= await PageServer.TryStartAsync(content, port, secret).ConfigureAwait(false);
        var advice = "set ChartPreviewOptions.Port to another, or to 0 for any free one";
        return server ?? throw new IOException(FormattableString.Invariant($"the port {port} is taken or reserved; {advice}"));
    }

    private static async Task OpenBrowserAsync(PageServer server, CancellationToken cancellation)
    {
        await Task.Delay(TimeForOpenTab, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!server.HasVisitor && !cancellation.IsCancellationRequested)
        {
            server.OpenBrowser();
        }
    }
}
