using Sitdown.Preview;

namespace Sitdown;

/// <summary>Shows a chart in the browser, and draws it again after each hot reload.</summary>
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
        return new PreviewServer(new PreviewPage(document, options.Fonts), options).RunAsync(cancellationToken);
    }
}
