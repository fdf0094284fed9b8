namespace Sitdown.Fonts;

/// <summary>Faces from one place: the user's, the bundled ones or the system's.</summary>
internal sealed class FontCollection
{
    public const string BundledFamily = "Noto Sans";
    public const string SerifFamily = "EB Garamond 12";

    private readonly Lazy<FaceEntry[]> _faces;

    private FontCollection(Lazy<FaceEntry[]> faces) => _faces = faces;

    public static FontCollection Empty { get; } = new(new Lazy<FaceEntry[]>([]));

    public static FontCollection Bundled { get; } = new(new Lazy<FaceEntry[]>(BundledFaces.Sans));

    /// <summary>It is no fallback, and is read only for a text that names it.</summary>
    public static FontCollection Serif { get; } = new(new Lazy<FaceEntry[]>(BundledFaces.Serif));

    public static FontCollection System { get; } = Scanning(FontFolders.OfSystem);

    public FaceEntry[] Faces => _faces.Value;

    public bool HasBeenRead => _faces.IsValueCreated;

    /// <summary>The valid fonts in some folders, which are not touched until a face is asked for.</summary>
    public static FontCollection Scanning(Func<IEnumerable<string>> folders) =>
        new(new Lazy<FaceEntry[]>(() => [.. FontFolders.Files(folders()).SelectMany(Scan)]));

    /// <exception cref="SeatingChartException">A file is missing or damaged.</exception>
    public static FontCollection FromPaths(string[] paths)
    {
        var files = paths.Select(Path.GetFullPath).SelectMany(path => Directory.Exists(path) ? FontFolders.Files([path]) : [path]);
        return Of(files.Distinct().SelectMany(file => Entries(FontInfo.LoadCollection(file), LazyMemory(file))));
    }

    /// <exception cref="SeatingChartException">A font is damaged.</exception>
    public static FontCollection FromBytes(byte[][] fonts)
    {
        var copies = fonts.Select(bytes => FontMemory.FromBytes(bytes));
        return Of(copies.SelectMany(memory => Entries(FontInfo.LoadCollection(memory), new Lazy<FontMemory>(memory))));
    }

    private static FontCollection Of(IEnumerable<FaceEntry> faces) => new(new Lazy<FaceEntry[]>([.. faces]));

    private static IEnumerable<FaceEntry> Entries(IReadOnlyList<FontInfo> faces, Lazy<FontMemory> memory) =>
        faces.Select(info => new FaceEntry(info, memory));

    // A failure is not remembered: the file may be back the next time.
    private static Lazy<FontMemory> LazyMemory(string path) => new(() => FontMemory.FromFile(path), LazyThreadSafetyMode.PublicationOnly);

    private static FaceEntry[] Scan(string path)
    {
        try
        {
            using var file = new FileFontSource(path);
            var memory = LazyMemory(path);
            var indexes = Enumerable.Range(0, Sfnt.CountFaces(file));
            return [.. indexes.Select(index => new FaceEntry(FaceTraits.Read(new Sfnt(file, index)), path, index, memory))];
        }
        catch (Exception exception) when (FontErrors.IsUnreadable(exception))
        {
            return [];
        }
    }
}
