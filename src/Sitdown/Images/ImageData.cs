namespace Sitdown.Images;

/// <summary>A checked picture file that holds nothing but its pixels and their colour profile.</summary>
/// <param name="Bytes">The file, which does not tell the orientation.</param>
/// <param name="Width">The pixels in a stored row.</param>
/// <param name="Height">The number of stored rows.</param>
/// <param name="Orientation">How the stored pixels are turned upright, from 1 to 8 as in EXIF.</param>
internal abstract record ImageData(byte[] Bytes, int Width, int Height, int Orientation)
{
    /// <summary>The colour profile that the file holds. It is empty if the colours are those of sRGB.</summary>
    public byte[] Profile { get; init; } = [];

    /// <summary>Whether its colours may be other than those of sRGB.</summary>
    public virtual bool NeedsConverting => Profile.Length > 0;

    public abstract string FormatName { get; }

    public abstract string MediaType { get; }

    /// <summary>The file, with an EXIF block that holds only the orientation if the pixels are not stored upright.</summary>
    public byte[] WithOrientationTag() => Orientation == Orientations.Upright ? Bytes : WithExif(Exif.Write(Orientation));

    protected abstract byte[] WithExif(byte[] exif);
}
