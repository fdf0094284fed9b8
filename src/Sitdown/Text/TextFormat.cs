using System.Text;
using Sitdown.Fonts;
using Sitdown.Frames;
using Sitdown.Grid;

namespace Sitdown.Text;

/// <summary>A fully resolved text style. Lengths stay as they were written, because em means the final size.</summary>
internal sealed record TextFormat
{
    private TextFormat()
    {
    }

    public static TextFormat Default { get; } = new();

    public FontQuery Font { get; private init; } = new(FontShelf.BundledFamily, Fallback: true, 400, 100, FontSlant.Normal, 20, HanForms.Unknown);

    public double Size => Font.Size;

    public double? MinSize => Smallest?.Resolve(Size);

    public FeatureSet Features { get; private init; } = FeatureSet.None;

    public string? Lang { get; private init; }

    public string? Region { get; private init; }

    /// <summary>The hb_language_t. Left unset, HarfBuzz would follow the process's locale.</summary>
    public IntPtr Language { get; private init; } = LanguageOf(null, null);

    /// <summary>The ISO 15924 tag that overrides the letters' own.</summary>
    public uint? Script { get; private init; }

    public WritingDirection Direction { get; private init; }

    public Rgba Fill { get; private init; } = Rgba.Black;

    public Stroke Stroke { get; private init; }

    public Length Tracking { get; private init; }

    /// <summary>Null for the font's own width of a space.</summary>
    public Length? Spacing { get; private init; }

    public bool CjkLatinSpacing { get; private init; } = true;

    public Length Baseline { get; private init; }

    public TextEdge TopEdge { get; private init; } = new(EdgeMetric.CapHeight);

    public TextEdge BottomEdge { get; private init; } = new(EdgeMetric.Baseline);

    /// <summary>Null for the default, which gives way where lines would touch.</summary>
    public Length? Leading { get; private init; }

    public NameAlignment Align { get; private init; }

    public bool Justify { get; private init; }

    public bool Overhang { get; private init; } = true;

    /// <summary>Null follows <see cref="Justify"/>.</summary>
    public bool? Hyphenate { get; private init; }

    private Length? Smallest { get; init; }

    public double InEm(Length length) => length.Value == 0 ? 0 : length.Resolve(Size) / Size;

    public Pen? PenAt(double scale) => !Stroke.IsNone && Pen.From(Stroke, Size) is { } pen ? pen with { Width = pen.Width * scale } : null;

    /// <summary>This format with every property that the style sets.</summary>
    /// <exception cref="SeatingChartException">A property is out of range.</exception>
    public TextFormat Apply(TextStyle? style)
    {
        if (style is null)
        {
            return this;
        }

        var lang = StyleValue.Code(style.Lang, Settings.CheckLanguage)?.ToLowerInvariant() ?? Lang;
        var region = StyleValue.Code(style.Region, Settings.CheckRegion)?.ToUpperInvariant() ?? Region;
        return this with
        {
            Font = QueryWith(style, HanFormsOf.Language(lang, region)),
            Smallest = StyleValue.Length(style.MinSize, LengthRule.Plain) ?? Smallest,
            Features = Features.Apply(style),
            Lang = lang,
            Region = region,
            Language = lang == Lang && region == Region ? Language : LanguageOf(lang, region),
            Script = StyleValue.Code(style.Script, Settings.CheckScript) is { } tag ? HarfBuzz.hb_ot_tag_to_script(HarfBuzz.Tag(tag.ToLowerInvariant())) : Script,
            Direction = (WritingDirection?)StyleValue.Member((int?)style.Direction, (int)WritingDirection.RightToLeft, nameof(style.Direction)) ?? Direction,
            Fill = style.Fill?.Value ?? Fill,
            Stroke = style.Stroke?.Value.Over(Stroke) ?? Stroke,
            Tracking = StyleValue.Length(style.Tracking, LengthRule.Negative) ?? Tracking,
            Spacing = StyleValue.Length(style.Spacing, LengthRule.Percent) ?? Spacing,
            CjkLatinSpacing = style.CjkLatinSpacing ?? CjkLatinSpacing,
            Baseline = StyleValue.Length(style.Baseline, LengthRule.Negative) ?? Baseline,
            TopEdge = StyleValue.Edge(style.TopEdge, isTop: true) ?? TopEdge,
            BottomEdge = StyleValue.Edge(style.BottomEdge, isTop: false) ?? BottomEdge,
            Leading = StyleValue.Length(style.Leading, LengthRule.Negative) ?? Leading,
            Align = (NameAlignment?)StyleValue.Member((int?)style.Align, (int)NameAlignment.End, nameof(style.Align)) ?? Align,
            Justify = style.Justify ?? Justify,
            Overhang = style.Overhang ?? Overhang,
            Hyphenate = style.Hyphenate ?? Hyphenate,
        };
    }

    private static unsafe IntPtr LanguageOf(string? lang, string? region)
    {
        var tag = Encoding.ASCII.GetBytes((lang ?? "en") + (region is null ? "" : "-" + region));
        fixed (byte* letters = tag)
        {
            return HarfBuzz.hb_language_from_string(letters, tag.Length);
        }
    }

    private FontQuery QueryWith(TextStyle style, HanForms forms) => new(
        StyleValue.Families(style.Font) ?? Font.Families,
        style.Fallback ?? Font.Fallback,
        StyleValue.Number(style.Weight, 100, 900) ?? Font.Weight,
        StyleValue.Number(style.Stretch, 50, 200) ?? Font.Stretch,
        (FontSlant?)StyleValue.Member((int?)style.Style, (int)FontSlant.Oblique, nameof(style.Style)) ?? Font.Slant,
        StyleValue.Size(style.Size, Size),
        forms);
}
