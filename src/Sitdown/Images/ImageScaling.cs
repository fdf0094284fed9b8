namespace Sitdown.Images;

/// <summary>Decodes pictures. The package Sitdown.Png has the one implementation, which may be called on several threads at once.</summary>
internal interface IImageScaler
{
    /// <summary>A file of the same format, in sRGB, with the stored pixels in a window at a share of their size.</summary>
    byte[] Scale(ChartImage image, ImageWindow window, double share);

    bool HasAllPixels(JpegData jpeg);

    /// <summary>Whether the picture's profile is that of sRGB.</summary>
    bool IsSrgb(ImageData image);
}

/// <summary>Decides how many of a picture's pixels a page needs.</summary>
internal static class ImageScaling
{
    private const double PixelsPerPoint = 300 / 72.0;

    // A tiny photo still has to bear some zooming on a screen.
    private const double FewestPixelsAcross = 160;

    // To save less than this is not worth compressing a photo a second time.
    private const double LargestShare = 2 / 3.0;

    /// <summary>Null unless the program references Sitdown.Png.</summary>
    public static IImageScaler? Scaler { get; } = FindScaler();

    /// <summary>The share of its width and height that a picture needs if a pixel is drawn so large; 1 if it is to stay as it is.</summary>
    public static double NeededShare(ChartImage image, double pointsPerPixel)
    {
        var share = Math.Max(pointsPerPixel * PixelsPerPoint, FewestPixelsAcross / Math.Min(image.Width, image.Height));
        return share <= LargestShare ? share : 1;
    }

    /// <summary>
    /// What a file holds of a picture: its window, at a share of its size and in sRGB. One that needs no change stays as it is.
    /// </summary>
    public static ImageData Reduce(ChartImage image, ImageWindow window, double share)
    {
        var original = image.Data;
        if (Scaler is null)
        {
            return original;
        }

        var mustChange = !window.IsWhole || (original.NeedsConverting && !Scaler.IsSrgb(original));
        if (share >= 1 && !mustChange)
        {
            return original;
        }

        var file = Scaler.Scale(image, window, share);
        return mustChange || file.Length < original.Bytes.Length ? ImageReader.Read(file, new ImageErrors(image.Name)) : original;
    }

    // The name is a constant, so trimming and Native AOT keep the type whenever the package is referenced.
    private static IImageScaler? FindScaler()
    {
        var type = Type.GetType("Sitdown.Png.SkiaImageScaler, Sitdown.Png", throwOnError: false);
        return type is null ? null : (IImageScaler?)Activator.CreateInstance(type);
    }
}
