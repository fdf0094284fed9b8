using System.Runtime.InteropServices;
using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>
/// The glyph outlines, clip paths, pictures and repeated drawings of one file, each written once.
/// </summary>
/// <param name="isWholePage">
/// Whether nothing else shares the web page, so that ids may be short. Otherwise an id is a hash of its shape, and pictures that are
/// pasted into one page cannot take each other's glyphs.
/// </param>
internal sealed class SvgDefinitions(bool isWholePage)
{
    public const double UnitsPerEm = 1000;

    private const int IdLength = 9;
    private const int MostUsesInPlace = 2;

    // Every picture is defined as a square of this side, which each use stretches.
    private const double PictureSide = 100;

    private readonly Dictionary<(FontFace Face, ushort Glyph), string?> _glyphs = [];
    private readonly Dictionary<string, string> _idOfHash = [];
    private readonly Dictionary<string, int> _uses = [];
    private readonly ImageSet _images = new();
    private readonly ByteWriter _shape = new();
    private readonly ByteWriter _definitions = new();

    /// <summary>The id of a glyph's outline, or null if it has none.</summary>
    public string? Glyph(FontFace face, ushort glyph)
    {
        if (!_glyphs.TryGetValue((face, glyph), out var id))
        {
            var outline = face.Outline(glyph);
            id = outline.Length == 0 ? null : Define('g', "<path"u8, _shape.PathData(outline, UnitsPerEm, decimals: 1).Bytes("/>"u8));
            _glyphs.Add((face, glyph), id);
        }

        return id;
    }

    public string Clip(PathStep[] steps) => Define('c', "<clipPath"u8, _shape.Bytes("><path"u8).PathData(steps).Bytes("/></clipPath>"u8));

    /// <summary>The id of a group with this content.</summary>
    public string Drawing(ReadOnlySpan<byte> content) => Define('d', "<g"u8, _shape.Byte('>').Bytes(content).Bytes("</g>"u8));

    /// <summary>Counts a use of some content, and tells whether it is common enough to be worth a definition.</summary>
    public bool IsFrequent(ReadOnlySpan<byte> content) =>
        ++CollectionsMarshal.GetValueRefOrAddDefault(_uses, Fingerprint.Of(content, IdLength), out _) > MostUsesInPlace;

    /// <summary>Starts an element that draws a definition. HTML needs no namespace for that.</summary>
    public ByteWriter StartUse(ByteWriter output, string id) =>
        output.Bytes(isWholePage ? "<use href=\"#"u8 : "<use xlink:href=\"#"u8).Text(id).Byte('"');

    /// <summary>Writes the use of a picture, inside groups that enlarge it by <paramref name="scale"/>.</summary>
    public void UsePicture(ByteWriter output, ImageItem item, double scale)
    {
        var placement = new Transform(1 / PictureSide, 0, 0, 1 / PictureSide, 0, 0).Then(item.WindowPlacement);
        StartUse(output, _images.Use(item, scale).Name).Matrix(placement).Bytes("/>"u8);
    }

    /// <summary>Writes all but the pictures that has been defined since the last call.</summary>
    public void MoveShapesTo(ByteWriter output)
    {
        output.Bytes(_definitions.Written);
        _definitions.Clear();
    }

    /// <summary>Is called after the last page, when it is known how large each picture has to be.</summary>
    public void WritePicturesTo(ByteWriter output, RenderWorkQueue workQueue)
    {
        foreach (var (entry, file) in _images.Entries.Zip(workQueue.Map(_images.Entries, entry => entry.Reduce())))
        {
            output.Bytes("<image"u8).Attribute("id"u8, entry.Name).Attribute("width"u8, PictureSide).Attribute("height"u8, PictureSide);
            output.Bytes(" preserveAspectRatio=\"none\" xlink:href=\"data:"u8).Text(file.MediaType).Bytes(";base64,"u8);
            output.Text(Convert.ToBase64String(file.Bytes)).Bytes("\"/>\n"u8);
        }
    }

    /// <summary>The id of an element, given what stands before and after its id. The second is emptied.</summary>
    private string Define(char prefix, ReadOnlySpan<byte> start, ByteWriter rest)
    {
        var hash = prefix + Fingerprint.Of(rest.Written, IdLength);
        if (!_idOfHash.TryGetValue(hash, out var id))
        {
            id = isWholePage ? prefix + MessageText.Number(_idOfHash.Count) : hash;
            _idOfHash.Add(hash, id);
            _definitions.Bytes(start).Attribute("id"u8, id).Bytes(rest.Written).Byte('\n');
        }

        rest.Clear();
        return id;
    }
}
