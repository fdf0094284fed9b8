using System.Diagnostics;
using System.Net;

namespace Sitdown.Samples.Tests;

/// <summary>Runs each sample as its own program.</summary>
public class SampleTests
{
    /// <summary>Every folder of samples with a console project. Each writes its files into <c>out</c>.</summary>
    public static TheoryData<string> ConsoleSamples =>
        [
            .. Directory
                .GetFiles(Repo.PathOf("samples"), "*.csproj", SearchOption.AllDirectories)
                .Select(project => Path.GetFileNameWithoutExtension(project))
                .Where(sample => sample != "Web")
                .Order(StringComparer.Ordinal),
        ];

    [SkippableTheory]
    [MemberData(nameof(ConsoleSamples))]
    [Trait("Category", "Pictures")]
    public void A_sample_writes_sound_files_that_look_like_its_reference_pictures(string sample)
    {
        var qpdf = Needs.Tool("qpdf");
        if (sample == "Typography")
        {
            Needs.Font("NotoSansCJK-Regular.ttc");
            Needs.Font("DejaVuSansMono.ttf");
        }

        using var folder = new ScratchFolder();

        var (exitCode, _, errors) = new Tool("dotnet") { Folder = folder.Root }.TryRun(ProgramOf(sample));

        Assert.Equal((0, ""), (exitCode, errors));
        var files = Directory.GetFiles(folder.PathOf("out"), "*.pdf");
        Assert.All(files, path => qpdf.Run("--check", path));
        ReferencePictures.Verify(sample, files);
    }

    [SkippableFact]
    [Trait("Category", "Pictures")]
    public async Task The_web_sample_looks_like_its_reference_picture()
    {
        using var folder = new ScratchFolder();
        await WithWebSample(async client => folder.Write("room.pdf", await client.GetByteArrayAsync("/room.pdf?name=Ada&name=Bo")));

        ReferencePictures.Verify("Web", [folder.PathOf("room.pdf")]);
    }

    [Fact]
    public Task The_web_sample_serves_a_chart_as_pdf_and_as_html() =>
        WithWebSample(async client =>
        {
            using var page = await client.GetAsync("/?name=%3Cscript%3E");
            using var crowded = await client.GetAsync(
                "/room.pdf?" + string.Join('&', Enumerable.Range(1, 18).Select(number => $"name=P{number}"))
            );

            Assert.Contains("Ada", PdfSheet.Read(await client.GetByteArrayAsync("/room.pdf?name=Ada&name=Bo")).Texts);
            Assert.Equal("text/html", page.Content.Headers.ContentType?.MediaType);
            Assert.Contains("&lt;script&gt;", await page.Content.ReadAsStringAsync(), StringComparison.Ordinal);
            Assert.Equal(HttpStatusCode.BadRequest, crowded.StatusCode);
            Assert.Contains("'P18'", await crowded.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        });

    private static async Task WithWebSample(Func<HttpClient, Task> use)
    {
        using var server = Process.Start(
            new ProcessStartInfo("dotnet", [ProgramOf("Web"), "--urls", "http://127.0.0.1:0"]) { RedirectStandardOutput = true }
        )!;
        try
        {
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
            {
                BaseAddress = await AddressOf(server).WaitAsync(TimeSpan.FromMinutes(2)),
            };

            await use(client);
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<Uri> AddressOf(Process server)
    {
        while (await server.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("Now listening on: ") is [_, var address])
            {
                return new Uri(address);
            }
        }

        throw new InvalidOperationException("The server ended before it listened.");
    }

    /// <summary>A sample is built in the same configuration, and for the same framework, as these tests.</summary>
    private static string ProgramOf(string sample) =>
        Path.Combine(
            Repo.PathOf("samples/" + sample),
            Path.GetRelativePath(Repo.PathOf("tests/Sitdown.Samples.Tests"), AppContext.BaseDirectory),
            sample + ".dll"
        );
}
