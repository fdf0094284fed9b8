namespace Sitdown.Core;

/// <summary>Lays out the rows of a block, straight or on an arc, as single chairs.</summary>
internal sealed class SeatBlocks
{
    private readonly Element _block;
    private readonly int _index;
    private readonly RoomSpace _space;
    private readonly int[] _seatsPerRow;
    private readonly Vector2D _origin;
    private readonly double _angle;
    private readonly Vector2D _axis;
    private readonly double _spacing;
    private readonly double _rowSpacing;
    private readonly double? _radius;

    private SeatBlocks(Element block, int index, RoomSpace space)
    {
        _block = block;
        _index = index;
        _space = space;
        _seatsPerRow = SeatsPerRow(block);
        var pose = space.PoseOf(block);
        _origin = pose.Center;
        _angle = pose.Angle;
        _axis = Vector2D.AxisAt(_angle);
        _spacing = space.LengthOf(block, MeasureKeys.Spacing) ?? ChairSpacing.DefaultPitch;
        _rowSpacing = space.LengthOf(block, MeasureKeys.RowSpacing) ?? ChairSpacing.DefaultRowPitch;
        _radius = space.LengthOf(block, MeasureKeys.Radius);
    }

    private static int[] SeatsPerRow(Element block)
    {
        if (block.Has(MeasureKeys.SeatsPerRow))
        {
            return [.. block.Get(MeasureKeys.SeatsPerRow)];
        }

        return [.. Enumerable.Repeat(block.Get(MeasureKeys.Seats) ?? 1, block.Get(MeasureKeys.Rows) ?? 1)];
    }

    /// <summary>The chairs that are not omitted: the first row first, and each row from the left.</summary>
    /// <param name="block">The block.</param>
    /// <param name="index">The index of its element.</param>
    /// <param name="space">The room.</param>
    /// <param name="scheme">The room's <see cref="ElementKind.Labels"/>, which say how rows are named and counted.</param>
    /// <param name="diagnostics">Takes what is wrong with the omitted ranges.</param>
    public static List<Piece> Place(Element block, int index, RoomSpace space, Element scheme, DiagnosticBag diagnostics)
    {
        var layout = new SeatBlocks(block, index, space);
        var seats = layout.LabelledSeats(scheme);
        if (LabelledBlock.LabelsOfAllPlaces(block) is { } labels)
        {
            seats = [.. seats.Zip(labels, (seat, label) => seat with { Label = label.Text })];
        }

        var isOmitted = layout.FindOmitted(seats, diagnostics);
        var distances = Enumerable.Range(0, layout._seatsPerRow.Length).Select(layout.DistanceOfRow).ToArray();
        return [.. seats.Where((_, number) => !isOmitted[number]).Select(seat => layout.ToPiece(seat, distances[seat.Row]))];
    }

    /// <summary>An element of a valid room, with an Omit that names the same seats under another scheme of labels.</summary>
    public static Element Relabel(Element block, RoomSpace space, Element oldScheme, Element newScheme)
    {
        if (!block.Has(MeasureKeys.Omit) || LabelledBlock.LabelsOfAllPlaces(block) is not null)
        {
            return block;
        }

        var layout = new SeatBlocks(block, 0, space);
        var isOmitted = layout.FindOmitted(layout.LabelledSeats(oldScheme), new DiagnosticBag());
        var omitted = layout.LabelledSeats(newScheme).Where((_, number) => isOmitted[number]);
        var quoted = omitted.Select(seat => '"' + seat.Label.Replace("\"", "\"\"") + '"');
        return block.With(MeasureKeys.Omit, string.Join(" ", quoted));
    }

