using PdfSharpCore.Pdf;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Builds the tree of bookmarks. Only its top level starts open.</summary>
internal sealed class PdfOutlineTree(PdfDocument document)
{
    // The root, then the latest bookmark at each depth.
    private readonly Stack<Node> _open = new();

    public void Add(List<Bookmark> bookmarks, PdfDictionary page, double pageHeight)
    {
        foreach (var bookmark in bookmarks)
        {
            if (SafeText.Heading(bookmark.Title) is not { } title)
            {
                continue;
            }

            var level = Math.Max(0, bookmark.Level);
            var parent = ParentFor(level);
            var top = (int)Math.Ceiling(pageHeight - bookmark.Y);
            var entry = document
                .NewObject()
                .With("/Title", PdfObjects.Text(title))
                .With("/Parent", parent.Entry)
                .With("/Prev", parent.Last)
                .With("/Dest", new PdfArray(document, page.Reference, new PdfLiteral("/XYZ 0"), new PdfInteger(top), new PdfInteger(0)));
            parent.Append(entry);
            _open.Push(new Node(entry, level));
        }
    }

    public void Close()
    {
        while (_open.TryPop(out var node))
        {
            node.Close();
        }
    }

    private Node ParentFor(int level)
    {
        if (_open.Count == 0)
        {
            var root = document.NewObject().With("/Type", "/Outlines");
            document.Internals.Catalog.With("/Outlines", root);
            _open.Push(new Node(root, level: -1));
        }

        while (_open.Peek().Level >= level)
        {
            _open.Pop().Close();
        }

        return _open.Peek();
    }

    private sealed class Node(PdfDictionary entry, int level)
    {
        public PdfDictionary Entry => entry;

        public int Level => level;

        public PdfDictionary? Last { get; private set; }

        private int Children { get; set; }

        public void Append(PdfDictionary child)
        {
            if (Last is null)
            {
                entry.With("/First", child);
            }
            else
            {
                Last.With("/Next", child);
            }

            Last = child;
            Children++;
        }

        public void Close()
        {
            if (Last is not null)
            {
                entry.With("/Last", Last).With("/Count", level < 0 ? Children : -Children);
            }
        }
    }
}
