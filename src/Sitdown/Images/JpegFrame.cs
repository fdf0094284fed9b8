using System.Buffers.Binary;

namespace Sitdown.Images;

/// <summary>The frame header of a JPEG, with the id of each colour channel.</summary>
internal sealed record JpegFrame(int Width, int Height, bool IsProgressive, byte[] Components)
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
        var ids = new byte[segment[5]];
        for (var i = 0; i < ids.Length; i++)
        {
            var fields = segment[(FixedLength + (ComponentLength * i))..];
            if ((fields[1] >> 4, fields[1] & 15, fields[2]) is not (>= 1 and <= 4, >= 1 and <= 4, <= 3))
            {
                throw errors.Damaged("its header describes an impossible colour channel");
            }

            ids[i] = fields[0];
        }

        return new JpegFrame(width, height, isProgressive, ids);
    }
}
