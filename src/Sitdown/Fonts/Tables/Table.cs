using System.Buffers.Binary;
using System.Text;

namespace Sitdown.Fonts;

/// <summary>Reads big-endian values from one table of a font, and never past its end.</summary>
internal readonly ref struct Table(string name, ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;

    public int Length => _bytes.Length;

    public bool IsEmpty => _bytes.IsEmpty;

    public byte UInt8(long at) => Bytes(at, 1)[0];

    public ushort UInt16(long at) => BinaryPrimitives.ReadUInt16BigEndian(Bytes(at, 2));

    public short Int16(long at) => (short)UInt16(at);

    public uint UInt32(long at) => BinaryPrimitives.ReadUInt32BigEndian(Bytes(at, 4));

    public double Fixed(long at) => (int)UInt32(at) / 65536.0;

    /// <summary>A tag without the spaces that pad it.</summary>
    public string Tag(long at) => Encoding.Latin1.GetString(Bytes(at, 4).TrimEnd((byte)' '));

    public Table From(long at) => new(name, Bytes(at, Math.Max(0, Length - at)));

    public ReadOnlySpan<byte> Bytes(long at, long count)
    {
        if (at < 0 || at + count > Length)
        {
            throw Damaged();
        }

        return _bytes.Slice((int)at, (int)count);
    }

    public InvalidDataException Damaged() => new($"its '{name}' table is damaged");
}
