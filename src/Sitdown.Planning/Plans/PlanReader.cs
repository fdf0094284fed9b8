using System.Globalization;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rosters;
using Sitdown.Unicode;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Reads the plan file.</summary>
internal static class PlanReader
{
    private static readonly string[] RootKeys = ["version", "rooms", "people", "cost", "brokenWishes", "$schema"];
    private static readonly string[] PersonKeys = ["id", "name", "givenName", "familyName", "room", "seat", "columns"];
    private static readonly string[] WishKeys = ["description", "cost", "people"];

    /// <exception cref="JsonFileException">The tree is no plan, or the plan has an error.</exception>
    public static SeatingPlan Read(JsonTree tree)
    {
        var root = tree.AsMap("a plan");
        var version = RoomFormat.CheckVersion(root, "plan", PlanWriter.NewestVersion);
        var roomList = root["rooms"];
        if (roomList is null)
        {
            throw root.Error("this is not a plan, as it has no key 'rooms'; open a room file with SeatingChart.Load");
        }

        root.WithOnly(RootKeys, "a plan");
        var rooms = ReadRooms(roomList, version);

        var personList = root.Require("people", "a plan").AsList("people");
        var people = personList.Select(node => node.AsMap("a person").WithOnly(PersonKeys, "a person")).ToArray();
        var roster = ReadRoster(root, people);
        var places = Array.ConvertAll(people, person => ReadPlace(person, rooms));
        RequireDistinct(people, places, "seat");

        var charts = RoomsWithNames(rooms, people, roster, places);
        var cost = ReadCost(root["cost"]);
        var wishes = root["brokenWishes"]?.AsList("brokenWishes") ?? [];
        return new SeatingPlan(charts, roster, places, cost, [.. wishes.Select(wish => ReadWish(wish, roster))]);
    }

    private static SeatingChart[] ReadRooms(JsonTree roomList, int planVersion)
    {
        var rooms = roomList.AsList("rooms");
        if (rooms.Count == 0)
        {
            throw roomList.Error("a plan needs at least one room");
        }

        var limits = new PlanFileLimits();
        foreach (var room in rooms)
        {
            CheckRoomVersion(room.AsMap("a room"), planVersion);
            if (limits.Add(RoomSize.Of(room)) is { } excess)
            {
                throw room.Error(excess, DiagnosticId.TooLarge);
            }
        }

        return [.. rooms.Select(RoomReader.Read)];
    }

    private static void CheckRoomVersion(JsonMap room, int planVersion)
    {
        var version = RoomFormat.CheckVersion(room, "room", RoomFormat.Version);
        if (version > planVersion)
        {
            var reason = MessageText.Text($"the room has format version {version}, but the plan has version {planVersion}");
            throw room["version"]!.Error(MessageText.Text($"{reason}; set the plan's version to {version}"));
        }
    }

    private static Roster ReadRoster(JsonMap root, JsonMap[] people)
    {
        var entries = Array.ConvertAll(people, person => WithLineOf(person, () => ReadEntry(person)));
        RequireDistinct(people, entries.Select(entry => entry.Id), "id");
        return WithLineOf(root, () => Roster.From(entries));
    }

