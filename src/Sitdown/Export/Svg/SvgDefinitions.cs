using Sitdown.Fonts;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>
/// The glyph outlines and clip paths of one file, each written once. An id is a hash of its shape, so pictures that are pasted
/// into one web page cannot take each other's glyphs.
/// </summary>
internal sealed class SvgDefinitions
{
    public const double UnitsPerEm = 1000;
    public const int IdLength = 9;

    private const char GlyphPrefix = 'g';
    private const char ClipPrefix = 'c';

    private readonly Dictionary<(FontFace Face, ushort Glyph), string?> _glyphs = [];
    private readonly HashSet<string> _ids = [];
    private readonly ByteWriter _shape = new();
    private readonly ByteWriter _unwritten = new();

    /// <summary>The id of a glyph's outline, or null if it has none.</summary>
    public string? Glyph(FontFace face, ushort glyph)
    {
        if (!_glyphs.TryGetValue((face, glyph), out var id))
        {
            var outline = face.Outline(glyph);
            id = outline.Length == 0 ? null : Define(GlyphPrefix, outline, UnitsPerEm, decimals: 1);
            _glyphs.Add((face, glyph), id);
        }

        return id;
    }

    public string Clip(PathStep[] steps) => Define(ClipPrefix, steps, scale: 1, decimals: 2);

    /// <summary>Writes those that are new since the last call.</summary>
    public void Flush(ByteWriter output)
    {
        if (_unwritten.Length > 0)
        {
            output.Bytes("<defs>\n"u8).Bytes(_unwritten.Written).Bytes("</defs>\n"u8);
            _unwritten.Clear();
        }
    }

    private string Define(char prefix, PathStep[] steps, double scale, int decimals)
    {
        _shape.Clear();
        _shape.PathData(steps, scale, decimals);
        var id = prefix + new Fingerprint().Add(_shape.Written).Letters(IdLength);
        if (!_ids.Add(id))
        {
            return id;
        }

        if (prefix == GlyphPrefix)
        {
            _unwritten.Bytes("<path"u8).Attribute("id"u8, id).Bytes(_shape.Written).Bytes("/>\n"u8);
        }
        else
        {
            _unwritten.Bytes("<clipPath"u8).Attribute("id"u8, id).Bytes("><path"u8).Bytes(_shape.Written).Bytes("/></clipPath>\n"u8);
        }

        return id;
    }
}
