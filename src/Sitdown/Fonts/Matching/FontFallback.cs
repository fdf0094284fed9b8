using System.Text;

namespace Sitdown.Fonts;

/// <summary>Finds a font for what no listed font has: the user's first, then the bundled one, then the system's.</summary>
/// <remarks>It is thread-safe.</remarks>
internal sealed class FontFallback(FontSearchOrder collections, FontQuery query, FaceTraits primary)
{
    private const int FormsCount = (int)HanForms.Korean + 1;

    // Weights that differ by less than this look alike: semibold can stand in for bold, but regular cannot.
    private const int WeightStep = 250;

    // By collection, wanted forms and colour. Threads that race write equal values.
    private readonly Candidate[]?[] _ranked = new Candidate[]?[collections.All.Length * FormsCount * 2];

    /// <summary>The best face for a grapheme cluster.</summary>
    /// <param name="cluster">The cluster.</param>
    /// <param name="letters">The letters of its script round it, so that a name stays in one font where it can.</param>
    /// <param name="script">Its script.</param>
    /// <param name="forms">The Han forms that its text suggests, or unknown if it is no Chinese, Japanese or Korean.</param>
    public FontFace? Find(ReadOnlySpan<char> cluster, ReadOnlySpan<char> letters, uint script, HanForms forms)
    {
        if (forms != HanForms.Unknown && query.HanForms != HanForms.Unknown)
        {
            forms = query.HanForms;
        }

        Rune.DecodeFromUtf16(cluster, out var first, out _);
        var wantsColor = Emoji.WantsColor(cluster);
        FontFace? best = null;
        var bestFit = Fit.None;
        for (var collection = 0; collection < collections.All.Length && bestFit < Fit.Cluster; collection++)
        {
            foreach (var candidate in Ranked(collection, forms, wantsColor))
            {
                if (!candidate.Entry.Characters.Contains(first.Value))
                {
                    continue;
                }

                var fit = FitOf(candidate.Entry, cluster, letters, script);
                if (fit > bestFit && candidate.Open(query) is { } face && !IsBlank(first, face))
                {
                    best = face;
                    bestFit = fit;
                }

                if (bestFit == Fit.Name)
                {
                    return best;
                }
            }
        }

        return best;
    }

    private static bool IsBlank(Rune rune, FontFace face) => Invisible.NeedsInk(rune) && face.Bounds(face.GlyphOf(rune.Value)).Width == 0;

    private static Fit FitOf(FaceEntry entry, ReadOnlySpan<char> cluster, ReadOnlySpan<char> letters, uint script)
    {
        if (!entry.Traits.AllowsEmbedding)
        {
            return Fit.Forbidden;
        }

        if (!entry.Characters.Covers(cluster))
        {
            return Fit.FirstCharacter;
        }

        if (!entry.CanShape(script))
        {
            return Fit.Cluster;
        }

        return entry.Characters.Covers(letters) ? Fit.Name : Fit.ShapedCluster;
    }

    private static bool IsUsable(FaceTraits face) => face.IsDrawable && face.Family is not ("LastResort" or "Last Resort");

    private static int FormsDistance(FaceTraits face, HanForms wanted)
    {
        if (wanted == HanForms.Unknown)
        {
            return 0;
        }

        // An interface font may claim the code pages of several regions.
        var forms = face.HanForms == HanForms.Unknown ? KnownFamilies.FormsOfInterfaceFont(face.InterfaceRank) : face.HanForms;
        return forms.DistanceTo(wanted);
    }

    private static int SharedWords(string one, string other)
    {
        var pairs = one.Split(' ').Zip(other.Split(' '));
        return pairs.TakeWhile(pair => pair.First == pair.Second).Count();
    }

    private Candidate[] Ranked(int collection, HanForms forms, bool wantsColor)
    {
        var slot = (2 * ((collection * FormsCount) + (int)forms)) + (wantsColor ? 1 : 0);
        return _ranked[slot] ??= Rank(collections.All[collection], forms, wantsColor);
    }

    // The most alike come first, and a shorter name is taken to mean a less special font.
    // A font that depends on its hinting comes last, because only a PDF viewer can draw it rightly.
    private Candidate[] Rank(FontCollection collection, HanForms forms, bool wantsColor)
    {
        var ranked = collection
            .Faces.Where(entry => IsUsable(entry.Traits))
            .OrderBy(entry => entry.Traits.DependsOnHinting)
            .ThenBy(entry => entry.Traits.HasColor != wantsColor)
            .ThenBy(entry => FormsDistance(entry.Traits, forms))
            .ThenBy(entry => entry.Traits.IsMonospace != primary.IsMonospace)
            .ThenBy(entry => entry.Traits.IsSerif != primary.IsSerif)
            .ThenBy(entry => query.Slant == FontSlant.Normal && entry.Traits.Slant != FontSlant.Normal)
            .ThenBy(entry => query.WeightDistanceTo(entry.Traits) / WeightStep)
            .ThenByDescending(entry => SharedWords(entry.Traits.Family, primary.Family))
            .ThenBy(entry => entry.Traits.InterfaceRank < 0 ? int.MaxValue : entry.Traits.InterfaceRank)
            .ThenBy(entry => entry.Traits.Family.Length)
            .ThenBy(entry => query.DistanceTo(entry.Traits));
        return [.. ranked.Select(entry => new Candidate(entry))];
    }

    /// <summary>How much of a text a face can draw, from least to most.</summary>
    private enum Fit
    {
        None,
        Forbidden,
        FirstCharacter,
        Cluster,
        ShapedCluster,
        Name,
    }

    private sealed class Candidate(FaceEntry entry)
    {
        private FontFace? _face;

        public FaceEntry Entry => entry;

        public FontFace? Open(FontQuery query) => _face ??= entry.Open(query);
    }
}
