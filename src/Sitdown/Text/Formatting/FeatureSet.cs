using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>
/// The OpenType features that differ from HarfBuzz's defaults. Raw features add up from style to style, and outrank the named ones.
/// </summary>
internal sealed record FeatureSet(EquatableArray<FontFeature> Named, EquatableArray<FontFeature> Raw, HarfBuzz.Feature[] All)
{
    public static FeatureSet None { get; } = new(default, default, []);

    public FeatureSet Apply(TextStyle style) => SetsFeatures(style) ? Changed(style) : this;

    public bool Equals(FeatureSet? other) => other is not null && Named.Equals(other.Named) && Raw.Equals(other.Raw);

    public override int GetHashCode() => All.Length;

    private static bool SetsFeatures(TextStyle style) =>
        style.Kerning is not null
        || style.Alternates is not null
        || style.StylisticSet is not null
        || style.Ligatures is not null
        || style.DiscretionaryLigatures is not null
        || style.HistoricalLigatures is not null
        || style.NumberType is not null
        || style.NumberWidth is not null
        || style.SlashedZero is not null
        || style.Fractions is not null
        || style.Features is not null;

    private FeatureSet Changed(TextStyle style)
    {
        List<FontFeature> named = [.. Named];
        Switch(!style.Kerning, "kern", value: 0);
        Switch(!style.Ligatures, "liga", value: 0);
        Switch(!style.Ligatures, "clig", value: 0);
        Switch(style.Alternates, "salt");
        Switch(style.DiscretionaryLigatures, "dlig");
        Switch(style.HistoricalLigatures, "hlig");
        Switch(style.SlashedZero, "zero");
        Switch(style.Fractions, "frac");
        Pick((int?)style.NumberType, ["lnum", "onum"]);
        Pick((int?)style.NumberWidth, ["pnum", "tnum"]);
        if (style.StylisticSet is { } set)
        {
            Pick(set, [.. Enumerable.Range(1, 20).Select(number => MessageText.Text($"ss{number:00}"))]);
        }

        _ = FontFeature.Parse(style.Features ?? "", out var added);
        FontFeature[] raw = [.. Raw, .. added];
        var lastOfEachTag = named.Concat(raw).Reverse().DistinctBy(feature => feature.Tag);
        var all = lastOfEachTag.Select(feature => new HarfBuzz.Feature(HarfBuzz.Tag(feature.Tag), (uint)feature.Value));
        return new FeatureSet(named.ToArray(), raw, [.. all]);

        void Switch(bool? isSet, string tag, int value = 1)
        {
            named.RemoveAll(feature => isSet is not null && feature.Tag == tag);
            if (isSet == true)
            {
                named.Add(new FontFeature(tag, value));
            }
        }

        // The choice counts from 1, and 0 is none of them.
        void Pick(int? choice, string[] tags)
        {
            for (var i = 0; choice is not null && i < tags.Length; i++)
            {
                Switch(choice == i + 1, tags[i]);
            }
        }
    }
}
