using Sitdown.Frames;

namespace Sitdown.Export.Reading;

/// <summary>Gives the headings of a document the levels of its bookmarks, so that the first is at level 1 and no level is skipped.</summary>
internal sealed class HeadingLevels
{
    // The depths of the headings that the next one may stand under.
    private readonly Stack<int> _open = new();

    // The depth of a heading that has no bookmark.
    private int _underLastBookmark;

    public void Assign(List<ReadingNode> page, List<Bookmark> bookmarks)
    {
        var depths = new Dictionary<ReadingNode, int>();
        var leading = new List<ReadingNode>();
        foreach (var bookmark in bookmarks)
        {
            var (siblings, heading) = Texts(page).FirstOrDefault(text => !depths.ContainsKey(text.Node) && text.Node.Says(bookmark.Title));
            if (heading is null)
            {
                continue;
            }

            heading.Role = ReadingRole.Heading;
            depths.Add(heading, bookmark.Level);

            // A bookmark at the very top stands for its whole page, wherever its text is drawn.
            if (bookmark.Y == 0)
            {
                siblings.Remove(heading);
                leading.Add(heading);
            }
        }

        page.InsertRange(0, leading);
        if (bookmarks.Count > 0)
        {
            _underLastBookmark = bookmarks[^1].Level + 1;
        }

        foreach (var (_, heading) in Texts(page).Where(text => text.Node.Role == ReadingRole.Heading))
        {
            heading.Level = LevelOf(depths.GetValueOrDefault(heading, _underLastBookmark));
        }
    }

    /// <summary>The paragraphs and headings outside tables and lists, each with the list that holds it.</summary>
    private static IEnumerable<(List<ReadingNode> Siblings, ReadingNode Node)> Texts(List<ReadingNode> nodes) =>
        nodes.SelectMany(node =>
            node.Role switch
            {
                ReadingRole.Paragraph or ReadingRole.Heading => [(nodes, node)],
                ReadingRole.Section => Texts(node.Children),
                _ => [],
            }
        );

    private int LevelOf(int depth)
    {
        while (_open.TryPeek(out var above) && above >= depth)
        {
            _open.Pop();
        }

        _open.Push(depth);
        return _open.Count;
    }
}
