using System.Net;
using System.Net.Sockets;
using System.Text;
using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>NuGet's audit, against a local source that lists the advisories about ImageSharp.</summary>
[Collection(nameof(PackageFeed))]
public class AuditTests(PackageFeed feed)
{
    private static readonly string[] Advisories =
    [
        "j3p4-wp97-rph4",
        "j9gm-c75j-xc9q",
        "jjfr-hcj7-qf5w",
        "wmxv-xphr-5c9g",
        "gwg2-r3hj-4w44",
    ];

    [Fact]
    public async Task The_lines_of_the_manual_mend_a_restore_that_the_audit_fails()
    {
        var address = $"http://127.0.0.1:{FreePort()}/";
        using var server = new HttpListener { Prefixes = { address } };
        server.Start();
        var serving = Task.Run(() => Serve(server, address));
        var folder = feed.Project("Audited", Reference("Sitdown"), "return;");
        File.WriteAllText(
            Path.Combine(folder, "nuget.config"),
            $"""
            <configuration>
              <auditSources><clear /><add key="local" value="{address}index.json" allowInsecureConnections="true" /></auditSources>
            </configuration>
            """
        );
        string[] restore = ["restore", "--force", "--no-http-cache", "-p:NuGetAudit=true"];

        var (exitCode, output, _) = Dotnet(folder).TryRun(restore);
        Manual.AddToProject(folder, Manual.XmlWith("NuGetAuditSuppress"));
        var mended = Dotnet(folder).Run(restore);
        server.Stop();
        await serving;

        Assert.NotEqual(0, exitCode);
        Assert.All(Advisories, advisory => Assert.Contains(advisory, output, StringComparison.Ordinal));
        Assert.DoesNotContain("NU19", mended, StringComparison.Ordinal);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static async Task Serve(HttpListener server, string address)
    {
        var entries = Advisories.Select(id =>
            $$"""{"severity":2,"url":"https://github.com/advisories/GHSA-{{id}}","versions":"(, 3.0.0)"}"""
        );
        try
        {
            while (true)
            {
                var context = await server.GetContextAsync();
                var json = context.Request.Url!.AbsolutePath switch
                {
                    "/index.json" =>
                        $$"""{"version":"3.0.0","resources":[{"@id":"{{address}}pages.json","@type":"VulnerabilityInfo/6.7.0"}]}""",
                    "/pages.json" => $$"""[{"@name":"base","@id":"{{address}}base.json","@updated":"2026-01-01T00:00:00Z"}]""",
                    _ => $$"""{"sixlabors.imagesharp":[{{string.Join(',', entries)}}]}""",
                };
                context.Response.Close(Encoding.UTF8.GetBytes(json), willBlock: true);
            }
        }
        catch (Exception exception) when (exception is HttpListenerException or InvalidOperationException)
        {
            // The test has stopped the server.
        }
    }
}
