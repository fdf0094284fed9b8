using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rosters;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Writes the plan file, which the schemas in docs/schemas describe.</summary>
internal static class PlanWriter
{
    public const int NewestVersion = 2;

    public static JsonMap Write(SeatingPlan plan, string[] columns)
    {
        CheckLimits(plan);
        var rooms = RoomsWithoutPeople(plan).Select(RoomWriter.Write).ToList();
        var people = plan.Assignments.Zip(plan.Places, (seated, place) => WritePerson(seated, place, columns));
        return new JsonMap
        {
            // The oldest version that can hold the rooms, so that as many releases as possible open the file.
            ["version"] = rooms.Max(room => room["version"]!.AsNumber("version")),
            ["rooms"] = new JsonList(rooms),
            ["people"] = new JsonList(people),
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

    /// <summary>Who sits where is said once, under "people", so that it can be edited there.</summary>
    private static IEnumerable<SeatingChart> RoomsWithoutPeople(SeatingPlan plan)
    {
        var changes = plan.Charts.Select(_ => new List<SeatEdit>()).ToArray();
        foreach (var (seated, place) in plan.Assignments.Zip(plan.Places))
        {
            var hasPlainName = seated.Room.State.Seats[place.Seat].Name == new RichText(seated.Person.Name);
            if (hasPlainName)
            {
                changes[place.Room].Add(new SeatEdit(place.Seat) { Name = "" });
            }
        }

        return plan.Charts.Select((room, index) => room.WithSeats(changes[index]));
    }

    private static JsonMap WritePerson(SeatAssignment seated, Place place, string[] columns)
    {
        var person = seated.Person;
        var map = new JsonMap { ["id"] = person.Id, ["name"] = person.Name };
        var arePartsImplied = PersonName.AsWritten(person.Name) == new PersonName(person.Name, person.GivenName, person.FamilyName);
        if (!arePartsImplied)
        {
            map["givenName"] = person.GivenName;
            map["familyName"] = person.FamilyName;
        }

        map["room"] = place.Room + 1;
        map["seat"] = seated.Seat.Label;
        if (columns.Length > 0)
        {
            map["columns"] = WriteCells(person, columns);
        }

        return map;
    }

    private static JsonMap WriteCells(RosterEntry person, string[] columns)
    {
        var cells = new JsonMap();
        foreach (var column in columns)
        {
            cells[column] = person.Cell(column);
        }

        return cells;
    }

    private static JsonMap WriteWish(BrokenWish wish) =>
        new()
        {
            ["description"] = wish.Description,
            ["cost"] = WriteNumber(wish.Cost),
            ["people"] = new JsonList(wish.People.Select(person => new JsonText(person.Id))),
        };

    private static JsonLiteral WriteNumber(double value) => new(MessageText.Number(value));
}
