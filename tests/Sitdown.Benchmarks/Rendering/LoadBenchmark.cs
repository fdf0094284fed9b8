using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>How long a web server on the loopback address keeps a small request waiting during a burst of renders.</summary>
internal sealed class LoadBenchmark : IBenchmark
{
    private const int Burst = 16;
    private const int People = 300;

    public string Name => "load";

    public string Summary => "A web server's answers during 16 renders of a pack at once, and how soon a large render is cancelled";

    public int Run(string[] arguments)
    {
        var pack = SeatingPlan.Create(Hall(20, 15).Build(), Roster.FromNames(NamesOf(People))).ToDocument();
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        using var server = builder.Build();
        server.MapGet("/ping", () => "pong");
        server.MapGet("/async", (HttpResponse response) => pack.RenderAsync(response.Body));
        server.MapGet("/pool", () => Results.Bytes(pack.Render()));
        server.StartAsync().Wait();
        var address = new Uri(server.Urls.Single());
        Get(address, "/async");
        Get(address, "/ping");

        // The pool has grown once it has been starved, so that run comes last.
        Console.WriteLine($"| {Burst} packs of {People} through | all done | median wait | longest wait |\n|---|--:|--:|--:|");
        Report("RenderAsync", address, "/async");
        Report("Render, on threads of the pool", address, "/pool");
        server.StopAsync().Wait();

        var hall = Hall(200, 200).Page(new PageSetup { Width = "160in", Height = "100in" }).Build().WithNames(NamesOf(40_000));
        var waits = Enumerable.Range(1, 9).Select(step => TimeToCancel(hall, TimeSpan.FromMilliseconds(10 * step))).ToList();
        Console.WriteLine(
            $"\nCancelling a page of 40,000 seats takes {Statistics.Median(waits):0.0} ms, and at most {waits.Max():0.0} ms."
        );
        return 0;
    }

    private static ChartBuilder Hall(int columns, int rows) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows)));

    private static IEnumerable<string> NamesOf(int count) => Enumerable.Range(0, count).Select(number => $"Maximiliane Berger{number}");

    private static void Report(string way, Uri address, string path)
    {
        // The clients have threads of their own, so that they do not wait for the pool that is being measured.
        var clock = Stopwatch.StartNew();
        var clients = Enumerable.Range(0, Burst).Select(_ => new Thread(() => Get(address, path))).ToList();
        clients.ForEach(client => client.Start());
        var waits = new List<double>();
        while (clients.Exists(client => client.IsAlive))
        {
            Thread.Sleep(20);
            waits.Add(Get(address, "/ping"));
        }

        Console.WriteLine($"| {way} | {clock.ElapsedMilliseconds:N0} ms | {Statistics.Median(waits):0.0} ms | {waits.Max():N0} ms |");
    }

    /// <summary>Returns the milliseconds until the whole answer has come.</summary>
    private static double Get(Uri address, string path)
    {
        var clock = Stopwatch.StartNew();
        using var client = new TcpClient();
        client.Connect(IPAddress.Loopback, address.Port);
        client.GetStream().Write(Encoding.ASCII.GetBytes($"GET {path} HTTP/1.0\r\n\r\n"));
        var answer = new StreamReader(client.GetStream(), Encoding.Latin1).ReadToEnd();
        var isWhole =
            answer.StartsWith("HTTP/1.1 200", StringComparison.Ordinal)
            && answer.Contains(path == "/ping" ? "pong" : "%%EOF", StringComparison.Ordinal);
        return isWhole ? clock.Elapsed.TotalMilliseconds : throw new InvalidOperationException($"{path} was not answered in full.");
    }

    private static double TimeToCancel(SeatingChart hall, TimeSpan after)
    {
        using var source = new CancellationTokenSource();
        var render = hall.RenderAsync(Stream.Null, cancellationToken: source.Token);
        Thread.Sleep(after);
        var clock = Stopwatch.StartNew();
        source.Cancel();
        Task.WaitAny(render);
        return render.IsCanceled ? clock.Elapsed.TotalMilliseconds : throw new InvalidOperationException("The render was not cancelled.");
    }
}
