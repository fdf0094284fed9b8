using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export;

/// <summary>Renders a job to bytes, a stream or files. Nothing is written until every page has been drawn.</summary>
internal static class Renderer
{
    private const string PageMark = "{page}";

    public static byte[] ToBytes(RenderJob job, ChartRenderOptions? options)
    {
        var file = Render(job, options, CancellationToken.None);
        return file.Count == file.Array!.Length ? file.Array : file.ToArray();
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
        return Task.Run(
            async () =>
            {
                await stream.WriteAsync(Render(job, options, cancellationToken), cancellationToken).ConfigureAwait(false);
                await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
            },
            cancellationToken
        );
    }

    public static void ToFile(RenderJob job, string path, ChartRenderOptions? options)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var format = Formats.OfPath(path, options?.Format);
        var settings = (options ?? ChartRenderOptions.Default) with { Format = format };
        if (!path.Contains(PageMark, StringComparison.Ordinal))
        {
            AtomicFile.RequireFolder(path);
            var file = Render(job, settings, CancellationToken.None);
            AtomicFile.Write(path, stream => stream.Write(file));
        }
        else if (Formats.HoldsOnePage(format))
        {
            ToFilePerPage(job, path, format, settings);
        }
        else
        {
            throw Formats.Refusal(
                $"a {Path.GetExtension(path)} file holds all the pages; take {PageMark} out of the path, or render to .svg or .png"
            );
        }
    }

    private static ArraySegment<byte> Render(RenderJob job, ChartRenderOptions? options, CancellationToken cancellation)
    {
        options ??= ChartRenderOptions.Default;
        var format = options.Format ?? ChartFormat.Pdf;
        using var pipeline = new PagePipeline(options);
        var exporter = Formats.CreateExporter(format, job, options, pipeline.RenderWorkQueue);
        var pages = 0;
        pipeline.Run(job, AddPage, cancellation);
        return exporter.Finish();

        void AddPage(PageFrame page)
        {
            if (++pages > 1 && Formats.HoldsOnePage(format))
            {
                var extension = format == ChartFormat.Svg ? "svg" : "png";
                throw Formats.Refusal(
                    $"there are several pages, but one .{extension} file holds one; render to a path with {PageMark} in it, such as 'room-{PageMark}.{extension}'"
                );
            }

            exporter.Add(page);
        }
    }

    private static void ToFilePerPage(RenderJob job, string pattern, ChartFormat format, ChartRenderOptions options)
    {
        var files = new List<StagedFile>();
        try
        {
            using var pipeline = new PagePipeline(options);
            pipeline.Run(job, page => Stage(page, pipeline.RenderWorkQueue), CancellationToken.None);
            files.ForEach(file => file.Commit());
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }

        void Stage(PageFrame page, RenderWorkQueue crew)
        {
            var exporter = Formats.CreateExporter(format, job, options, crew);
            exporter.Add(page);
            var path = pattern.Replace(PageMark, MessageText.Number(files.Count + 1), StringComparison.Ordinal);
            files.Add(AtomicFile.Stage(path, stream => stream.Write(exporter.Finish())));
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
