using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>How text is set. A property that is null is inherited.</summary>
public sealed partial record TextStyle
{
    /// <summary>A family, or a priority list: <c>"Inter, Noto Naskh Arabic"</c>. The default is the bundled Noto Sans.</summary>
    public string? Font
    {
        get => Values.Get(TextKeys.Font);
        init => Values = Values.Set(TextKeys.Font, value);
    }

    /// <summary>Whether any other font may supply the letters that <see cref="Font"/> lacks. On by default.</summary>
    public bool? Fallback
    {
        get => Values.Get(TextKeys.Fallback);
        init => Values = Values.Set(TextKeys.Fallback, value);
    }

    /// <summary>The slant.</summary>
    public FontSlant? Style
    {
        get => Values.Get<FontSlant>(TextKeys.Style);
        init => Values = Values.Set(TextKeys.Style, value);
    }

    /// <summary>From 100 to 900; 400 is regular and 700 is bold. The nearest face is used.</summary>
    public int? Weight
    {
        get => Values.Get(TextKeys.Weight);
        init => Values = Values.Set(TextKeys.Weight, value);
    }

    /// <summary>The width of the face, from 50 to 200 per cent. The nearest face is used.</summary>
    public int? Stretch
    {
        get => Values.Get(TextKeys.Stretch);
        init => Values = Values.Set(TextKeys.Stretch, value);
    }

    /// <summary>The font size. Here, <c>em</c> is the inherited size.</summary>
    public ChartLength? Size
    {
        get => Values.Get(TextKeys.Size);
        init => Values = Values.Set(TextKeys.Size, value);
    }

    /// <summary>The smallest size that shrinking may reach before it is reported as a fault.</summary>
    public ChartLength? MinSize
    {
        get => Values.Get(TextKeys.MinSize);
        init => Values = Values.Set(TextKeys.MinSize, value);
    }

