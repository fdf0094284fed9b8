namespace Sitdown.Core;

/// <summary>Looks for numbers of a measured room that were meant in another unit: radians, centimetres or feet.</summary>
internal static class UnitAdvice
{
    // No hall is this long on both sides with so few seats. In metres, and in square metres for each seat.
    private const double LongestSide = 250;
    private const double MostFloorPerSeat = 100;

    // In metres, each of these is more than any real one has. In feet, it is less than most have.
    private const double WidestDoor = 2.5;
    private const double WidestPlace = 1.6;
    private const double DeepestDesk = 1.5;
    private const double WidestStep = 4;

    public static void Check(ChartDescription written, DiagnosticBag diagnostics)
    {
        if (!written.Chart.IsToScale)
        {
            return;
        }

        for (var index = 0; index < written.Elements.Count; index++)
        {
            CheckRadians(written.Elements[index], index, MeasureKeys.Angle, diagnostics);
            CheckRadians(written.Elements[index], index, MeasureKeys.Sweep, diagnostics);
        }

        if (!CheckCentimeters(written, diagnostics) && !written.Chart.Has(ChartKeys.Unit))
        {
            CheckFeet(written, diagnostics);
        }
    }

    /// <summary>Nobody writes a whole number of degrees, times pi over 180, by chance.</summary>
    private static void CheckRadians(Element item, int index, DecimalKey key, DiagnosticBag diagnostics)
    {
        if (item.Get(key) is not { } angle || Math.Abs(angle) > 2 * Math.PI)
        {
            return;
        }

        var degrees = Math.Round(angle * 180 / Math.PI);
        var isExact = Math.Abs(angle - (degrees * Math.PI / 180)) < 1e-9;
        var isRoundedQuarter = degrees % 90 == 0 && angle == Math.Round(degrees * Math.PI / 180, 2);
        if (degrees != 0 && (isExact || isRoundedQuarter))
        {
            var message = MessageText.Text($"{key} is in degrees, but {angle:0.###} looks like radians; write {degrees}");
            diagnostics.Warn(DiagnosticId.WrongUnit, new SourcePosition(index, key), message);
        }
    }

    private static bool CheckCentimeters(ChartDescription written, DiagnosticBag diagnostics)
    {
        var space = new RoomSpace(written.Chart);
        var floor = space.Floor;
        var seats = Math.Max(1, written.Elements.Sum(SeatCounts.Of));
        var isFilled = written.IndexOf(ElementKind.Furnish) >= 0;
        if (Math.Min(floor.Width, floor.Depth) < LongestSide || (!isFilled && floor.Width * floor.Depth < MostFloorPerSeat * seats))
        {
            return false;
        }

        var width = RoomSpace.Format(written.Chart.Get(ChartKeys.RoomWidth)!.Value / 100);
        var depth = RoomSpace.Format(written.Chart.Get(ChartKeys.RoomDepth)!.Value / 100);
        var message =
            $"the room is {space.Describe(floor.Width)} by {space.Describe(floor.Depth)}, which looks like centimetres; "
            + $"write every length in metres, as in ({width}, {depth})";
        diagnostics.Warn(DiagnosticId.WrongUnit, new SourcePosition(0, ChartKeys.RoomWidth), message);
        return true;
    }

    /// <summary>One large desk proves nothing, so every size that is written must speak for feet.</summary>
    private static void CheckFeet(ChartDescription written, DiagnosticBag diagnostics)
    {
        var sizes = written
            .Elements.SelectMany((element, index) => SizesOf(element).Select(size => (size.Key, size.IsHuge, index)))
            .ToList();
        if (sizes.Count < 2 || !sizes.TrueForAll(size => size.IsHuge))
        {
            return;
        }

        var (key, _, first) = sizes[0];
        var item = written.Elements[first];
        var message =
            $"{key} of {Wording.Kind(item.Kind)} is {RoomSpace.Format(item.Get(key)!.Value)} m, and the other sizes look like feet too; "
            + "set Unit = RoomUnit.Feet on the room, or Unit = RoomUnit.Meters if they are right";
        diagnostics.Warn(DiagnosticId.WrongUnit, new SourcePosition(first, key), message);
    }

    private static IEnumerable<(DecimalKey Key, bool IsHuge)> SizesOf(Element item)
    {
        var seats = Math.Max(1, SeatCounts.At(item));
        (DecimalKey Key, double Most)[] limits = item.Kind switch
        {
            ElementKind.Door => [(MeasureKeys.Width, WidestDoor)],
            ElementKind.RoundTable => [(MeasureKeys.Diameter, WidestPlace * seats / Math.PI)],
            ElementKind.SeatBlock => [(MeasureKeys.Spacing, WidestPlace), (MeasureKeys.RowSpacing, WidestDoor)],
            ElementKind.Desk =>
            [
                (MeasureKeys.Width, WidestPlace * seats),
                (MeasureKeys.Depth, DeepestDesk),
                (MeasureKeys.StepX, Math.Max(WidestStep, WidestPlace * seats)),
                (MeasureKeys.StepY, WidestStep),
            ],
            _ => [],
        };
        return limits.Where(limit => item.Has(limit.Key)).Select(limit => (limit.Key, Math.Abs(item.Get(limit.Key)!.Value) >= limit.Most));
    }
}
