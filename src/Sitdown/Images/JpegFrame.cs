using System.Buffers.Binary;

namespace Sitdown.Images;

/// <summary>A colour channel of a JPEG, with its blocks across and down in one unit of an interleaved scan.</summary>
internal readonly record struct JpegComponent(byte Id, int BlocksAcross, int BlocksDown, int QuantizationTable);

/// <summary>The frame header of a JPEG.</summary>
internal sealed record JpegFrame(int Width, int Height, bool IsProgressive, JpegComponent[] Components)
{
    private const int FixedLength = 6;
    private const int ComponentLength = 3;

    public static JpegFrame Read(ReadOnlySpan<byte> segment, bool isProgressive, ImageErrors errors)
    {
        if (segment.Length < FixedLength || segment.Length != FixedLength + (ComponentLength * segment[5]))
        {
            throw errors.Damaged("its header has the wrong length");
        }

        if (segment[0] != 8)
        {
            throw errors.Unsupported("a JPEG that does not have 8 bits to a sample");
        }

        if (segment[5] is not (1 or 3 or 4))
        {
            throw errors.Unsupported("a JPEG that is not grey, RGB or CMYK");
        }

        var height = BinaryPrimitives.ReadUInt16BigEndian(segment[1..]);
        var width = BinaryPrimitives.ReadUInt16BigEndian(segment[3..]);
        errors.CheckSize(width, height, ImageLimits.JpegPixels);
        var components = new JpegComponent[segment[5]];
        for (var i = 0; i < components.Length; i++)
        {
            var fields = segment[(FixedLength + (ComponentLength * i))..];
            components[i] = new JpegComponent(fields[0], fields[1] >> 4, fields[1] & 15, fields[2]);
            if (components[i] is not { BlocksAcross: >= 1 and <= 4, BlocksDown: >= 1 and <= 4, QuantizationTable: <= 3 })
            {
                throw errors.Damaged("its header describes an impossible colour channel");
            }
        }

        return new JpegFrame(width, height, isProgressive, components);
    }

    /// <summary>How many units a scan of these components has. The unit of a lone component is one block.</summary>
    public int UnitsOf(List<int> scanned)
    {
        var unitWidth = 8 * Components.Max(component => component.BlocksAcross);
        var unitHeight = 8 * Components.Max(component => component.BlocksDown);
        if (scanned.Count > 1)
        {
            return Ceiling(Width, unitWidth) * Ceiling(Height, unitHeight);
        }

        var only = Components[scanned[0]];
        return Ceiling(Width * only.BlocksAcross, unitWidth) * Ceiling(Height * only.BlocksDown, unitHeight);
    }

    private static int Ceiling(int dividend, int divisor) => (dividend + divisor - 1) / divisor;
}
