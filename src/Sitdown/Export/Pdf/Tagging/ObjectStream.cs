using System.IO.Compression;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>Objects with consecutive numbers, which are compressed together.</summary>
internal sealed class ObjectStream
{
    private readonly ByteWriter _index = new();
    private readonly ByteWriter _objects = new(16 * 1024);

    public int Count { get; private set; }

    /// <summary>Starts an object, and returns where its value is to be written.</summary>
    public ByteWriter Start(int number)
    {
        _objects.Byte('\n');
        _index.Fixed(number).Byte(' ').Fixed(_objects.Length).Byte(' ');
        Count++;
        return _objects;
    }

    public PackedObjects Pack()
    {
        var indexLength = _index.Length;

        // The tags are several times the size of the pages, and compressing them well would take longer than all else.
        return new PackedObjects(Count, indexLength, Flate.Deflate(_index.Bytes(_objects.Written).Written, CompressionLevel.Fastest));
    }
}

/// <summary>A finished object stream.</summary>
internal sealed record PackedObjects(int Count, int IndexLength, byte[] Deflated);

internal static class ReferenceWriter
{
    public static ByteWriter Reference(this ByteWriter output, int number) => output.Fixed(number).Bytes(" 0 R "u8);
}
