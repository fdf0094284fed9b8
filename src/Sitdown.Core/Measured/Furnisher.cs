namespace Sitdown.Core;

/// <summary>Turns the items of a measured room into pieces of furniture.</summary>
internal sealed class Furnisher(ChartDescription description, RoomSpace space, DiagnosticBag diagnostics)
{
    private const double DefaultFixtureSize = 1;
    private const int DefaultRoundSeats = 8;

    private readonly Element _scheme = description.Find(ElementKind.Labels) ?? new Element(ElementKind.Labels);
    private readonly List<Piece> _pieces = [];
    private int _tables;

    /// <summary>The seats of each copy of a desk or a round table.</summary>
    public static int SeatsAt(Element table)
    {
        var names = table.Get(ItemKeys.Names).Count;
        var usual = table.Kind == ElementKind.RoundTable ? DefaultRoundSeats : 1;
        return table.Get(ItemKeys.Seats) ?? (names > 0 ? Math.Min(names, Limits.SeatsAtRoundTable) : usual);
    }

    /// <summary>Null if there are too many seats, which is found before any is made.</summary>
    public List<Piece>? Furnish()
    {
        var seats = 0L;
        for (var index = 0; index < description.Elements.Count; index++)
        {
            seats += CountSeats(description.Elements[index]);
            if (seats > Limits.Seats)
            {
                diagnostics.Error(DiagnosticId.TooLarge, new SourcePosition(index), Wording.TooManySeats());
                return null;
            }
        }

        for (var index = 0; index < description.Elements.Count; index++)
        {
            var pieces = PiecesOf(description.Elements[index], index);
            _pieces.AddRange(ItemLabels.Apply(pieces, description.Elements[index], index, diagnostics));
        }

        return _pieces;
    }

    /// <summary>Omitted seats count, and a fixture counts as one, since they take as much work.</summary>
    public static long CountSeats(Element element) =>
        element.Kind switch
        {
            ElementKind.Desk or ElementKind.RoundTable => CopiesOf(element) * SeatsAt(element),
            ElementKind.SeatBlock => SeatBlocks.SeatsPerRow(element).Sum(seats => (long)seats),
            ElementKind.Chair or ElementKind.Fixture => 1,
            _ => 0,
        };

    private static long CopiesOf(Element table) => (long)(table.Get(MeasureKeys.RepeatX) ?? 1) * (table.Get(MeasureKeys.RepeatY) ?? 1);

    private List<Piece> PiecesOf(Element element, int index) =>
        element.Kind switch
        {
            ElementKind.Desk or ElementKind.RoundTable => TablesOf(element, index),
            ElementKind.SeatBlock => SeatBlocks.Place(element, index, space, _scheme, diagnostics),
            ElementKind.Chair => [ChairOf(element, index)],
            ElementKind.Fixture => [FixtureOf(element, index)],
            _ => [],
        };

    private Pose PoseOf(Element item)
    {
        var center = space.CenterOf(item);
        return new Pose(center.X, center.Y, item.Get(MeasureKeys.Angle) ?? 0);
    }

    private Piece ChairOf(Element element, int index)
    {
        var pose = PoseOf(element);
        return new Piece(FurnitureKind.Chair, element, index, pose, PlacedChair.Size, PlacedChair.Size)
        {
            Chairs = [new PlacedChair(pose.Center, pose.Angle, ChairSpacing.Alone)],
            Labels = [element.Get(MeasureKeys.Label)!.Trim()],
        };
    }

    /// <summary>A round fixture with only one size is a circle.</summary>
    private Piece FixtureOf(Element element, int index)
    {
        var width = space.LengthOf(element, MeasureKeys.Width);
        var depth = space.LengthOf(element, MeasureKeys.Depth);
        var usual = element.Get(MeasureKeys.Round) == true ? width ?? depth ?? DefaultFixtureSize : DefaultFixtureSize;
        return new Piece(FurnitureKind.Fixture, element, index, PoseOf(element), width ?? usual, depth ?? usual);
    }

    /// <summary>The copies run along X first. Names fill them in that order.</summary>
    private List<Piece> TablesOf(Element element, int index)
    {
        var seats = SeatsAt(element);
        var kind = element.Kind == ElementKind.Desk ? FurnitureKind.Table : FurnitureKind.RoundTable;
        var shape = kind == FurnitureKind.Table ? DeskShapes.Of(element, seats, space) : TableShape.Round(element, seats, space);
        var first = PoseOf(element);
        var across = element.Get(MeasureKeys.RepeatX) ?? 1;
        var stepX = space.LengthOf(element, MeasureKeys.StepX) ?? 0;
        var stepY = space.LengthOf(element, MeasureKeys.StepY) ?? 0;
        var tables = new List<Piece>();
        var copies = CopiesOf(element);
        for (var copy = 0; copy < copies; copy++)
        {
            _tables++;
            var pose = first with { X = first.X + (copy % across * stepX), Y = first.Y - (copy / across * stepY) };
            var table = new Piece(kind, element, index, pose, shape.Width, shape.Depth)
            {
                Chairs = shape.ChairsAt(pose),
                Labels = [.. Enumerable.Range(1, seats).Select(seat => MessageText.Text($"{_tables}-{seat}"))],
                Corners = shape.Corners,
                FirstName = copy * seats,
            };
            tables.Add(table);
        }

        CheckNames(tables[0], seats * tables.Count);
        return tables;
    }

    private void CheckNames(Piece table, int seats)
    {
        var names = table.Source.Get(ItemKeys.Names).Count;
        if (names > seats)
        {
            var advice = table.Chairs.Length < Limits.SeatsAtRoundTable ? "raise its Seats" : "a table cannot have more";
            var message =
                $"{table.Describe(space)} has {MessageText.Count(names, "name")} but {MessageText.Count(seats, "seat")}; {advice}";
            diagnostics.Error(DiagnosticId.TooManyNames, new SourcePosition(table.Element, ItemKeys.Names, seats), message);
        }
    }
}
