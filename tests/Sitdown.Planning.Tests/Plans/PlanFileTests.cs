using System.Text;
using System.Text.Json.Nodes;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

public class PlanFileTests
{
    private static readonly string Version1 = File.ReadAllText(Repo.PathOf("tests/Sitdown.Planning.Tests/Plans/plan-1.json"));
    private static readonly string Version3 = File.ReadAllText(Repo.PathOf("tests/Sitdown.Planning.Tests/Plans/plan-3.json"));

    [Fact]
    public void A_file_of_version_1_opens()
    {
        var plan = Load(Version1);
        Assert.Equal(
            ["Zoë Müller: Lab, A1", "María José García López: Lab, A2", "Cem Öz: Annex, A2"],
            plan.Assignments.Select(seated => seated.ToString())
        );
        Assert.Equal(
            ("0042", "García López", "B"),
            (plan.Roster.People[1].Id, plan.Roster.People[1].FamilyName, plan.Roster.People[1]["Paper"])
        );
        Assert.Equal(["Teacher", "Cem", null], plan.Charts[1].Seats.Select(seat => seat.Name));
        Assert.Equal((2.5, "0041"), (plan.Cost, Assert.Single(plan.BrokenWishes).People[0].Id));
    }

    [Fact]
    public void A_plan_comes_back_as_it_was_saved()
    {
        using var folder = new ScratchFolder();
        using var culture = new CultureScope("de-DE");
        SeatingChart[] rooms =
        [
            SeatingChart.Simple().Title("Maths").Row(["", ""], [ChartText.Bold("Person 2"), "Visitor"]).Build(),
            RoundTables(1, 5).WithLabels(new LabelOptions { Numbering = LabelNumbering.ByTable }).WithView(ChartView.FromBack),
            Room("AAx").WithSeatStyle("A1", new BlockStyle { Fill = "gold" }),
        ];
        var plan = SeatingPlan.Create(rooms, People(5, 4), [Together("p2", "p3").Prefer(0.1), Near("p0", "p1", 0.7)]);
        plan.Save(folder.PathOf("plan.json"));
        var loaded = SeatingPlan.Load(folder.PathOf("plan.json"));
        Assert.Equal(
            plan.Assignments.Select(seated => (seated.Person.Id, seated.ToString())),
            loaded.Assignments.Select(seated => (seated.Person.Id, seated.ToString()))
        );
        Assert.Equal((plan.Cost, plan.BrokenWishes[0].Description), (loaded.Cost, loaded.BrokenWishes[0].Description));
        Assert.Equal(plan.Render(), loaded.Render());
        Assert.Equal(plan.Saved(), loaded.Saved());
        Assert.Equal(0, SeatingPlan.Create(rooms, People(5, 4), options: new PlanOptions { Seed = 9, Previous = loaded }).MovedSince(plan));
    }

    [Fact]
    public void The_schema_has_every_key_that_is_written()
    {
        var schema = JsonNode.Parse(File.ReadAllText(Repo.PathOf("docs/schemas/plan-3.schema.json")))!;
        var withVersions = SeatingPlan.Create(
            Hall(2, 1),
            People(2),
            [ReserveRooms([], _ => false)],
            new PlanOptions { Versions = ["A", "B"] }
        );
        JsonNode[] saved = [JsonNode.Parse(withVersions.Saved())!, JsonNode.Parse(Load(Version3).Saved())!];
        static IEnumerable<string> Keys(JsonNode? node) => node!.AsObject().Select(member => member.Key);
        IEnumerable<string> Written(string list) => saved.SelectMany(file => file[list]!.AsArray()).SelectMany(Keys).Distinct().Order();
        IEnumerable<string> Defined(string kind) => Keys(schema["definitions"]![kind]!["properties"]).Order();
        Assert.Equal(Keys(schema["properties"]).Skip(1), Keys(saved[0]));
        Assert.Equal(Defined("person"), Written("people"));
        Assert.Equal(Defined("rule"), Written("rules"));
        Assert.Equal(Defined("brokenWish"), Written("brokenWishes"));
    }

    [Theory]
    [InlineData("{\n  \"version\": 1", "{\n  \"version\": 4", "line 2: the file has format version 4")]
    [InlineData("\"rooms\"", "\"items\"", "SeatingChart.Load")]
    [InlineData("\"id\": \"0042\"", "\"id\": \"0041\"", "line 9: the id '0041' is also that of the person on line 8")]
    [InlineData(
        "\"room\": 1, \"seat\": \"A2\"",
        "\"room\": 1, \"seat\": \"a1\"",
        "line 9: the seat 'a1' is also that of the person on line 8"
    )]
    [InlineData("\"room\": 1, \"seat\": \"A2\"", "\"room\": 1, \"seat\": \"A3\"", "line 9: the seat 'A3' is blocked")]
    [InlineData("\"room\": 1, \"seat\": \"A2\"", "\"room\": 2, \"seat\": \"A1\"", "line 9: the room keeps the seat 'A1' for 'Teacher'")]
    [InlineData("\"room\": 1, \"seat\": \"A2\"", "\"room\": 1, \"seat\": \"Q7\"", "line 9: the room has no seat 'Q7'")]
    [InlineData("\"room\": 2", "\"room\": 3", "line 10: room must be from 1 to 2")]
    [InlineData("\"name\": \"Cem Öz\"", "\"nmae\": \"Cem Öz\"", "did you mean 'name'?")]
    [InlineData("\"name\": \"Cem Öz\"", "\"name\": \" \"", "line 10: a name is blank")]
    public void An_error_is_told_with_its_line(string right, string wrong, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<SeatingPlanException>(() => Load(Version1.Replace(right, wrong, StringComparison.Ordinal))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_damaged_file_gives_a_plan_that_saves_again_or_a_plan_exception(int version)
    {
        var file = Encoding.UTF8.GetBytes(version == 1 ? Version1 : Version3);
        var opened = 0;
        for (var seed = 0; seed < 5000; seed++)
        {
            var diagnostic = Record.Exception(() =>
            {
                var plan = SeatingPlan.Load(new MemoryStream(Mutations.Of(file, seed, "{}[]\",:0123-e \\"u8.ToArray())));
                opened++;
                Assert.Null(Record.Exception(() => Assert.Equal(plan.Saved(), plan.Reloaded().Saved())));
            });
            Assert.True(diagnostic is null or SeatingPlanException, $"seed {seed}: {diagnostic}");
        }

        Assert.InRange(opened, 50, 4000);
    }

    [Fact]
    public void A_save_that_fails_leaves_the_old_file()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("plan.json", "old");
        Assert.Throws<SeatingPlanException>(() => Load(Version1).Save(path, new PlanFileOptions { Columns = ["Mark"] }));
        Assert.Equal(("old", 1), (File.ReadAllText(path), Directory.GetFiles(folder.Root).Length));
    }
}
