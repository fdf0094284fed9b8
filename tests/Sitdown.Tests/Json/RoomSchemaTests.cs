using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NJsonSchema;
using Sitdown.Core;
using Sitdown.Tests.Charts;

namespace Sitdown.Tests.Json;

/// <summary>To rewrite the newest schema after a change of the keys, run these with SITDOWN_UPDATE_SCHEMA=1.</summary>
public class RoomSchemaTests
{
    /// <summary>The errors that depend on the room as a whole.</summary>
    private static readonly string[] IdsOfTheWholeRoom =
    [
        DiagnosticId.SpanOverflow,
        DiagnosticId.Overlap,
        DiagnosticId.RowOverflow,
        DiagnosticId.TrackCount,
        DiagnosticId.StatedTwice,
        DiagnosticId.RepeatedId,
        DiagnosticId.NoRoomOnPage,
        DiagnosticId.UnknownStyle,
        DiagnosticId.NotARectangle,
        DiagnosticId.UnknownSign,
        DiagnosticId.BadLegend,
        DiagnosticId.TooManyNames,
        DiagnosticId.UnknownSeat,
        DiagnosticId.RepeatedLabel,
        DiagnosticId.BlockedSeatNamed,
        DiagnosticId.LabelCount,
        DiagnosticId.BadRange,
        DiagnosticId.BadSeatMap,
        DiagnosticId.SeatsDoNotFit,
        DiagnosticId.UnknownItem,
        DiagnosticId.Circle,
        DiagnosticId.BadOutline,
    ];

    /// <summary>The errors inside a string that the manual leaves to loading.</summary>
    private static readonly string[] WordsOfTheMeaning =
    [
        "is out of range; it must be",
        "has no meaning here",
        "a stroke has only one",
        "is not a C# name",
        "is not a field",
        "is not a font feature",
        "names no font",
        "is not a letter from A to Z",
        "TopEdge: ",
        "BottomEdge: ",
        "the room needs more than",
        "the room has more than",
        "has labels of its own",
        "chairs in all",
        "is not base64 text",
    ];

    // The validator compiles a pattern anew whenever it has dropped out of this cache, which holds 15 by default.
    static RoomSchemaTests() => Regex.CacheSize = 1_000;

