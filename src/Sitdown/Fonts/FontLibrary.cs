using System.Collections.Concurrent;
using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown;

/// <summary>
/// The fonts and hyphenation patterns that a render may use. It is immutable and thread-safe; keep one, because it keeps its fonts ready.
/// </summary>
/// <example>
/// <code>
/// var options = new ChartRenderOptions { Fonts = FontLibrary.FromPaths("fonts") };
/// SeatingChart.Simple().Font("Inter").Row(["Ada", "Bo"]).Build().Render("class.pdf", options);
/// </code>
/// </example>
public sealed class FontLibrary
{
    private const int MostChoices = 256;

    private readonly ConcurrentDictionary<FontQuery, FontChoice> _choices = new();

    internal FontLibrary(FontCollection given, FontCollection system, Hyphenators hyphenators)
    {
        Collections = new FontSearchOrder(given, system);
        Hyphenators = hyphenators;
    }

    /// <summary>The bundled Noto Sans, then the system's fonts, which are scanned only when a text needs one.</summary>
    public static FontLibrary Default { get; } = new(FontCollection.Empty, FontCollection.System, Hyphenators.Bundled);

    /// <summary>The bundled Noto Sans alone, which gives the same result on every machine.</summary>
    public static FontLibrary Bundled { get; } = new(FontCollection.Empty, FontCollection.Empty, Hyphenators.Bundled);

    internal FontSearchOrder Collections { get; }

    internal Hyphenators Hyphenators { get; }

    /// <summary>These fonts, then the bundled one.</summary>
    /// <param name="paths">Font files, and folders whose .ttf, .otf, .ttc and .otc files are taken, with those of their subfolders.</param>
    /// <exception cref="SeatingChartException">A file is missing or damaged.</exception>
    public static FontLibrary FromPaths(params string[] paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        Array.ForEach(paths, path => ArgumentException.ThrowIfNullOrEmpty(path, nameof(paths)));
        return new FontLibrary(FontCollection.FromPaths(paths), FontCollection.Empty, Hyphenators.Bundled);
    }

    /// <summary>These fonts, then the bundled one.</summary>
    /// <param name="fonts">The bytes of font files or collections. They are copied.</param>
    /// <exception cref="SeatingChartException">A font is damaged.</exception>
    public static FontLibrary FromBytes(params byte[][] fonts)
    {
        ArgumentNullException.ThrowIfNull(fonts);
        Array.ForEach(fonts, font => ArgumentNullException.ThrowIfNull(font, nameof(fonts)));
        return new FontLibrary(FontCollection.FromBytes(fonts), FontCollection.Empty, Hyphenators.Bundled);
    }

    /// <summary>This library, with the system's fonts after all others.</summary>
    public FontLibrary WithSystemFonts() => new(Collections.Given, FontCollection.System, Hyphenators);

    /// <summary>This library, with hyphenation patterns for a language. English and German are built in.</summary>
    /// <param name="lang">The code that <see cref="TextStyle.Lang"/> gives, such as <c>fr</c>.</param>
    /// <param name="path">A Hunspell pattern file, such as <c>hyph_fr.dic</c>.</param>
    /// <exception cref="SeatingChartException">The code has another form, or the file is missing or holds no patterns.</exception>
    public FontLibrary WithHyphenation(string lang, string path)
    {
        ArgumentNullException.ThrowIfNull(lang);
        ArgumentException.ThrowIfNullOrEmpty(path);
        SeatingChartException.ThrowIf(Settings.CheckLanguage(lang));
        var hyphenators = Hyphenators.With(lang.Trim().ToLowerInvariant(), PatternFile.Load(path));
        return new FontLibrary(Collections.Given, Collections.System, hyphenators);
    }

    /// <summary>Reads every face, in the order of priority. Damaged fonts of the system's are left out.</summary>
    public IReadOnlyList<FontInfo> GetFaces() => [.. Collections.Faces.Select(entry => entry.Info).OfType<FontInfo>()];

    internal FontChoice Choose(FontQuery query)
    {
        if (_choices.TryGetValue(query, out var choice))
        {
            return choice;
        }

        if (_choices.Count >= MostChoices)
        {
            _choices.Clear();
        }

        return _choices.GetOrAdd(query, new FontChoice(Collections, query));
    }
}
