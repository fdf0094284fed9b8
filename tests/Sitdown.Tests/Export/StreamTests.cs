using System.IO.Compression;
using Sitdown.Export;

namespace Sitdown.Tests.Export;

public sealed class StreamTests
{
    public static TheoryData<ChartFormat> Formats => [ChartFormat.Pdf, ChartFormat.Svg, ChartFormat.Html];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_stream_with_content_keeps_it_and_is_left_open_at_its_end(ChartFormat format)
    {
        using var stream = new MemoryStream();
        stream.Write([1, 2, 3]);

        Renderer.ToStream(Jobs.Numbered(1), stream, Jobs.As(format));

        Assert.Equal([1, 2, 3, .. Expected(format)], stream.ToArray());
        Assert.Equal(stream.Length, stream.Position);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_stream_need_not_read_or_seek(ChartFormat format)
    {
        using var packed = new MemoryStream();
        using (var writeOnly = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            Renderer.ToStream(Jobs.Numbered(1), writeOnly, Jobs.As(format));
            Assert.True(writeOnly.CanWrite);
        }

        using var unpacked = new MemoryStream();
        using var reader = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        reader.CopyTo(unpacked);
        Assert.Equal(Expected(format), unpacked.ToArray());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_asynchronous_render_makes_no_synchronous_call(ChartFormat format)
    {
        using var stream = new AsynchronousStream();

        await Renderer.ToStreamAsync(Jobs.Numbered(1), stream, Jobs.As(format), CancellationToken.None);

        Assert.Equal(Expected(format), stream.Received);
        Assert.True(stream.CanWrite);
    }

    [Fact]
    public void A_read_only_stream_is_refused_before_any_work() =>
        Assert.Throws<ArgumentException>("stream", () =>
            Renderer.ToStream(Jobs.Of(_ => throw new InvalidOperationException()), new MemoryStream([], writable: false), null)
        );

    [Fact]
    public void Settings_that_are_no_member_of_their_enum_are_refused()
    {
        Assert.Contains("Format is 9", Jobs.Refusal(() => Expected((ChartFormat)9)));
        Assert.Contains("PdfStandard is 9", Jobs.Refusal(() => Renderer.ToBytes(Jobs.Numbered(1), new() { PdfStandard = (PdfStandard)9 })));
    }

    [Fact]
    public void Png_without_its_package_names_the_package() =>
        Assert.Contains("dotnet add package Sitdown.Png", Jobs.Refusal(() => Expected(ChartFormat.Png)));

    private static byte[] Expected(ChartFormat format) => Renderer.ToBytes(Jobs.Numbered(1), Jobs.As(format));

    /// <summary>Behaves as a web server's response does.</summary>
    private sealed class AsynchronousStream : MemoryStream
    {
        public List<byte> Received { get; } = [];

        public override bool CanSeek => false;

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException("synchronous write");

        public override void Flush() => throw new InvalidOperationException("synchronous flush");

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            Received.AddRange(buffer.ToArray());
        }
    }
}
