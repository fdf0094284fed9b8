using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Plans;

/// <summary>Reads and writes what a plan file says of the versions of papers.</summary>
internal static class VersionFormat
{
    public const string Names = "paperVersions";
    public const string Column = "paperColumn";
    public const string Given = "paperVersion";
    public const string Papers = "papers";

    public static JsonList Texts(IEnumerable<string> texts) => new(texts.Select(text => new JsonText(text)));

    public static void WritePerson(JsonMap map, PlanVersions? versions, int person)
    {
        if (versions is not null)
        {
            map[Given] = versions.NameOf(person);
            map[Papers] = versions.Papers[person].Length > 0 ? Texts(versions.Papers[person]) : null;
        }
    }

    /// <exception cref="JsonFileException">The list of versions is unsound, or someone has none of them.</exception>
    public static PlanVersions? Read(JsonMap root, JsonMap[] people)
    {
        var names = ReadTexts(root, Names);
        if (PlanVersions.Check(names) is { } problem)
        {
            throw root[Names]!.Error(problem);
        }

        if (names.Length == 0)
        {
            var given = people.Select(person => person[Given]).FirstOrDefault(version => version is not null);
            return given is null ? null : throw given.Error($"the plan lists no versions; add the key '{Names}' to it");
        }

        var versions = new PlanVersions(
            names,
            root[Column]?.AsText(Column),
            Array.ConvertAll(people, person => ReadTexts(person, Papers)),
            []
        );
        int ReadGiven(JsonMap person)
        {
            var node = person.Require(Given, "a person");
            var index = versions.IndexOf(Folding.Tidy(node.AsText(Given)));
            return index >= 0 ? index : throw node.Expected(Given, $"one of {Wording.Quoted(names)}");
        }

        return versions with
        {
            Given = Array.ConvertAll(people, ReadGiven),
        };
    }

    private static string[] ReadTexts(JsonMap map, string key) =>
        [.. (map[key]?.AsList(key) ?? []).Select(text => Folding.Tidy(text.AsText("each of " + key)))];
}
