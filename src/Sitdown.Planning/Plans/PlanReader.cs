using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Json;
using Sitdown.Rules;
using Sitdown.Venues;

namespace Sitdown.Plans;

/// <summary>Reads the plan file.</summary>
internal static class PlanReader
{
    private static readonly string[] RootKeys = ["version", "rooms", "people", "cost", "brokenWishes", "$schema"];
    private static readonly string[] WishKeys = ["description", "cost", "people"];

    /// <exception cref="JsonFileException">The tree is no plan, or the plan has an error.</exception>
    public static SeatingPlan Read(JsonTree tree)
    {
        var root = tree.AsMap("a plan");
        var version = RoomFormat.CheckVersion(root, "plan", PlanWriter.Version);
        var roomList = root["rooms"];
        if (roomList is null)
        {
            throw root.Error("this is not a plan, as it has no key 'rooms'; open a room file with SeatingChart.Load");
        }

        root.WithOnly(version < 3 ? RootKeys : [.. RootKeys, "rules", VersionFormat.Names, VersionFormat.Column], "a plan");
        var seated = ReadPeople(root, ReadRooms(roomList, version), version);
        var venue = new Venue(seated.Rooms);
        var rules = ReadRules(root["rules"], new RuleBinder(seated.Roster, venue));
        var state = seated with
        {
            Rules = rules,
            SavedColumns = [.. seated.Roster.Columns],
            HasRosterFromFile = true,
            SavedWishes = ReadWishes(root["brokenWishes"], seated.Roster, rules, version),
            SavedCost = version < 3 ? ReadCost(root["cost"]) : ReadSignedCost(root["cost"]),
        };
        return SeatingPlan.Judged(state, venue);
    }

    private static PlanState ReadPeople(JsonMap root, SeatingChart[] rooms, int version)
    {
        var personList = root.Require("people", "a plan").AsList("people");
        var people = personList.Select(node => node.AsMap("a person").WithOnly(PersonFormat.KeysOf(version), "a person")).ToArray();
        var roster = ReadRoster(root, people, version);
        var places = Array.ConvertAll(people, person => ReadPlace(person, rooms));
        RequireDistinct(people, places, "seat");

        var occupants = new Occupant[people.Length];
        var edits = Array.ConvertAll(rooms, _ => new List<SeatEdit>());
        for (var person = 0; person < people.Length; person++)
        {
            var (room, index) = places[person];
            var entry = roster.People[person];
            var seat = rooms[room].State.Contents[index];
            CheckSeatIsFor(person, rooms[room].Seats[index], roster, people[person]);
            occupants[person] = WithLineOf(people[person], () => PersonFormat.ReadOccupant(people[person], entry));

            // Before version 3, a file had a person's details on their seat, and their name too if it was not written plainly.
            if (!seat.Name.IsBlank || (version < 3 && seat.HasDetails))
            {
                occupants[person] = occupants[person].Over(new Occupant(default, seat.Details)) with { ShownName = seat.Name };
                edits[room].Add(new SeatEdit(index) { Name = "", ClearsDetails = true });
            }
        }

        return new PlanState([.. rooms.Select((room, index) => room.WithSeats(edits[index]))], roster, places, occupants)
        {
            Versions = VersionFormat.Read(root, people),
        };
    }

    private static BoundRule[] ReadRules(JsonTree? list, RuleBinder binder)
    {
        BoundRule ReadRule(JsonMap node)
        {
            var rule = new RuleReader(node, binder.Roster, binder.Venue.Rooms).Read();
            return binder.BindAsFarAsKnown(rule) with { SavedCost = ReadSignedCost(node[RuleFormat.Cost]) };
        }

        var nodes = (list?.AsList("rules") ?? []).Select(node => node.AsMap("a rule"));
        return [.. nodes.Select(node => WithLineOf(node, () => ReadRule(node)))];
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

        return [.. rooms.Select(RoomReader.Read).Select(room => planVersion < 3 ? room : WithoutStandIns(room))];
    }

    private static SeatingChart WithoutStandIns(SeatingChart room)
    {
        var seats = Enumerable.Range(0, room.State.Seats.Count).Where(seat => room.State.Seats[seat].Name.Text == PlanWriter.AnyName);
        return room.WithSeats(seats.Select(seat => new SeatEdit(seat) { Name = "" }));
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

    private static Roster ReadRoster(JsonMap root, JsonMap[] people, int version)
    {
        var entries = Array.ConvertAll(people, person => WithLineOf(person, () => PersonFormat.ReadEntry(person, version)));
        RequireDistinct(people, entries.Select(entry => entry.Id), "id");
        return WithLineOf(root, () => Roster.From(entries));
    }

    /// <summary>Gives an error the line of a node.</summary>
    private static T WithLineOf<T>(JsonTree node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is RosterException or SeatingChartException or SeatingPlanException)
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

    /// <summary>The verdicts that cannot be worked out again: those with no rule, and those whose rule cannot be checked.</summary>
    private static BrokenWish[] ReadWishes(JsonTree? list, Roster roster, BoundRule[] rules, int version)
    {
        var open = rules.Where(rule => rule.Requirement is Unchecked).GroupBy(rule => rule.Rule.ToString(), rule => rule.Rule);
        var byText = open.ToDictionary(alike => alike.Key, alike => alike.ToList());
        var wishes = new List<BrokenWish>();
        foreach (var node in list?.AsList("brokenWishes") ?? [])
        {
            var map = node.AsMap("a broken wish").WithOnly(version < 3 ? WishKeys : [.. WishKeys, "rule"], "a broken wish");
            var wish = ReadWish(map, roster);
            if (map["rule"]?.AsText("rule") is not { } text)
            {
                wishes.Add(wish);
            }
            else if (byText.TryGetValue(text, out var alike) && alike.Count > 0)
            {
                var rule = alike.Find(each => each.Weight > 0 == wish.Cost > 0) ?? alike[0];
                alike.Remove(rule);
                wishes.Add(wish.With(rule, wish.People));
            }
        }

        return [.. wishes];
    }

    private static BrokenWish ReadWish(JsonMap wish, Roster roster)
    {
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

    private static double ReadCost(JsonTree? node) =>
        ReadSignedCost(node) is >= 0 and var cost ? cost : throw node!.Expected("cost", "a number from 0");

    /// <summary>A user's function may give a negative cost.</summary>
    private static double ReadSignedCost(JsonTree? node)
    {
        var cost = node?.AsDecimal("cost") ?? 0;
        return double.IsFinite(cost) ? cost : throw node!.Expected("cost", "a number such as 1.5");
    }
}
