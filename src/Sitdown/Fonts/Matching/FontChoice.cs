using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>The faces that a library offers for one query, in the order in which they are tried. It is thread-safe.</summary>
internal sealed class FontChoice
{
    private readonly FontSearchOrder _collections;
    private readonly FontQuery _query;
    private readonly string[] _families;
    private readonly Lazy<FontFace?>[] _listed;

    public FontChoice(FontSearchOrder collections, FontQuery query)
    {
        _collections = collections;
        _query = query;
        _families = FamilyName.List(query.Families);
        _listed = Array.ConvertAll(_families, name => new Lazy<FontFace?>(() => Find(name), LazyThreadSafetyMode.PublicationOnly));
        var first = 0;
        var face = Next(ref first);
        NotFound = face is null ? DescribeNotFound() : null;
        Primary = face ?? Nearest([FontCollection.Bundled], _ => true)!;
        AfterPrimary = first;
    }

    /// <summary>The first font of the list that exists, or else the bundled one.</summary>
    public FontFace Primary { get; }

    /// <summary>The place in the list from which <see cref="Next"/> goes on.</summary>
    public int AfterPrimary { get; }

    /// <summary>What to tell the user if no font of the list exists.</summary>
    public string? NotFound { get; }

    /// <summary>Null if fallback is off.</summary>
    public FontFallback? Fallback => _query.Fallback ? field ??= new FontFallback(_collections, _query, Primary.Info.Traits) : null;

    /// <summary>The next font of the list that exists. Later families are looked up only when a text needs them.</summary>
    public FontFace? Next(ref int place)
    {
        FontFace? face = null;
        for (; face is null && place < _listed.Length; place++)
        {
            face = _listed[place].Value;
        }

        return face;
    }

    // The system is asked only for a family that the others lack, so that its fonts never change what those give.
    private FontFace? Find(string name) =>
        Find(name, [_collections.Given, FontCollection.Bundled]) ?? FindSerif(name) ?? Find(name, [_collections.System]);

    private FontFace? FindSerif(string name) =>
        FamilyName.Matches(name, FontCollection.SerifFamily) ? Nearest([FontCollection.Serif], _ => true) : null;

    // "Segoe UI Variable" stands for "Segoe UI" only where that family itself is missing.
    private FontFace? Find(string name, FontCollection[] collections) =>
        Nearest(collections, face => FamilyName.Matches(name, face.Family) && !FamilyName.IsVariableEdition(face.Names))
        ?? Nearest(collections, face => FamilyName.Matches(name, face.Family))
        ?? Nearest(collections, face => face.HasOtherName(name));

    private FontFace? Nearest(FontCollection[] collections, Predicate<FaceTraits> matches)
    {
        var candidates = collections
            .SelectMany(collection => collection.Faces)
            .Where(entry => entry.Traits.IsDrawable && matches(entry.Traits));

        // Ordering by a key that is a number would cost each process the compilation of a sort.
        var byDistance = Comparer<FaceEntry>.Create((one, other) => Distance(one.Traits).CompareTo(Distance(other.Traits)));
        return candidates.Order(byDistance).Select(entry => entry.Open(_query)).FirstOrDefault(face => face is not null);
    }

    // Han forms count only among regional families, such as those that "Noto Sans CJK" stands for.
    private long Distance(FaceTraits face)
    {
        var styleDistance = _query.DistanceTo(face);
        if (FamilyName.WithoutRegion(face.Family) is null)
        {
            return styleDistance;
        }

        var wanted = _query.HanForms == HanForms.Unknown ? HanForms.Simplified : _query.HanForms;
        long formsDistance = face.HanForms.DistanceTo(wanted);
        return (formsDistance << 48) | styleDistance;
    }

    private string DescribeNotFound()
    {
        var known = _collections.Faces.Select(entry => entry.Traits).ToList();
        var pictureFont = known.Find(face => !face.IsDrawable && _families.Any(name => FamilyName.Matches(name, face.Family)));
        if (pictureFont is not null)
        {
            var family = MessageText.Quote(pictureFont.Family);
            return $"the font {family} has neither outlines nor colour bitmaps, so it cannot be drawn; choose another font";
        }

        var usable = known.Where(face => face.IsDrawable).Select(face => face.Family).Distinct().ToList();
        var suggestion = _families
            .Select(name => Spelling.Nearest(FamilyName.WithoutStyle(name), usable))
            .FirstOrDefault(name => name is not null);
        var advice = _collections.HasSystemFonts
            ? "install it, or give its file to FontLibrary.FromPaths"
            : "give its file to FontLibrary.FromPaths, or add WithSystemFonts()";
        var cause =
            _families.Length == 1
                ? $"the font {MessageText.Quote(_families[0])} was not found"
                : $"no font of the list {MessageText.Quote(_query.Families)} was found";
        return $"{cause}; {Spelling.Offer(suggestion, advice)}";
    }
}
