using System.Text;

namespace Sitdown.Fonts;

/// <summary>Finds a font for what no font of a list has: the user's first, then the bundled one, then the system's. It is thread-safe.</summary>
internal sealed class FontFallback(FontLibrary library, FontQuery query, FaceTraits like)
{
    private const int FormsCount = (int)HanForms.Korean + 1;

    private readonly FontShelf[] _shelves = library.Shelves;

    // By shelf and wanted forms. Threads that race write equal values.
    private readonly Candidate[]?[] _ranked = new Candidate[]?[library.Shelves.Length * FormsCount];

    /// <summary>The best face for a grapheme cluster.</summary>
    /// <param name="cluster">The cluster.</param>
    /// <param name="letters">The letters of its script round it, so that a name stays in one font where it can.</param>
    /// <param name="script">Its script.</param>
    /// <param name="forms">The Han forms that its text suggests, or unknown if it is no Chinese, Japanese or Korean.</param>
    public FontFace? Find(ReadOnlySpan<char> cluster, ReadOnlySpan<char> letters, uint script, HanForms forms)
    {
        forms = forms == HanForms.Unknown || query.HanForms == HanForms.Unknown ? forms : query.HanForms;
        Rune.DecodeFromUtf16(cluster, out var first, out _);
        Candidate? best = null;
        var bestFit = Fit.None;
        for (var shelf = 0; shelf < _shelves.Length && bestFit < Fit.Cluster; shelf++)
        {
            foreach (var candidate in _ranked[(shelf * FormsCount) + (int)forms] ??= Rank(_shelves[shelf], forms))
            {
                if (
                    candidate.Entry.Characters.Contains(first.Value)
                    && FitOf(candidate.Entry, cluster, letters, script) is var fit
                    && fit > bestFit
                    && candidate.Open(query) is { } face
                    && !(Invisible.NeedsInk(first) && face.Bounds(face.GlyphOf(first.Value)).Width == 0)
                )
                {
                    (best, bestFit) = (candidate, fit);
                }

                if (bestFit == Fit.Name)
                {
                    break;
                }
            }
        }

        return best?.Open(query);
    }

    private static Fit FitOf(FaceEntry entry, ReadOnlySpan<char> cluster, ReadOnlySpan<char> letters, uint script) =>
        !entry.Traits.AllowsEmbedding ? Fit.Forbidden
        : !entry.Characters.Covers(cluster) ? Fit.FirstCharacter
        : !Scripts.IsShapedBy(script, entry) ? Fit.Cluster
        : !entry.Characters.Covers(letters) ? Fit.ShapedCluster
        : Fit.Name;

    private static int SharedWords(string one, string other) =>
        one.Split(' ').Zip(other.Split(' ')).TakeWhile(pair => pair.First == pair.Second).Count();

    // The most alike come first, and a shorter name is taken to mean a less special font.
    private Candidate[] Rank(FontShelf shelf, HanForms forms) =>
        [
            .. shelf
                .Faces.Where(entry => entry.Traits.HasOutlines && entry.Traits.Family is not ("LastResort" or "Last Resort"))
                .OrderBy(entry =>
                    (
                        forms == HanForms.Unknown ? 0 : entry.Traits.HanForms.DistanceTo(forms),
                        entry.Traits.IsMonospace != like.IsMonospace,
                        entry.Traits.IsSerif != like.IsSerif,
                        -SharedWords(entry.Traits.Family, like.Family),
                        entry.Traits.Family.Length,
                        query.DistanceTo(entry.Traits)
                    )
                )
                .Select(entry => new Candidate(entry)),
        ];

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
