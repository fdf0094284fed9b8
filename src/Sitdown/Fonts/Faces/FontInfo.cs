using System.Collections.ObjectModel;
using Sitdown.Fonts;

namespace Sitdown;

/// <summary>What one face of a font says about itself. It is immutable, and keeps no file open.</summary>
public sealed class FontInfo
{
    private readonly Lazy<LayoutTags> _tags;
    private ReadOnlyCollection<CodePointRange>? _coverage;

    private FontInfo(Sfnt face, string? path, int index, Lazy<LayoutTags> tags)
    {
        _tags = tags;
        Path = path;
        Index = index;
        Traits = FaceTraits.Read(face);
        Characters = CharacterMap.Read(face);
        Metrics = MetricTables.Read(face);
    }

    /// <summary>The file, or null for a bundled face and for one read from bytes.</summary>
    public string? Path { get; }

    /// <summary>The face's place in its collection, from 0.</summary>
    public int Index { get; }

    /// <summary>The entries of the naming table.</summary>
    public FontNames Names => Traits.Names;

    /// <summary>The face's measures.</summary>
    public FontFaceMetrics Metrics { get; }

    /// <summary>The name to give as <see cref="TextStyle.Font"/>: the family without words of weight, width or slant.</summary>
    public string Family => Traits.Family;

    /// <summary>From 100 to 900; 400 is regular and 700 is bold.</summary>
    public int Weight => Traits.Weight;

    /// <summary>The slant.</summary>
    public FontSlant Style => Traits.Slant;

    /// <summary>The width in whole per cent, from 50 to 200.</summary>
    public int Stretch => (int)Traits.Stretch;

    /// <summary>Whether the face says that all its letters have one width.</summary>
    public bool IsMonospace => Traits.IsMonospace;

    /// <summary>Whether the licence bits allow the face's outlines to be put in a document.</summary>
    public bool AllowsEmbedding => Traits.AllowsEmbedding;

    /// <summary>The axes of a variable font; empty for any other.</summary>
    public IReadOnlyList<FontAxis> Axes => Traits.Axes.AsReadOnly();

    /// <summary>The OpenType script tags, sorted and without padding: <c>latn</c>, <c>lao</c>.</summary>
    public IReadOnlyList<string> Scripts => _tags.Value.Scripts.AsReadOnly();

    /// <summary>The OpenType language tags, sorted and without padding: <c>ROM</c>.</summary>
    public IReadOnlyList<string> Languages => _tags.Value.Languages.AsReadOnly();

    /// <summary>The OpenType feature tags, sorted: <c>kern</c>, <c>smcp</c>.</summary>
    public IReadOnlyList<string> Features => _tags.Value.Features.AsReadOnly();

    /// <summary>The code points that have a glyph, as sorted ranges that do not touch.</summary>
    public IReadOnlyList<CodePointRange> Coverage => _coverage ??= Characters.ToRanges().AsReadOnly();

    internal FaceTraits Traits { get; }

    internal CharacterMap Characters { get; }

    /// <summary>Reads one face of a font file or collection.</summary>
    /// <param name="path">A .ttf, .otf, .ttc or .otc file.</param>
    /// <param name="index">The face's place in a collection, from 0.</param>
    /// <exception cref="SeatingChartException">The file is missing or damaged, or has no such face.</exception>
    public static FontInfo Load(string path, int index = 0) => FromFile(path, index)[0];

    /// <summary>Reads one face from the bytes of a font file or collection.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="index">The face's place in a collection, from 0.</param>
    /// <exception cref="SeatingChartException">The font is damaged, or has no such face.</exception>
    public static FontInfo Load(byte[] bytes, int index = 0) => FromBytes(bytes, index)[0];

    /// <summary>Reads every face of a collection, or the only one of a font file.</summary>
    /// <exception cref="SeatingChartException">The file is missing or damaged.</exception>
    public static IReadOnlyList<FontInfo> LoadCollection(string path) => FromFile(path, null);

    /// <summary>Reads every face from the bytes of a collection, or the only one of a font file.</summary>
    /// <exception cref="SeatingChartException">The font is damaged.</exception>
    public static IReadOnlyList<FontInfo> LoadCollection(byte[] bytes) => FromBytes(bytes, null);

    /// <summary>Whether the face has a glyph for a code point.</summary>
    public bool Contains(int codePoint) => Characters.Contains(codePoint);

    /// <summary>
    /// Whether the face has a glyph for every character of a text, apart from those that are never drawn, such as line feeds and joiners.
    /// </summary>
    public bool Covers(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Characters.Covers(text);
    }

    /// <summary>The face's full name.</summary>
    public override string ToString() => Names.FullName ?? Family;

    internal static FontInfo Read(FontSource source, string? path, int index)
    {
        var face = new Sfnt(source, index);
        return new FontInfo(face, path, index, new Lazy<LayoutTags>(LayoutTags.Read(face)));
    }

    /// <summary>Reads a face that is known to be valid, and leaves its layout tables until they are asked for.</summary>
    internal static FontInfo ReadTrusted(FontMemory memory)
    {
        var face = new Sfnt(memory, 0);
        return new FontInfo(face, null, 0, new Lazy<LayoutTags>(() => LayoutTags.Read(face)));
    }

    internal static FontInfo[] LoadCollection(FontMemory memory) => FromSource(() => memory, null, null);

    private static FontInfo[] FromFile(string path, int? index)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return FromSource(() => new FileFontSource(path), path, index);
    }

    private static FontInfo[] FromBytes(byte[] bytes, int? index)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        return FromSource(() => FontMemory.FromBytes(bytes), null, index);
    }

    private static FontInfo[] FromSource(Func<FontSource> open, string? path, int? only)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(only ?? 0, "index");
        try
        {
            var source = open();
            using var file = source as IDisposable;
            IEnumerable<int> indexes = only is { } one ? [one] : Enumerable.Range(0, Sfnt.CountFaces(source));
            return [.. indexes.Select(index => Read(source, path, index))];
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            throw FontErrors.Describe(path, exception);
        }
    }
}
