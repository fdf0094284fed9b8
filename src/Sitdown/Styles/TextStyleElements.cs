using Sitdown.Core;

namespace Sitdown.Styles;

/// <summary>Converts between a <see cref="TextStyle"/> and its element.</summary>
internal static class TextStyleElements
{
    public static ElementBuilder AddTo(this TextStyle style, ElementBuilder element) =>
        element
            .Add(nameof(style.Font), style.Font)
            .Add(nameof(style.Fallback), style.Fallback)
            .Add(nameof(style.Style), style.Style?.ToString())
            .Add(nameof(style.Weight), style.Weight)
            .Add(nameof(style.Stretch), style.Stretch)
            .Add(nameof(style.Size), style.Size)
            .Add(nameof(style.MinSize), style.MinSize)
            .Add(nameof(style.Fill), style.Fill)
            .Add(nameof(style.Stroke), style.Stroke)
            .Add(nameof(style.Tracking), style.Tracking)
            .Add(nameof(style.Spacing), style.Spacing)
            .Add(nameof(style.CjkLatinSpacing), style.CjkLatinSpacing)
            .Add(nameof(style.Baseline), style.Baseline)
            .Add(nameof(style.Overhang), style.Overhang)
            .Add(nameof(style.TopEdge), style.TopEdge)
            .Add(nameof(style.BottomEdge), style.BottomEdge)
            .Add(nameof(style.Lang), style.Lang)
            .Add(nameof(style.Region), style.Region)
            .Add(nameof(style.Script), style.Script)
            .Add(nameof(style.Direction), style.Direction?.ToString())
            .Add(nameof(style.Hyphenate), style.Hyphenate)
            .Add(nameof(style.Kerning), style.Kerning)
            .Add(nameof(style.Alternates), style.Alternates)
            .Add(nameof(style.StylisticSet), style.StylisticSet)
            .Add(nameof(style.Ligatures), style.Ligatures)
            .Add(nameof(style.DiscretionaryLigatures), style.DiscretionaryLigatures)
            .Add(nameof(style.HistoricalLigatures), style.HistoricalLigatures)
            .Add(nameof(style.NumberType), style.NumberType?.ToString())
            .Add(nameof(style.NumberWidth), style.NumberWidth?.ToString())
            .Add(nameof(style.SlashedZero), style.SlashedZero)
            .Add(nameof(style.Fractions), style.Fractions)
            .Add(nameof(style.Features), style.Features)
            .Add(nameof(style.Align), style.Align?.ToString())
            .Add(nameof(style.Justify), style.Justify)
            .Add(nameof(style.Leading), style.Leading);

    public static TextStyle ToTextStyle(this Element element) =>
        new()
        {
            Font = element.Text("Font"),
            Fallback = element.Flag("Fallback"),
            Style = element.Choice<FontSlant>("Style"),
            Weight = element.Number("Weight"),
            Stretch = element.Number("Stretch"),
            Size = element.ChartLength("Size"),
            MinSize = element.ChartLength("MinSize"),
            Fill = element.ChartColor("Fill"),
            Stroke = element.ChartStroke("Stroke"),
            Tracking = element.ChartLength("Tracking"),
            Spacing = element.ChartLength("Spacing"),
            CjkLatinSpacing = element.Flag("CjkLatinSpacing"),
            Baseline = element.ChartLength("Baseline"),
            Overhang = element.Flag("Overhang"),
            TopEdge = element.Text("TopEdge"),
            BottomEdge = element.Text("BottomEdge"),
            Lang = element.Text("Lang"),
            Region = element.Text("Region"),
            Script = element.Text("Script"),
            Direction = element.Choice<WritingDirection>("Direction"),
            Hyphenate = element.Flag("Hyphenate"),
            Kerning = element.Flag("Kerning"),
            Alternates = element.Flag("Alternates"),
            StylisticSet = element.Number("StylisticSet"),
            Ligatures = element.Flag("Ligatures"),
            DiscretionaryLigatures = element.Flag("DiscretionaryLigatures"),
            HistoricalLigatures = element.Flag("HistoricalLigatures"),
            NumberType = element.Choice<NumberType>("NumberType"),
            NumberWidth = element.Choice<NumberWidth>("NumberWidth"),
            SlashedZero = element.Flag("SlashedZero"),
            Fractions = element.Flag("Fractions"),
            Features = element.Text("Features"),
            Align = element.Choice<NameAlignment>("Align"),
            Justify = element.Flag("Justify"),
            Leading = element.ChartLength("Leading"),
        };
}
