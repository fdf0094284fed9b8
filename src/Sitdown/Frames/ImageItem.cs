using Sitdown.Geometry;
using Sitdown.Images;

namespace Sitdown.Frames;

/// <summary>A picture, the right way up, which is cropped about its centre to fill the box.</summary>
/// <remarks>An exporter draws all of its window: on a finished page, a clip stands round it.</remarks>
internal sealed record ImageItem(ChartImage Image, Box Box) : FrameItem
{
    /// <summary>The part of it that shows, and so is all that a file may hold.</summary>
    public ImageWindow Window { get; init; } = ImageWindow.Whole;

    public double PointsPerPixel => Math.Max(Box.Width / Image.Width, Box.Height / Image.Height);

    /// <summary>Maps the unit square of the stored pixels, whose first row is at 0, to where the whole picture would lie.</summary>
    public Transform Placement
    {
        get
        {
            var whole = Box.Centered(Image.Width * PointsPerPixel, Image.Height * PointsPerPixel);
            return Orientations.ToUpright(Image.Data.Orientation).Then(Transform.Onto(whole));
        }
    }

    /// <summary>Maps the unit square of the pixels in the <see cref="Window"/> to where they lie.</summary>
    public Transform WindowPlacement => Transform.Onto(Window.Bounds).Then(Placement);

    public override bool HasPicture => true;

    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}
