using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Export.Reading;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>The tags of a PDF: one Document element, which holds the elements of all pages.</summary>
internal sealed class StructureTree(ChartWords words)
{
    // The root of the tree, and the Document element.
    private const int RootObjects = 2;

    // A page has about a hundred objects.
    private const int PagesPerStream = 10;

    private readonly PageReader _reader = new(words);
    private readonly List<PageStructure> _pages = [];

    /// <summary>Adds the next page, and returns its leaves in the order of painting.</summary>
    public List<ReadingNode> Add(PageFrame page)
    {
        var reading = _reader.Read(page);
        _pages.Add(new PageStructure(reading));
        return reading.Leaves;
    }

    /// <summary>Saves a document that is otherwise complete, with the tree.</summary>
    public ArraySegment<byte> Save(PdfDocument document, List<PdfDictionary> pages, int expectedSize, RenderWorkQueue workQueue)
    {
        var root = document.Internals.GetAllObjects()[^1].Reference.ObjectNumber + 1;
        document.Internals.Catalog.With("/MarkInfo", "<</Marked true>>").With("/StructTreeRoot", MessageText.Text($"{root} 0 R"));
        var next = root + RootObjects;
        for (var i = 0; i < pages.Count; i++)
        {
            pages[i].With("/StructParents", i).With("/Tabs", "/S");
            _pages[i].FirstNumber = next;
            next += _pages[i].ObjectCount;
        }

        // Other threads pack the tags while this one saves.
        var numbers = pages.ConvertAll(page => page.Reference.ObjectNumber);
        var packing = new List<Task<PackedObjects>>();
        foreach (var batch in Enumerable.Range(0, pages.Count).Chunk(PagesPerStream))
        {
            packing.Add(workQueue.Post(() => Pack(batch)));
        }

        var saved = PdfSaver.Save(document, expectedSize);
        return new ObjectStreamAppender(document, saved, root, [PackRoot(root), .. packing.ConvertAll(workQueue.Await)]).File;

        PackedObjects Pack(int[] batch)
        {
            var stream = new ObjectStream(batch.Sum(page => _pages[page].ObjectCount));
            Array.ForEach(batch, page => _pages[page].WriteTo(stream, numbers[page], root + 1));
            return stream.Pack();
        }
    }

    private PackedObjects PackRoot(int root)
    {
        var stream = new ObjectStream(RootObjects);
        var output = stream.Start(root).Bytes("<</Type/StructTreeRoot/K "u8).Reference(root + 1).Bytes("/ParentTree<</Nums["u8);
        for (var page = 0; page < _pages.Count; page++)
        {
            output.Fixed(page).Byte(' ').Reference(_pages[page].FirstNumber);
        }

        output.Bytes("]>>/ParentTreeNextKey "u8).Fixed(_pages.Count).Bytes(">>"u8);
        stream.Start(root + 1).Bytes("<</S/Document/P "u8).Reference(root).Bytes("/K["u8);
        _pages.ForEach(page => page.WriteTopLevel(output));
        output.Bytes("]>>"u8);
        return stream.Pack();
    }
}
