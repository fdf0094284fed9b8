using Sitdown.Core;
using Sitdown.Export.Saving;
using Sitdown.Frames;

namespace Sitdown.Export;

/// <summary>Renders a job to bytes, a stream or files. Nothing is written until every page has been drawn.</summary>
internal static class Renderer
{
    private const string PageMark = OutputPath.PageMark;

    public static byte[] ToBytes(RenderJob job, ChartRenderOptions? options)
    {
        var file = Render(job, options, CancellationToken.None);
        var fillsItsArray = file.Count == file.Array!.Length;
        return fillsItsArray ? file.Array : file.ToArray();
    }

    public static void ToStream(RenderJob job, Stream stream, ChartRenderOptions? options)
    {
        RequireWritable(stream);
        stream.Write(Render(job, options, CancellationToken.None));
        stream.Flush();
    }

    public static Task ToStreamAsync(RenderJob job, Stream stream, ChartRenderOptions? options, CancellationToken cancellationToken)
    {
        RequireWritable(stream);
        return RenderAndWriteAsync(job, stream, options, cancellationToken);
    }

    public static void ToFile(RenderJob job, string path, ChartRenderOptions? options)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var format = Formats.OfPath(path, options?.Format);
        var settings = (options ?? ChartRenderOptions.Default) with { Format = format };
        if (!path.Contains(PageMark, StringComparison.Ordinal))
        {
            // A wrong path is told before any work is done.
            SaveErrors.RequirePlace(path);
            OutputFile.Write(path, Render(job, settings, CancellationToken.None));
            return;
        }

        if (!Formats.HoldsOnePage(format))
        {
            throw OutputError.Create($"{OutputPath.NeedlessPageMark(Path.GetExtension(path))}");
        }

        var files = new PageFiles(path, format);
        using var pipeline = new PagePipeline(settings);
        pipeline.Run(job, AddPage, CancellationToken.None);
        files.Write();

        void AddPage(PageFrame page)
        {
            var exporter = Formats.CreateExporter(format, job, settings, pipeline.WorkQueue);
            exporter.Add(page);
            files.Add(exporter.Finish());
        }
    }

    private static async Task RenderAndWriteAsync(RenderJob job, Stream stream, ChartRenderOptions? options, CancellationToken cancellation)
    {
        // A render may take seconds, so it gets a thread of its own, and the pool stays free for a server's other requests.
        var render = Task.Factory.StartNew(
            () => Render(job, options, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach,
            TaskScheduler.Default
        );
        var file = await render.ConfigureAwait(false);
        await stream.WriteAsync(file, cancellation).ConfigureAwait(false);
        await stream.FlushAsync(cancellation).ConfigureAwait(false);
    }

    private static ArraySegment<byte> Render(RenderJob job, ChartRenderOptions? options, CancellationToken cancellation)
    {
        options ??= ChartRenderOptions.Default;
        var format = options.Format ?? ChartFormat.Pdf;
        using var pipeline = new PagePipeline(options);
        var exporter = Formats.CreateExporter(format, job, options, pipeline.WorkQueue);
        var pages = 0;
        pipeline.Run(job, AddPage, cancellation);
        var file = exporter.Finish();
        cancellation.ThrowIfCancellationRequested();
        return file;

        void AddPage(PageFrame page)
        {
            pages++;
            if (pages > 1 && Formats.HoldsOnePage(format))
            {
                var extension = format == ChartFormat.Svg ? "svg" : "png";
                var advice = $"render to a path with {PageMark} in it, such as 'room-{PageMark}.{extension}'";
                throw OutputError.Create($"there are several pages, but one .{extension} file holds one; {advice}");
            }

            exporter.Add(page);
        }
    }

    private static void RequireWritable(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("the stream is closed or read-only; pass one that can be written to", nameof(stream));
        }
    }
}
