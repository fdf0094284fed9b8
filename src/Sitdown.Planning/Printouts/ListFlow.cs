namespace Sitdown.Printouts;

/// <summary>The rows of a section that stand in one block, under a header of their own.</summary>
/// <param name="Section">The section.</param>
/// <param name="Rows">Which of its rows.</param>
/// <param name="Top">The line of the block that the header is on, from 0.</param>
internal sealed record ListPiece(ListSection Section, Range Rows, int Top);

/// <summary>Flows the sections of a list through blocks of lines, with a free line between two sections.</summary>
internal static class ListFlow
{
    // In rows: a longer section may be divided, and no piece but its last is shorter than the second.
    private const int MostKeptWhole = 24;
    private const int ShortestPiece = 3;

    /// <param name="sections">The sections.</param>
    /// <param name="lines">The lines of a block. There are at least two.</param>
    public static List<List<ListPiece>> Blocks(IReadOnlyList<ListSection> sections, int lines)
    {
        List<List<ListPiece>> blocks =
        [
            [],
        ];
        var top = 0;
        foreach (var section in sections)
        {
            var count = section.Rows.Length;
            var first = 0;
            do
            {
                var left = count - first;
                var needed = count <= MostKeptWhole ? left : Math.Min(left, ShortestPiece);
                if (top > 0 && top + 1 + needed > lines)
                {
                    blocks.Add([]);
                    top = 0;
                }

                var taken = Math.Min(left, lines - top - 1);
                blocks[^1].Add(new ListPiece(section, first..(first + taken), top));
                first += taken;
                top += taken + 2;
            } while (first < count);
        }

        return blocks;
    }

    /// <summary>The fewest lines, up to a number that is known to do, with which the sections take no more than so many blocks.</summary>
    public static int FewestLines(IReadOnlyList<ListSection> sections, int blocks, int most)
    {
        var keptWhole = sections.Select(section => section.Rows.Length).Where(rows => rows <= MostKeptWhole);
        var least = Math.Min(most, sections.Count > 1 ? keptWhole.Append(1).Max() + 1 : 2);
        while (least < most)
        {
            var middle = (least + most) / 2;
            if (Blocks(sections, middle).Count <= blocks)
            {
                most = middle;
            }
            else
            {
                least = middle + 1;
            }
        }

        return most;
    }
}
