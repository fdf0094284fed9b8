using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Tests.Export;

public sealed class AsyncRenderTests
{
    [Fact]
    public async Task A_render_does_not_hold_a_thread_of_the_pool()
    {
        bool? isPoolThread = null;
        var document = new ChartDocument().AddLayout(_ =>
        {
            isPoolThread = Thread.CurrentThread.IsThreadPoolThread;
            return Jobs.Desks("Ada");
        });

        await document.RenderAsync(Stream.Null);

        Assert.False(isPoolThread);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Cancelling_stops_in_the_middle_of_a_page(bool hasNames)
    {
        using var source = new CancellationTokenSource();
        using var output = new MemoryStream();
        var chart = hasNames ? Jobs.Desks("Ada", "Bo") : SeatingChart.FloorPlan("oo").Build();
        var isFinished = false;

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Renderer.ToStreamAsync(Jobs.Of(Page), output, null, source.Token));

        Assert.False(isFinished);
        Assert.Equal(0, output.Length);

        PageFrame Page(Typesetter typesetter)
        {
            source.Cancel();
            var page = chart.LayOut(typesetter, 400, 300);
            isFinished = true;
            return page;
        }
    }
}
