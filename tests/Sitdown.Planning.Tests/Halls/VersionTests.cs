using NJsonSchema;
using Sitdown.Planning.Tests.Plans;
using static Sitdown.Planning.Tests.Halls.Candidates;
using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Halls;

public class VersionTests
{
    private static readonly PlanOptions Two = new() { Versions = ["A", "B"] };

    [Theory]
    [InlineData(48, 1, 2)]
    [InlineData(40, 1, 2)]
    [InlineData(30, 1, 2)]
    [InlineData(15, 1, 2)]
    [InlineData(48, 3, 2)]
    [InlineData(36, 2, 2)]
    [InlineData(30, 1, 3)]
    [InlineData(45, 2, 4)]
    public void The_nearest_candidates_of_a_paper_differ_across_empty_seats_and_other_papers(int people, int papers, int versions)
    {
        for (var seed = 0; seed < 3; seed++)
        {
            var options = new PlanOptions { Versions = [.. "ABCD".Take(versions).Select(letter => $"{letter}")], Seed = seed };

            var plan = SeatingPlan.Create(Hall(8, 6), Drawn(people, papers, seed), options: options);

            Assert.All(plan.NearestPairs(), pair => Assert.NotEqual(pair.First.Version, pair.Second.Version));
            Assert.Equal(options.Versions, plan.Assignments.Select(seated => seated.Version).Distinct().Order());
            Assert.Empty(plan.VersionClashes);
        }
    }

    [Fact]
    public void Where_the_versions_cannot_all_differ_neighbours_still_do_and_the_plan_lists_the_rest()
    {
        // The gap makes a ring of seven.
        var plan = SeatingPlan.Create(Room("ooo/o.o/ooo"), Drawn(8), options: Two);

        var alike = plan.NearestPairs().FindAll(pair => pair.First.Version == pair.Second.Version);
        Assert.Equal(2, alike.Count);
        Assert.DoesNotContain(alike, pair => pair.AreNext());
        Assert.Equal(alike.Select(Labels).Order(), plan.VersionClashes.Select(Labels).Order());

        static string Labels((SeatAssignment First, SeatAssignment Second) pair) =>
            string.Concat(new[] { pair.First.Seat.Label, pair.Second.Seat.Label }.Order());
    }

    [Fact]
    public void Versions_alternate_round_a_table()
    {
        var plan = SeatingPlan.Create(RoundTables(2, 8), Drawn(16), options: Two);

        Assert.Empty(plan.VersionClashes);
        Assert.All(plan.Assignments, seated =>
            Assert.DoesNotContain(plan.Assignments, other => other.Version == seated.Version && (seated, other).AreNext())
        );
    }

    [Fact]
    public void In_curved_rows_two_versions_alternate_along_each_row_and_four_differ_from_every_neighbour()
    {
        var theatre = SeatingChart
            .Measured(14, 14)
            .SeatBlock(
                new SeatBlockOptions
                {
                    X = 7,
                    Y = 3,
                    Rows = 5,
                    SeatsPerRow = [8, 9, 10, 11, 12],
                    Radius = 5,
                }
            )
            .Build();

        var two = SeatingPlan.Create(theatre, Drawn(50), options: Two);
        var four = SeatingPlan.Create(theatre, Drawn(50), options: new PlanOptions { Versions = ["A", "B", "C", "D"] });

        Assert.NotEmpty(two.VersionClashes);
        Assert.DoesNotContain(two.VersionClashes, pair => pair.First.Seat.Row == pair.Second.Seat.Row);
        Assert.All(four.Assignments, seated =>
            Assert.DoesNotContain(four.Assignments, other => other.Version == seated.Version && (seated, other).AreNext())
        );
    }

    [Fact]
    public void Versions_disturb_no_rule_and_no_order()
    {
        var inOrder = new PlanOptions { Sequence = PlanSequence.ByRow };
        SeatingRule[] rules = [At("c3", "C3"), NoNeighborsShare("Paper").PreferEach()];

        var without = SeatingPlan.Create(Hall(6, 5), Drawn(14, 2), rules, inOrder);
        var plan = SeatingPlan.Create(Hall(6, 5), Drawn(14, 2), rules, inOrder with { Versions = ["A", "B"] });

        Assert.Equal(0, plan.MovedSince(without));
        Assert.Empty(SeatingPlan.Create(Hall(6, 5), Drawn(14, 2), rules, Two).BrokenWishes);
        Assert.All(without.Assignments, seated => Assert.Null(seated.Version));
    }

