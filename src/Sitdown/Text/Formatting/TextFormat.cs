using System.Text;
using Sitdown.Core;
using Sitdown.Fonts;
using Sitdown.Frames;

namespace Sitdown.Text;

/// <summary>A fully resolved text style. Lengths stay as they were written, because em means the final size.</summary>
internal sealed record TextFormat
{
    private TextFormat() { }

    public static TextFormat Default { get; } = new();

    public FontQuery Font { get; private init; } =
        new(FontCollection.BundledFamily, Fallback: true, Weight: 400, Stretch: 100, FontSlant.Normal, Size: 20, HanForms.Unknown);

    public double Size => Font.Size;

    public double? MinSize => Smallest?.Resolve(Size);

    public FeatureSet Features { get; private init; } = FeatureSet.None;

    public string? Lang { get; private init; }

    public string? Region { get; private init; }

    /// <summary>The hb_language_t, or 0 if no language or region is set.</summary>
    public IntPtr Language { get; private init; }

    /// <summary>The ISO 15924 tag that overrides the letters' own.</summary>
    public uint? Script { get; private init; }

    public WritingDirection Direction { get; private init; }

    public Rgba Fill { get; init; } = Rgba.Black;

    public Stroke Stroke { get; private init; }

    public Length Tracking { get; private init; }

    /// <summary>Null for the font's own width of a space.</summary>
    public Length? Spacing { get; private init; }

    public bool CjkLatinSpacing { get; private init; } = true;

    public Length Baseline { get; private init; }

    public TextEdge TopEdge { get; private init; } = new(EdgeMetric.CapHeight);

    public TextEdge BottomEdge { get; private init; } = new(EdgeMetric.Baseline);

    /// <summary>What a style has set, or null for <see cref="DefaultLeading"/>.</summary>
    public Length? Leading { get; private init; }

    /// <summary>In em. Unlike one that a style sets, it grows where lines would touch.</summary>
    public double DefaultLeading { get; init; } = 0.65;

    public NameAlignment Align { get; init; }

    public bool Justify { get; private init; }

    public bool Overhang { get; private init; } = true;

    /// <summary>Null follows <see cref="Justify"/>.</summary>
    public bool? Hyphenate { get; private init; }

    private Length? Smallest { get; init; }

    /// <summary>The hb_language_t of a language and a region. The default is English.</summary>
    public static unsafe IntPtr LanguageOf(string? lang, string? region)
    {
        HarfBuzzVersion.Require();
        lang ??= "en";
        var tag = Encoding.ASCII.GetBytes(region is null ? lang : lang + "-" + region);
        fixed (byte* letters = tag)
        {
            return HarfBuzz.hb_language_from_string(letters, tag.Length);
        }
    }

    public double InEm(Length length) => length.Value == 0 ? 0 : length.Resolve(Size) / Size;

    public Pen? PenAt(double scale) => !Stroke.IsNone && Pen.From(Stroke, Size) is { } pen ? pen with { Width = pen.Width * scale } : null;

    /// <summary>This format at a size in points.</summary>
    public TextFormat Sized(double size, int? weight = null) =>
        this with
        {
            Font = Font with { Size = InRange(size), Weight = weight ?? Font.Weight },
        };

    public TextFormat Sized(Length? size, int? weight = null) => Sized(size?.Resolve(Size) ?? Size, weight);

    /// <summary>For text that the layout adds by itself. It is centred, and may shrink freely.</summary>
    public TextFormat AsCaption(double size) => Sized(size) with { Align = NameAlignment.Center, Smallest = null };

    /// <summary>This format with every property that a checked style sets.</summary>
    /// <exception cref="SeatingChartException">Sizes in em have multiplied out of range.</exception>
    public TextFormat Apply(TextStyle? style)
    {
        if (style is null)
        {
            return this;
        }

        var lang = style.Lang?.Trim().ToLowerInvariant() ?? Lang;
        var region = style.Region?.Trim().ToUpperInvariant() ?? Region;
        return this with
        {
            Font = QueryWith(style, HanFormsOf.Language(lang, region)),
            Smallest = style.MinSize?.Value ?? Smallest,
            Features = Features.Apply(style),
            Lang = lang,
            Region = region,
            Language = lang == Lang && region == Region ? Language : LanguageOf(lang, region),
            Script = style.Script is null ? Script : ScriptOf(style.Script),
            Direction = style.Direction ?? Direction,
            Fill = style.Fill?.Value ?? Fill,
            Stroke = style.Stroke?.Value.Over(Stroke) ?? Stroke,
            Tracking = style.Tracking?.Value ?? Tracking,
            Spacing = style.Spacing?.Value ?? Spacing,
            CjkLatinSpacing = style.CjkLatinSpacing ?? CjkLatinSpacing,
            Baseline = style.Baseline?.Value ?? Baseline,
            TopEdge = EdgeOf(style.TopEdge, isTop: true) ?? TopEdge,
            BottomEdge = EdgeOf(style.BottomEdge, isTop: false) ?? BottomEdge,
            Leading = style.Leading?.Value ?? Leading,
            Align = style.Align ?? Align,
            Justify = style.Justify ?? Justify,
            Overhang = style.Overhang ?? Overhang,
            Hyphenate = style.Hyphenate ?? Hyphenate,
        };
    }

    private static uint ScriptOf(string tag)
    {
        HarfBuzzVersion.Require();
        return HarfBuzz.hb_ot_tag_to_script(HarfBuzz.Tag(tag.Trim().ToLowerInvariant()));
    }

    private static TextEdge? EdgeOf(string? text, bool isTop) =>
        text is not null && TextEdge.Parse(text, isTop, out var edge) is null ? edge : null;

    private static double InRange(double size)
    {
        if (size is >= 0.001 and <= LengthRules.LongestPoints)
        {
            return size;
        }

        var message = $"Size: {MessageText.Number(size)}pt is out of range; it must be from 0.001pt to 200in";
        throw new SeatingChartException(DiagnosticId.OutOfRange, message);
    }

    private FontQuery QueryWith(TextStyle style, HanForms forms) =>
        new(
            style.Font ?? Font.Families,
            style.Fallback ?? Font.Fallback,
            style.Weight ?? Font.Weight,
            style.Stretch ?? Font.Stretch,
            style.Style ?? Font.Slant,
            InRange(style.Size?.Value.Resolve(Size) ?? Size),
            forms
        );
}
