namespace Sitdown.Core;

/// <summary>The tables of a pattern, and the gaps between them and their chairs, in metres.</summary>
/// <param name="Seats">At each table.</param>
/// <param name="Top">The top of one, round its centre.</param>
/// <param name="Whole">That top with its chairs.</param>
/// <param name="Across">From the left.</param>
/// <param name="Along">From the front.</param>
internal sealed record GridStyle(int Seats, Footprint Top, Footprint Whole, Spread Across, Spread Along)
{
    private const double ExamPitch = 1.25;

    /// <summary>Room for the board, and for whoever stands at it.</summary>
    public static Leeway Front => new(1, 1.6);

    /// <summary>Between chairs and a wall.</summary>
    public static Leeway BehindChairs => new(0.15, 0.6);

    public static GridStyle Rows(TableModel desk, int seats, FreeFloor floor) =>
        Of(desk, seats, floor, new Gaps(Side: new(0.4, 0.6), Aisle: new(0.45, 0.8), Front, Row: new(0.3, 0.55)));

    public static GridStyle Exam(TableModel desk, FreeFloor floor)
    {
        var size = desk.Whole(1).Bounds;
        var aisle = new Leeway(ExamPitch - size.Width, 1);
        var row = new Leeway(ExamPitch - size.Depth, 0.7);
        return Of(desk, 1, floor, new Gaps(Side: new(0.4, 0.6), aisle, Front, row));
    }

    public static GridStyle Islands(TableModel island, int seats, FreeFloor floor) =>
        Of(island, seats, floor, new Gaps(BehindChairs, Aisle: new(0.45, 0.9), Front, Row: new(0.5, 0.9)));

    public static GridStyle Banquet(TableModel table, int seats, FreeFloor floor)
    {
        var wall = new Leeway(0.3, 0.8);
        var between = new Leeway(0.5, 1.1);
        var style = Of(table, seats, floor, new Gaps(wall, between, wall, between));
        return style with { Along = style.Across };
    }

    private static GridStyle Of(TableModel model, int seats, FreeFloor floor, Gaps gaps)
    {
        var top = model.Top(seats).Bounds;
        var whole = model.Whole(seats).Bounds;
        var beside = whole.Right - top.Right;
        var behind = top.Back - whole.Back;
        var side = gaps.Side.AtLeast(floor.LeastGap(beside));
        var across = new Spread(-whole.Left, whole.Right, side, gaps.Aisle.AtLeast(floor.LeastGap(2 * beside)), side, model.Ruler);

        var front = gaps.Front.AtLeast(floor.LeastGap(0));
        var row = gaps.Row.AtLeast(floor.LeastGap(behind));
        var back = BehindChairs.AtLeast(floor.LeastGap(behind));
        var along = new Spread(whole.Front, -whole.Back, front, row, back, model.Ruler) { IsCentered = false };
        return new GridStyle(seats, model.Top(seats), model.Whole(seats), across, along);
    }

    private sealed record Gaps(Leeway Side, Leeway Aisle, Leeway Front, Leeway Row);
}
