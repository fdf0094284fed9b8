using System.Reflection;
using System.Text.Json.Nodes;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>A plan remembers its rules, also in its file, and an edit must keep them.</summary>
public class SavedRuleTests
{
    private static readonly SeatingChart Ramp = SeatingChart
        .FloorPlan("ooooo")
        .SeatRange("A1", new SeatRangeOptions { Tags = ["wheelchair"] })
        .Build();

    private static readonly Roster Three = Csv("Name,Hand/Ada Li,L/Bo Wu,R/Cem Öz,R");

    [Fact]
    public void An_edit_that_breaks_a_rule_must_be_forced()
    {
        var made = SeatingPlan.Create(Ramp, Three, [NeedsTag("wheelchair", "Ada")]);

        Assert.All([made, made.Reloaded()], plan =>
        {
            var error = Assert.Throws<SeatingPlanException>(() => plan.Swap("Ada", "Bo"));
            Assert.Equal(
                "this change breaks a rule; choose another seat, or pass force: true\n  NeedsTag('wheelchair', Ada Li) is broken",
                error.Message
            );
            Assert.Equal(("NeedsTag('wheelchair', Ada)", "Ada Li"), (error.Rules.Single().ToString(), error.People.Single().Name));

            // What is broken already does not stand in the way of the next edit.
            var forced = plan.Swap("Ada", "Bo", force: true).Reloaded().Swap("Ada", "Cem");
            Assert.Equal("NeedsTag('wheelchair', Ada Li) is broken", Assert.Single(forced.BrokenWishes).Description);
            Assert.Empty(forced.Swap("Ada", "Bo").BrokenWishes);
        });
    }

    [Fact]
    public void A_move_does_not_take_a_reserve_seat()
    {
        var made = SeatingPlan.Create([Hall(3, 1, "Hall"), Hall(3, 1, "Lab")], Three, options: new PlanOptions { ReserveSeats = 1 });
        var free = made.Charts[0].Seats.Single(seat => seat.Name is null).Label;
        var inHall = made.Assignments.First(seated => seated.Room.Title == "Hall").Person.Name;
        var inLab = made.Assignments.Single(seated => seated.Room.Title == "Lab").Person.Name;

        Assert.All([made, made.Reloaded(), made.Reloaded().WithRules(Apart())], plan =>
        {
            Assert.EndsWith("ReserveSeats(1) is broken", Refusal(() => plan.Move(inLab, free, "Hall")), StringComparison.Ordinal);
            Assert.Empty(plan.Move(inHall, free, "Hall").BrokenWishes);
            Assert.Single(plan.Move(inLab, free, "Hall", force: true).Reloaded().BrokenWishes);
        });
    }

    [Fact]
    public void A_rule_on_a_column_needs_the_roster_and_saves_none_of_its_values()
    {
        var plan = SeatingPlan.Create(Hall(4, 1), People(2, 2), [NoNeighborsShare("Paper")]);
        var loaded = plan.Reloaded();

        Assert.DoesNotContain("paper 0", plan.Saved(), StringComparison.OrdinalIgnoreCase);
        Assert.Matches(@"NoNeighborsShare\('Paper'\): .* WithRoster", Refusal(() => loaded.Swap("p0", "p1")));
        Assert.Equal(2, loaded.WithRoster(People(2, 2)).Swap("p0", "p1").MovedSince(plan));
        Assert.Contains(
            "is broken",
            Refusal(() => loaded.WithRoster(People(2, 2)).Swap("p0", "p2").Swap("p0", "p1")),
            StringComparison.Ordinal
        );
        Assert.Equal(plan.Saved(), loaded.Swap("p0", "p2", force: true).Swap("p0", "p2", force: true).Saved());
    }

    [Fact]
    public void A_rule_with_a_function_needs_to_be_given_again_in_either_order()
    {
        SeatingRule[] rules = [ReserveTag("wheelchair", person => person.Is("Hand", " l")), Near("Bo", "Cem", 2)];
        var plan = SeatingPlan.Create(Ramp, Three, rules);
        var loaded = plan.Reloaded();

        Assert.Matches(@"ReserveTag\('wheelchair'\): .* WithRules", Refusal(() => loaded.WithRoster(Three).Swap("Bo", "Cem")));
        Assert.EndsWith("WithRoster", Refusal(() => loaded.WithRules(rules).Swap("Bo", "Cem")), StringComparison.Ordinal);
        Assert.All([loaded.WithRules(rules).WithRoster(Three), loaded.WithRoster(Three).WithRules(rules[0])], whole =>
        {
            Assert.Equal(plan.Cost, whole.Swap("Bo", "Cem").Cost);
            Assert.Contains("is broken", Refusal(() => whole.Swap("Ada", "Bo")), StringComparison.Ordinal);
            Assert.Equal(plan.Saved(), whole.Saved());
        });
    }

