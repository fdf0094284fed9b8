using Sitdown.Export.Reading;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>Marks everything in a tagged page's content stream: each leaf with its number, and all else as an artifact.</summary>
/// <param name="output">The content stream.</param>
/// <param name="leaves">The page's leaves, in the order of painting.</param>
/// <param name="endText">Ends the open text object, since a mark must not straddle one.</param>
internal sealed class MarkedContent(ByteWriter output, List<ReadingNode> leaves, Action endText)
{
    private int _nextLeaf;
    private int _itemsLeftInLeaf;
    private Mark _open;

    private enum Mark
    {
        None,
        Leaf,
        Artifact,
    }

    /// <summary>Is called right before an item is painted.</summary>
    public void Enter(FrameItem item)
    {
        if (TryOpenLeaves(item))
        {
            return;
        }

        if (_itemsLeftInLeaf > 0)
        {
            _itemsLeftInLeaf--;
        }
        else if (item is GroupItem { Role: GroupRole.PageMargin })
        {
            Open(Mark.Artifact).Bytes("/Artifact<</Type/Pagination>>BDC\n"u8);
        }
        else if (_open != Mark.Artifact)
        {
            Open(Mark.Artifact).Bytes("/Artifact BMC\n"u8);
        }
    }

    /// <summary>Marks the leaves that start at an item. A seat may have several, which are empty.</summary>
    public bool TryOpenLeaves(FrameItem item)
    {
        var first = _nextLeaf;
        for (; _nextLeaf < leaves.Count && ReferenceEquals(leaves[_nextLeaf].Item, item); _nextLeaf++)
        {
            var leaf = leaves[_nextLeaf];
            Open(Mark.Leaf).Bytes(leaf.Role == ReadingRole.Figure ? "/Figure"u8 : "/P"u8);
            output.Bytes("<</MCID "u8).Fixed(_nextLeaf).Bytes(">>BDC\n"u8);
            _itemsLeftInLeaf = leaf.ItemCount - 1;
            if (item is not SeatItem)
            {
                _nextLeaf++;
                break;
            }
        }

        return _nextLeaf > first;
    }

    /// <summary>Is called before the graphics state is saved or restored, and at the end of the page.</summary>
    public void Close()
    {
        if (_open != Mark.None)
        {
            endText();
            output.Bytes("EMC\n"u8);
            _open = Mark.None;
        }
    }

    private ByteWriter Open(Mark mark)
    {
        Close();
        _open = mark;
        return output;
    }
}
