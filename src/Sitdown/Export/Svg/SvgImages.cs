using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>The pictures of one file. They are written last, when it is known how large each has to be.</summary>
internal sealed class SvgImages
{
    /// <summary>Every picture is defined as a square of this side, which each use stretches.</summary>
    private const double Side = 100;

    private readonly ImageSet _images = new();

    /// <summary>Writes the picture, unclipped, for an item inside groups that enlarge it by <paramref name="scale"/>.</summary>
    public void WriteUse(ByteWriter output, ImageItem item, double scale)
    {
        var placement = new Transform(1 / Side, 0, 0, 1 / Side, 0, 0).Then(item.WindowPlacement);
        output.Bytes("<use xlink:href=\"#"u8).Text(IdOf(_images.Use(item, scale))).Byte('"').Matrix(placement).Bytes("/>"u8);
    }

    public void WriteDefinitions(ByteWriter output, RenderWorkQueue workQueue)
    {
        if (_images.Entries.Count == 0)
        {
            return;
        }

        var files = workQueue.Map(_images.Entries, entry => entry.Reduce());
        output.Bytes("<defs>\n"u8);
        foreach (var entry in _images.Entries)
        {
            var file = files[entry.Number];
            output.Bytes("<image"u8).Attribute("id"u8, IdOf(entry)).Attribute("width"u8, Side).Attribute("height"u8, Side);
            output.Bytes(" preserveAspectRatio=\"none\" xlink:href=\"data:"u8).Text(file.MediaType).Bytes(";base64,"u8);
            output.Base64(file.Bytes).Bytes("\"/>\n"u8);
        }

        output.Bytes("</defs>\n"u8);
    }

    // The same pixels may be used with two orientations.
    private static string IdOf(ImageSet.Entry entry) =>
        $"i{entry.Fingerprint.Letters(SvgDefinitions.IdLength)}{(char)('0' + entry.Image.Data.Orientation)}";
}