    [Fact]
    public void Someone_with_two_papers_is_a_candidate_of_each()
    {
        var roster = Roster.From(
            Drawn(20, 2).People.Select(person => person.Number() < 3 ? person.WithValues("Paper", ["P0", "P1"]) : person)
        );

        var plan = SeatingPlan.Create(Hall(8, 6), roster, [NoNeighborsShare("Paper")], Two);

        Assert.DoesNotContain(plan.NearestPairs(), pair => pair.AreNext() || pair.First.Version == pair.Second.Version);
    }

    [Fact]
    public void Whoever_stays_keeps_their_version_and_late_entries_get_seats_where_theirs_differs()
    {
        var before = SeatingPlan.Create(Hall(8, 6), Drawn(24, 2), options: Two);

        var plan = SeatingPlan.Create(Hall(8, 6), Drawn(27, 2), options: After(before.Reloaded()));

        Assert.Equal(0, plan.MovedSince(before));
        Assert.Equal(VersionsOf(before), VersionsOf(plan).Take(24));
        Assert.All(plan.NearestPairs(), pair => Assert.NotEqual(pair.First.Version, pair.Second.Version));
    }

    [Fact]
    public void Another_paper_at_the_same_desk_has_its_own_version()
    {
        var first = SeatingPlan.Create(Hall(6, 1), Drawn(6, 6), options: Two);

        var second = SeatingPlan.Create(
            Hall(6, 1),
            Roster.From(first.Roster.People.Select(person => person.With("Paper", "Z"))),
            options: After(first)
        );

        Assert.Equal(0, second.MovedSince(first));
        Assert.Empty(second.VersionClashes);
        Assert.Empty(SeatingPlan.Create(Hall(6, 1), first.Roster, options: After(first) with { Versions = [] }).Versions);
    }

    [Fact]
    public void An_edit_gives_new_versions_only_to_those_who_move()
    {
        var made = SeatingPlan.Create(Hall(5, 1), Drawn(4), options: Two with { Sequence = PlanSequence.ByRow });

        Assert.All([made, made.Reloaded(), made.Reloaded().WithRoster(Drawn(4))], plan =>
        {
            Assert.Equal(["A", "B", "A", "B"], VersionsOf(plan));
            Assert.Equal(["B", "A", "A", "B"], VersionsOf(plan.Swap("c0", "c1")));
            Assert.Equal(["A", "A", "A", "B"], VersionsOf(plan.Move("c1", "A5")));
        });
        Assert.Equal(["B", "A", "B", "A"], VersionsOf(made.WithRoster(Roster.From(made.Roster.People.Reverse()))));
    }

    [Fact]
    public void Another_column_may_name_the_paper_and_the_next_plan_remembers_it()
    {
        var roster = Csv("Name,Klausur/Ada Li,X/Bo Wu,Y/Cem Öz,X/Dina Roy,Y");
        var options = Two with { Sequence = PlanSequence.ByRow, PaperColumn = "klausur" };

        var plan = SeatingPlan.Create(Hall(4, 1), roster, options: options);

        Assert.Equal(["A", "A", "B", "B"], VersionsOf(plan));
        Assert.Equal(VersionsOf(plan), VersionsOf(SeatingPlan.Create(Hall(4, 1), roster, options: After(plan.Reloaded()))));
        Assert.Contains(
            "'Klausur'",
            Refusal(() => SeatingPlan.Create(Hall(4, 1), roster, options: options with { PaperColumn = "Fach" })),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_file_holds_the_versions_and_names_a_wrong_one()
    {
        var json = SeatingPlan.Create(Hall(3, 1), Drawn(2), [AloneInRoom(_ => false), ReserveRooms([], _ => false)], Two).Saved();

        var schema = await JsonSchema.FromFileAsync(Repo.PathOf("docs/schemas/plan-3.schema.json"));
        Assert.Empty(schema.Validate(json));
        Assert.Equal(json, Load(json).Saved());
        var wrong = json.Replace("\"paperVersion\": \"B\"", "\"paperVersion\": \"C\"", StringComparison.Ordinal);
        Assert.Matches(@"line \d+.*one of 'A' and 'B'", Refusal(() => Load(wrong)));
    }

    [Theory]
    [InlineData("A")]
    [InlineData("A,a")]
    [InlineData("A, ")]
    public void Versions_that_cannot_be_told_apart_are_refused(string names) =>
        Assert.Throws<ArgumentException>(() => new PlanOptions { Versions = names.Split(',') });

    private static IEnumerable<string?> VersionsOf(SeatingPlan plan) => plan.Assignments.Select(seated => seated.Version);
}
