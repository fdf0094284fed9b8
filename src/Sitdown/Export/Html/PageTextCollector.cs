using Sitdown.Frames;

namespace Sitdown.Export.Html;

/// <summary>Finds a page's seats, and joins the glyph runs outside them into lines of text.</summary>
internal sealed class PageTextCollector : IFrameVisitor
{
    private readonly List<GlyphRunItem> _openLine = [];

    private PageTextCollector() { }

    public List<string> Lines { get; } = [];

    public List<SeatItem> Seats { get; } = [];

    public static PageTextCollector Collect(PageFrame page)
    {
        var collector = new PageTextCollector();
        collector.VisitAll(page.Items);
        collector.EndLine();
        return collector;
    }

    public void Visit(BoxItem box) { }

    public void Visit(PathItem path) { }

    public void Visit(ImageItem image) { }

    public void Visit(ClipItem clip) => this.VisitAll(clip.Items);

    public void Visit(SeatItem seat) => Seats.Add(seat);

    public void Visit(GlyphRunItem run)
    {
        if (run.Glyphs.Length == 0)
        {
            return;
        }

        if (_openLine.Count > 0 && !Continues(_openLine[^1], run))
        {
            EndLine();
        }

        _openLine.Add(run);
    }

    // A group has coordinates of its own, so no line runs into it or out of it.
    public void Visit(GroupItem group)
    {
        EndLine();
        if (group.ExposesItems)
        {
            this.VisitAll(group.Items);
            EndLine();
        }
        else if (group.Description is { } description)
        {
            Lines.Add(description);
        }
    }

    private static bool Continues(GlyphRunItem before, GlyphRunItem run)
    {
        var last = before.Glyphs[^1];
        var end = before.X + last.X + (before.Face.Advance(last.Id) * before.Size);
        var gap = run.X + run.Glyphs[0].X - end;
        var sharesBaseline = Math.Abs(run.Y - before.Y) < run.Size / 10;
        return sharesBaseline && Math.Abs(gap) < run.Size;
    }

    private void EndLine()
    {
        if (_openLine.Count == 0)
        {
            return;
        }

        // The runs of a line come from left to right, which is backwards for a line that is mostly written from the right.
        var rightToLeftExcess = _openLine.Sum(run => run.IsRightToLeft ? run.Text.Length : -run.Text.Length);
        if (rightToLeftExcess > 0)
        {
            _openLine.Reverse();
        }

        Lines.Add(string.Concat(_openLine.Select(run => run.Text)));
        _openLine.Clear();
    }
}
