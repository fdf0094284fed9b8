using System.Text;
using PdfSharpCore.Pdf;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>
/// Adds object streams to a file that PdfSharpCore has saved, and replaces its cross-reference table with a stream that also lists
/// their objects. PdfSharpCore cannot write either, and a page has a hundred structure elements.
/// </summary>
internal sealed class ObjectStreamAppender
{
    private const int EntryLength = 8;

    private readonly ByteWriter _file;
    private readonly ByteWriter _entries;

    /// <param name="document">The document, which knows where its objects were saved.</param>
    /// <param name="saved">Its file.</param>
    /// <param name="firstNumber">The objects of the streams are numbered in order from this one, past those of the file.</param>
    /// <param name="streams">The streams.</param>
    public ObjectStreamAppender(PdfDocument document, ArraySegment<byte> saved, int firstNumber, PackedObjects[] streams)
    {
        var objects = saved.AsSpan(0, saved.AsSpan().LastIndexOf("\nxref"u8) + 1);
        _file = new ByteWriter(saved.Count + streams.Sum(stream => stream.Deflated.Length + stream.Count + 128)).Bytes(objects);
        _entries = new ByteWriter(EntryLength * (firstNumber + streams.Sum(stream => stream.Count + 1) + 1));
        AddEntry(EntryKind.Free, 0, ushort.MaxValue);
        foreach (var written in document.Internals.GetAllObjects())
        {
            AddEntry(EntryKind.InFile, (int)written.Reference.Position, 0);
        }

        if (Count != firstNumber)
        {
            throw new InvalidOperationException("PdfSharpCore saved other objects than it was given.");
        }

        AddStreams(streams);
        AddCrossReferences(document);
    }

    private enum EntryKind
    {
        Free,
        InFile,
        InStream,
    }

    public ArraySegment<byte> File => _file.Written;

    private int Count => _entries.Length / EntryLength;

    private void AddStreams(PackedObjects[] streams)
    {
        var firstStream = Count + streams.Sum(stream => stream.Count);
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

    private void AddCrossReferences(PdfDocument document)
    {
        var start = _file.Length;
        var id = Convert.ToHexString(Encoding.Latin1.GetBytes(document.Internals.FirstDocumentID));
        StartObject().Bytes("/Type/XRef/W[1 4 3]/Size "u8).Fixed(Count).Bytes("/DecodeParms<</Predictor 12/Columns 8>>"u8);
        _file.Text($"/ID[<{id}><{id}>]/Info ").Reference(document.Info.Reference.ObjectNumber);
        _file.Bytes("/Root "u8).Reference(document.Internals.Catalog.Reference.ObjectNumber);
        EndObject(Flate.DeflateRows(_entries.Written, EntryLength));
        _file.Bytes("startxref\n"u8).Fixed(start).Bytes("\n%%EOF\n"u8);
    }

    private ByteWriter StartObject()
    {
        AddEntry(EntryKind.InFile, _file.Length, 0);
        return _file.Fixed(Count - 1).Bytes(" 0 obj\n<<"u8);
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
    }
}
