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

    // A stream is closed at the end of the page that brings it to this many objects.
    private const int ObjectsPerStream = 1000;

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
        var root = document.Internals.GetAllObjects().Length + 1;
        document.Internals.Catalog.With("/MarkInfo", "<</Marked true>>").With("/StructTreeRoot", MessageText.Text($"{root} 0 R"));
        for (var i = 0; i < pages.Count; i++)
        {
            pages[i].With("/StructParents", i).With("/Tabs", "/S");
        }

        // Saving gives the pages their final numbers.
        var saved = PdfSaver.Save(document, expectedSize);
        var pageObjects = pages.ConvertAll(page => page.Reference.ObjectNumber);
        var firstNumbers = FirstNumbers(root + RootObjects);
        var packed = workQueue.Map(Batches(), batch => Pack(batch, firstNumbers, pageObjects, root + 1));
        return ObjectStreamAppender.Append(saved, root, [PackRoot(root, firstNumbers), .. packed]);
    }

    private int[] FirstNumbers(int next)
    {
        var numbers = new int[_pages.Count];
        for (var page = 0; page < numbers.Length; page++)
        {
            numbers[page] = next;
            next += _pages[page].ObjectCount;
        }

        return numbers;
    }

    private List<Range> Batches()
    {
        var batches = new List<Range>();
        var first = 0;
        var objects = 0;
        for (var end = 1; end <= _pages.Count; end++)
        {
            objects += _pages[end - 1].ObjectCount;
            if (objects >= ObjectsPerStream || end == _pages.Count)
            {
                batches.Add(first..end);
                first = end;
                objects = 0;
            }
        }

        return batches;
    }

    private PackedObjects Pack(Range pages, int[] firstNumbers, List<int> pageObjects, int documentObject)
    {
        var stream = new ObjectStream();
        for (var page = pages.Start.Value; page < pages.End.Value; page++)
        {
            _pages[page].WriteTo(stream, firstNumbers[page], pageObjects[page], documentObject);
        }

        return stream.Pack();
    }

    private PackedObjects PackRoot(int root, int[] firstNumbers)
    {
        var stream = new ObjectStream();
        var output = stream.Start(root).Bytes("<</Type/StructTreeRoot/K "u8).Reference(root + 1).Bytes("/ParentTree<</Nums["u8);
        for (var page = 0; page < _pages.Count; page++)
        {
            output.Fixed(page).Byte(' ').Reference(firstNumbers[page]);
        }

        output.Bytes("]>>/ParentTreeNextKey "u8).Fixed(_pages.Count).Bytes(">>"u8);
        stream.Start(root + 1).Bytes("<</S/Document/P "u8).Reference(root).Bytes("/K["u8);
        for (var page = 0; page < _pages.Count; page++)
        {
            _pages[page].WriteTopLevel(output, firstNumbers[page]);
        }

        output.Bytes("]>>"u8);
        return stream.Pack();
    }
}
