using PdfSharpCore.Pdf;
using Sitdown.Core;
using Sitdown.Images;

namespace Sitdown.Export.Pdf;

/// <summary>A picture in the form that a PDF holds. It can be made on any thread, and is then written on the document's.</summary>
/// <param name="Source">The picture.</param>
/// <param name="Colors">A JPEG file, or a zlib stream of rows that are filtered as in a PNG.</param>
/// <param name="Channels">The samples of a pixel.</param>
/// <param name="Depth">The bits of a sample.</param>
/// <param name="Opacities">A zlib stream of filtered rows, or null if the picture is opaque.</param>
internal sealed record PdfImage(ImageData Source, byte[] Colors, int Channels, int Depth, byte[]? Opacities)
{
    /// <summary>The channels of a colour, which for a palette are not those of a pixel.</summary>
    public int ColorChannels => Source is PngData { Palette.Length: > 0 } ? 3 : Channels;

    public static PdfImage From(ImageData source)
    {
        if (source is not PngData png)
        {
            return new PdfImage(source, source.Bytes, ((JpegData)source).Components, Depth: 8, Opacities: null);
        }

        if (png is { MayBeTransparent: false, Header: { IsInterlaced: false, Depth: <= 8 } })
        {
            return new PdfImage(png, Flate.WithoutFinalLineEnd(png.Compressed), png.Header.Channels, png.Header.Depth, Opacities: null);
        }

        var pixels = new PngPixels(png);
        var isOpaque = !pixels.Opacities.AsSpan().ContainsAnyExcept(byte.MaxValue);
        var colors = Flate.DeflateRows(pixels.Colors, png.Width * pixels.ColorChannels);
        return new PdfImage(png, colors, pixels.ColorChannels, Depth: 8, isOpaque ? null : Flate.DeflateRows(pixels.Opacities, png.Width));
    }

    /// <param name="document">The PDF.</param>
    /// <param name="isArchive">Whether it is a PDF/A.</param>
    /// <param name="profile">The picture's colour profile in that PDF, if it has one.</param>
    public PdfDictionary WriteTo(PdfDocument document, bool isArchive, PdfDictionary? profile)
    {
        var space = ColorSpace(document, isArchive, profile);
        if (Source is JpegData)
        {
            var photo = NewImage(document, Depth).With("/Filter", "/DCTDecode").With("/ColorSpace", space);
            photo.CreateStream(Colors);
            return Channels == 4 ? photo.With("/Decode", "[1 0 1 0 1 0 1 0]") : photo;
        }

        var image = NewFilteredImage(document, Colors, Channels, Depth).With("/ColorSpace", space);
        if (Opacities is not null)
        {
            image.With("/SMask", NewFilteredImage(document, Opacities, channels: 1, depth: 8).With("/ColorSpace", "/DeviceGray"));
        }

        return image;
    }

    /// <summary>
    /// PDF/A forbids DeviceCMYK beside an RGB output intent. The same four inks are allowed with a function that gives their RGB.
    /// </summary>
    private static PdfArray InksAsRgb(PdfDocument document)
    {
        // The colours of the 16 mixtures of full inks, between which readers interpolate. The lowest bit is cyan.
        const int Black = 8;
        var corners = new byte[16 * 3];
        for (var i = 0; i < corners.Length; i++)
        {
            var absorbers = Black | (1 << (i % 3));
            corners[i] = ((i / 3) & absorbers) == 0 ? byte.MaxValue : byte.MinValue;
        }

        var function = document
            .NewObject()
            .With("/FunctionType", 0)
            .With("/Domain", "[0 1 0 1 0 1 0 1]")
            .With("/Range", "[0 1 0 1 0 1]")
            .With("/Size", "[2 2 2 2]")
            .With("/BitsPerSample", 8)
            .WithStream(corners);
        return new PdfArray(document, new PdfLiteral("/DeviceN[/Cyan/Magenta/Yellow/Black]/DeviceRGB "), function.Reference);
    }

    private PdfItem ColorSpace(PdfDocument document, bool isArchive, PdfDictionary? profile)
    {
        PdfItem colors = ColorChannels switch
        {
            _ when profile is not null => new PdfArray(document, new PdfName("/ICCBased"), profile.Reference),
            1 => new PdfName("/DeviceGray"),
            3 => new PdfName("/DeviceRGB"),
            _ => isArchive ? InksAsRgb(document) : new PdfName("/DeviceCMYK"),
        };
        if (Source is not PngData { Palette: { Length: > 0 } palette })
        {
            return colors;
        }

        var last = new PdfInteger((palette.Length / 3) - 1);
        return new PdfArray(document, new PdfName("/Indexed"), colors, last, document.NewObject().WithStream(palette).Reference);
    }

    private PdfDictionary NewImage(PdfDocument document, int depth) =>
        document
            .NewObject()
            .With("/Type", "/XObject")
            .With("/Subtype", "/Image")
            .With("/Width", Source.Width)
            .With("/Height", Source.Height)
            .With("/BitsPerComponent", depth);

    private PdfDictionary NewFilteredImage(PdfDocument document, byte[] deflated, int channels, int depth) =>
        NewImage(document, depth)
            .WithDeflated(deflated)
            .With("/DecodeParms", MessageText.Text($"<</Predictor 15/Colors {channels}/BitsPerComponent {depth}/Columns {Source.Width}>>"));
}