    [Fact]
    public void The_newest_schema_is_what_the_keys_give()
    {
        var derived = RoomSchema.Derive();
        if (Environment.GetEnvironmentVariable("SITDOWN_UPDATE_SCHEMA") is not null)
        {
            File.WriteAllText(PathOf(RoomFormat.Version), derived);
        }

        Assert.Equal(derived, File.ReadAllText(PathOf(RoomFormat.Version)).ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task What_the_schema_of_version_1_allows_is_read()
    {
        var schema = await JsonSchema.FromFileAsync(PathOf(1));
        var mutator = new RoomMutator(new Random(1), [.. SavedFiles().Where(file => (int)file["version"]! == 1)]);

        var valid = Enumerable.Range(0, 1_000).Select(_ => mutator.Next(1)).Where(json => schema.Validate(json).Count == 0).ToList();

        Assert.InRange(valid.Count, 200, 800);
        Assert.All(valid, json =>
            Assert.All(RoomFile.Read(json).Errors, error => Assert.True(IsLeftToLoading(error), $"{error} in {json}"))
        );
    }

    [Theory]
    [InlineData(true, """ "kind": "free", "title": null """)]
    [InlineData(true, """ "kind": "free", "margin": 0 """)]
    [InlineData(true, """ "Kind": " FREE", "TITLE": 101, "tables": [], "page": null """)]
    [InlineData(true, """ "kind": "simple", "tables": [[[null, 7, { "text": "Ada", "bold": null }]]] """)]
    [InlineData(false, """ "kind": "free", "margin": 1 """)]
    [InlineData(false, """ "kind": "free", "fill": "lavendar" """)]
    [InlineData(false, """ "kind": "free", "plan": "oo" """)]
    [InlineData(false, """ "kind": "floorPlan", "plan": null """)]
    [InlineData(false, """ "kind": "free", "tables": [[["Ada"]]] """)]
    [InlineData(false, """ "kind": "free", "items": [{ "type": "htable", "column": 1 }] """)]
    [InlineData(false, """ "kind": "free", "textStyles": [{ "part": "seat", "name": "own" }] """)]
    public async Task The_schema_and_the_reader_give_one_verdict(bool isValid, string members)
    {
        for (var version = 1; version <= RoomFormat.Version; version++)
        {
            var schema = await JsonSchema.FromFileAsync(PathOf(version));
            var json = $$"""{ "version": {{version}}, {{members}} }""";

            Assert.Equal((isValid, isValid), (RoomFile.Read(json).Errors.Count == 0, schema.Validate(json).Count == 0));
        }
    }

    [Theory]
    [InlineData(true, """ "type": "desk", "x": 2, "y": 2.5, "column": null, "chairs": ["LEFT"], "repeatX": 1 """)]
    [InlineData(true, """ "type": "seatBlock", "x": 2, "y": 2, "rows": 2, "seats": 3 """)]
    [InlineData(true, """ "type": "window", "side": "left" """)]
    [InlineData(false, """ "type": "htable" """)]
    [InlineData(true, """ "type": "desk", "x": 2 """)]
    [InlineData(false, """ "type": "desk", "x": 2, "y": 2, "chairs": [] """)]
    [InlineData(false, """ "type": "desk", "x": 2, "y": 2, "repeatX": 2 """)]
    [InlineData(false, """ "type": "desk", "x": 2, "y": 2, "stepY": 2 """)]
    [InlineData(false, """ "type": "fixture", "x": 2, "y": 2, "rows": 2 """)]
    [InlineData(false, """ "type": "fixture", "x": 2, "y": 2, "width": 0 """)]
    [InlineData(false, """ "type": "seatBlock", "x": 2, "y": 2, "rows": 2 """)]
    [InlineData(false, """ "type": "seatBlock", "x": 2, "y": 2, "seatsPerRow": [0] """)]
    [InlineData(false, """ "type": "chair", "x": 2, "y": 2 """)]
    [InlineData(false, """ "type": "door" """)]
    public async Task They_give_one_verdict_on_an_item_of_a_measured_room_and_refuse_it_on_a_grid(bool isValid, string members)
    {
        var schema = await JsonSchema.FromFileAsync(PathOf(RoomFormat.Version));
        var measured = $$"""{ "version": 3, "kind": "measured", "roomWidth": 9, "roomDepth": 7, "items": [{ {{members}} }] }""";
        var free = $$"""{ "version": 3, "kind": "free", "items": [{ {{members}} }] }""";
        var isOfGrid = members.Contains("htable", StringComparison.Ordinal);

        Assert.Equal((isValid, isValid), (RoomFile.Read(measured).Errors.Count == 0, schema.Validate(measured).Count == 0));
        Assert.Equal((isOfGrid, isOfGrid), (RoomFile.Read(free).Errors.Count == 0, schema.Validate(free).Count == 0));
    }

    [Fact]
    public async Task They_agree_on_mutated_files_but_for_what_the_manual_lists()
    {
        const int Version = RoomFormat.Version;
        var schema = await JsonSchema.FromFileAsync(PathOf(Version));
        var mutator = new RoomMutator(new Random(Version), SavedFiles());
        var loaded = 0;
        var invalid = 0;
        for (var round = 0; round < 2_000; round++)
        {
            var json = mutator.Next(Version);
            var errors = RoomFile.Read(json).Errors;
            var isValid = schema.Validate(json).Count == 0;
            loaded += errors.Count == 0 ? 1 : 0;
            invalid += isValid ? 0 : 1;

            Assert.True(isValid || errors.Count > 0, $"It loads, but the schema refuses it: {json}");
            var missed = isValid ? errors.FirstOrDefault(error => !IsLeftToLoading(error)) : null;
            Assert.True(missed is null, $"The schema misses {missed} in {json}");
        }

        Assert.InRange(loaded, 400, 1_600);
        Assert.InRange(invalid, 400, 1_600);
    }

    [Fact]
    public async Task What_is_saved_is_valid_by_the_schema_of_its_version()
    {
        foreach (var files in SavedFiles().GroupBy(file => (int)file["version"]!))
        {
            var schema = await JsonSchema.FromFileAsync(PathOf(files.Key));
            Assert.All(files, file => Assert.Empty(schema.Validate(file.ToJsonString())));
        }
    }

    private static string PathOf(int version) => Repo.PathOf($"docs/schemas/room-{version}.schema.json");

    private static bool IsLeftToLoading(FileDiagnostic error) =>
        IdsOfTheWholeRoom.Contains(error.Id) || WordsOfTheMeaning.Any(words => error.Message.Contains(words, StringComparison.Ordinal));

    private static List<JsonObject> SavedFiles()
    {
        var kept = Directory.GetFiles(Repo.PathOf("tests/Sitdown.Tests/Json"), "*.json", SearchOption.AllDirectories);
        var files = kept.Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes)
            .Concat(RandomCharts.Take(30).Concat(RandomMeasuredRooms.Take(20)).Select(chart => chart.ToJson()));
        return [.. files.Select(bytes => JsonNode.Parse(bytes)!.AsObject())];
    }
}
