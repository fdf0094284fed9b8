namespace Sitdown.Core;

/// <summary>Fills the free floor of a measured room with tables in a pattern.</summary>
internal static class Furnishing
{
    /// <summary>The seats that it sets out at most.</summary>
    public const int MostSeats = 10_000;

    /// <summary>It does not count the seats that fit into a room whose width and depth could hold more than this.</summary>
    public const int LargestRoom = 2 * MostSeats;

    /// <summary>An element for each table, in the order in which they are numbered. Null after an error.</summary>
    /// <param name="furnish">The element that asks for them.</param>
    /// <param name="index">Its index.</param>
    /// <param name="space">The room.</param>
    /// <param name="others">All else that stands in it.</param>
    /// <param name="openings">Its doors and windows.</param>
    /// <param name="chart">The room's own element, which has the widths of its ways.</param>
    /// <param name="diagnostics">Takes the error.</param>
    public static List<Element>? Fill(
        Element furnish,
        int index,
        RoomSpace space,
        List<Piece> others,
        IReadOnlyList<Opening> openings,
        Element chart,
        DiagnosticBag diagnostics
    )
    {
        var seats = furnish.Get(FurnishKeys.Seats);
        var position = new SourcePosition(index, seats is null ? null : FurnishKeys.Seats);
        if (seats > MostSeats)
        {
            diagnostics.Error(DiagnosticId.TooLarge, position, TooMany());
            return null;
        }

        if (furnish.Get(FurnishKeys.Pattern) == "Exam" && furnish.Get(FurnishKeys.PerTable) > 1)
        {
            const string Message = "the pattern Exam has single desks; remove PerTable, or use Rows";
            diagnostics.Error(DiagnosticId.OutOfRange, new SourcePosition(index, FurnishKeys.PerTable), Message);
            return null;
        }

        var floor = new FreeFloor(space, others, [.. openings.Where(opening => opening.IsDoor)], chart);
        var (model, pattern) = PatternOf(furnish, floor, new Stretches(space, others, floor), new Ruler(space));
        if (seats <= pattern.Ceiling && pattern.Comfortable(seats.Value) is { } comfortable)
        {
            return comfortable.ConvertAll(model.ToElement);
        }

        var fullest = pattern.Ceiling > LargestRoom ? null : pattern.Fullest();
        var most = fullest?.Sum(spot => spot.Seats) ?? int.MaxValue;
        if ((seats ?? most) > MostSeats)
        {
            diagnostics.Error(DiagnosticId.TooLarge, position, TooMany());
            return null;
        }

        if (fullest is null || floor.HasGivenUp)
        {
            diagnostics.Error(DiagnosticId.TooLarge, position, "the room is too large or too crowded to search for free floor; divide it");
            return null;
        }

        if (most < (seats ?? 1))
        {
            var note = floor.IsPartlyCutOff ? " (other items cut off some of the floor from the doors)" : "";
            diagnostics.Error(DiagnosticId.SeatsDoNotFit, position, TooFew(most, seats) + note);
            return null;
        }

        return (seats is null ? fullest : pattern.Thinned(seats.Value)).ConvertAll(model.ToElement);
    }

    private static (TableModel Model, IPattern Pattern) PatternOf(Element furnish, FreeFloor floor, Stretches stretches, Ruler ruler)
    {
        var name = furnish.Get(FurnishKeys.Pattern);
        var seats = Math.Min(furnish.Get(FurnishKeys.PerTable) ?? UsualPerTable(name), furnish.Get(FurnishKeys.Seats) ?? int.MaxValue);
        var desk = new RowDesk(ruler);
        switch (name)
        {
            case "Horseshoe":
                return (desk, new HorseshoePattern(floor, stretches, desk, seats));
            case "Exam":
                return (desk, new GridPattern(floor, stretches, GridStyle.Exam(desk, floor)));
            case "Banquet":
                var table = new BanquetTable(ruler, seats);
                return (table, new GridPattern(floor, stretches, GridStyle.Banquet(table, seats, floor)));
            case "Islands" when seats > 1:
                var island = new IslandDesk(ruler, seats);
                return (island, new GridPattern(floor, stretches, GridStyle.Islands(island, seats, floor)));
            default:
                return (desk, new GridPattern(floor, stretches, GridStyle.Rows(desk, seats, floor)));
        }
    }

    private static int UsualPerTable(string? pattern) =>
        pattern switch
        {
            "Islands" => 4,
            "Banquet" => 8,
            _ => 2,
        };

    private static string TooMany() =>
        MessageText.Text($"Furnish sets out at most {MostSeats:N0} seats; give it fewer Seats, or repeat a table with RepeatX and RepeatY");

    private static string TooFew(int most, int? seats)
    {
        const string OtherWays = "choose another pattern, or free more floor";
        if (most == 0)
        {
            return $"no table of this pattern fits on the free floor, with room to walk; {OtherWays}";
        }

        var verb = most == 1 ? "fits" : "fit";
        return MessageText.Text($"only {most} of the {seats} seats {verb}, with room to walk; set Seats = {most}, {OtherWays}");
    }
}
