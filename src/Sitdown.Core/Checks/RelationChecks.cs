namespace Sitdown.Core;

/// <summary>Checks that an item of a measured room says each thing about its place once.</summary>
internal static class RelationChecks
{
    public static void Check(Element item, int index, ElementKind chart, DiagnosticBag diagnostics)
    {
        // Most items of a large room have only numbers.
        if (RelationKeys.Keys.Any(item.Has))
        {
            CheckStatements(item, index, diagnostics);
            CheckWalls(item, index, chart, diagnostics);
        }

        CheckArc(item, index, diagnostics);
    }

    /// <summary>Two sides across one axis, as the corner of a cutout or the walls of an item.</summary>
    public static void CheckOpposites(Element element, int index, FlagsKey key, DiagnosticBag diagnostics)
    {
        Axis[] axes = [Axis.Across, Axis.Along];
        if (Array.Find(axes, axis => axis.WallsIn(element.Get(key)).Length > 1) is { } twice)
        {
            var message =
                $"{key} names both {twice.LowWall} and {twice.HighWall}, which lie opposite each other; name one wall, or a corner";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, key), message);
        }
    }

    private static void CheckStatements(Element item, int index, DiagnosticBag diagnostics)
    {
        var isOnce =
            CheckOnce(item, index, KeysAlong(Axis.Across, item), "where it stands from left to right", diagnostics)
            && CheckOnce(item, index, KeysAlong(Axis.Along, item), "where it stands from front to back", diagnostics)
            && CheckOnce(item, index, [MeasureKeys.Angle, RelationKeys.Faces, RelationKeys.Facing], "which way it is turned", diagnostics)
            && CheckOnce(item, index, [RelationKeys.Faces, RelationKeys.Around], "what it faces", diagnostics);
        if (isOnce && item.Has(RelationKeys.Faces) && Copies.CountOf(item) > 1)
        {
            const string Message = "Faces turns one item, but this one repeats; use Around for an arc, or Facing to turn all copies alike";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, RelationKeys.Faces), Message);
        }

        if (item.Has(RelationKeys.Gap) && !RelationKeys.Positions.Any(key => key != RelationKeys.Around && item.Has(key)))
        {
            const string Message = "Gap is set without Against, LeftOf, RightOf, InFrontOf or Behind; set one of them, or leave Gap out";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index, RelationKeys.Gap), Message);
        }
    }

    private static void CheckWalls(Element item, int index, ElementKind chart, DiagnosticBag diagnostics)
    {
        CheckOpposites(item, index, RelationKeys.Against, diagnostics);
        if (chart == ElementKind.FurnitureGroup && item.Has(RelationKeys.Against))
        {
            const string Message = "Against has no meaning in a furniture group, which has no walls; set it on the Place";
            diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index, RelationKeys.Against), Message);
        }
    }

    private static PropertyKey[] KeysAlong(Axis axis, Element item)
    {
        PropertyKey[] keys = [axis.Coordinate, axis.Before, axis.After, RelationKeys.Around];
        return axis.WallOf(item) is null ? keys : [.. keys, RelationKeys.Against];
    }

    /// <summary>The error is on the one that is written later.</summary>
    private static bool CheckOnce(Element item, int index, PropertyKey[] keys, string subject, DiagnosticBag diagnostics)
    {
        var written = item.Properties.Select(property => property.Key).Where(keys.Contains).ToList();
        if (written is [var first, var second, ..])
        {
            var message = $"{first} and {second} both say {subject}; leave one of them out";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, second), message, new SourcePosition(index, first));
        }

        return written.Count < 2;
    }

    private static void CheckArc(Element item, int index, DiagnosticBag diagnostics)
    {
        var repeats = (item.Find(MeasureKeys.Count) ?? item.Find(MeasureKeys.Sweep))?.Key;
        var needsRadius = item.Find(RelationKeys.Around)?.Key ?? repeats;
        if (item.Kind == ElementKind.SeatBlock && repeats is not null)
        {
            var message = $"{repeats} has no meaning for a SeatBlock, whose Rows, Seats and Radius give its arc; leave it out";
            diagnostics.Error(DiagnosticId.WrongKindOfChart, new SourcePosition(index, repeats), message);
        }
        else if (needsRadius is not null && !item.Has(MeasureKeys.Radius))
        {
            var message = $"{needsRadius} is set without Radius; set Radius to the distance from the arc's centre to the item's";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index, needsRadius), message);
        }
        else if (item.Has(MeasureKeys.Sweep) && !item.Has(MeasureKeys.Count))
        {
            const string Message = "Sweep is set without Count; say how many copies stand on the arc";
            diagnostics.Error(DiagnosticId.HalfAPair, new SourcePosition(index, MeasureKeys.Sweep), Message);
        }
        else if (item.Has(MeasureKeys.Radius) && (item.Find(MeasureKeys.RepeatX) ?? item.Find(MeasureKeys.RepeatY)) is { } grid)
        {
            var message = $"{grid.Key} repeats it on a grid, and Radius on an arc; leave one of them out, or repeat a group";
            diagnostics.Error(DiagnosticId.StatedTwice, new SourcePosition(index, grid.Key), message);
        }
    }
}
