using Sitdown.Core;
using Sitdown.Rosters;

namespace Sitdown.Plans.Identity;

/// <summary>Says who cannot be told from whom, and what settles it.</summary>
/// <param name="seatOf">Where an earlier person sat, if that is known.</param>
internal sealed class IdentityErrors(Func<RosterEntry, string>? seatOf)
{
    public static SeatingPlanException Renamed(RosterEntry before, RosterEntry now) =>
        new(
            $"{before.Name} of the earlier plan has a note, badges or a photo, and it is open whether {now.Name} is the same person; "
                + SettleById(before),
            [now]
        );

    public static SeatingPlanException OtherCell(RosterEntry before, RosterEntry now, string column) =>
        new(
            $"{now.Name} has another value under {MessageText.Quote(column)} than in the earlier plan, "
                + $"so it is open whether that is the same person; {SettleById(before)}",
            [now]
        );

    public static SeatingPlanException ReusedId(RosterEntry before, RosterEntry now) =>
        new($"{PassedOn(before, now)}, or correct the name in the plan's file too", [now]);

    public static string PassedOn(RosterEntry before, RosterEntry now) =>
        $"the id {MessageText.Quote(now.Id)} was that of {before.Name} in the earlier plan, and is now that of {now.Name}; "
        + "let everyone keep their id, and give a newcomer one that nobody had";

    public static SeatingPlanException LastRows(RosterEntry now) =>
        new(
            $"the ids are the numbers of the rows, and the last rows are both called {now.Name}, so it is open which has come or gone; "
                + "give a newcomer an id out of that sequence, such as 'new1', or take the one who has left out of the plan's file",
            [now]
        );

    public static SeatingPlanException NewIds(List<(RosterEntry Before, RosterEntry Now)> people)
    {
        var (before, now) = people[0];
        return new SeatingPlanException(
            $"{Wording.People(people.Count)} have the names of the earlier plan but other ids, "
                + $"as {now.Name} has {MessageText.Quote(now.Id)} for {MessageText.Quote(before.Id)}; "
                + "use the earlier ids, or load the roster with new RosterOptions { IdColumn = \"\" } to go by the names",
            people.Select(pair => pair.Now)
        );
    }

    public SeatingPlanException Namesakes(List<RosterEntry> before, List<RosterEntry> now)
    {
        var cause = before.TrueForAll(DerivedIds.IsMadeUp) ? "had no ids" : "have not kept their ids";
        var ids = Wording.ShortList(before.Select(person => MessageText.Quote(person.Id) + SeatOf(person)));
        return new SeatingPlanException(
            $"the earlier plan has {Wording.People(before.Count)} called {now[0].Name} and the roster has {MessageText.Number(now.Count)}, "
                + $"who cannot be told apart as they {cause}; in the roster's column of ids, write {ids}, "
                + "and give a newcomer an id that nobody had; or give them different names, there and in the plan's file",
            now
        );
    }

    private static string SettleById(RosterEntry before) =>
        $"if so, write {MessageText.Quote(before.Id)} for them in the roster's column of ids, and if not, an id that nobody had";

    private string SeatOf(RosterEntry person) => seatOf is null ? "" : $" for the one on {seatOf(person)}";
}
