using Sitdown.Frames;

namespace Sitdown.Export.Reading;

internal enum ReadingRole
{
    Section,
    Heading,
    Paragraph,
    Figure,
    Table,
    Row,
    HeaderCell,
    Cell,
    SeatList,
    Caption,
    Seat,
    SeatLabel,
    SeatBody,
}

/// <summary>A part of a page as it is read aloud. It is either a leaf, which stands for items of the page, or it has children.</summary>
internal sealed class ReadingNode(ReadingRole role)
{
    public ReadingRole Role { get; set; } = role;

    /// <summary>In reading order.</summary>
    public List<ReadingNode> Children
    {
        get => field ??= [];
        init;
    }

    /// <summary>What a leaf says.</summary>
    public string? Text { get; init; }

    /// <summary>The first item of a leaf, or the item of a seat.</summary>
    public FrameItem? Item { get; init; }

    /// <summary>How many items a leaf has. They are painted one after the other.</summary>
    public int ItemCount { get; set; } = 1;

    /// <summary>A leaf's place among the leaves of its page, in the order of painting; or -1.</summary>
    public int LeafNumber { get; set; } = -1;

    /// <summary>A heading's level, from 1.</summary>
    public int Level { get; set; }

    /// <summary>Whether the glyphs of a leaf spell its text, from left to right and on one line.</summary>
    public bool IsPlainlyDrawn => ItemCount == 1 && Item is GlyphRunItem { IsRightToLeft: false } run && run.Text == Text;

    /// <summary>Whether it is a leaf that says this text, however its spaces differ.</summary>
    public bool Says(string? text) =>
        text is not null && Text is not null && Item is GlyphRunItem && (Text == text || HaveSameInk(Text, text));

    private static bool HaveSameInk(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        while (true)
        {
            one = one.TrimStart();
            other = other.TrimStart();
            if (one.IsEmpty || other.IsEmpty || one[0] != other[0])
            {
                return one.IsEmpty && other.IsEmpty;
            }

            one = one[1..];
            other = other[1..];
        }
    }
}

/// <summary>What a page says.</summary>
/// <param name="Nodes">Its parts, in reading order.</param>
/// <param name="Leaves">Its leaves, in the order of painting.</param>
/// <param name="Margins">The texts of its header and footer, which are not part of the reading order.</param>
internal sealed record PageReading(List<ReadingNode> Nodes, List<ReadingNode> Leaves, List<string> Margins);
