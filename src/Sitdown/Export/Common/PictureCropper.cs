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

    private static readonly Polygon Core = Polygon.Of(new Box(0, 0, 1, 1).Inside(ThinEdge));

    public static void Crop(PageFrame page)
    {
        for (var i = 0; i < page.Items.Count; i++)
        {
            page.Items[i] = Cropped(page.Items[i], Transform.Identity, []);
        }
    }

    /// <summary>What holds no picture that changes is not copied.</summary>
    private static FrameItem Cropped(FrameItem item, Transform toPage, ImmutableStack<Clip> clips) =>
        item switch
        {
            ImageItem { IsVisible: true } image => Cropped(image, toPage, clips),
            GroupItem group when Changed(group.Items, group.Transform.Then(toPage), clips) is { } items => group with { Items = items },
            ClipItem clip when Changed(clip.Items, toPage, clips.Push(new Clip(clip.Steps, toPage))) is { } items => clip with
            {
                Items = items,
            },
            SeatItem seat when Changed(seat.Items, toPage, clips) is { } items => seat with { Items = items },
            _ => item,
        };

    private static FrameItem[]? Changed(IReadOnlyList<FrameItem> items, Transform toPage, ImmutableStack<Clip> clips)
    {
        FrameItem[]? changed = null;
        for (var i = 0; i < items.Count; i++)
        {
            var item = Cropped(items[i], toPage, clips);
            if (!ReferenceEquals(item, items[i]))
            {
                changed ??= [.. items];
                changed[i] = item;
            }
        }

        return changed;
    }

    private static ImageItem Cropped(ImageItem image, Transform toPage, ImmutableStack<Clip> clips)
    {
        var fromPage = toPage.Inverse();
        var outlines = clips.Select(clip => Polygon.Of(clip.Outline).Mapped(clip.ToPage.Then(fromPage)));
        var visible = outlines.Aggregate(Polygon.Of(image.Box), (rest, outline) => rest.Within(outline));
        if (visible.IsEmpty)
        {
            return image with { Box = default };
        }

        if (Shows(image, visible))
        {
            return image;
        }

        if (ImageScaling.Scaler is null)
        {
            return Shrunk(image, visible);
        }

        return image with
        {
            Window = ImageWindow.Around(visible.Mapped(image.Placement.Inverse()), image.Image.Data),
        };
    }

    private static bool Shows(ImageItem image, Polygon visible) => visible.Contains(Core.Mapped(image.Placement));

    private static ImageItem Shrunk(ImageItem image, Polygon visible)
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

        return image with
        {
            Box = default,
        };
    }

    private readonly record struct Clip(PathStep[] Outline, Transform ToPage);
}
