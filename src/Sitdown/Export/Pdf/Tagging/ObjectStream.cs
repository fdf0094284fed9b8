using System.IO.Compression;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>Objects with consecutive numbers, which are compressed together.</summary>
/// <param name="count">About how many there will be.</param>
internal sealed class ObjectStream(int count)
{
    // In bytes.
    private const int UsualEntry = 14;
    private const int UsualObject = 72;

    private readonly ByteWriter _index = new(count * UsualEntry);
    private readonly ByteWriter _objects = new(count * UsualObject);

    public int Count { get; private set; }

    /// <summary>Starts an object, and returns where its value is to be written.</summary>
    public ByteWriter Start(int number)
    {
        _objects.Byte('\n');
        _index.Fixed(number).Byte(' ').Fixed(_objects.Length).Byte(' ');
        Count++;
        return _objects;
    }

    // The tags are several times the size of the pages, and compressing them well would take longer than all else.
    public PackedObjects Pack() => new(Count, _index.Length, Flate.Deflate(_index.Written, _objects.Written, CompressionLevel.Fastest));
}

/// <summary>A finished object stream.</summary>
internal sealed record PackedObjects(int Count, int IndexLength, byte[] Deflated);

internal static class ReferenceWriter
{
    public static ByteWriter Reference(this ByteWriter output, int number) => output.Fixed(number).Bytes(" 0 R "u8);
}
