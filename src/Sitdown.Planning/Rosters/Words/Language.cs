namespace Sitdown.Rosters;

/// <summary>One file of the folder Languages, whose README gives the format.</summary>
internal sealed class Language
{
    private const string Folder = "Languages/";

    // Where a list has headers in two languages, one of these wins.
    private static readonly string[] Leading = ["english", "german", "french", "spanish", "dutch"];

    private readonly Dictionary<string, List<string>> _words = new(StringComparer.Ordinal);

    private Language(string name)
    {
        Name = name;
        using var reader = new StreamReader(typeof(Language).Assembly.GetManifestResourceStream(Folder + name)!);
        while (reader.ReadLine() is { } line)
        {
            if (line.Split(':', 2) is [var key, var words])
            {
                _words.TryAdd(key, []);
                _words[key].AddRange(words.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
            }
        }
    }

    public static IReadOnlyList<Language> All { get; } = ReadAll();

    public string Name { get; }

    public bool IsLeading => Array.IndexOf(Leading, Name) >= 0;

    public IEnumerable<string> Keys => _words.Keys;

    public IReadOnlyList<string> this[string key] => _words.TryGetValue(key, out var words) ? words : [];

    private static List<Language> ReadAll()
    {
        var others = typeof(Language)
            .Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
            .Select(resource => resource[Folder.Length..])
            .Order(StringComparer.Ordinal);
        return [.. Leading.Union(others).Select(name => new Language(name))];
    }
}
