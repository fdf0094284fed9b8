namespace Sitdown.Core;

/// <summary>Divides the chairs of a desk among its sides.</summary>
internal static class DeskShapes
{
    public const double WidthPerSeat = 0.65;
    public const double DefaultDepth = 0.5;

    // An end takes one chair for this much of the desk's depth, and at least one.
    private const double DepthPerEndSeat = 0.6;

    // The sides, clockwise. A chair at side n is turned by n right angles.
    private const int Back = 0;
    private const int Right = 1;
    private const int Front = 2;
    private const int Left = 3;

    private static readonly string[] SideNames = ["Back", "Right", "Front", "Left"];

    /// <summary>The places are in reading order: the back, then the ends, then the front.</summary>
    public static TableShape Of(Element desk, int seats, RoomSpace space)
    {
        var chosen = FlagsKey.Read(desk.Get(MeasureKeys.Chairs) ?? SideNames[Back]);
        var isUsed = Array.ConvertAll(SideNames, chosen.Contains);
        var statedDepth = space.LengthOf(desk, MeasureKeys.Depth);
        var counts = desk.Has(MeasureKeys.ChairsPerSide)
            ? desk.Get(MeasureKeys.ChairsPerSide).ToArray()
            : Divide(seats, isUsed, statedDepth ?? DefaultDepth);
        var atEnds = Math.Max(counts[Left], counts[Right]);
        var width = space.LengthOf(desk, MeasureKeys.Width) ?? (WidthPerSeat * Math.Max(1, Math.Max(counts[Back], counts[Front])));
        var depth = statedDepth ?? (atEnds > 1 ? WidthPerSeat * atEnds : UsualDepth(desk, counts));

        var clockwise = Enumerable.Range(0, 4).SelectMany(side => ChairsAlong(side, counts, width, depth)).ToList();
        var inOrder = clockwise.OrderBy(chair => chair.Center.Y).ThenBy(chair => chair.Center.X).ToList();
        var corners = CornersOf(counts)
            .Select(corner => (inOrder.IndexOf(clockwise[corner.Last]), inOrder.IndexOf(clockwise[corner.Next])));
        return new TableShape(width, depth, [.. inOrder], [.. corners]);
    }

    /// <summary>A table whose sides are counted one by one is one for meetings, with a place for each of two who sit opposite.</summary>
    private static double UsualDepth(Element desk, int[] counts) =>
        desk.Has(MeasureKeys.ChairsPerSide) && counts[Back] > 0 && counts[Front] > 0 ? 2 * DefaultDepth : DefaultDepth;

    /// <summary>Deals the chairs out in turn. An end is full sooner, unless there are only ends.</summary>
    private static int[] Divide(int seats, bool[] isUsed, double depth)
    {
        var hasLongSide = isUsed[Back] || isUsed[Front];
        var mostAtEnd = hasLongSide ? Math.Max(1, (int)((depth + RoomSpace.Tolerance) / DepthPerEndSeat)) : seats;
        int[] turns = [Back, Front, Left, Right];
        var counts = new int[4];
        var dealt = 0;
        for (var turn = 0; dealt < seats; turn++)
        {
            var side = turns[turn % 4];
            if (isUsed[side] && (side is Back or Front || counts[side] < mostAtEnd))
            {
                counts[side]++;
                dealt++;
            }
        }

        return counts;
    }

    /// <summary>The chairs of one side, clockwise.</summary>
    private static IEnumerable<PlacedChair> ChairsAlong(int side, int[] counts, double width, double depth)
    {
        var isEnd = side is Left or Right;
        var length = isEnd ? depth : width;
        var reach = isEnd ? width : depth;
        var pitch = length / Math.Max(1, counts[side]);

        // A place reaches across the desk, or half-way if someone sits opposite; at the end of a long desk, it is as deep as any other.
        var hasOpposite = counts[(side + 2) % 4] > 0;
        var placeDepth = hasOpposite ? reach / 2 : reach;
        var placeDistance = (PlacedChair.Size + Math.Min(placeDepth, WidthPerSeat)) / 2;
        var axis = Vector2D.AxisAt(90 * side);

        // The two ends of a desk are no neighbours if several people sit between them.
        var isFarFromOpposite = isEnd && Math.Max(counts[Back], counts[Front]) > 1;
        var spacing = ChairSpacing.AtTable(pitch, isFarFromOpposite ? 0 : reach) with { HasOpposite = hasOpposite };
        for (var step = 0; step < counts[side]; step++)
        {
            var local = new Vector2D((step - ((counts[side] - 1) / 2.0)) * pitch, -(reach + PlacedChair.Size) / 2);
            yield return new PlacedChair(local.OutOf(axis), 90 * side, spacing) { PlaceDistance = placeDistance };
        }
    }

    /// <summary>The last chair of a side and the first of the next, by their clockwise indexes, at each corner that has both.</summary>
    private static IEnumerable<(int Last, int Next)> CornersOf(int[] counts)
    {
        var passed = 0;
        for (var side = 0; side < 4; side++)
        {
            passed += counts[side];
            if (counts[side] > 0 && counts[(side + 1) % 4] > 0)
            {
                yield return (passed - 1, passed % counts.Sum());
            }
        }
    }
}
