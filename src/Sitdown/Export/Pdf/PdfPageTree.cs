using System.IO.Hashing;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>A new document with its pages and bookmarks. They are added one by one, while other threads lay out those that follow.</summary>
internal sealed class PdfPageTree
{
    // The tables of zlib fill a core's cache, so it is slow for it to take turns with the layout after every page.
    private const int BytesToCompressTogether = 32 * 1024;

    private readonly RenderWorkQueue _workQueue;
    private readonly PdfDictionary _resources;
    private readonly PdfOutlineTree _outline;
    private readonly List<PdfDictionary> _streams = [];
    private readonly List<Task<List<byte[]>>> _deflated = [];
    private List<byte[]> _waiting = [];
    private long _waitingBytes;

    public PdfPageTree(PdfDocument document, PdfResources resources, RenderWorkQueue workQueue)
    {
        // Any other mode makes each page a transparency group.
        document.Options.ColorMode = PdfColorMode.Undefined;
        Document = document;
        _workQueue = workQueue;
        _resources = resources.DictionaryIn(document);
        _outline = new PdfOutlineTree(document);
    }

    public PdfDocument Document { get; }

    public List<PdfDictionary> Pages { get; } = [];

    public void Add(PageFrame page, ReadOnlySpan<byte> content)
    {
        // A plain dictionary, because a new PdfPage asks the system for its region to choose a paper size.
        var dictionary = Document.NewObject().With("/Type", "/Page").With("/Parent", Document.Pages).With("/Resources", _resources);
        _streams.Add(Document.NewObject());
        dictionary.With("/Contents", _streams[^1]).With("/MediaBox", MediaBoxOf(page));
        Pages.Add(dictionary);
        page.Bookmarks.ForEach(bookmark => _outline.Add(bookmark, dictionary, page.Height));

        _waiting.Add(content.ToArray());
        _waitingBytes += content.Length;
        if (_waitingBytes >= BytesToCompressTogether)
        {
            CompressWaiting();
        }
    }

    /// <summary>Gives the pages their content, which is also added to a hash. Returns its length.</summary>
    public int Finish(XxHash64 hash)
    {
        CompressWaiting();
        var length = 0;
        foreach (var (stream, content) in _streams.Zip(_deflated.SelectMany(_workQueue.Await)))
        {
            stream.WithDeflated(content);
            hash.Append(content);
            length += content.Length;
        }

        // PdfSharpCore makes a PdfPage of each page in its own list, which is slow to write. It must have one, and gets no more.
        Document.Pages.PagesArray.Elements.Add(Pages[0].Reference);
        Document.Pages.With("/Kids", new PdfArray(Document, [.. Pages.Select(page => page.Reference)])).With("/Count", Pages.Count);
        return length;
    }

    // The first page becomes a PdfPage, which can read no literal.
    private PdfItem MediaBoxOf(PageFrame page)
    {
        var size = new XSize(ByteWriter.Hundredths(page.Width) / 100.0, ByteWriter.Hundredths(page.Height) / 100.0);
        return Pages.Count == 0
            ? new PdfRectangle(default(XPoint), size)
            : new PdfLiteral(PdfObjects.Numbers(0, 0, size.Width, size.Height));
    }

    private void CompressWaiting()
    {
        var batch = _waiting;
        _deflated.Add(_workQueue.Post(() => batch.ConvertAll(content => Flate.Deflate(content))));
        _waiting = [];
        _waitingBytes = 0;
    }
}
