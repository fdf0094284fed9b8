using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rosters;

namespace Sitdown.Plans;

/// <summary>Writes the plan file, which docs/schemas/plan-1.schema.json describes.</summary>
internal static class PlanWriter
{
    public const int Version = 1;

    public static JsonMap Write(SeatingPlan plan, string[] columns)
    {
        // Who sits where is said once, under "people", so that it can be edited there.
        var written = plan
            .Assignments.Zip(plan.Places)
            .Where(pair => pair.First.Room.State.Seats[pair.Second.Seat].Name == new RichText(pair.First.Person.Name))
            .ToLookup(pair => pair.Second.Room, pair => new SeatChange(pair.Second.Seat) { Name = "" });
        return new JsonMap
        {
            ["version"] = Version,
            ["rooms"] = new JsonList(plan.Charts.Select((room, index) => RoomWriter.Write(room.WithSeats(written[index])))),
            ["people"] = new JsonList(plan.Assignments.Zip(plan.Places, (seated, place) => Person(seated, place, columns))),
            ["cost"] = Number(plan.Cost),
            ["brokenWishes"] = new JsonList(
                plan.BrokenWishes.Select(wish => new JsonMap
                {
                    ["description"] = wish.Description,
                    ["cost"] = Number(wish.Cost),
                    ["people"] = new JsonList(wish.People.Select(person => new JsonText(person.Id))),
                })
            ),
        };
    }

    private static JsonLiteral Number(double value) => new(MessageText.Number(value));

    private static JsonMap Person(SeatAssignment seated, Place place, string[] columns)
    {
        var person = seated.Person;
        var map = new JsonMap { ["id"] = person.Id, ["name"] = person.Name };
        if (PersonName.AsWritten(person.Name) != new PersonName(person.Name, person.GivenName, person.FamilyName))
        {
            map["givenName"] = person.GivenName;
            map["familyName"] = person.FamilyName;
        }

        var cells = new JsonMap();
        Array.ForEach(columns, column => cells[column] = person.Cell(column));
        map["room"] = place.Room + 1;
        map["seat"] = seated.Seat.Label;
        map["columns"] = columns.Length > 0 ? cells : null;
        return map;
    }
}
