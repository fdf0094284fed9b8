using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Plans;

internal enum IdKind
{
    None,
    Lasting,
    RowNumbers,
}

/// <summary>Someone as they really are. The key is on no roster.</summary>
internal sealed record Human(int Key, string Given, string Family, int Diet);

/// <summary>A class and its room, which change at random. Tables stand on numbered spots of the floor.</summary>
internal sealed record RandomHistory(IdKind Ids, bool HasAddresses, bool HasTitles, Human[] People, int[] Spots, int NextKey)
{
    private const int SpotCount = 8;
    private const int SeatsPerTable = 4;

    private static readonly string[] GivenNames = ["Ada", "Bo", "Cem", "Dina", "Eli", "Fay", "Gus", "Hana", "Ivan", "Jo", "Kim", "Leo"];
    private static readonly string[] FamilyNames = ["Keller", "Okafor", "Lindqvist", "Nguyen", "Baker", "Rossi", "Haddad", "Wong"];

    public static RandomHistory Start(Random random)
    {
        Human[] people = [.. Enumerable.Range(0, 6).Select(key => new Human(key, GivenNames[key], Pick(random, FamilyNames), key))];
        return new RandomHistory((IdKind)random.Next(3), random.Next(2) == 0, random.Next(2) == 0, people, [0, 1, 2, 4, 5], people.Length);
    }

    /// <summary>The spot and the place at its table, whatever the label is.</summary>
    public static (int Spot, int Place) Where(ChartSeat seat) =>
        ((int)(seat.X / 3) + (4 * (int)(seat.Y / 3)), seat.Table.Seats.ToList().IndexOf(seat));

    public static string NoteOfSeat(int spot) => $"spot {spot}";

    public Roster ToRoster()
    {
        string Row(string id, string name, string address, string diet) =>
            (Ids == IdKind.None ? "" : id + ",") + name + (HasAddresses ? "," + address : "") + "," + diet;
        var rows = People.Select(
            (person, row) =>
                Row(
                    Ids == IdKind.Lasting ? $"S{1000 + person.Key}" : $"{row + 1}",
                    $"{person.Given} {person.Family}",
                    $"{person.Key * 7919 % 1000}@example.org",
                    $"diet {person.Diet}"
                )
        );
        return Csv(string.Join('/', rows.Prepend(Row("ID", "Name", "E-mail", "Diet"))));
    }

    /// <summary>The first seat of each table has a note of its own, and is the one for a wheelchair.</summary>
    public SeatingChart ToRoom()
    {
        var builder = SeatingChart.Measured(12, 6);
        foreach (var spot in Spots)
        {
            var table = new TableOptions
            {
                X = 1.5 + (3 * (spot % 4)),
                Y = 1.5 + (3 * (spot / 4)),
                Seats = SeatsPerTable,
            };
            builder = builder.RoundTable(HasTitles ? table with { Title = $"Table {spot}" } : table);
        }

        var room = builder.Build();
        var firstSeats = room.Tables.Select(table => table.Seats[0]);
        return room.WithSeats(
            firstSeats.ToDictionary(
                seat => seat.Label,
                seat => new SeatOptions { Note = NoteOfSeat(Where(seat).Spot), Tags = ["wheelchair"] }
            )
        );
    }

    /// <summary>One change. The person with the key 0 never leaves, since a rule names them.</summary>
    public RandomHistory Next(Random random)
    {
        var someone = Pick(random, People);
        var newcomer = new Human(NextKey, Pick(random, GivenNames), Pick(random, FamilyNames), NextKey);
        var hasSpace = People.Length < SeatsPerTable * (Spots.Length - 1);
        var next = this with { NextKey = NextKey + 1 };
        return random.Next(9) switch
        {
            0 when hasSpace => next with { People = Inserted(random, People, newcomer) },
            1 when hasSpace => next with { People = Inserted(random, People, someone with { Key = NextKey, Diet = NextKey }) },
            2 when someone.Key != 0 && People.Length > 3 => next with { People = [.. People.Except([someone])] },
            3 => next with { People = Replaced(someone, someone with { Family = Pick(random, FamilyNames) }) },
            4 => next with { People = Replaced(someone, someone with { Diet = NextKey }) },
            5 => next with { People = Shuffled(random, People) },
            6 when Spots.Length < SpotCount => next with
            {
                Spots = Inserted(random, Spots, Pick(random, [.. Enumerable.Range(0, SpotCount).Except(Spots)])),
            },
            7 when hasSpace && Spots.Length > 2 => next with { Spots = [.. Spots.Except([Pick(random, Spots)])] },
            _ => next with { Spots = Shuffled(random, Spots) },
        };
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    private static T[] Inserted<T>(Random random, T[] items, T item)
    {
        var index = random.Next(items.Length + 1);
        return [.. items[..index], item, .. items[index..]];
    }

    private static T[] Shuffled<T>(Random random, T[] items)
    {
        var copy = items.ToArray();
        random.Shuffle(copy);
        return copy;
    }

    private Human[] Replaced(Human old, Human changed) => Array.ConvertAll(People, person => person == old ? changed : person);
}
