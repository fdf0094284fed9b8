using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Sitdown.Images;

/// <summary>The pixels of a PNG at 8 bits to a sample, with the colours apart from the opacities.</summary>
internal sealed class PngPixels
{
    private readonly PngData _png;
    private readonly PngHeader _header;

    public PngPixels(PngData png)
    {
        _png = png;
        _header = png.Header;
        ColorChannels = _header.ColorType is PngColorType.Rgb or PngColorType.RgbAlpha ? 3 : 1;
        Colors = new byte[png.Width * png.Height * ColorChannels];
        Opacities = png.MayBeTransparent ? new byte[png.Width * png.Height] : [];
        PngRows.Read(png, Store);
    }

    /// <summary>Three for red, green and blue, or one for a grey or an index into the palette.</summary>
    public int ColorChannels { get; }

    public byte[] Colors { get; }

    /// <summary>Empty if the file has no transparency.</summary>
    public byte[] Opacities { get; }

    [MethodImpl(Hot.Path)]
    private void Store(PngRow row)
    {
        var isIndexed = _header.ColorType == PngColorType.Palette;
        var channels = _header.Channels;
        var first = 0;
        for (var x = row.Left; x < _header.Width; x += row.Step)
        {
            var pixel = (row.Y * _header.Width) + x;
            for (var channel = 0; channel < ColorChannels; channel++)
            {
                var sample = Sample(row.Samples, first + channel);
                Colors[(pixel * ColorChannels) + channel] = isIndexed ? (byte)sample : ToByte(sample);
            }

            if (Opacities.Length > 0)
            {
                Opacities[pixel] = Opacity(row.Samples, first);
            }

            first += channels;
        }
    }

    private byte Opacity(byte[] samples, int first)
    {
        if (_header.HasAlphaChannel)
        {
            return ToByte(Sample(samples, first + ColorChannels));
        }

        if (_header.ColorType == PngColorType.Palette)
        {
            var index = Sample(samples, first);
            return index < _png.Transparency.Length ? _png.Transparency[index] : byte.MaxValue;
        }

        for (var channel = 0; channel < ColorChannels; channel++)
        {
            if (Sample(samples, first + channel) != BinaryPrimitives.ReadUInt16BigEndian(_png.Transparency.AsSpan(2 * channel)))
            {
                return byte.MaxValue;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Sample(byte[] samples, int index)
    {
        var depth = _header.Depth;
        if (depth == 16)
        {
            return (samples[2 * index] << 8) | samples[(2 * index) + 1];
        }

        var bit = index * depth;
        return (samples[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte ToByte(int sample) =>
        (byte)(_header.Depth >= 8 ? sample >> (_header.Depth - 8) : sample * 255 / ((1 << _header.Depth) - 1));
}
