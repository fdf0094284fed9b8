using System.Globalization;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rosters;
using Sitdown.Unicode;

namespace Sitdown.Plans;

/// <summary>Reads the plan file.</summary>
internal static class PlanReader
{
    private static readonly string[] RootKeys = ["version", "rooms", "people", "cost", "brokenWishes", "$schema"];
    private static readonly string[] PersonKeys = ["id", "name", "givenName", "familyName", "room", "seat", "columns"];
    private static readonly string[] WishKeys = ["description", "cost", "people"];

    /// <exception cref="JsonFileException">The tree is no plan, or the plan has a fault.</exception>
    public static SeatingPlan Read(JsonTree tree)
    {
        var root = tree.AsMap("a plan");
        RoomFormat.CheckVersion(root, "plan", PlanWriter.Version);
        var roomList = root["rooms"]
            ?? throw root.DiagnosticInfo("this is not a plan, as it has no key 'rooms'; open a room file with SeatingChart.Load");
        root.WithOnly(RootKeys, "a plan");
        var rooms = roomList.AsList("rooms") is { Count: > 0 } list
            ? list.Select(RoomReader.Read).ToArray()
            : throw roomList.DiagnosticInfo("a plan needs at least one room");
        var people = root.Require("people", "a plan")
            .AsList("people")
            .Select(node => node.AsMap("a person").WithOnly(PersonKeys, "a person"))
            .ToArray();
        var entries = Array.ConvertAll(people, person => OnLine(person, () => Entry(person)));
        RequireDistinct(people, entries.Select(entry => entry.Id), "id");
        var roster = OnLine(root, () => Roster.From(entries));
        var places = Array.ConvertAll(people, person => PlaceOf(person, rooms));
        RequireDistinct(people, places, "seat");

        var changes = Enumerable
            .Range(0, people.Length)
            .Where(person => NeedsName(people[person], rooms[places[person].Room].Seats[places[person].Seat], roster, person))
            .ToLookup(person => places[person].Room, person => new SeatChange(places[person].Seat) { Name = entries[person].Name });
        var wishes = (root["brokenWishes"]?.AsList("brokenWishes") ?? []).Select(node =>
            Wish(node.AsMap("a broken wish").WithOnly(WishKeys, "a broken wish"), roster)
        );
        return new SeatingPlan(
            [.. rooms.Select((room, index) => room.WithSeats(changes[index]))],
            roster,
            places,
            Cost(root["cost"]),
            [.. wishes]
        );
    }

    private static T OnLine<T>(JsonTree node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RosterException exception)
        {
            throw node.DiagnosticInfo(exception.Message);
        }
    }

    private static void RequireDistinct<T>(JsonMap[] people, IEnumerable<T> values, string key)
        where T : notnull
    {
        var lines = new Dictionary<T, int>();
        foreach (var (person, value) in people.Zip(values).Where(pair => !lines.TryAdd(pair.Second, pair.First.Line)))
        {
            throw person.DiagnosticInfo(
                MessageText.Text(
                    $"the {key} {MessageText.Quote(person[key]!.AsText(key))} is also that of the person on line {lines[value]}; change one"
                )
            );
        }
    }

    private static RosterEntry Entry(JsonMap person)
    {
        string? Text(string key) => person[key] is { } node ? Folding.Tidy(node.AsText(key)) : null;
        var entry = new RosterEntry(person.Require("id", "a person").AsText("id"), person.Require("name", "a person").AsText("name"));
        var cells = person["columns"]?.AsMap("columns").Members ?? [];
        var (given, family) = (Text("givenName"), Text("familyName"));
        var name = (given ?? family) is null
            ? PersonName.AsWritten(entry.Name)
            : PersonName.Of(given ?? "", family ?? "").Checked() with
            {
                Whole = entry.Name,
            };
        return new RosterEntry(
            entry.Id,
            name,
            [.. cells.Select(cell => Folding.Tidy(cell.Key))],
            [.. cells.Select(cell => Folding.Tidy(cell.Value.AsText(cell.Key)))]
        );
    }

    private static Place PlaceOf(JsonMap person, SeatingChart[] rooms)
    {
        var number = rooms.Length == 1 && person["room"] is null ? 1 : person.Require("room", "a person").AsNumber("room");
        var room =
            number >= 1 && number <= rooms.Length
                ? rooms[number - 1]
                : throw person["room"]!.Expected("room", MessageText.Text($"from 1 to {rooms.Length}"));
        var label = person.Require("seat", "a person").AsText("seat");
        return room.State.Room.FindSeat(label) is >= 0 and var seat
            ? new Place(number - 1, seat)
            : throw person.DiagnosticInfo(Wording.UnknownSeat(label, room.State.Room.Seats));
    }

    /// <summary>False if the room already names the person on their seat.</summary>
    private static bool NeedsName(JsonMap node, ChartSeat seat, Roster roster, int person) =>
        seat.IsBlocked
            ? throw node.DiagnosticInfo($"the seat {MessageText.Quote(seat.Label)} is blocked; choose another")
            : seat.Name is null
                || (
                    roster.Named(seat.Name).Contains(person)
                        ? false
                        : throw node.DiagnosticInfo(
                            $"the room keeps the seat {MessageText.Quote(seat.Label)} for {MessageText.Quote(seat.Name)}; choose another"
                        )
                );

    private static BrokenWish Wish(JsonMap wish, Roster roster) =>
        new(
            null,
            wish.Require("description", "a broken wish").AsText("description"),
            Cost(wish["cost"]),
            [
                .. (wish["people"]?.AsList("people") ?? []).Select(id =>
                    roster.People[roster.IndexOfId(id.AsText("an id")) ?? throw id.Expected("an id", "that of one of the people")]
                ),
            ]
        );

    private static double Cost(JsonTree? node) =>
        node is null ? 0
        : node is JsonLiteral number
        && double.TryParse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var cost)
        && cost is >= 0 and <= double.MaxValue
            ? cost
        : throw node.Expected("cost", "a number from 0");
}
