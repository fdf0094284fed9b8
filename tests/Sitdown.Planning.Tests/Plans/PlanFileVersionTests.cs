using System.Text.Json.Nodes;
using NJsonSchema;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

public class PlanFileVersionTests
{
    [Theory]
    [InlineData("plan-1.json")]
    [InlineData("plan-1-saved.json")]
    public void A_file_of_version_1_loses_nothing_when_it_is_edited_and_saved(string file)
    {
        var opened = SeatingPlan.Load(PathOf(file));

        var plan = opened.Swap("Zoë", "Cem").Reloaded().Swap("Zoë", "Cem").Reloaded();

        Assert.Equal(opened.Render(), plan.Render());
        Assert.Equal(["A", "B", "A"], plan.Roster.People.Select(person => person["Paper"]));
        Assert.Equal((2.5, "Together(Zoë Müller and Cem Öz)"), (plan.Cost, Assert.Single(plan.BrokenWishes).Description));
        Assert.Empty(plan.WithRules(SeatingRule.Apart("Zoë", "Cem")).BrokenWishes);
    }

    [Fact]
    public void In_a_file_of_version_2_the_details_on_a_taken_seat_are_the_persons()
    {
        var opened = SeatingPlan.Load(PathOf("plan-2-details.json"));

        Assert.All([opened, opened.Reloaded()], plan =>
        {
            var moved = plan.Swap("Ada", "Bo");
            Assert.Equal(["Bo Wu", "Ada", null], moved.Charts[0].Seats.Select(seat => seat.Name));
            Assert.Equal(["shy", "diabetic", "keep free"], moved.Charts[0].Seats.Select(seat => seat.Note));
            Assert.Equal(["EAL"], moved.SeatOf("Ada").Badges);
            Assert.Equal([false, true, false], moved.Charts[0].Seats.Select(seat => seat.Photo is not null));
            Assert.Equal(["window"], moved.SeatOf("Bo").Tags);
        });
    }

    [Fact]
    public async Task A_file_of_version_3_opens_and_is_saved_whole()
    {
        var text = await File.ReadAllTextAsync(PathOf("plan-3.json"));

        var plan = Load(text);

        var withNewestRooms = text.Replace("\"version\": 2", "\"version\": 3", StringComparison.Ordinal);
        Assert.Empty((await SchemaOf(3)).Validate(text));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(withNewestRooms), JsonNode.Parse(plan.Saved())));
        var ada = plan.SeatOf("Ada Lovelace");
        Assert.Equal(("Ada", "diabetic; by the door", "EAL", true), (ada.Name, ada.Note, ada.Badges.Single(), ada.Photo is not null));
        Assert.Contains("At(Ada Lovelace, '1-1', room: 'Lab') is broken", Refusal(() => plan.Swap("Ada", "Bo")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_of_version_2_opens_and_is_saved_whole()
    {
        var opened = SeatingPlan.Load(PathOf("plan-2.json"));

        Assert.All([opened, opened.Reloaded()], plan =>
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
        var schema = await SchemaOf(3);
        var opened = SeatingPlan.Load(PathOf("plan-2-measured.json"));

        Assert.Empty(schema.Validate(opened.Saved()));
        Assert.All([opened, opened.Reloaded()], plan =>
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
    public async Task A_plan_is_saved_in_the_newest_version_and_fits_that_schema_alone()
    {
        JsonSchema[] schemas = [await SchemaOf(1), await SchemaOf(2), await SchemaOf(3)];

        var saved = SeatingPlan.Create(Room("oo"), People(2)).Saved();

        Assert.Equal([false, false, true], schemas.Select(schema => schema.Validate(saved).Count == 0));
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
    [InlineData(false, """ "people": [], "Cost": "high" """)]
    [InlineData(false, """ "people": [], "brokenWishes": [{ "description": "x", "cost": -1 }] """)]
    [InlineData(false, """ "people": [], "rules": [{ "people": [] }] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": " ", "seat": "A1" }] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": "Ada" }] """)]
    [InlineData(false, """ "people": [{ "id": "1", "name": "Ada", "seat": "A1", "columns": { "Mark": null } }] """)]
    [InlineData(false, """ "people": [], "brokenWishes": [{ "cost": 1 }] """)]
    public async Task Loading_and_the_schemas_agree(bool isValid, string members)
    {
        foreach (var version in new[] { 1, 2, 3 })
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
}
