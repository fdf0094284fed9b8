using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Images;

namespace Sitdown.Documents;

/// <summary>A picture in a document. It keeps its proportions, unless its block states both sides.</summary>
internal sealed record ImageContent(ImageEntry Entry) : IFlowContent
{
    // A picture with no stated size is shown at 96 pixels to the inch.
    private const double PointsPerPixel = 0.75;

    public string Subject => new ImageErrors(Entry.Image.Name).Subject;

    private double Aspect => (double)Entry.Image.Width / Entry.Image.Height;

    private bool HasWidth => Entry.Block?.Width is { Value.IsAuto: false };

    private bool HasHeight => Entry.Block?.Height is { Value.IsAuto: false };

    public ContentPiece? Take(double width, double height, bool mustPlace)
    {
        if (HasHeight)
        {
            return new ContentPiece(0, (_, items, box) => Draw(items, HasWidth ? box : Fitted(box)), null);
        }

        var wanted = (HasWidth ? width : Math.Min(width, PointsPerPixel * Entry.Image.Width)) / Aspect;
        if (wanted > height && !mustPlace)
        {
            return null;
        }

        var taken = Math.Min(wanted, height);
        return new ContentPiece(taken, (_, items, box) => Draw(items, Fitted(box with { Height = taken })), null);
    }

    private Box Fitted(Box box)
    {
        var width = Math.Min(box.Width, Aspect * box.Height);
        return box with { Width = width, Height = width / Aspect };
    }

    private void Draw(List<FrameItem> items, Box box) =>
        items.OpenGroup(GroupRole.Figure, Entry.Description).Add(new ImageItem(Entry.Image, box));
}