    [Fact]
    public void Columns_and_broken_wishes_outlast_an_edit_of_a_loaded_plan()
    {
        var roster = Csv("Name,Hand,Group/Ada Li,L,a/Bo Wu,R,a/Cem Öz,R,b");
        var plan = SeatingPlan.Create(Ramp, roster, [Parties("Group").Prefer(3), Together("Ada", "Cem").Prefer(2)]);
        var loaded = Load(plan.Saved(new PlanFileOptions { Columns = ["Hand"] }));

        Assert.All([loaded, loaded.WithRoster(roster), loaded.WithRoster(Csv("Name/Cem Öz/Bo Wu/Ada Li"))], opened =>
        {
            var again = opened.Swap("Ada", "Bo").Reloaded();
            Assert.Equal(["Hand"], again.Roster.Columns);
            Assert.Equal("L", again.Roster.People.Single(person => person.Name == "Ada Li")["Hand"]);
            Assert.Equal([3, 2, 5], again.BrokenWishes.Select(wish => wish.Cost).Append(again.Cost));
        });
        Assert.Equal(["Hand"], SeatingPlan.Create(Ramp, roster, options: After(loaded)).Reloaded().Roster.Columns);
        Assert.Empty(Load(loaded.Saved(new PlanFileOptions { Columns = [] })).Roster.Columns);
    }

