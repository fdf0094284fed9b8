using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>The OpenType features that differ from HarfBuzz's defaults. Raw features add up from style to style, and outrank the named ones.</summary>
internal sealed class FeatureSet : IEquatable<FeatureSet>
{
    private readonly FontFeature[] _named;
    private readonly FontFeature[] _raw;

    private FeatureSet(FontFeature[] named, FontFeature[] raw, HarfBuzz.Feature[] all) => (_named, _raw, All) = (named, raw, all);

    public static FeatureSet None { get; } = new([], [], []);

    public HarfBuzz.Feature[] All { get; }

    public FeatureSet Apply(TextStyle style) =>
        style
            is {
                Kerning: null,
                Alternates: null,
                StylisticSet: null,
                Ligatures: null,
                DiscretionaryLigatures: null,
                HistoricalLigatures: null,
                NumberType: null,
                NumberWidth: null,
                SlashedZero: null,
                Fractions: null,
                Features: null,
            }
            ? this
            : Changed(style);

    public bool Equals(FeatureSet? other) => other is not null && _named.SequenceEqual(other._named) && _raw.SequenceEqual(other._raw);

    public override bool Equals(object? obj) => Equals(obj as FeatureSet);

    public override int GetHashCode() => All.Length;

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
        var all = named.Concat(raw).Reverse().DistinctBy(feature => feature.Tag);
        return new FeatureSet(
            [.. named],
            raw,
            [.. all.Select(feature => new HarfBuzz.Feature(HarfBuzz.Tag(feature.Tag), (uint)feature.Value))]
        );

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
