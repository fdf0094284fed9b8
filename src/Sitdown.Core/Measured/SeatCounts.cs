namespace Sitdown.Core;

/// <summary>Counts the seats of a measured room before any is made. The values of a group's items need not be checked yet.</summary>
internal static class SeatCounts
{
    private const int DefaultRoundSeats = 8;

    /// <summary>The seats of each copy of a desk or a round table.</summary>
    public static int At(Element table)
    {
        if (table.Has(MeasureKeys.ChairsPerSide))
        {
            return table.Get(MeasureKeys.ChairsPerSide).Take(4).Sum(chairs => Math.Max(0, Math.Min(chairs, Limits.Seats)));
        }

        var names = table.Get(ItemKeys.Names).Count;
        var usual = table.Kind == ElementKind.RoundTable ? DefaultRoundSeats : 1;
        return table.Get(ItemKeys.Seats) ?? (names > 0 ? Math.Min(names, Limits.SeatsAtRoundTable) : usual);
    }

    /// <summary>Omitted seats count, and a fixture counts as one, since they take as much work. Counting stops past the limit.</summary>
    public static double Of(Element element) => Of(element, depth: 0);

    /// <summary>Reports the element with which a room passes the limit.</summary>
    public static bool Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var seats = 0.0;
        for (var index = 0; index < description.Elements.Count; index++)
        {
            seats += Of(description.Elements[index]);
            if (seats > Limits.Seats)
            {
                diagnostics.Error(DiagnosticId.TooLarge, new SourcePosition(index), Wording.TooManySeats());
                return false;
            }

            if (IsDeeperThan(Limits.GroupDepth, description.Elements[index]))
            {
                var message = MessageText.Text($"groups lie more than {Limits.GroupDepth} deep in each other, which is the limit");
                diagnostics.Error(DiagnosticId.TooLarge, new SourcePosition(index), message + "; place the inner ones by themselves");
                return false;
            }
        }

        return true;
    }

    private static bool IsDeeperThan(int depth, Element element) =>
        element.Get(MeasureKeys.Group) is { } group && (depth == 0 || group.Elements.Any(member => IsDeeperThan(depth - 1, member)));

    private static double Of(Element element, int depth) =>
        element.Kind switch
        {
            ElementKind.Desk or ElementKind.RoundTable => Copies.CountOf(element) * Math.Max(1, At(element)),
            ElementKind.SeatBlock => Math.Max(1, InBlock(element)),
            ElementKind.Chair or ElementKind.Fixture => Copies.CountOf(element),
            ElementKind.Place => Copies.CountOf(element) * InGroup(element, depth),
            _ => 0,
        };

    private static double InBlock(Element block) =>
        block.Has(MeasureKeys.SeatsPerRow)
            ? block.Get(MeasureKeys.SeatsPerRow).Sum(seats => (double)seats)
            : (double)(block.Get(MeasureKeys.Rows) ?? 1) * (block.Get(MeasureKeys.Seats) ?? 1);

    private static double InGroup(Element place, int depth)
    {
        if (depth >= Limits.GroupDepth || place.Get(MeasureKeys.Group) is not { } group)
        {
            return 1;
        }

        var seats = 0.0;
        for (var member = 1; member < group.Elements.Count && seats <= Limits.Seats; member++)
        {
            seats += Math.Max(1, Of(group.Elements[member], depth + 1));
        }

        return Math.Max(1, seats);
    }
}