    /// <summary>Gives a roster's error the line of a node.</summary>
    private static T WithLineOf<T>(JsonTree node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RosterException exception)
        {
            throw node.Error(exception.Message);
        }
    }

    private static void RequireDistinct<T>(JsonMap[] people, IEnumerable<T> values, string key)
        where T : notnull
    {
        var lines = new Dictionary<T, int>();
        foreach (var (person, value) in people.Zip(values))
        {
            if (!lines.TryAdd(value, person.Line))
            {
                var text = MessageText.Quote(person[key]!.AsText(key));
                throw person.Error(MessageText.Text($"the {key} {text} is also that of the person on line {lines[value]}; change one"));
            }
        }
    }

    private static RosterEntry ReadEntry(JsonMap person)
    {
        var id = person.Require("id", "a person").AsText("id");
        var wholeName = person.Require("name", "a person").AsText("name");
        var entry = new RosterEntry(id, wholeName);
        var cells = person["columns"]?.AsMap("columns").Members ?? [];
        var name = ReadName(person, entry.Name);
        string[] columns = [.. cells.Select(cell => Folding.Tidy(cell.Key))];
        string[] values = [.. cells.Select(cell => Folding.Tidy(cell.Value.AsText(cell.Key)))];
        return new RosterEntry(entry.Id, name, columns, values);
    }

    private static PersonName ReadName(JsonMap person, string wholeName)
    {
        var given = person["givenName"]?.AsText("givenName");
        var family = person["familyName"]?.AsText("familyName");
        if (given is null && family is null)
        {
            return PersonName.AsWritten(wholeName);
        }

        var parts = PersonName.Of(Folding.Tidy(given ?? ""), Folding.Tidy(family ?? "")).Checked();
        return parts with { Whole = wholeName };
    }

    private static Place ReadPlace(JsonMap person, SeatingChart[] rooms)
    {
        var isImplied = rooms.Length == 1 && person["room"] is null;
        var number = isImplied ? 1 : person.Require("room", "a person").AsNumber("room");
        if (number < 1 || number > rooms.Length)
        {
            throw person["room"]!.Expected("room", MessageText.Text($"from 1 to {rooms.Length}"));
        }

        var room = rooms[number - 1].State.Room;
        var label = person.Require("seat", "a person").AsText("seat");
        var seat = room.FindSeat(label);
        if (seat < 0)
        {
            throw person.Error(room.Labels.DescribeUnknown(label));
        }

        return new Place(number - 1, seat);
    }

    private static SeatingChart[] RoomsWithNames(SeatingChart[] rooms, JsonMap[] people, Roster roster, Place[] places)
    {
        var changes = Array.ConvertAll(rooms, _ => new List<SeatEdit>());
        for (var person = 0; person < people.Length; person++)
        {
            var place = places[person];
            var seat = rooms[place.Room].Seats[place.Seat];
            CheckSeatIsFor(person, seat, roster, people[person]);
            if (seat.Name is null)
            {
                changes[place.Room].Add(new SeatEdit(place.Seat) { Name = roster.People[person].Name });
            }
        }

        return [.. rooms.Select((room, index) => room.WithSeats(changes[index]))];
    }

    private static void CheckSeatIsFor(int person, ChartSeat seat, Roster roster, JsonMap node)
    {
        if (seat.IsBlocked)
        {
            throw node.Error($"the seat {MessageText.Quote(seat.Label)} is blocked; choose another");
        }

        if (seat.Name is not null && !roster.Named(seat.Name).Contains(person))
        {
            throw node.Error($"the room keeps the seat {MessageText.Quote(seat.Label)} for {MessageText.Quote(seat.Name)}; choose another");
        }
    }

    private static BrokenWish ReadWish(JsonTree node, Roster roster)
    {
        var wish = node.AsMap("a broken wish").WithOnly(WishKeys, "a broken wish");
        var description = wish.Require("description", "a broken wish").AsText("description");
        var cost = ReadCost(wish["cost"]);
        var ids = wish["people"]?.AsList("people") ?? [];
        return new BrokenWish(null, description, cost, [.. ids.Select(id => PersonWithId(id, roster))]);
    }

    private static RosterEntry PersonWithId(JsonTree id, Roster roster)
    {
        var index = roster.IndexOfId(id.AsText("an id")) ?? throw id.Expected("an id", "that of one of the people");
        return roster.People[index];
    }

    private static double ReadCost(JsonTree? node)
    {
        if (node is null)
        {
            return 0;
        }

        var text = (node as JsonLiteral)?.Text;
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var cost);
        if (!isNumber || !double.IsFinite(cost) || cost < 0)
        {
            throw node.Expected("cost", "a number from 0");
        }

        return cost;
    }
}
