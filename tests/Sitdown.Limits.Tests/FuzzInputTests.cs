using Sitdown.Fuzz;

namespace Sitdown.Limits.Tests;

/// <summary>Replays what the fuzzer starts from, and what it has found.</summary>
public class FuzzInputTests
{
    private static readonly string Folder = Repo.PathOf("tests/Sitdown.Fuzz/inputs");

    public static TheoryData<string> Inputs =>
        [.. Directory.GetDirectories(Folder).SelectMany(Directory.GetFiles).Select(path => Path.GetRelativePath(Folder, path))];

    [Fact]
    public void The_measured_seed_is_a_valid_room() =>
        Assert.Equal(23, SeatingChart.Load(Path.Combine(Folder, "room", "measured.json")).Seats.Count);

    [Theory]
    [MemberData(nameof(Inputs))]
    public void An_input_is_refused_or_survives_a_round_trip(string input) =>
        Assert.Null(Record.Exception(() => FuzzTargets.Run(Path.GetDirectoryName(input)!, File.ReadAllBytes(Path.Combine(Folder, input)))));
}
