namespace Sitdown.Images;

/// <summary>Makes smaller copies of pictures. The package Sitdown.Png has the one implementation.</summary>
internal interface IImageScaler
{
    /// <summary>A file of the same format with the stored pixels at this size. It may be called on several threads at once.</summary>
    byte[] Scale(ChartImage image, int width, int height);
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

    /// <summary>The picture at a share of its size, or as it is if that cannot be done or would save nothing.</summary>
    public static ImageData Reduce(ChartImage image, double share)
    {
        var original = image.Data;
        if (share >= 1 || Scaler is null)
        {
            return original;
        }

        var file = Scaler.Scale(image, (int)Math.Ceiling(original.Width * share), (int)Math.Ceiling(original.Height * share));
        return file.Length < original.Bytes.Length ? ImageReader.Read(file, new ImageErrors(image.Name)) : original;
    }

    // The name is a constant, so trimming and Native AOT keep the type whenever the package is referenced.
    private static IImageScaler? FindScaler()
    {
        var type = Type.GetType("Sitdown.Png.SkiaImageScaler, Sitdown.Png", throwOnError: false);
        return type is null ? null : (IImageScaler?)Activator.CreateInstance(type);
    }
}
