namespace Sitdown.Fonts;

/// <summary>The script, language and feature tags in 'GSUB' and 'GPOS', sorted.</summary>
internal sealed record LayoutTags(string[] Scripts, string[] Languages, string[] Features)
{
    // Scripts may share one list of languages, so a small table can claim billions.
    private const int MostLanguages = 100_000;

    public static LayoutTags Read(Sfnt face)
    {
        var scripts = new List<string>();
        var languages = new List<string>();
        var features = new List<string>();
        foreach (var tag in (string[])["GSUB", "GPOS"])
        {
            var table = face.Optional(tag);
            if (!table.IsEmpty && table.UInt16(4) is > 0 and var scriptList)
            {
                AddScripts(table.From(scriptList), scripts, languages);
            }

            if (!table.IsEmpty && table.UInt16(6) is > 0 and var featureList)
            {
                AddTags(table.From(featureList), features);
            }
        }

        return new LayoutTags(Sorted(scripts), Sorted(languages), Sorted(features));
    }

    private static void AddScripts(Table list, List<string> scripts, List<string> languages)
    {
        AddTags(list, scripts);
        for (var i = 0; i < list.UInt16(0); i++)
        {
            var scriptOffset = list.UInt16(6 + (6 * i));
            AddTags(list.From(scriptOffset + 2), languages);
            if (languages.Count > MostLanguages)
            {
                throw list.Damaged();
            }
        }
    }

    private static void AddTags(Table list, List<string> tags)
    {
        for (var i = 0; i < list.UInt16(0); i++)
        {
            tags.Add(list.Tag(2 + (6 * i)));
        }
    }

    private static string[] Sorted(List<string> tags) => [.. tags.Distinct().Order(StringComparer.Ordinal)];
}
