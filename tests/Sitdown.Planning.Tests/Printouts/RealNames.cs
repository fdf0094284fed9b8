namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Made-up people whose names are as long as real ones.</summary>
internal static class RealNames
{
    private static readonly string[] Given = "Ada Amir Chloé Dmitri Farah Greta Jamal Maximiliane Mei Priya Rafael Seán Tomáš".Split(' ');

    private static readonly string[] Family =
        "Abara Andersson Chen Dubois Fernández Hoffmann Kowalski Nguyễn O'Brien Özdemir Schulze-Hohenlohe".Split(' ');

    /// <summary>The first 143 have different names.</summary>
    public static Roster People(int count) =>
        Roster.From(
            Enumerable
                .Range(0, count)
                .Select(number => new RosterEntry($"{270_001 + number}", Given[number % Given.Length], Family[number % Family.Length]))
                .Select((person, number) => person.With("Paper", number % 3 == 0 ? "Biology" : "Physics"))
        );

    public static bool IsInAName(string text) =>
        Array.Exists(Given, name => text.Contains(name, StringComparison.Ordinal))
        || Family.SelectMany(name => name.Split('-')).Any(name => text.Contains(name, StringComparison.Ordinal));
}
