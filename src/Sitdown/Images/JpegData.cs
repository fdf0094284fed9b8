namespace Sitdown.Images;

/// <summary>A JPEG with one component for grey, three for colour, or four for CMYK, which is stored inverted.</summary>
internal sealed record JpegData(byte[] Bytes, int Width, int Height, int Orientation, int Components)
    : ImageData(Bytes, Width, Height, Orientation)
{
    public override string FormatName => "JPEG";

    public override string MediaType => "image/jpeg";

    /// <summary>Whether the file had no end marker. Only a decoder can tell whether pixels are missing too.</summary>
    public bool MayBeCutShort { get; init; }

    public override bool NeedsConverting => base.NeedsConverting || Components == 4;

    protected override byte[] WithExif(byte[] exif) =>
        [.. Bytes.AsSpan(0, 2), .. JpegSegments.Create(JpegMarker.Exif, [.. Exif.Prefix, .. exif]), .. Bytes.AsSpan(2)];
}
