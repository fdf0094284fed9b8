namespace Sitdown.Fonts;

/// <summary>The fonts of one library, in the order in which they are searched: the user's, the bundled ones, the system's.</summary>
internal sealed class FontSearchOrder(FontCollection given, FontCollection system)
{
    public FontCollection Given => given;

    public FontCollection System => system;

    public bool HasSystemFonts => system != FontCollection.Empty;

    public FontCollection[] All { get; } = [given, FontCollection.Bundled, system];

    /// <summary>Every face. Enumerating past the bundled ones scans the system's fonts.</summary>
    public IEnumerable<FaceEntry> Faces => All.SelectMany(collection => collection.Faces);
}
