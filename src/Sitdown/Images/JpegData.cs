namespace Sitdown.Images;

/// <summary>A JPEG with one component for grey, three for colour, or four for CMYK, which is stored inverted.</summary>
internal sealed record JpegData(byte[] Bytes, int Width, int Height, int Orientation, int Components)
    : ImageData(Bytes, Width, Height, Orientation)
{
    public override string FormatName => "JPEG";

    public override string MediaType => "image/jpeg";

    protected override byte[] WithExif(byte[] exif)
    {
        var length = (byte)(2 + Exif.Prefix.Length + exif.Length);
        return [.. Bytes.AsSpan(0, 2), 0xFF, JpegMarker.Exif, 0, length, .. Exif.Prefix, .. exif, .. Bytes.AsSpan(2)];
    }
}
