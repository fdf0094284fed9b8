using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;

namespace Sitdown.Plans;

/// <summary>Writes the plan file, which the schemas in docs/schemas describe.</summary>
internal static class PlanWriter
{
    public const int Version = 3;

    /// <summary>Stands for a name at a table whose seats are as wide as their names, which a table with an empty seat is not.</summary>
    public const string AnyName = "{name}";

    public static JsonMap Write(SeatingPlan plan, string[] columns)
    {
        CheckLimits(plan);
        var state = plan.State;
        return new JsonMap
        {
            ["version"] = Version,
            ["rooms"] = new JsonList(state.Rooms.Select(WithPackedTablesKept).Select(RoomWriter.Write)),
            [VersionFormat.Names] = state.Versions is { } versions ? VersionFormat.Texts(versions.Names) : null,
            [VersionFormat.Column] = state.Versions?.Column is { } column ? new JsonText(column) : null,
            ["people"] = new JsonList(state.Places.Select((_, person) => WritePerson(plan, person, columns))),
            ["rules"] = new JsonList(state.Rules.Select(new RuleWriter(state).Write)),
            ["cost"] = WriteNumber(plan.Cost),
            ["brokenWishes"] = new JsonList(plan.BrokenWishes.Select(WriteWish)),
        };
    }

    private static void CheckLimits(SeatingPlan plan)
    {
        var limits = new PlanFileLimits();
        foreach (var room in plan.Charts)
        {
            if (limits.Add(RoomSize.Of(room)) is { } excess)
            {
                throw new SeatingPlanException($"the file could not be loaded again: {excess}");
            }
        }
    }

    private static SeatingChart WithPackedTablesKept(SeatingChart room)
    {
        var packed = room.State.Scene.Furniture.Where(table => table.IsPacked).SelectMany(table => table.Seats);
        var empty = packed.Where(seat => room.State.Contents[seat] is { Name.IsBlank: true, IsBlocked: false });
        return room.WithSeats(empty.Select(seat => new SeatEdit(seat) { Name = AnyName }));
    }

    private static JsonMap WritePerson(SeatingPlan plan, int person, string[] columns)
    {
        var seated = plan.Assignments[person];
        var map = PersonFormat.WriteName(seated.Person);
        map["room"] = plan.Places[person].Room + 1;
        map["seat"] = seated.Seat.Label;
        VersionFormat.WritePerson(map, plan.State.Versions, person);
        PersonFormat.WriteCells(map, seated.Person, columns);
        PersonFormat.WriteOccupant(map, plan.State.Occupants[person]);
        return map;
    }

    private static JsonMap WriteWish(BrokenWish wish) =>
        new()
        {
            ["description"] = wish.Description,
            ["cost"] = WriteNumber(wish.Cost),
            ["people"] = new JsonList(wish.People.Select(person => new JsonText(person.Id))),
            ["rule"] = wish.Rule is { } rule ? new JsonText(rule.ToString()) : null,
        };

    private static JsonLiteral WriteNumber(double value) => new(MessageText.Number(value));
}
