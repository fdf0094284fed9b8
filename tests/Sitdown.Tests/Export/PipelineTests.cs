using Sitdown.Export;
using Sitdown.Text;

namespace Sitdown.Tests.Export;

public sealed class PipelineTests
{
    [Theory]
    [InlineData(ChartFormat.Pdf)]
    [InlineData(ChartFormat.Html)]
    public void The_bytes_do_not_depend_on_the_number_of_threads(ChartFormat format)
    {
        var serial = Renderer.ToBytes(Jobs.Numbered(150), new() { Format = format, Threads = 1 });
        Assert.All([2, 3, 8], threads =>
            Assert.Equal(serial, Renderer.ToBytes(Jobs.Numbered(150), new() { Format = format, Threads = threads }))
        );
    }

    [Fact]
    public void Pages_keep_their_order() =>
        Assert.Equal(
            Enumerable.Range(0, 150).Select(Jobs.NumberedText),
            Jobs.PageTexts(Renderer.ToBytes(Jobs.Numbered(150), new() { Threads = 8 }))
        );

    [Fact]
    public void Pages_are_taken_lazily_and_on_the_calling_thread()
    {
        var (taken, caller) = (0, Environment.CurrentManagedThreadId);
        var reports = new List<int>();
        var job = Jobs.Of(
            Enumerable
                .Range(0, 200)
                .Select(_ =>
                {
                    Assert.Equal(caller, Environment.CurrentManagedThreadId);
                    Assert.InRange(++taken - reports.Count, 1, 32);
                    return Jobs.Page("x");
                })
        );

        Renderer.ToBytes(job, new() { Threads = 8, Progress = new Reporter(reports.Add) });

        Assert.Equal(Enumerable.Range(1, 200), reports);
    }

    [Fact]
    public async Task Cancelling_ends_an_endless_job_and_writes_nothing()
    {
        using var cancellation = new CancellationTokenSource();
        using var stream = new MemoryStream();
        var wasDisposed = false;
        var options = new ChartRenderOptions { Progress = new Reporter(done => (done == 5 ? cancellation : null)?.Cancel()) };

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Renderer.ToStreamAsync(Jobs.Of(Endless()), stream, options, cancellation.Token)
        );

        Assert.Equal(0, stream.Length);
        Assert.True(wasDisposed);

        IEnumerable<PendingPage> Endless()
        {
            try
            {
                while (true)
                {
                    yield return Jobs.Page("x");
                }
            }
            finally
            {
                wasDisposed = true;
            }
        }
    }

    [Fact]
    public void The_first_faulty_page_throws_all_its_problems()
    {
        var job = Jobs.Of(
            Enumerable
                .Range(0, 10)
                .Select(number =>
                    number switch
                    {
                        < 3 => Jobs.Page("fine"),
                        3 => Faulty(("SIT101", "first"), ("SIT103", "second")),
                        4 => _ => throw new InvalidOperationException("a later layout"),
                        _ => throw new InvalidOperationException("a later page of the caller's"),
                    }
                )
        );

        var thrown = Assert.Throws<SeatingChartException>(() => Renderer.ToBytes(job, new() { Threads = 8 }));

        Assert.Equal(["first", "second"], thrown.Diagnostics.Select(diagnostic => diagnostic.Message));
    }

    [Fact]
    public void Other_exceptions_arrive_as_they_were_thrown()
    {
        var diagnostic = new InvalidOperationException();
        var inLayout = Jobs.Of(Enumerable.Range(0, 50).Select(number => number == 30 ? _ => throw diagnostic : Jobs.Page("x")));
        var inSource = Jobs.Of(Enumerable.Range(0, 50).Select(number => number == 30 ? throw diagnostic : Jobs.Page("x")));
        Assert.All([inLayout, inSource], job =>
            Assert.Same(diagnostic, Record.Exception(() => Renderer.ToBytes(job, new() { Threads = 4 })))
        );
    }

    [Fact]
    public void Warnings_come_in_order_and_a_fault_of_a_font_only_once()
    {
        var pages = Enumerable.Range(0, 40).Select(Jobs.NumberedText).ToList();
        var warnings = new List<string>();

        Renderer.ToBytes(
            Jobs.Of(pages.Select(page => Faulty(("SIT102", "font"), ("SIT101", page)))),
            new() { Threads = 8, OnWarning = warning => warnings.Add(warning.Message) }
        );

        Assert.Equal(["font", .. pages], warnings);
    }

    [Fact]
    public void A_job_without_pages_is_refused() =>
        Assert.Contains("no page", Jobs.Refusal(() => Renderer.ToBytes(Jobs.Numbered(0), null)));

    private static PendingPage Faulty(params (string Id, string Message)[] diagnostics) =>
        Jobs.Page("x", page =>
            page.Diagnostics.AddRange(
                diagnostics.Select(diagnostic => new ChartDiagnostic(diagnostic.Id, ChartSeverity.Error, diagnostic.Message))
            )
        );

    private sealed class Reporter(Action<int> report) : IProgress<int>
    {
        public void Report(int value) => report(value);
    }
}