    /// <summary>The colour of the letters. Black by default.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(TextKeys.Fill);
        init => Values = Values.Set(TextKeys.Fill, value);
    }

    /// <summary>An outline round each letter, which also makes a fake bold.</summary>
    public ChartStroke? Stroke
    {
        get => Values.Get(TextKeys.Stroke);
        init => Values = Values.Set(TextKeys.Stroke, value);
    }

    /// <summary>Extra space between letters.</summary>
    public ChartLength? Tracking
    {
        get => Values.Get(TextKeys.Tracking);
        init => Values = Values.Set(TextKeys.Tracking, value);
    }

    /// <summary>The width of a space: a length, or a percentage of the font's own.</summary>
    public ChartLength? Spacing
    {
        get => Values.Get(TextKeys.Spacing);
        init => Values = Values.Set(TextKeys.Spacing, value);
    }

    /// <summary>Whether a quarter em parts Chinese or Japanese letters from Latin ones and digits. On by default.</summary>
    public bool? CjkLatinSpacing
    {
        get => Values.Get(TextKeys.CjkLatinSpacing);
        init => Values = Values.Set(TextKeys.CjkLatinSpacing, value);
    }

    /// <summary>How far the letters are moved down.</summary>
    public ChartLength? Baseline
    {
        get => Values.Get(TextKeys.Baseline);
        init => Values = Values.Set(TextKeys.Baseline, value);
    }

    /// <summary>Whether punctuation hangs past the end of a justified line. On by default.</summary>
    public bool? Overhang
    {
        get => Values.Get(TextKeys.Overhang);
        init => Values = Values.Set(TextKeys.Overhang, value);
    }

    /// <summary>
    /// The top of a line: <c>ascender</c>, <c>cap-height</c> (the default), <c>x-height</c>, <c>baseline</c>, <c>bounds</c> or a length.
    /// </summary>
    public string? TopEdge
    {
        get => Values.Get(TextKeys.TopEdge);
        init => Values = Values.Set(TextKeys.TopEdge, value);
    }

    /// <summary>The bottom of a line: <c>baseline</c> (the default), <c>descender</c>, <c>bounds</c> or a length.</summary>
    public string? BottomEdge
    {
        get => Values.Get(TextKeys.BottomEdge);
        init => Values = Values.Set(TextKeys.BottomEdge, value);
    }

    /// <summary>An ISO 639 language code, such as <c>de</c>. It picks letter forms, hyphenation and direction.</summary>
    public string? Lang
    {
        get => Values.Get(TextKeys.Lang);
        init => Values = Values.Set(TextKeys.Lang, value);
    }

    /// <summary>An ISO 3166 region code, such as <c>TW</c>.</summary>
    public string? Region
    {
        get => Values.Get(TextKeys.Region);
        init => Values = Values.Set(TextKeys.Region, value);
    }

    /// <summary>An OpenType script tag, such as <c>latn</c>, in place of the one that the letters imply.</summary>
    public string? Script
    {
        get => Values.Get(TextKeys.Script);
        init => Values = Values.Set(TextKeys.Script, value);
    }

    /// <summary>The main direction of the text.</summary>
    public WritingDirection? Direction
    {
        get => Values.Get<WritingDirection>(TextKeys.Direction);
        init => Values = Values.Set(TextKeys.Direction, value);
    }

    /// <summary>Whether words may be hyphenated, by the patterns for <see cref="Lang"/>. By default, only in justified text.</summary>
    public bool? Hyphenate
    {
        get => Values.Get(TextKeys.Hyphenate);
        init => Values = Values.Set(TextKeys.Hyphenate, value);
    }

    /// <summary>Whether pairs of letters are kerned. On by default.</summary>
    public bool? Kerning
    {
        get => Values.Get(TextKeys.Kerning);
        init => Values = Values.Set(TextKeys.Kerning, value);
    }

    /// <summary>Whether stylistic alternates (<c>salt</c>) are used.</summary>
    public bool? Alternates
    {
        get => Values.Get(TextKeys.Alternates);
        init => Values = Values.Set(TextKeys.Alternates, value);
    }

    /// <summary>A stylistic set from 1 to 20, or 0 for none.</summary>
    public int? StylisticSet
    {
        get => Values.Get(TextKeys.StylisticSet);
        init => Values = Values.Set(TextKeys.StylisticSet, value);
    }

    /// <summary>Whether standard ligatures (<c>liga</c>, <c>clig</c>) are used. On by default.</summary>
    public bool? Ligatures
    {
        get => Values.Get(TextKeys.Ligatures);
        init => Values = Values.Set(TextKeys.Ligatures, value);
    }

    /// <summary>Whether discretionary ligatures (<c>dlig</c>) are used.</summary>
    public bool? DiscretionaryLigatures
    {
        get => Values.Get(TextKeys.DiscretionaryLigatures);
        init => Values = Values.Set(TextKeys.DiscretionaryLigatures, value);
    }

    /// <summary>Whether historical ligatures (<c>hlig</c>) are used.</summary>
    public bool? HistoricalLigatures
    {
        get => Values.Get(TextKeys.HistoricalLigatures);
        init => Values = Values.Set(TextKeys.HistoricalLigatures, value);
    }

    /// <summary>The form of digits.</summary>
    public NumberType? NumberType
    {
        get => Values.Get<NumberType>(TextKeys.NumberType);
        init => Values = Values.Set(TextKeys.NumberType, value);
    }

    /// <summary>The width of digits.</summary>
    public NumberWidth? NumberWidth
    {
        get => Values.Get<NumberWidth>(TextKeys.NumberWidth);
        init => Values = Values.Set(TextKeys.NumberWidth, value);
    }

    /// <summary>Whether zero has a slash.</summary>
    public bool? SlashedZero
    {
        get => Values.Get(TextKeys.SlashedZero);
        init => Values = Values.Set(TextKeys.SlashedZero, value);
    }

    /// <summary>Whether digits round a slash are set as a fraction.</summary>
    public bool? Fractions
    {
        get => Values.Get(TextKeys.Fractions);
        init => Values = Values.Set(TextKeys.Fractions, value);
    }

    /// <summary>Raw OpenType features: <c>"smcp -liga cv01=2"</c>.</summary>
    public string? Features
    {
        get => Values.Get(TextKeys.Features);
        init => Values = Values.Set(TextKeys.Features, value);
    }

    /// <summary>Where lines stand in the width that they have.</summary>
    public NameAlignment? Align
    {
        get => Values.Get<NameAlignment>(TextKeys.Align);
        init => Values = Values.Set(TextKeys.Align, value);
    }

    /// <summary>Whether every line but the last is stretched to the full width.</summary>
    public bool? Justify
    {
        get => Values.Get(TextKeys.Justify);
        init => Values = Values.Set(TextKeys.Justify, value);
    }

    /// <summary>
    /// The gap between the bottom edge of a line and the top edge of the next. The default is <c>0.65em</c>, or more where lines would
    /// touch.
    /// </summary>
    public ChartLength? Leading
    {
        get => Values.Get(TextKeys.Leading);
        init => Values = Values.Set(TextKeys.Leading, value);
    }

    internal OptionValues Values { get; init; }
}
