using System.Buffers.Binary;
using System.Text;

namespace Sitdown.Testing;

/// <summary>The colour profile of a phone's photos: ICC version 4, with the primaries of P3 and the curve of sRGB.</summary>
internal static class DisplayP3
{
    private const int HeaderLength = 128;
    private const int EntryLength = 12;

    public static byte[] Profile()
    {
        byte[] white = [.. Fixed(0.9642, 1, 0.8249)];
        byte[] curve = [.. "para\0\0\0\0\0\u0003\0\0"u8, .. Fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)];
        (string Name, byte[] Content)[] tags =
        [
            ("wtpt", Xyz(white)),
            ("rXYZ", Xyz(Fixed(0.51512, 0.2412, -0.00105))),
            ("gXYZ", Xyz(Fixed(0.29198, 0.69225, 0.04189))),
            ("bXYZ", Xyz(Fixed(0.1571, 0.06657, 0.78407))),
            ("rTRC", curve),
            ("gTRC", curve),
            ("bTRC", curve),
        ];
        List<byte> table = [.. Number(tags.Length)];
        var end = HeaderLength + table.Count + (EntryLength * tags.Length);
        foreach (var (name, content) in tags)
        {
            table.AddRange([.. Encoding.ASCII.GetBytes(name), .. Number(end), .. Number(content.Length)]);
            end += content.Length;
        }

        byte[] header =
        [
            .. Number(end),
            0,
            0,
            0,
            0,
            4,
            0,
            0,
            0,
            .. "mntrRGB XYZ "u8,
            .. new byte[12],
            .. "acsp"u8,
            .. new byte[28],
            .. white,
        ];
        return [.. header, .. new byte[HeaderLength - header.Length], .. table, .. tags.SelectMany(tag => tag.Content)];
    }

    private static byte[] Xyz(IEnumerable<byte> values) => [.. "XYZ \0\0\0\0"u8, .. values];

    private static IEnumerable<byte> Fixed(params double[] values) => values.SelectMany(value => Number((int)Math.Round(value * 65536)));

    private static byte[] Number(int value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }
}