    /// <summary>Here, a seat's row and column are its place in the block, from 0.</summary>
    private RoomSeat[] LabelledSeats(Element scheme)
    {
        var letters = scheme.Get(LabelKeys.Rows) == "Numbers" ? null : new RowLetters(scheme.Get(LabelKeys.SkipLetters));
        var isFromBack = scheme.Get(LabelKeys.FromBack) == true;
        var isFromRight = scheme.Get(LabelKeys.FromRight) == true;
        var seats = new List<RoomSeat>();
        for (var row = 0; row < _seatsPerRow.Length; row++)
        {
            var rowNumber = isFromBack ? _seatsPerRow.Length - row : row + 1;
            var rowName = _block.Get(MeasureKeys.Prefix) + (letters?.Of(rowNumber) ?? MessageText.Number(rowNumber) + "-");
            for (var column = 0; column < _seatsPerRow[row]; column++)
            {
                var number = isFromRight ? _seatsPerRow[row] - column : column + 1;
                seats.Add(new RoomSeat(0, 0, column, row, rowName + MessageText.Number(number)));
            }
        }

        return [.. seats];
    }

    private bool[] FindOmitted(RoomSeat[] seats, DiagnosticBag diagnostics)
    {
        var isOmitted = new bool[seats.Length];
        if (_block.Get(MeasureKeys.Omit) is not { } ranges || string.IsNullOrWhiteSpace(ranges))
        {
            return isOmitted;
        }

        var labels = new SeatIndex(seats) { Owner = "the block", OptionalPrefix = _block.Get(MeasureKeys.Prefix) };
        var reader = new SeatRangeReader(labels, seats, diagnostics);
        var next = 0;
        foreach (var range in reader.Read(ranges, new SourcePosition(_index, MeasureKeys.Omit)).OrderBy(range => range.First))
        {
            for (next = Math.Max(next, range.First); next <= range.Last; next++)
            {
                isOmitted[next] = true;
            }
        }

        return isOmitted;
    }

    private Piece ToPiece(RoomSeat seat, double rowDistance)
    {
        var chair = ChairAt(seat.Row, seat.Column);
        var pose = new Pose(chair.Center.X, chair.Center.Y, chair.Angle);

        // The rows of a straight block that faces a side wall run from front to back. A curved one may be the wing of a wide arc.
        var facesSideWall = _radius is null && Math.Abs(_axis.Perpendicular.Y) < 0.5;
        return new Piece(FurnitureKind.Chair, _block, _index, pose, PlacedChair.Size, PlacedChair.Size)
        {
            Chairs = [chair],
            Labels = [seat.Label],
            BlockRow = facesSideWall ? null : (seat.Row, rowDistance),
        };
    }

    private PlacedChair ChairAt(int row, double column)
    {
        var along = (column - ((_seatsPerRow[row] - 1) / 2.0)) * _spacing;
        var local = new Vector2D(along, -row * _rowSpacing);
        var turn = 0.0;
        if (_radius is { } radius)
        {
            var rowRadius = radius + (row * _rowSpacing);
            turn = along / rowRadius * (180 / Math.PI);
            local = new Vector2D(0, radius) - (rowRadius * Vector2D.FacingAt(turn));
        }

        var center = _origin + local.OutOf(_axis);
        return new PlacedChair(center, _angle + turn, ChairSpacing.InRows(_spacing, _rowSpacing));
    }

    /// <summary>
    /// A block that is turned towards the stage counts as if it were turned back, round the centre of its arcs or round its inner end.
    /// Its rows are then those of the block beside it.
    /// </summary>
    private double DistanceOfRow(int row)
    {
        var facing = _axis.Perpendicular;
        if (facing.Y <= -0.5)
        {
            return _space.Floor.Depth - ChairAt(row, (_seatsPerRow[row] - 1) / 2.0).Center.Y;
        }

        var firstRow = _radius is { } radius
            ? _origin.Y + (radius * facing.Y) - radius
            : Math.Min(ChairAt(0, 0).Center.Y, ChairAt(0, _seatsPerRow[0] - 1).Center.Y);
        return _space.Floor.Depth - firstRow + (row * _rowSpacing);
    }
}
