namespace Sitdown.Fonts;

/// <summary>The hyphenation patterns of a library, by language. The bundled ones are read when a word first needs them.</summary>
internal sealed class Hyphenators(Dictionary<string, Lazy<Hyphenator>> given)
{
    private static readonly Lazy<Hyphenator> English = new(() => PatternFile.FromResource("hyph_en.dic"));
    private static readonly Lazy<Hyphenator> German = new(() => PatternFile.FromResource("hyph_de.dic"));

    public static Hyphenators Bundled { get; } = new([]);

    public Hyphenators With(string lang, Hyphenator hyphenator) =>
        new(new Dictionary<string, Lazy<Hyphenator>>(given) { [lang] = new(hyphenator) });

    public Lazy<Hyphenator>? Find(string lang) =>
        given.GetValueOrDefault(lang)
        ?? lang switch
        {
            "en" or "eng" => English,
            "de" or "deu" => German,
            _ => null,
        };
}
