namespace Sitdown.Images;

/// <summary>A PNG.</summary>
/// <param name="Bytes">The file.</param>
/// <param name="Header">How its pixels are stored.</param>
/// <param name="Orientation">How they are turned upright.</param>
/// <param name="Palette">Three bytes for each colour. It is empty unless the pixels are indexes.</param>
/// <param name="Transparency">The opacities of the first colours of the palette, or the one colour that is clear. It may be empty.</param>
/// <param name="Compressed">The zlib stream of the filtered rows, which is a part of the file.</param>
internal sealed record PngData(
    byte[] Bytes,
    PngHeader Header,
    int Orientation,
    byte[] Palette,
    byte[] Transparency,
    ArraySegment<byte> Compressed
) : ImageData(Bytes, Header.Width, Header.Height, Orientation)
{
    public override string FormatName => "PNG";

    public override string MediaType => "image/png";

    public bool MayBeTransparent => Header.HasAlphaChannel || Transparency.Length > 0;

    protected override byte[] WithExif(byte[] exif) => PngChunks.Insert(Bytes, "eXIf"u8, exif);
}
