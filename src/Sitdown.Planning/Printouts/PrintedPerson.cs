using Sitdown.Unicode;

namespace Sitdown.Printouts;

/// <summary>A person of a plan as the printouts show them.</summary>
/// <param name="Entry">The roster's entry.</param>
/// <param name="Room">The index of their room.</param>
/// <param name="Seat">Their seat.</param>
/// <param name="Name">Their name on a chart or a card.</param>
/// <param name="ListName">Their name in a list, with the family name first.</param>
internal sealed record PrintedPerson(RosterEntry Entry, int Room, ChartSeat Seat, string Name, string ListName)
    : ShownPerson(Entry, Name, ListName)
{
    /// <summary>The title of their table on one line. It is empty if there is none.</summary>
    public string TableTitle => Folding.Tidy(Seat.Table.Title ?? "");

    /// <summary>The version of their paper, if the plan has versions.</summary>
    public string? Version { get; init; }

    /// <summary>The title of their room, or its number among several.</summary>
    public string? RoomName { get; init; }

    /// <param name="otherWords">What a page shows beside the name to tell who is meant, such as the id.</param>
    public ChartMention ToMention(string? otherWords) =>
        new(Name)
        {
            Room = RoomName,
            Seat = Seat.Label,
            OtherWords = otherWords,
        };
}
