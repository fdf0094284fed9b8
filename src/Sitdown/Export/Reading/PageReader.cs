using Sitdown.Frames;

namespace Sitdown.Export.Reading;

/// <summary>Works out what the pages of one document say, and in what order. Lines and boxes say nothing.</summary>
internal sealed class PageReader(ChartWords words) : IFrameVisitor
{
    private readonly HeadingLevels _headings = new();
    private readonly SeatLists _seats = new();
    private PageReading _page = new([], [], []);

    // The children of the group that is being visited.
    private List<ReadingNode> _nodes = [];
    private ReadingNode? _openText;

    /// <summary>Takes the pages in order.</summary>
    public PageReading Read(PageFrame page)
    {
        _page = new PageReading([], [], []);
        _page.Nodes.AddRange(_seats.Gather(NodesOf(page.Items)));
        _headings.Assign(_page.Nodes, page.Bookmarks);
        for (var i = 0; i < _page.Leaves.Count; i++)
        {
            _page.Leaves[i].LeafNumber = i;
        }

        return _page;
    }

    public void Visit(BoxItem box) => _openText = null;

    public void Visit(PathItem path) => _openText = null;

    public void Visit(GlyphRunItem run)
    {
        if (run.Starts is null && _openText is not null)
        {
            _openText.ItemCount++;
            return;
        }

        var text = run.Starts?.Text ?? run.Text;
        _openText = new ReadingNode(ReadingRole.Paragraph) { Text = text, Item = run };
        if (!string.IsNullOrWhiteSpace(text))
        {
            AddLeaf(_openText);
        }
    }

    public void Visit(ImageItem image)
    {
        _openText = null;
        AddLeaf(new ReadingNode(ReadingRole.Figure) { Text = words.Photo, Item = image });
    }

    public void Visit(ClipItem clip) => VisitApart(clip.Items);

    public void Visit(SeatItem seat)
    {
        var firstLeaf = _page.Leaves.Count;
        var content = NodesOf(seat.Items);
        if (content.Count == 0 && !seat.IsBlocked)
        {
            return;
        }

        var label = content.Count == 1 && seat.Name == seat.Label ? null : TakeLabel(content, seat.Label);
        content = content.Count > 1 ? InSeatOrder(content, seat.Name) : content;
        if (seat.IsBlocked)
        {
            content.Insert(0, Unseen(words.Blocked));
        }

        label ??= Unseen(seat.Label);
        label.Role = ReadingRole.SeatLabel;
        var body = new ReadingNode(ReadingRole.SeatBody) { Children = content };
        _nodes.Add(new ReadingNode(ReadingRole.Seat) { Item = seat, Children = [label, body] });

        // What is not drawn as text is still said: it is a leaf with nothing in it, at the start of the seat.
        ReadingNode Unseen(string text)
        {
            var leaf = new ReadingNode(ReadingRole.Paragraph) { Text = text, Item = seat };
            _page.Leaves.Insert(firstLeaf, leaf);
            return leaf;
        }
    }

    public void Visit(GroupItem group)
    {
        _openText = null;
        switch (group.Role)
        {
            case GroupRole.Figure when group.Description is { } description:
                AddLeaf(new ReadingNode(ReadingRole.Figure) { Text = description, Item = group });
                break;
            case GroupRole.Content or GroupRole.Figure:
                VisitApart(group.Items);
                break;

            case GroupRole.PageMargin:
                _page.Margins.AddRange(group.Items.OfType<GlyphRunItem>().Select(run => run.Starts?.Text).OfType<string>());
                break;
            case GroupRole.Section when _seats.Gather(NodesOf(group.Items)) is [_, ..] children:
                _nodes.Add(new ReadingNode(ReadingRole.Section) { Children = children });
                break;
            case GroupRole.Heading:
                var nodes = NodesOf(group.Items);
                nodes.Find(node => node.Role == ReadingRole.Paragraph)?.Role = ReadingRole.Heading;
                _nodes.AddRange(nodes);
                break;
            case GroupRole.Row or GroupRole.HeaderRow:
                AddRow(group);
                break;
            case GroupRole.Cell:
                _nodes.Add(new ReadingNode(ReadingRole.Cell) { Children = NodesOf(group.Items) });
                break;
        }
    }

    private static ReadingNode? TakeLabel(List<ReadingNode> content, string label)
    {
        foreach (var node in content)
        {
            if (node.Says(label))
            {
                content.Remove(node);
                return node;
            }
        }

        return null;
    }

    /// <summary>The name is read first, and the photo last.</summary>
    private static List<ReadingNode> InSeatOrder(List<ReadingNode> content, string? name) =>
        [.. content.OrderBy(node => !node.Says(name)).ThenBy(node => node.Role == ReadingRole.Figure)];

    private void AddLeaf(ReadingNode leaf)
    {
        _nodes.Add(leaf);
        _page.Leaves.Add(leaf);
    }

    private void AddRow(GroupItem group)
    {
        var cells = NodesOf(group.Items);
        var isHeader = group.Role == GroupRole.HeaderRow;
        if (isHeader)
        {
            cells.ForEach(cell => cell.Role = ReadingRole.HeaderCell);
        }

        var continuesTable =
            !isHeader && _nodes is [.., { Role: ReadingRole.Table } last] && last.Children[0].Children.Count == cells.Count;
        if (!continuesTable)
        {
            _nodes.Add(new ReadingNode(ReadingRole.Table));
        }

        _nodes[^1].Children.Add(new ReadingNode(ReadingRole.Row) { Children = cells });
    }

    private List<ReadingNode> NodesOf(IReadOnlyList<FrameItem> items)
    {
        var outer = _nodes;
        var inner = new List<ReadingNode>(items.Count);
        _nodes = inner;
        VisitApart(items);
        _nodes = outer;
        return inner;
    }

    /// <summary>No text runs into the items or out of them.</summary>
    private void VisitApart(IReadOnlyList<FrameItem> items)
    {
        _openText = null;
        this.VisitAll(items);
        _openText = null;
    }
}