    [Fact]
    public void Several_values_in_a_column_are_saved_apart_and_not_compared_as_one()
    {
        var roster = Roster.From([new RosterEntry("1", "Ada").WithValues("Paper", ["A; part 1", "B"]), new RosterEntry("2", "Bo")]);

        var loaded = Load(SeatingPlan.Create(Ramp, roster).Saved(new PlanFileOptions { Columns = ["Paper"] }));

        Assert.Equal(
            [
                ["A; part 1", "B"],
                [],
            ],
            loaded.Roster.People.Select(person => person.ValuesOf("Paper"))
        );
        Assert.Contains("Ada has several values", Refusal(() => loaded.Check(Parties("Paper"))), StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_stays_with_its_person_when_names_and_ids_change()
    {
        var plan = SeatingPlan.Create(Ramp, Csv("ID,Name/51,Ada Li/52,Bo Wu"), [NeedsTag("wheelchair", "Ada")]);

        var renamed = plan.WithRoster(Csv("ID,Name/52,Ada Wu/51,Lee Li")).Reloaded();

        Assert.EndsWith("NeedsTag('wheelchair', Lee Li) is broken", Refusal(() => renamed.Swap("51", "52")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_hand_edit_is_judged_when_the_file_is_loaded()
    {
        var file = JsonNode.Parse(SeatingPlan.Create(Ramp, Three, [At("Ada", "A1"), At("Bo", "A2"), At("Cem", "A3").Prefer(4)]).Saved())!;
        file["people"]![2]!["seat"] = "A5";

        var plan = Load(file.ToJsonString());

        Assert.Equal((4, "At(Cem Öz, 'A3') is broken"), (plan.Cost, Assert.Single(plan.BrokenWishes).Description));
    }

    [Fact]
    public void Every_rule_means_the_same_after_loading()
    {
        var desks = new DeskOptions
        {
            X = 1.2,
            Y = 1.5,
            Seats = 2,
            RepeatX = 2,
            StepX = 2,
            RepeatY = 3,
            StepY = 1.5,
            Tags = ["desk"],
        };
        SeatingChart[] rooms =
        [
            .. "Hall Lab"
                .Split(' ')
                .Select(title => SeatingChart.Measured(6, 6).Title(title).Door(RoomSide.Right, from: 0.2).Desk(desks).Build()),
        ];
        var roster = Roster.From(People(5, 5, 4).People.Select((person, index) => person.With("Mark", $"{index}").With("Friend", "p2")));
        SeatingPlan[] earlier =
        [
            SeatingPlan.Create(rooms, People(12), options: Seed(1)),
            SeatingPlan.Create(rooms, roster, options: Seed(2)),
        ];
        SeatingRule[] onFunctions =
        [
            ReserveTag("desk", person => person.Id == "p1"),
            ReserveRoom("Lab", person => person.Id == "p1"),
            ReserveRooms(["Lab", "lab"], person => person.Id == "p2"),
            AloneInRoom(person => person.Id == "p3"),
            Parties(person => person["Paper"], sideBySide: true),
            Balance(person => person["Paper"]),
            NoNeighborsShare(person => person["Paper"]),
            NoneAroundShare(person => person["Paper"]),
            ForEachSeat("left", (person, seat) => person.Is("Paper", "paper 0") == seat.X < 2),
            ForEachPair("mixed", (first, second) => first["Paper"] != second["Paper"]),
            ForEachTable("two", people => people.Count == 2),
            ForEachPerson("company", (_, neighbors) => neighbors.Count > 1),
        ];
        SeatingRule[] rules =
        [
            .. onFunctions,
            At("p0", "1-1", "Lab"),
            InRoom("Lab", "p1", "p2"),
            InFrontRows(1, "p3", "p4"),
            NeedsTag("door", "p5"),
            EveryOtherSeat(),
            EveryOtherRow(),
            Together("p6", "p7"),
            Parties("Paper"),
            Parties("Paper", sideBySide: true),
            Beside("p0", "p1"),
            NextTo("p2", "p3"),
            Near("p4", "p5"),
            NoneAlone(),
            Balance("Paper"),
            Apart("p6", "p7", "p8"),
            NoNeighborsShare("Paper"),
            NoneAroundShare("Paper"),
            MinDistance(2.5),
            MinDistance(9, "p1", "p9"),
            MinDistance(3, []),
            MinMeters(1.7),
            MinMeters(4, "p2", "p10"),
            NewPartners(earlier),
            NewNeighbors(earlier),
            RotateRows(earlier),
            NewPartners(),
            NewSeats(earlier),
            InBackRows(1, "p0", "p1"),
            WithOneOf("p3", "p0", "p13"),
            WithOneOfColumns("Friend", "Friend"),
            NearTo("Door", "p0"),
            FarFrom("Door", "p1", "p2"),
            BalanceAverage("Mark"),
            AtLeastPerTable(2),
        ];
        var factories = typeof(SeatingRule).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name);
        SeatingRule[] costs =
        [
            SeatCost("front", (person, seat) => seat.Y * person.Id.Length),
            PairCost("alike", (first, second) => first["Paper"] == second["Paper"] ? -9 : 0),
            TableCost("full", people => -people.Count * people.Count),
            PersonCost("quiet", (_, neighbors) => neighbors.Count),
        ];
        rules = [.. costs, .. rules];
        Assert.Equal(factories.Distinct().Order(), rules.Select(rule => rule.ToString().Split('(')[0]).Distinct().Order());

        var wishes = rules.Select((rule, index) => index % 2 == 0 ? rule.PreferEach(index + 0.5) : rule.Prefer(index)).ToArray();
        var plan = SeatingPlan.Create(rooms, roster).WithRules(wishes);
        var loaded = plan.Reloaded();
        Assert.Equal(Verdict(plan), Verdict(loaded));

        loaded = loaded.WithRoster(roster).WithRules(wishes[..(costs.Length + onFunctions.Length)]);
        for (var person = 1; person < 14; person++)
        {
            (plan, loaded) = (plan.Swap("p0", $"p{person}"), loaded.Swap("p0", $"p{person}"));
            Assert.Equal(Verdict(plan), Verdict(loaded));
        }

        Assert.Equal(plan.Saved(), loaded.Saved());
        static string Verdict(SeatingPlan plan) =>
            string.Join('\n', plan.BrokenWishes.Select(wish => $"{wish.Rule} {wish.Cost} {wish}").Append($"{plan.Cost:F9}"));
    }

    [Theory]
    [InlineData("""{ "rule": "Aprat", "people": ["Ada"] }""", "there is no rule 'Aprat'; did you mean 'Apart'?")]
    [InlineData("""{ "rule": "Apart", "people": ["Ada", "Zed"] }""", "'Zed' is not on the roster")]
    [InlineData("""{ "rule": "Apart", "people": [], "wieght": 1 }""", "did you mean 'weight'?")]
    [InlineData("""{ "rule": "Apart", "people": [], "weight": -1 }""", "Apart cannot have that number for weight")]
    [InlineData("""{ "rule": "Beside", "people": ["Ada"] }""", "takes 2 people")]
    [InlineData("""{ "rule": "At", "people": ["Ada"], "seat": "Z9" }""", "the room has no seat 'Z9'")]
    [InlineData("""{ "rule": "RotateRows", "plans": 2000000000 }""", "plans must be from 0 to")]
    public void A_wrong_rule_in_a_file_is_told_with_its_line(string rule, string expected)
    {
        var json = $$"""
            { "version": 3, "rooms": [{ "version": 2, "kind": "floorPlan", "plan": "oo" }],
              "people": [{ "id": "1", "name": "Ada", "seat": "A1" }],
              "rules": [{{rule}}] }
            """;

        Assert.Matches("line 3: .*" + System.Text.RegularExpressions.Regex.Escape(expected), Refusal(() => Load(json)));
    }

    [Fact]
    public void Changes_are_who_joined_moved_and_left()
    {
        var before = SeatingPlan.FromCharts(Room("o.ooo", "Lab").WithNames(["", "Ada", "Bo", "Cem"]), Roster.FromNames("Ada", "Bo", "Cem"));
        var roster = Roster.FromNames("Ada", "Bo", "Dina");

        var plan = SeatingPlan.FromCharts(Room("..ooo", "lab").WithNames(["Ada", "Dina", "Bo"]), roster);

        string[] expected = ["Bo moves from Lab, A3 to lab, A3", "Dina joins on lab, A2", "Cem leaves Lab, A4"];
        Assert.Equal(expected, plan.ChangesSince(before).Select(change => change.ToString()));
        Assert.Empty(plan.Reloaded().ChangesSince(plan));
        Assert.Equal(3, SeatingPlan.FromCharts(plan.Charts[0].WithTitle("Hall"), roster).ChangesSince(plan).Count);
    }
}
