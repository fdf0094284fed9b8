namespace Sitdown.Core;

/// <summary>Warns of the seats of a measured room that nobody can get to from a door.</summary>
internal sealed class WalkingCheck
{
    // Finding a gap takes as long as the room is large. Seats in further parts of the floor join the last warning.
    private const int MostGaps = 8;
    private const int MostLabels = 4;

    private readonly Room _room;
    private readonly MeasuredPlacement _placement;
    private readonly Way _way;
    private readonly List<Solid> _solids;
    private readonly Walker _walker;

    private WalkingCheck(Room room, MeasuredPlacement placement, List<Opening> doors, Way way, int seats)
    {
        _room = room;
        _placement = placement;
        _way = way;
        _solids = way.SolidsAmong(placement.Pieces);
        _walker = new Walker(_solids.Select(solid => solid.Footprint), Space.Outline, doors, way.Width, seats);
    }

    private RoomSpace Space => _placement.Space;

    private Segment[] Walls => Space.Outline.Edges;

    public static void Check(Room room, DiagnosticBag diagnostics)
    {
        if (room.Placement is not MeasuredPlacement placement)
        {
            return;
        }

        var doors = placement.Openings.Where(opening => opening.IsDoor).ToList();
        if (doors.Count == 0)
        {
            return;
        }

        var chart = room.Description.Chart;
        var usable = Enumerable.Range(0, room.Seats.Count).Where(seat => !room.Declared[seat].IsBlocked);
        foreach (var kind in usable.GroupBy(seat => NeedsWheelchair(room, seat), seat => room.Seats[seat]))
        {
            var way = kind.Key ? Way.ByWheelchair(chart, placement.Space) : Way.OnFoot(chart, placement.Space);
            if (way.CanBeBlocked)
            {
                new WalkingCheck(room, placement, doors, way, kind.Count()).Check(kind, diagnostics);
            }
        }
    }

    private static bool NeedsWheelchair(Room room, int seat) =>
        Way.HasWheelchair(room.Items[room.Seats[seat].Item].Source.Get(ItemKeys.Tags))
        || Way.HasWheelchair(room.Declared[seat].Overrides?.Get(SeatKeys.Tags) ?? default);

    /// <summary>"the seats '1-1', '1-2', '2-1', '2-2' and 8 more".</summary>
    private static string Describe(List<RoomSeat> seats)
    {
        var names = seats.Take(MostLabels).Select(seat => MessageText.Quote(seat.Label)).ToList();
        if (seats.Count == 1)
        {
            return $"the seat {names[0]}";
        }

        if (seats.Count > MostLabels)
        {
            names.Add($"{MessageText.Number(seats.Count - MostLabels)} more");
        }

        return $"the seats {string.Join(", ", names.Take(names.Count - 1))} and {names[names.Count - 1]}";
    }

    private void Check(IEnumerable<RoomSeat> seats, DiagnosticBag diagnostics)
    {
        var findings = new List<(Gap Gap, List<RoomSeat> Seats)>();
        var searches = 0;
        foreach (var part in PartsCutOff(seats))
        {
            searches++;
            if (searches > MostGaps)
            {
                findings.LastOrDefault().Seats?.AddRange(part);
            }
            else if (_walker.GapBefore(ChairOf(part[0]), _way.IsForWheelchair) is { } gap)
            {
                Add(gap, part, findings);
            }
        }

        if (_walker.HasGivenUp)
        {
            diagnostics.Report(NotChecked());
            return;
        }

        findings.ForEach(finding => diagnostics.Report(WarningOf(finding.Gap, finding.Seats)));
    }

    /// <summary>Silence would look as if the room had passed.</summary>
    private DiagnosticInfo NotChecked()
    {
        var key = _way.Key.Name;
        var message =
            $"too many items are within {key} of each other to check the way to each seat; set a narrower {key}, or 0 for no check";
        return new DiagnosticInfo(DiagnosticId.CutOff, message, new SourcePosition(0), DiagnosticLevel.Warning);
    }

