using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace Sitdown.Images;

/// <summary>A stored row of a PNG. Its pixels belong in row <c>Y</c>, from column <c>Left</c> on, <c>Step</c> columns apart.</summary>
internal readonly record struct PngRow(byte[] Samples, int Y, int Left, int Step);

/// <summary>Unpacks the rows of a PNG one at a time. Broken data throws <see cref="InvalidDataException"/> or an I/O error.</summary>
internal static class PngRows
{
    private static readonly Pass[] OnePass = [new(0, 0, 1, 1)];
    private static readonly Pass[] Adam7 =
    [
        new(0, 0, 8, 8),
        new(4, 0, 8, 8),
        new(0, 4, 4, 8),
        new(2, 0, 4, 4),
        new(0, 2, 2, 4),
        new(1, 0, 2, 2),
        new(0, 1, 1, 2),
    ];

    private enum Filter
    {
        None,
        Sub,
        Up,
        Average,
        Paeth,
    }

    /// <summary>A row's samples are valid only during the call that gets them. Without one, the rows are only checked.</summary>
    public static void Read(PngData png, Action<PngRow>? onRow)
    {
        var header = png.Header;
        using var compressed = new MemoryStream(png.Bytes, png.Compressed.Offset, png.Compressed.Count);
        using var stream = new ZLibStream(compressed, CompressionMode.Decompress);
        var passes = header.IsInterlaced ? Adam7 : OnePass;
        foreach (var pass in passes.Where(pass => pass.Left < header.Width))
        {
            ReadPass(stream, header, pass, onRow);
        }

        // Reading on makes the stream verify its checksum.
        stream.ReadByte();
    }

    private static void ReadPass(Stream stream, PngHeader header, Pass pass, Action<PngRow>? onRow)
    {
        var pixels = (header.Width - pass.Left + pass.StepX - 1) / pass.StepX;
        var row = new byte[header.BytesOfRow(pixels)];
        var above = new byte[row.Length];
        for (var y = pass.Top; y < header.Height; y += pass.StepY)
        {
            var filter = (Filter)stream.ReadByte();
            if (filter is < Filter.None or > Filter.Paeth)
            {
                throw new InvalidDataException();
            }

            stream.ReadExactly(row);
            if (onRow is not null)
            {
                Unfilter(filter, row, above, header.BytesOfRow(1));
                onRow(new PngRow(row, y, pass.Left, pass.StepX));
                row.CopyTo(above, 0);
            }
        }
    }

    [MethodImpl(Hot.Path)]
    private static void Unfilter(Filter filter, byte[] row, byte[] above, int pixelLength)
    {
        for (var i = 0; filter != Filter.None && i < row.Length; i++)
        {
            var left = i < pixelLength ? 0 : row[i - pixelLength];
            var prediction = filter switch
            {
                Filter.Sub => left,
                Filter.Up => above[i],
                Filter.Average => (left + above[i]) / 2,
                _ => Paeth(left, above[i], i < pixelLength ? 0 : above[i - pixelLength]),
            };
            row[i] += (byte)prediction;
        }
    }

    private static int Paeth(int left, int above, int corner)
    {
        var toLeft = Math.Abs(above - corner);
        var toAbove = Math.Abs(left - corner);
        var toCorner = Math.Abs(left + above - (2 * corner));
        if (toLeft <= toAbove && toLeft <= toCorner)
        {
            return left;
        }

        return toAbove <= toCorner ? above : corner;
    }

    private sealed record Pass(int Left, int Top, int StepX, int StepY);
}
