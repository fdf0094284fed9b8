using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>The faces that a library offers for one query, in the order in which they are tried. It is thread-safe.</summary>
internal sealed class FontChoice
{
    private readonly FontLibrary _library;
    private readonly FontQuery _query;
    private readonly string[] _families;
    private readonly FontFace?[] _listed;
    private readonly bool[] _isLookedUp;
    private FontFallback? _fallback;

    public FontChoice(FontLibrary library, FontQuery query)
    {
        (_library, _query) = (library, query);
        _families = FamilyName.List(query.Families);
        _listed = new FontFace?[_families.Length];
        _isLookedUp = new bool[_families.Length];
        var first = 0;
        var face = Next(ref first);
        NotFound = face is null ? DescribeNotFound() : null;
        Primary = face ?? Nearest([FontShelf.Bundled], _ => true)!;
        AfterPrimary = first;
    }

    /// <summary>The first font of the list that exists, or else the bundled one.</summary>
    public FontFace Primary { get; }

    /// <summary>The place in the list from which <see cref="Next"/> goes on.</summary>
    public int AfterPrimary { get; }

    /// <summary>What to tell the user if no font of the list exists.</summary>
    public string? NotFound { get; }

    /// <summary>Null if fallback is off.</summary>
    public FontFallback? Fallback => _query.Fallback ? _fallback ??= new FontFallback(_library, _query, Primary.Info.Traits) : null;

    /// <summary>The next font of the list that exists. Later families are looked up only when a text needs them.</summary>
    public FontFace? Next(ref int place)
    {
        while (place < _families.Length)
        {
            var at = place++;
            if (!Volatile.Read(ref _isLookedUp[at]))
            {
                _listed[at] = Find(_families[at]);
                Volatile.Write(ref _isLookedUp[at], true);
            }

            if (_listed[at] is { } face)
            {
                return face;
            }
        }

        return null;
    }

    // The system is asked only for a family that the others lack, so that its fonts never change what those give.
    private FontFace? Find(string name) => Find(name, [_library.Given, FontShelf.Bundled]) ?? Find(name, [_library.System]);

    private FontFace? Find(string name, FontShelf[] shelves) =>
        Nearest(shelves, face => FamilyName.Matches(name, face.Family)) ?? Nearest(shelves, face => FamilyName.IsOtherNameOf(name, face));

    private FontFace? Nearest(FontShelf[] shelves, Predicate<FaceTraits> matches)
    {
        var candidates = new List<FaceEntry>();
        foreach (var shelf in shelves)
        {
            candidates.AddRange(Array.FindAll(shelf.Faces, entry => entry.Traits.HasOutlines && matches(entry.Traits)));
        }

        while (candidates.Count > 0)
        {
            var best = candidates[0];
            foreach (var candidate in candidates)
            {
                best = Distance(candidate.Traits) < Distance(best.Traits) ? candidate : best;
            }

            if (best.Open(_query) is { } face)
            {
                return face;
            }

            candidates.Remove(best);
        }

        return null;
    }

    // Han forms count only among regional families, such as those that "Noto Sans CJK" stands for.
    private long Distance(FaceTraits face) =>
        (
            FamilyName.WithoutRegion(face.Family) is null
                ? 0
                : (long)face.HanForms.DistanceTo(_query.HanForms == HanForms.Unknown ? HanForms.Simplified : _query.HanForms) << 48
        ) | _query.DistanceTo(face);

    private string DescribeNotFound()
    {
        var known = _library.Shelves.SelectMany(shelf => shelf.Faces).Select(entry => entry.Traits).ToList();
        if (known.Find(face => !face.HasOutlines && _families.Any(name => FamilyName.Matches(name, face.Family))) is { } pictures)
        {
            return $"the font {MessageText.Quote(pictures.Family)} holds pictures and no outlines, so it cannot be drawn; choose another font";
        }

        var usable = known.Where(face => face.HasOutlines).Select(face => face.Family).Distinct().ToList();
        var suggestion = _families
            .Select(name => Spelling.Nearest(FamilyName.WithoutStyle(name), usable))
            .FirstOrDefault(name => name is not null);
        var remedy =
            _library.System == FontShelf.Empty
                ? "give its file to FontLibrary.FromPaths, or add WithSystemFonts()"
                : "install it, or give its file to FontLibrary.FromPaths";
        var exception =
            _families.Length == 1
                ? $"the font {MessageText.Quote(_families[0])} was not found"
                : $"no font of the list {MessageText.Quote(_query.Families)} was found";
        return $"{exception}; {Spelling.Offer(suggestion, remedy)}";
    }
}
