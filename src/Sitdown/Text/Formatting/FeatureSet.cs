using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>
/// The OpenType features that differ from HarfBuzz's defaults. Raw features add up from style to style, and outrank the named ones.
/// </summary>
internal sealed class FeatureSet : IEquatable<FeatureSet>
{
    private readonly FontFeature[] _named;
    private readonly FontFeature[] _raw;

    private FeatureSet(FontFeature[] named, FontFeature[] raw, HarfBuzz.Feature[] all)
    {
        _named = named;
        _raw = raw;
        All = all;
    }

    public static FeatureSet None { get; } = new([], [], []);

    public HarfBuzz.Feature[] All { get; }

    public FeatureSet Apply(TextStyle style) => SetsFeatures(style) ? Changed(style) : this;

    public bool Equals(FeatureSet? other) => other is not null && _named.SequenceEqual(other._named) && _raw.SequenceEqual(other._raw);

    public override bool Equals(object? obj) => Equals(obj as FeatureSet);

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
        List<FontFeature> named = [.. _named];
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
        FontFeature[] raw = [.. _raw, .. added];
        var lastOfEachTag = named.Concat(raw).Reverse().DistinctBy(feature => feature.Tag);
        var all = lastOfEachTag.Select(feature => new HarfBuzz.Feature(HarfBuzz.Tag(feature.Tag), (uint)feature.Value));
        return new FeatureSet([.. named], raw, [.. all]);

        void Switch(bool? isSet, string tag, int value = 1)
        {
            if (isSet is null)
            {
                return;
            }

            named.RemoveAll(feature => feature.Tag == tag);
            if (isSet.Value)
            {
                named.Add(new FontFeature(tag, value));
            }
        }

        // The choice counts from 1, and 0 is none of them.
        void Pick(int? choice, string[] tags)
        {
            if (choice is null)
            {
                return;
            }

            for (var i = 0; i < tags.Length; i++)
            {
                Switch(choice == i + 1, tags[i]);
            }
        }
    }
}
