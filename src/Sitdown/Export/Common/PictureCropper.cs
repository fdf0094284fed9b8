using System.Collections.Immutable;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Images;

namespace Sitdown.Export;

/// <summary>
/// Sees to it that a file holds no part of a picture that its page hides, beyond a thin edge. A picture is cropped where there is a
/// decoder, and is otherwise drawn small enough to show whole.
/// </summary>
internal static class PictureCropper
{
    // A share of each side. It lets a photo of 3 by 4 fill a frame of 4 by 5 with round corners.
    private const double ThinEdge = 0.04;

    private const double ShrinkStep = 0.98;

    private static readonly ConvexPolygon Core = ConvexPolygon.Of(new Box(0, 0, 1, 1).Inside(ThinEdge));

    public static PageFrame Crop(PageFrame page)
    {
        for (var i = 0; i < page.Items.Count; i++)
        {
            page.Items[i] = Cropped(page.Items[i], Transform.Identity, []);
        }

        return page;
    }

    private static FrameItem Cropped(FrameItem item, Transform toPage, ImmutableStack<Clip> clips) =>
        item switch
        {
            { HasPicture: false } => item,
            ImageItem image when Shown(image, toPage, clips) is { } shown => new ClipItem(PathStep.Around(shown.Box), [shown]),
            ImageItem => new GroupItem(Transform.Identity, []),
            GroupItem group => WithItemsCropped(group, group.Transform.Then(toPage), clips),
            ClipItem clip => WithItemsCropped(clip, toPage, clips.Push(new Clip(clip.Steps, toPage))),
            ParentItem parent => WithItemsCropped(parent, toPage, clips),
            _ => item,
        };

    private static ParentItem WithItemsCropped(ParentItem parent, Transform toPage, ImmutableStack<Clip> clips) =>
        parent with
        {
            Items = [.. parent.Items.Select(item => Cropped(item, toPage, clips))],
        };

    /// <summary>Null if nothing of it shows.</summary>
    private static ImageItem? Shown(ImageItem image, Transform toPage, ImmutableStack<Clip> clips)
    {
        var fromPage = toPage.Inverse();
        var outlines = clips.Select(clip => ConvexPolygon.Of(clip.Outline).Mapped(clip.ToPage.Then(fromPage)));
        var visible = outlines.Aggregate(ConvexPolygon.Of(image.Box), (rest, outline) => rest.Within(outline));
        if (image.Box is not { Width: > 0, Height: > 0 } || visible.IsEmpty)
        {
            return null;
        }

        if (Shows(image, visible))
        {
            return image;
        }

        var inPixels = visible.Mapped(image.Placement.Inverse());
        return ImageScaling.Scaler is null
            ? Shrunk(image, visible)
            : image with
            {
                Window = ImageWindow.Around(inPixels, image.Image.Data),
            };
    }

    private static bool Shows(ImageItem image, ConvexPolygon visible) => visible.Contains(Core.Mapped(image.Placement));

    private static ImageItem? Shrunk(ImageItem image, ConvexPolygon visible)
    {
        var frame = visible.Bounds;
        var (width, height) = (image.Image.Width, image.Image.Height);
        for (var scale = Math.Min(frame.Width / width, frame.Height / height); scale * Math.Max(width, height) > 0.1; scale *= ShrinkStep)
        {
            var smaller = image with { Box = frame.Centered(scale * width, scale * height) };
            if (Shows(smaller, visible))
            {
                return smaller;
            }
        }

        return null;
    }

    private readonly record struct Clip(PathStep[] Outline, Transform ToPage);
}
