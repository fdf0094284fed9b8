using System.Buffers.Text;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>
/// Adds object streams to a file that PdfSharpCore has saved, and replaces its cross-reference table with a stream that also lists
/// their objects. PdfSharpCore cannot write either, and a page has a hundred structure elements.
/// </summary>
internal sealed class ObjectStreamAppender
{
    private const int TableLineLength = 20;

    private readonly ByteWriter _file;
    private readonly ByteWriter _entries = new();
    private readonly ArraySegment<byte> _trailerEntries;
    private int _count;

    /// <param name="saved">The file.</param>
    /// <param name="addedLength">About how many bytes will be added.</param>
    private ObjectStreamAppender(ArraySegment<byte> saved, int addedLength)
    {
        ReadOnlySpan<byte> rest = saved.AsSpan(saved.AsSpan().LastIndexOf("startxref"u8));
        var tableStart = NextNumber(ref rest);
        _file = new ByteWriter(tableStart + addedLength).Bytes(saved.AsSpan(0, tableStart));

        // The table has one section, which starts at object 0.
        rest = saved.AsSpan(tableStart);
        NextNumber(ref rest);
        var count = NextNumber(ref rest);
        rest = rest.TrimStart("\r\n "u8);
        AddEntry(EntryKind.Free, 0, ushort.MaxValue);
        for (var number = 1; number < count; number++)
        {
            var line = rest[(number * TableLineLength)..];
            AddEntry(EntryKind.InFile, NextNumber(ref line), 0);
        }

        _trailerEntries = TrailerEntries(rest[(count * TableLineLength)..]);
    }

    private enum EntryKind
    {
        Free,
        InFile,
        InStream,
    }

    /// <summary>The objects of the streams must be numbered in order from <paramref name="firstNumber"/>, past those of the file.</summary>
    public static ArraySegment<byte> Append(ArraySegment<byte> saved, int firstNumber, PackedObjects[] streams)
    {
        var appender = new ObjectStreamAppender(saved, streams.Sum(stream => stream.Deflated.Length + stream.Count + 128) + 4096);
        appender.AddStreams(firstNumber, streams);
        appender.AddCrossReferences();
        return appender._file.Written;
    }

    private static int NextNumber(ref ReadOnlySpan<byte> text)
    {
        text = text[text.IndexOfAnyInRange((byte)'0', (byte)'9')..];
        var number = Utf8Parser.TryParse(text, out int parsed, out var length) ? parsed : throw UnexpectedFile();
        text = text[length..];
        return number;
    }

    /// <summary>What stands in the trailer's dictionary, but for its size.</summary>
    private static byte[] TrailerEntries(ReadOnlySpan<byte> trailer)
    {
        var entries = trailer[(trailer.IndexOf("<<"u8) + 2)..trailer.LastIndexOf(">>"u8)];
        var sizeStart = entries.IndexOf("/Size"u8);
        var afterSize = entries[sizeStart..];
        NextNumber(ref afterSize);
        return [.. entries[..sizeStart], .. afterSize];
    }

    private static InvalidOperationException UnexpectedFile() => new("PdfSharpCore saved a cross-reference table of an unexpected form.");

    private void AddStreams(int firstNumber, PackedObjects[] streams)
    {
        if (_count > firstNumber)
        {
            throw UnexpectedFile();
        }

        while (_count < firstNumber)
        {
            AddEntry(EntryKind.Free, 0, ushort.MaxValue);
        }

        var firstStream = firstNumber + streams.Sum(stream => stream.Count);
        for (var stream = 0; stream < streams.Length; stream++)
        {
            for (var index = 0; index < streams[stream].Count; index++)
            {
                AddEntry(EntryKind.InStream, firstStream + stream, index);
            }
        }

        foreach (var stream in streams)
        {
            StartObject().Bytes("/Type/ObjStm/N "u8).Fixed(stream.Count).Bytes("/First "u8).Fixed(stream.IndexLength);
            EndObject(stream.Deflated);
        }
    }

    private void AddCrossReferences()
    {
        var start = _file.Length;
        StartObject().Bytes("/Type/XRef/W[1 4 3]/Size "u8).Fixed(_count).Bytes("/DecodeParms<</Predictor 12/Columns 8>>"u8);
        _file.Bytes(_trailerEntries);
        EndObject(Flate.DeflateRows(_entries.Written, rowLength: 8));
        _file.Bytes("startxref\n"u8).Fixed(start).Bytes("\n%%EOF\n"u8);
    }

    private ByteWriter StartObject()
    {
        AddEntry(EntryKind.InFile, _file.Length, 0);
        return _file.Fixed(_count - 1).Bytes(" 0 obj\n<<"u8);
    }

    private void EndObject(byte[] deflated)
    {
        _file.Bytes("/Filter/FlateDecode/Length "u8).Fixed(deflated.Length).Bytes(">>\nstream\n"u8);
        _file.Bytes(deflated).Bytes("\nendstream\nendobj\n"u8);
    }

    private void AddEntry(EntryKind kind, int place, int index)
    {
        _entries.Byte((int)kind).Byte(place >> 24).Byte(place >> 16).Byte(place >> 8).Byte(place);
        _entries.Byte(index >> 16).Byte(index >> 8).Byte(index);
        _count++;
    }
}
