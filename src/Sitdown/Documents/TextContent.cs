using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>Text that flows from page to page.</summary>
internal sealed record TextContent(string Text, Paragraph Paragraph, TextFormat Format) : IFlowContent
{
    public string Subject => "the text " + MessageText.Quote(Text);

    /// <summary>The lines that are left; null at the start.</summary>
    private TextBlock? Left { get; init; }

    public ContentPiece? Take(double width, double height, bool mustPlace)
    {
        var slot = Left is null ? TextSlot.InColumn(Paragraph, Format, width, double.PositiveInfinity) : null;
        var lines = slot?.Block ?? Left!;
        var split = lines.Split(height);
        if (split is null && !mustPlace)
        {
            return null;
        }

        var (head, tail) = split ?? (lines, null);

        return new ContentPiece(head.Height, Draw, tail is null ? null : this with { Left = tail });

        void Draw(PageFrame page, List<FrameItem> items, Box box)
        {
            head.Draw(items, box.X, box.Y, box.Width);
            slot?.Report(page, this, static content => content.Subject);
        }
    }
}
