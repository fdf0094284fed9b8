using Sitdown.Core;
using Sitdown.Documents;
using Sitdown.Styles;
using Sitdown.Text;
using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A person as the printouts show them.</summary>
/// <param name="Person">The roster's entry.</param>
/// <param name="Room">The index of their room.</param>
/// <param name="Seat">Their seat.</param>
/// <param name="Name">Their name on a chart or a card.</param>
/// <param name="ListName">Their name in a list: the family name first, and an id if someone else has the same.</param>
internal sealed record Guest(RosterEntry Person, int Room, ChartSeat Seat, string Name, string ListName);

/// <summary>What all the printouts of one plan share.</summary>
internal sealed class PrintJob
{
    private readonly ILookup<int, Guest> _byRoom;

    public PrintJob(SeatingPlan plan, PrintoutOptions options)
    {
        (Plan, Options) = (plan, options);
        Columns = [.. (options.Columns ?? []).Select(plan.Roster.Column).Distinct()];
        var people = plan.Roster.People;
        var names = ShownNames.Of(people, options.Names);
        var listNames =
            options.Names != NameDisplay.Full
                ? names
                :
                [
                    .. people.Select(person =>
                        person.GivenName.Length > 0 && person.FamilyName.Length > 0
                            ? $"{person.FamilyName}, {person.GivenName}"
                            : person.Name
                    ),
                ];
        listNames = options.Names == NameDisplay.Given ? listNames : ShownNames.Distinguished(listNames, people);
        Guests =
        [
            .. plan.Assignments.Select(
                (seated, index) => new Guest(seated.Person, plan.Places[index].Room, seated.Seat, names[index], listNames[index])
            ),
        ];
        _byRoom = Guests.ToLookup(guest => guest.Room);
        Inherited = options.Font is null ? null : new TextStyle { Font = options.Font }.Checked();
        Text = new DocumentSettings { Text = Inherited }.BodyText();
    }

    public SeatingPlan Plan { get; }

    public PrintoutOptions Options { get; }

    public PrintoutHeadings Words => Options.Headings;

    /// <summary>The roster's columns that were asked for.</summary>
    public string[] Columns { get; }

    public Guest[] Guests { get; }

    /// <summary>What the charts inherit.</summary>
    public TextStyle? Inherited { get; }

    /// <summary>What all other text starts from.</summary>
    public TextFormat Text { get; }

    public bool ShowsIds => Options.ShowIds && Options.Names != NameDisplay.Id;

    /// <summary>The heading of the column of <see cref="Guest.ListName"/>.</summary>
    public string NameHeading => Options.Names == NameDisplay.Id ? Words.Id : Words.Name;

    public static string Joined(params string?[] parts) => string.Join("  ·  ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));

    /// <summary>A room's title on one line; or its number, if it has none and is one of several.</summary>
    public string? RoomName(int room) =>
        Plan.Charts[room].Title is { } title ? Folding.Tidy(title)
        : Plan.Charts.Count > 1 ? MessageText.Text($"{Words.Room} {room + 1}")
        : null;

    public IEnumerable<Guest> In(int room) => _byRoom[room];

    public List<Guest> BySeat(int room) => [.. In(room).OrderBy(guest => guest.Seat.Label, NaturalOrder.Instance)];

    /// <summary>In the order of what a reader sees: the family name, or else the name or id that is shown.</summary>
    public List<Guest> ByName(IEnumerable<Guest> guests)
    {
        if (Options.Names == NameDisplay.Id)
        {
            return [.. guests.OrderBy(guest => guest.Name, NaturalOrder.Instance)];
        }

        // Without ICU every culture compares code points, which puts "B" before "a".
        var alphabet =
            Options.Culture is { } culture && culture.CompareInfo.Compare("a", "B") < 0
                ? StringComparer.Create(culture, ignoreCase: false)
                : null;
        Func<string, string> key = alphabet is null ? Folding.Plain : text => text;
        IComparer<string> order = alphabet ?? (IComparer<string>)NaturalOrder.Instance;
        return
        [
            .. guests
                .OrderBy(
                    guest =>
                        key(Options.Names == NameDisplay.Full && guest.Person.FamilyName.Length > 0 ? guest.Person.FamilyName : guest.Name),
                    order
                )
                .ThenBy(guest => key(guest.Name), order)
                .ThenBy(guest => guest.ListName, StringComparer.Ordinal),
        ];
    }

    /// <summary>The id and the columns that were asked for, on one line. An id also tells namesakes apart.</summary>
    public string Details(Guest guest) =>
        Joined([
            ShowsIds || (Options.Names == NameDisplay.Full && guest.ListName.EndsWith($"({guest.Person.Id})", StringComparison.Ordinal))
                ? $"{Words.Id} {guest.Person.Id}"
                : null,
            .. Columns.Where(column => guest.Person.Cell(column).Length > 0).Select(column => $"{column}: {guest.Person.Cell(column)}"),
        ]);
}
