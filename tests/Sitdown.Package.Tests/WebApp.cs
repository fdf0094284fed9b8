using System.Text.RegularExpressions;
using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>One minimal API, built from the packages and running on a free port.</summary>
public sealed class WebApp : IDisposable
{
    private const string Program = """"
        using System.Text;
        using Sitdown;
        using Sitdown.Planning;

        var given = "Ada Bruno Chloé Deniz Femi Imani Kaori Maximilian Priya Quentin Rosalind Søren Wei Yusuf Zoë Björn Katarzyna".Split(' ');
        var family = "Brandt Costa Yılmaz Okafor Ito Haddad Müller-Lüdenscheidt Kowalczyk Nguyen O'Connor Papadopoulos Fernández Wang MacDonald Lind Abara".Split(' ');
        var roster = Roster.From(Enumerable.Range(0, 267).Select(i => new RosterEntry($"{4001 + i}", given[i % 17], family[i % 16])));
        SeatingChart Hall(string title, int columns, int rows) =>
            SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', columns), rows))).Title(title).Build();
        SeatingRule[] rules = [SeatingRule.At("4001", "B2", room: "Gym"), SeatingRule.At("4013", "C3", room: "Room 12")];
        var plan = SeatingPlan.Create([Hall("Sports hall", 15, 12), Hall("Gym", 10, 6), Hall("Room 12", 6, 5)], roster, rules);
        byte[] Pack(PlanPages pages) =>
            plan.ToDocument(pages, new PrintoutOptions { Title = "Finals", ShowIds = true }).Render(new ChartRenderOptions { Format = ChartFormat.Html });

        var app = WebApplication.Create(args);
        app.MapGet("/seats", () => Lab.Chart.Seats);
        app.MapGet("/chart", () => Lab.Chart);
        app.MapGet("/plan", () => plan);
        app.MapGet("/assignments", () => plan.Assignments);
        app.MapGet("/pack", (PlanPages pages) => Results.Bytes(Pack(pages), "text/html"));
        app.MapGet("/room", () =>
        {
            var svg = Encoding.UTF8.GetString(Lab.Chart.Render(new ChartRenderOptions { Format = ChartFormat.Svg }));
            return Results.Text($"<!DOCTYPE html><meta name=viewport content='width=device-width'>{svg}", "text/html");
        });

        // It stalls after the first quarter, until the rest is asked for.
        var rest = new TaskCompletionSource();
        app.MapGet("/rest", () => rest.SetResult());
        app.MapGet("/stalling", async (HttpResponse response) =>
        {
            var pack = Pack(PlanPages.All);
            response.ContentType = "text/html";
            await response.Body.WriteAsync(pack.AsMemory(0, pack.Length / 4));
            await rest.Task;
            await response.Body.WriteAsync(pack.AsMemory(pack.Length / 4));
        });
        app.Run();

        [FreeSeatingChart(Columns = 3)]
        [HTable("Ada", "", Id = "front", Tags = ["epilepsy"]), HTable("", Tags = ["wheelchair"])]
        partial class Lab;
        """";

    private readonly RunningProgram _server;

    public WebApp(PackageFeed feed)
    {
        var folder = feed.Project("WebApp", Reference("Sitdown.Planning"), Program, sdk: "Microsoft.NET.Sdk.Web");
        Dotnet(folder).Run("build", "-o", "output");
        _server = new RunningProgram(Dotnet(folder), "output/WebApp.dll", "--urls", "http://127.0.0.1:0");
        var address = Regex.Match(_server.Await("Now listening"), @"http://127\.0\.0\.1:\d+").Value;
        Client = new HttpClient { BaseAddress = new Uri(address) };
    }

    public HttpClient Client { get; }

    public Uri this[string path] => new(Client.BaseAddress!, path);

    public void Dispose()
    {
        Client.Dispose();
        _server.Dispose();
    }
}
