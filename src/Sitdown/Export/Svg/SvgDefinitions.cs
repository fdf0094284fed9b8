using System.Runtime.InteropServices;
using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Geometry;

namespace Sitdown.Export.Svg;

/// <summary>
/// The glyph outlines, clip paths and repeated drawings of one file, each written once.
/// </summary>
/// <param name="isWholePage">
/// Whether nothing else shares the web page, so that ids may be short. Otherwise an id is a hash of its shape, and pictures that are
/// pasted into one page cannot take each other's glyphs.
/// </param>
internal sealed class SvgDefinitions(bool isWholePage)
{
    public const double UnitsPerEm = 1000;
    public const int IdLength = 9;

    private const int MostUsesInPlace = 2;
    private const char GlyphPrefix = 'g';
    private const char ClipPrefix = 'c';
    private const char DrawingPrefix = 'd';

    private readonly Dictionary<(FontFace Face, ushort Glyph), string?> _glyphs = [];
    private readonly Dictionary<string, string> _idOfHash = [];
    private readonly Dictionary<string, int> _uses = [];
    private readonly ByteWriter _shape = new();
    private readonly ByteWriter _unwritten = new();

    public int UnwrittenLength => _unwritten.Length;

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

    /// <summary>The id of a group with this content.</summary>
    public string Drawing(ReadOnlySpan<byte> content)
    {
        if (IsNew(DrawingPrefix, content, out var id))
        {
            _unwritten.Bytes("<g"u8).Attribute("id"u8, id).Byte('>').Bytes(content).Bytes("</g>\n"u8);
        }

        return id;
    }

    /// <summary>Counts a use of some content, and tells whether it is common enough to be worth a definition.</summary>
    public bool IsFrequent(ReadOnlySpan<byte> content)
    {
        var hash = new Fingerprint().Add(content).Letters(IdLength);
        return ++CollectionsMarshal.GetValueRefOrAddDefault(_uses, hash, out _) > MostUsesInPlace;
    }

    /// <summary>Starts an element that draws a definition. HTML needs no namespace for that.</summary>
    public ByteWriter StartUse(ByteWriter output, string id) =>
        output.Bytes(isWholePage ? "<use href=\"#"u8 : "<use xlink:href=\"#"u8).Text(id).Byte('"');

    /// <summary>Writes those that are new since the last call.</summary>
    public void Flush(ByteWriter output)
    {
        if (_unwritten.Length > 0)
        {
            output.Bytes("<defs>\n"u8).Bytes(_unwritten.Written).Bytes("</defs>\n"u8);
            _unwritten.Clear();
        }
    }

    private bool IsNew(char prefix, ReadOnlySpan<byte> content, out string id)
    {
        var hash = prefix + new Fingerprint().Add(content).Letters(IdLength);
        var isNew = _idOfHash.TryAdd(hash, isWholePage ? prefix + MessageText.Number(_idOfHash.Count) : hash);
        id = _idOfHash[hash];
        return isNew;
    }

    private string Define(char prefix, PathStep[] steps, double scale, int decimals)
    {
        _shape.Clear();
        _shape.PathData(steps, scale, decimals);
        if (!IsNew(prefix, _shape.Written, out var id))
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
