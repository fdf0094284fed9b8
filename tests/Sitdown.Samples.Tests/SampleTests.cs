using System.Diagnostics;
using System.Net;

namespace Sitdown.Samples.Tests;

/// <summary>Runs each sample as its own program.</summary>
public class SampleTests
{
    [SkippableTheory]
    [InlineData("Gallery", "cs101.pdf", "Ruhigül")]
    [InlineData("Typography", "ten-scripts.pdf", "王小明")]
    [InlineData("Term", "7b-September.pdf", "September")]
    [InlineData("Exam", "exam.pdf", "Summer examinations")]
    public void A_sample_writes_sound_files(string sample, string file, string text)
    {
        var qpdf = Needs.Tool("qpdf");
        _ = sample == "Typography" ? Needs.Font("NotoSansCJK-Regular.ttc") + Needs.Font("DejaVuSansMono.ttf") : null;
        using var folder = new ScratchFolder();

        var (exitCode, _, errors) = new Tool("dotnet") { Folder = folder.Root }.TryRun(ProgramOf(sample));

        Assert.Equal((0, ""), (exitCode, errors));
        Assert.All(Directory.GetFiles(folder.PathOf("out"), "*.pdf"), path => qpdf.Run("--check", path));
        Assert.Contains(PdfSheet.ReadAll(File.ReadAllBytes(folder.PathOf("out/" + file)))[0].Texts, found =>
            found.Contains(text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task The_web_sample_serves_a_chart_as_pdf_and_as_html()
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

            using var page = await client.GetAsync("/?name=%3Cscript%3E");
            using var crowded = await client.GetAsync(
                "/room.pdf?" + string.Join('&', Enumerable.Range(1, 18).Select(number => $"name=P{number}"))
            );

            Assert.Contains("Ada", PdfSheet.Read(await client.GetByteArrayAsync("/room.pdf?name=Ada&name=Bo")).Texts);
            Assert.Equal("text/html", page.Content.Headers.ContentType?.MediaType);
            Assert.Contains("&lt;script&gt;", await page.Content.ReadAsStringAsync(), StringComparison.Ordinal);
            Assert.Equal(HttpStatusCode.BadRequest, crowded.StatusCode);
            Assert.Contains("'P18'", await crowded.Content.ReadAsStringAsync(), StringComparison.Ordinal);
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
