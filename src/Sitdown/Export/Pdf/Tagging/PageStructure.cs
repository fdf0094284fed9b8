using Sitdown.Export.Reading;

namespace Sitdown.Export.Pdf.Tagging;

/// <summary>The structure elements of one page. They keep nothing of its display list alive.</summary>
internal sealed class PageStructure
{
    private const int DeepestHeading = 6;

    private readonly List<Element> _elements;
    private readonly int[] _elementOfLeaf;

    public PageStructure(PageReading reading)
    {
        _elements = new List<Element>(CountOf(reading.Nodes));
        _elementOfLeaf = new int[reading.Leaves.Count];
        reading.Nodes.ForEach(node => Add(node, parent: -1));
    }

    /// <summary>One for each element, and before them one for the array that leads from each marked leaf to its element.</summary>
    public int ObjectCount => _elements.Count + 1;

    /// <summary>The number of its first object in the file.</summary>
    public int FirstNumber { get; set; }

    /// <summary>Writes references to the elements that have no parent on the page.</summary>
    public void WriteTopLevel(ByteWriter output) => WriteSiblings(output, 0, _elements.Count);

    public void WriteTo(ObjectStream stream, int pageObject, int documentObject)
    {
        var leaves = stream.Start(FirstNumber).Byte('[');
        Array.ForEach(_elementOfLeaf, element => leaves.Reference(FirstNumber + 1 + element));

        leaves.Byte(']');
        for (var i = 0; i < _elements.Count; i++)
        {
            var element = _elements[i];
            var output = stream.Start(FirstNumber + 1 + i).Bytes("<</S/"u8).Text(element.Type);
            output.Bytes("/P "u8).Reference(element.Parent < 0 ? documentObject : FirstNumber + 1 + element.Parent);
            if (element.Leaf >= 0)
            {
                output.Bytes("/Pg "u8).Reference(pageObject).Bytes("/K "u8).Fixed(element.Leaf);
            }
            else
            {
                WriteSiblings(output.Bytes("/K["u8), i + 1, element.End);
                output.Byte(']');
            }

            WriteProperties(output, element);
            output.Bytes(">>"u8);
        }
    }

    private static int CountOf(List<ReadingNode> nodes)
    {
        var count = nodes.Count;
        foreach (var node in nodes)
        {
            count += ContentOf(node).LeafNumber >= 0 ? 0 : CountOf(node.Children);
        }

        return count;
    }

    /// <summary>A cell or a seat's body holds a lone text itself, which saves an element.</summary>
    private static ReadingNode ContentOf(ReadingNode node)
    {
        var holdsText = node.Role is ReadingRole.Cell or ReadingRole.HeaderCell or ReadingRole.SeatBody;
        return holdsText && node.Children is [{ Role: ReadingRole.Paragraph } only] ? only : node;
    }

    private static void WriteProperties(ByteWriter output, Element element)
    {
        if (element.Type == "TH")
        {
            output.Bytes("/A<</O/Table/Scope/Column>>"u8);
        }

        if (element.Text is not null)
        {
            output.Bytes(element.Type == "Figure" ? "/Alt"u8 : "/ActualText"u8).TextString(element.Text);
        }
    }

    private static string TypeOf(ReadingNode node) =>
        node.Role switch
        {
            ReadingRole.Section => "Sect",
            ReadingRole.Heading => "H" + (char)('0' + Math.Min(node.Level, DeepestHeading)),
            ReadingRole.Figure => "Figure",
            ReadingRole.Table => "Table",
            ReadingRole.Row => "TR",
            ReadingRole.HeaderCell => "TH",
            ReadingRole.Cell => "TD",
            ReadingRole.SeatList => "L",
            ReadingRole.Caption => "Caption",
            ReadingRole.Seat => "LI",
            ReadingRole.SeatLabel => "Lbl",
            ReadingRole.SeatBody => "LBody",
            _ => "P",
        };

    /// <summary>What is said in place of a leaf's glyphs. A running text is too long for a string, and is read from its glyphs.</summary>
    private static string? ReplacementOf(ReadingNode leaf)
    {
        const int Longest = 10_000;
        var isNeeded = leaf.LeafNumber >= 0 && !leaf.IsPlainlyDrawn && leaf.Text!.Length <= Longest;
        return isNeeded ? SafeText.Clean(leaf.Text!) : null;
    }

    private void Add(ReadingNode node, int parent)
    {
        var content = ContentOf(node);
        var index = _elements.Count;
        _elements.Add(new Element(TypeOf(node), parent, content.LeafNumber, ReplacementOf(content)));
        if (content.LeafNumber >= 0)
        {
            _elementOfLeaf[content.LeafNumber] = index;
        }
        else
        {
            foreach (var child in node.Children)
            {
                Add(child, index);
            }
        }

        _elements[index] = _elements[index] with { End = _elements.Count };
    }

    private void WriteSiblings(ByteWriter output, int first, int end)
    {
        for (var sibling = first; sibling < end; sibling = _elements[sibling].End)
        {
            output.Reference(FirstNumber + 1 + sibling);
        }
    }

    /// <summary>The descendants of an element follow it, up to the index <c>End</c>. <c>Parent</c> and <c>Leaf</c> may be -1.</summary>
    private readonly record struct Element(string Type, int Parent, int Leaf, string? Text, int End = 0);
}
