using System.Text;
using System.Text.Json.Nodes;
using NJsonSchema;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

public class PlanFileVersionTests
{
    [Fact]
    public void A_plan_that_uses_nothing_new_has_the_bytes_that_release_1_0_0_saved()
    {
        var saved = Saved(SeatingPlan.Load(PathOf("plan-1.json")), new PlanFileOptions { Columns = ["Paper"] });

        Assert.Equal(File.ReadAllText(PathOf("plan-1-saved.json")), saved);
    }

    [Fact]
    public void A_file_of_version_2_opens_and_is_saved_whole()
    {
        var opened = SeatingPlan.Load(PathOf("plan-2.json"));

        Assert.All([opened, Load(Saved(opened))], plan =>
        {
            Assert.Equal(
                ["Zoë Müller: Hall, B3", "Ada Lovelace: Lab, 142A", "Cem Öz: Annex, A2"],
                plan.Assignments.Select(seated => seated.ToString())
            );
            Assert.Equal(["left"], plan.SeatOf("0041").Tags);
            Assert.Equal(["B1", "B2"], plan.Charts[0].Seats.Where(seat => seat.IsBlocked).Select(seat => seat.Label));
        });
    }

    [Fact]
    public async Task A_file_with_a_measured_room_opens_and_is_saved_whole()
    {
        var schema = await SchemaOf(2);
        var opened = SeatingPlan.Load(PathOf("plan-2-measured.json"));

        Assert.Empty(schema.Validate(Saved(opened)));
        Assert.All([opened, Load(Saved(opened))], plan =>
        {
            Assert.Equal(
                ["1-3: Zoë Müller", "142A: Ada Lovelace", "2-1: Cem Öz"],
                plan.Charts[0].Seats.Where(seat => seat.Name is not null).Select(seat => seat.ToString()).Order(StringComparer.Ordinal)
            );
            Assert.Equal("Paris", plan.SeatOf("0041").Table.Title);
            Assert.Equal((4.25, 2), (plan.SeatOf("0042").X, plan.SeatOf("0042").Y));
        });
    }

    [Fact]
    public async Task A_plan_has_the_version_of_its_newest_room_and_fits_that_schema_alone()
    {
        JsonSchema[] schemas = [await SchemaOf(1), await SchemaOf(2)];
        (SeatingChart Room, int Version)[] cases =
        [
            (Room("oo"), 1),
            (SeatingChart.SeatMap("1 3").Build(), 2),
            (SeatingChart.Measured(4, 3).Chair("1", 1, 1).Chair("3", 2, 1).Build(), 2),
            (SeatingChart.Free().HTable(new TableOptions { Title = "Paris", Span = 2 }).Build(), 2),
            (Room("oo").WithLabels(new LabelOptions { List = "1 3" }), 2),
            (SeatingChart.FloorPlan("oo").SeatRange("A1-A2", new SeatRangeOptions { Tags = ["left"] }).Build(), 2),
        ];

        foreach (var (room, version) in cases)
        {
            var saved = Saved(SeatingPlan.Create([Room("o"), room], People(3)));

            Assert.Equal(version, (int)JsonNode.Parse(saved)!["version"]!);
            Assert.Equal([version == 1, version == 2], schemas.Select(schema => schema.Validate(saved).Count == 0));
        }

        var version2 = await File.ReadAllTextAsync(PathOf("plan-2.json"));
        Assert.Empty(schemas[1].Validate(version2));
        Assert.NotEmpty(schemas[1].Validate(version2.Replace("seatRanges", "ranges", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_plan_of_version_1_cannot_hold_a_room_of_version_2()
    {
        var text = File.ReadAllText(PathOf("plan-2.json")).Replace("{\n  \"version\": 2", "{\n  \"version\": 1", StringComparison.Ordinal);

        var error = Assert.Throws<SeatingPlanException>(() => Load(text));

        Assert.Contains(
            "line 5: the room has format version 2, but the plan has version 1; set the plan's version to 2",
            error.Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(true, """ "People": [{ "ID": 41, "Name": "Ada", "SEAT": "A1" }] """)]
    [InlineData(true, """ "people": [{ "id": "1", "name": "Ada", "seat": "A1", "room": null, "givenName": null, "columns": null }] """)]
    [InlineData(true, """ "people": [{ "id": "1", "name": "Ada", "seat": "A1", "columns": { "Mark": 7 } }] """)]
    [InlineData(true, """ "people": [], "cost": null, "brokenWishes": null, "$schema": null """)]
    [InlineData(true, """ "people": [], "brokenWishes": [{ "description": "x", "cost": null, "people": null }] """)]
    [InlineData(false, """ "people": null """)]
    [InlineData(false, """ "cost": 1 """)]
    [InlineData(false, """ "people": [], "Cost": -1 """)]
    [InlineData(false, """ "people": [], "rules": [] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": " ", "seat": "A1" }] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": "Ada" }] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": "Ada", "seat": "A1", "columns": { "Mark": null } }] """)]
    [InlineData(false, """ "people": [], "brokenWishes": [{ "cost": 1 }] """)]
    public async Task Loading_and_the_schemas_agree(bool isValid, string members)
    {
        foreach (var version in new[] { 1, 2 })
        {
            var schema = await SchemaOf(version);
            var json = $$"""{ "version": {{version}}, "rooms": [{ "version": 1, "kind": "floorPlan", "plan": "o" }], {{members}} }""";

            var loads = Record.Exception(() => Load(json)) is null;

            Assert.Equal((isValid, isValid), (loads, schema.Validate(json).Count == 0));
        }
    }

    private static string PathOf(string file) => Repo.PathOf($"tests/Sitdown.Planning.Tests/Plans/{file}");

    private static Task<JsonSchema> SchemaOf(int version) =>
        JsonSchema.FromFileAsync(Repo.PathOf($"docs/schemas/plan-{version}.schema.json"));

    private static SeatingPlan Load(string json) => SeatingPlan.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static string Saved(SeatingPlan plan, PlanFileOptions? options = null)
    {
        using var stream = new MemoryStream();
        plan.Save(stream, options);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
