using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Builds the tree of bookmarks. Only its top level starts open.</summary>
internal sealed class PdfOutlineTree(PdfDocument document)
{
    // The root, then the latest bookmark at each depth.
    private readonly Stack<Node> _open = new();

    public void Add(Bookmark bookmark, PdfDictionary page, double pageHeight)
    {
        if (SafeText.Heading(bookmark.Title) is not { } title)
        {
            return;
        }

        var level = Math.Max(0, bookmark.Level);
        var (parent, parentLevel, siblings) = ParentFor(level);
        var top = (int)Math.Ceiling(pageHeight - bookmark.Y);
        var entry = document
            .NewObject()
            .With("/Title", PdfObjects.Text(title))
            .With("/Parent", parent)
            .With("/Prev", siblings.LastOrDefault())
            .With("/Dest", new PdfArray(document, page.Reference, new PdfLiteral($"/XYZ 0 {MessageText.Number(top)} 0")));

        siblings.LastOrDefault()?.With("/Next", entry);
        siblings.Add(entry);
        parent.With("/First", siblings[0]).With("/Last", entry).With("/Count", parentLevel < 0 ? siblings.Count : -siblings.Count);
        _open.Push(new Node(entry, level, []));
    }

    private Node ParentFor(int level)
    {
        if (_open.Count == 0)
        {
            var root = document.NewObject().With("/Type", "/Outlines");
            document.Internals.Catalog.With("/Outlines", root);
            _open.Push(new Node(root, Level: -1, []));
        }

        while (_open.Peek().Level >= level)
        {
            _open.Pop();
        }

        return _open.Peek();
    }

    private sealed record Node(PdfDictionary Entry, int Level, List<PdfDictionary> Children);
}