    /// <summary>The seats that are cut off, by the part of the floor that they are in, or by their element if they are in none.</summary>
    private IEnumerable<List<RoomSeat>> PartsCutOff(IEnumerable<RoomSeat> seats)
    {
        var cutOff = new List<(RoomSeat Seat, ulong? Region, int? Element)>();
        foreach (var seat in seats.TakeWhile(_ => !_walker.HasGivenUp))
        {
            if (!_walker.CanReach(ChairOf(seat), _way.IsForWheelchair, out var region))
            {
                cutOff.Add((seat, region, region is null ? _placement.Pieces[seat.Item].Element : null));
            }
        }

        var asDeclared = cutOff.OrderBy(entry => entry.Seat.Item).ThenBy(entry => entry.Seat.Place);
        return asDeclared.GroupBy(entry => (entry.Region, entry.Element), entry => entry.Seat).Select(part => part.ToList());
    }

    /// <summary>A line gets one warning.</summary>
    private void Add(Gap gap, List<RoomSeat> seats, List<(Gap Gap, List<RoomSeat> Seats)> findings)
    {
        var same = findings.FindIndex(finding => ElementOf(finding.Gap.Second) == ElementOf(gap.Second));
        if (same < 0)
        {
            findings.Add((gap, seats));
        }
        else
        {
            findings[same].Seats.AddRange(seats);
        }
    }

    private CutOffDiagnostic WarningOf(Gap gap, List<RoomSeat> seats)
    {
        var subject = _way.IsForWheelchair ? "no wheelchair can get" : "nobody can walk";
        var goal = seats.Count == 1 ? "it" : MessageText.Quote(seats[0].Label);
        var needed = $"{RoomSpace.Format(Math.Round(_way.Width / Space.MetersPerUnit, 3))} {Space.UnitSymbol}";
        var width = gap.Width < RoomSpace.Tolerance ? "is closed" : $"is only {Space.Describe(gap.Width)} wide";
        var sides = $"{DescribeObstacle(gap.Second)} and {DescribeObstacle(gap.First)}";
        var complaint = $"{subject} from a door to {Describe(seats)}: the best way to {goal} {width} between {sides}";
        var advice = $"leave {needed} there, or set the room's {_way.Key.Name}";

        var earlier = ElementOf(gap.First);
        var later = ElementOf(gap.Second);
        return new CutOffDiagnostic(complaint, advice, new SourcePosition(later))
        {
            Gap = gap,
            Related = earlier > 0 && earlier < later ? new SourcePosition(earlier) : null,
        };
    }

    private Footprint ChairOf(RoomSeat seat) => _placement.Pieces[seat.Item].Chairs[seat.Place].Footprint;

    /// <summary>A wall is declared by the room itself, which is the first element.</summary>
    private int ElementOf(int obstacle) => SolidAt(obstacle)?.Piece.Element ?? 0;

    private Solid? SolidAt(int obstacle) => obstacle < Walls.Length ? null : _solids[obstacle - Walls.Length];

    private string DescribeObstacle(int obstacle)
    {
        if (SolidAt(obstacle) is not { } solid)
        {
            return DescribeWall(Walls[obstacle]);
        }

        if (solid.IsChair)
        {
            return $"the chair {MessageText.Quote(_room.Seats.First(seat => ChairOf(seat).Center == solid.Footprint.Center).Label)}";
        }

        return solid.Piece.Describe(Space);
    }

    private string DescribeWall(Segment wall)
    {
        var floor = Space.Floor;
        var bounds = wall.Footprint.Bounds;
        (string Side, double Distance)[] sides =
        [
            ("left", bounds.Right),
            ("right", floor.Right - bounds.Left),
            ("back", bounds.Front),
            ("front", floor.Front - bounds.Back),
        ];
        var side = sides.FirstOrDefault(side => side.Distance < RoomSpace.Tolerance).Side;
        return side is null ? $"the wall from {Space.Describe(wall.Start)} to {Space.Describe(wall.End)}" : $"the {side} wall";
    }
}
