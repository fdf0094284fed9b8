using System.Text.Json;
using Sitdown.Testing;

namespace Sitdown.Planning.Tests.Rosters;

public class TrapTests
{
    private static readonly Dictionary<string, Answer> Answers = JsonSerializer.Deserialize<Dictionary<string, Answer>>(
        Read("expected.json"),
        JsonSerializerOptions.Web
    )!;

    public static TheoryData<string> Files => [.. Answers.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_file_is_read_right_or_asks(string file)
    {
        var answer = Answers[file];
        var options = new RosterOptions { IncludeCompanions = answer.Options?.IncludeCompanions };
        var error = Record.Exception(() => RosterSamples.Load(Read(file), options));
        if (error is not null || answer.Error is not null)
        {
            Assert.Contains(
                answer.Error ?? answer.OrError ?? "no error",
                Assert.IsType<RosterException>(error).Message,
                StringComparison.Ordinal
            );
        }

        Assert.Contains(Choices.Outcomes(Read(file), options), answer.Fits);
    }

    private static byte[] Read(string file) => File.ReadAllBytes(Repo.PathOf($"tests/Sitdown.Planning.Tests/Rosters/Traps/{file}"));

    private sealed record Stated(bool? IncludeCompanions);

    private sealed record Answer(
        Stated? Options,
        string[]? Names,
        string[]? Ids,
        string[]? Family,
        Dictionary<string, string[]>? Cells,
        string? Error,
        string? OrError
    )
    {
        public bool Fits(Roster roster)
        {
            bool Are(string[]? expected, Func<RosterEntry, string> part) => expected?.SequenceEqual(roster.People.Select(part)) != false;
            return Are(Names, person => person.Name)
                && Are(Ids, person => person.Id)
                && Are(Family, person => person.FamilyName)
                && (Cells ?? []).All(column => Are(column.Value, person => person[column.Key]));
        }
    }
}
