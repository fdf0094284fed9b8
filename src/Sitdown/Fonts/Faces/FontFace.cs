using System.Runtime.CompilerServices;
using Sitdown.Geometry;

namespace Sitdown.Fonts;

/// <summary>One face, or one instance of a variable face, ready to shape and draw. It is thread-safe.</summary>
/// <remarks>
/// Its finalizer frees the native objects, so follow a use of <see cref="Handle"/> or <see cref="Font"/> with <see cref="GC.KeepAlive"/>.
/// </remarks>
internal sealed unsafe class FontFace
{
    private const int PageSize = 256;

    // By glyph, in pages that are made when first needed. Threads that race write references to equal values.
    private readonly StrongBox<Box>?[]?[] _bounds = new StrongBox<Box>?[]?[PageSize];

    private readonly Lazy<bool> _hasInertSpace;

    public FontFace(FontMemory memory, FontInfo info, (string Tag, float Value)[] variations)
    {
        Info = info;
        Variations = variations;
        UnitsPerEm = info.Metrics.UnitsPerEm;
        Handle = memory.CreateFace(info.Index);
        Font = HarfBuzz.hb_font_create(Handle);
        fixed (
            HarfBuzz.Variation* settings = Array.ConvertAll(variations, axis => new HarfBuzz.Variation(HarfBuzz.Tag(axis.Tag), axis.Value))
        )
        {
            HarfBuzz.hb_font_set_variations(Font, settings, (uint)variations.Length);
        }

        HarfBuzz.hb_font_make_immutable(Font);
        _hasInertSpace = new Lazy<bool>(FindWhetherSpaceIsInert);
        ColorGlyphs = info.Traits.HasColor ? new ColorGlyphs(this) : null;
        Ascender = WithVariation(info.Metrics.Ascender, "hasc");
        Descender = WithVariation(info.Metrics.Descender, "hdsc");
        CapHeight = info.Metrics.CapHeight is { } capitals ? WithVariation(capitals, "cpht") : Ascender;
        XHeight = info.Metrics.XHeight is { } smallLetters ? WithVariation(smallLetters, "xhgt") : Ascender;
    }

    ~FontFace()
    {
        HarfBuzz.hb_font_destroy(Font);
        HarfBuzz.hb_face_destroy(Handle);
    }

    public FontInfo Info { get; }

    public int UnitsPerEm { get; }

    /// <summary>Null for a face with no colour.</summary>
    public ColorGlyphs? ColorGlyphs { get; }

    /// <summary>The hb_face_t.</summary>
    public IntPtr Handle { get; }

    /// <summary>The hb_font_t, which measures in design units.</summary>
    public IntPtr Font { get; }

    /// <summary>The value of every axis of a variable face; empty for any other.</summary>
    public IReadOnlyList<(string Tag, float Value)> Variations { get; }

    public double Ascender { get; }

    public double Descender { get; }

    /// <summary>In em; the ascender if the face states none, as for <see cref="XHeight"/>.</summary>
    public double CapHeight { get; }

    public double XHeight { get; }

    /// <inheritdoc cref="SpaceRules.AreAbsent"/>
    public bool HasInertSpace => _hasInertSpace.Value;

    public bool AllowsEmbedding => Info.Traits.AllowsEmbedding;

    public bool AllowsSubsetting => Info.Traits.AllowsSubsetting;

    /// <summary>The glyph that the character map gives, or 0.</summary>
    public ushort GlyphOf(int codePoint)
    {
        uint glyph;
        var isKnown = HarfBuzz.hb_font_get_nominal_glyph(Font, (uint)codePoint, &glyph) != 0;
        GC.KeepAlive(this);
        return isKnown ? (ushort)glyph : default;
    }

    /// <summary>The advance in em, without kerning.</summary>
    public double Advance(ushort glyph)
    {
        var advance = HarfBuzz.hb_font_get_glyph_h_advance(Font, glyph);
        GC.KeepAlive(this);
        return (double)advance / UnitsPerEm;
    }

    /// <summary>The outline in em, with y downwards. It is not kept, since those of a CJK face would take hundreds of megabytes.</summary>
    public PathStep[] Outline(ushort glyph)
    {
        var outline = GlyphOutline.Of(Font, glyph, UnitsPerEm);
        GC.KeepAlive(this);
        return outline;
    }

    /// <summary>The box round the ink in em, with y downwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Bounds(ushort glyph)
    {
        var cached = _bounds[glyph / PageSize]?[glyph % PageSize];
        return (cached ?? CacheBounds(glyph)).Value;
    }

    /// <summary>The box in em that HarfBuzz gives, even for a glyph that cannot be drawn.</summary>
    public Box Extents(ushort glyph)
    {
        HarfBuzz.Extents extents = default;
        var isKnown = HarfBuzz.hb_font_get_glyph_extents(Font, glyph, &extents) != 0;
        GC.KeepAlive(this);
        double em = UnitsPerEm;
        return isKnown ? new Box(extents.Left / em, -extents.Top / em, extents.Width / em, -extents.Height / em) : default;
    }

    private bool FindWhetherSpaceIsInert()
    {
        var isInert = SpaceRules.AreAbsent(Handle, GlyphOf(' '));
        GC.KeepAlive(this);
        return isInert;
    }

    private double WithVariation(double metric, string tag)
    {
        var delta = Variations.Count == 0 ? 0 : HarfBuzz.hb_ot_metrics_get_variation(Font, HarfBuzz.Tag(tag));
        return metric + (Math.Round(delta) / UnitsPerEm);
    }

    private StrongBox<Box> CacheBounds(ushort glyph)
    {
        var page = _bounds[glyph / PageSize] ??= new StrongBox<Box>?[PageSize];
        var bounds = new StrongBox<Box>(MeasureBounds(glyph));
        page[glyph % PageSize] = bounds;
        return bounds;
    }

    private Box MeasureBounds(ushort glyph)
    {
        if (ColorGlyphs is null)
        {
            return Extents(glyph);
        }

        if (ColorGlyphs.Find(glyph) is { } colored)
        {
            return colored.Bounds;
        }

        // HarfBuzz would measure gradients and damaged bitmaps, which are not drawn.
        return Info.Traits.HasOutlines && Outline(glyph).Length > 0 ? Extents(glyph) : default;
    }
}
