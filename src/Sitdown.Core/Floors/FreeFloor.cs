namespace Sitdown.Core;

/// <summary>What a table would find at a spot.</summary>
internal enum Footing
{
    Free,
    Cramped,
    Taken,
    Outside,
}

/// <summary>
/// The floor that is left for new tables. A top stays the width of a way from every wall and item, so it closes no way that was open.
/// </summary>
internal sealed class FreeFloor
{
    // In metres, round a table and its chairs: the least room, and the least that is not cramped. At a wall, half of that will do.
    private const double ElbowRoom = 0.1;
    private const double EasyRoom = 0.5;

    private const long MostWork = 10_000_000;

    private readonly RoomSpace _space;
    private readonly Obstacles _obstacles;
    private readonly int _walls;
    private readonly int _solids;
    private readonly Walker? _walker;
    private readonly List<int> _near = [];

    public FreeFloor(RoomSpace space, List<Piece> others, List<Opening> doors, Element chart)
    {
        _space = space;
        var onFoot = Way.OnFoot(chart, space);
        var byWheelchair = Way.ByWheelchair(chart, space);
        var walls = space.Outline.Edges.Select(edge => edge.Footprint).ToList();
        Footprint[] solids = [.. walls, .. byWheelchair.SolidsAmong(others).Select(solid => solid.Footprint)];
        var lanes = byWheelchair.CanBeBlocked ? WheelchairLanes.Find(others, doors, solids, byWheelchair.Width) : [];

        // Without lanes of its own, a wheelchair must be able to pass everywhere.
        ChairClearance = lanes is null ? Math.Max(byWheelchair.Width, ElbowRoom) : ElbowRoom;
        TopClearance = Math.Max(onFoot.Width, ChairClearance);
        KeptFree = [.. doors.Select(SwingOf), .. others.Where(IsKeptFree).Select(piece => piece.Outline)];
        _walls = walls.Count;
        _solids = solids.Length;
        _obstacles = new Obstacles([.. solids, .. KeptFree, .. lanes ?? []], MostWork);
        if (doors.Count > 0 && onFoot.CanBeBlocked)
        {
            _walker = new Walker(onFoot.SolidsAmong(others).Select(solid => solid.Footprint), space.Outline, doors, onFoot.Width, 0);
        }
    }

    /// <summary>The least gap between a top and anything else that is solid.</summary>
    public double TopClearance { get; }

    /// <summary>The least gap between a chair and anything else that is solid.</summary>
    public double ChairClearance { get; }

    /// <summary>Floor that one can walk on, but on which no table stands.</summary>
    public List<Footprint> KeptFree { get; }

    /// <summary>Whether a spot that was tried was free, but could not be reached from a door.</summary>
    public bool IsPartlyCutOff { get; private set; }

    /// <summary>Whether the search took more work than that of any real room. No spot is free from then on.</summary>
    public bool HasGivenUp => _obstacles.IsOutOfWork;

    /// <summary>About how many spots were tried.</summary>
    public long Work => _obstacles.Work / 2;

    /// <summary>The least gap beside a table and its chairs, where the chairs reach this far past its top.</summary>
    public double LeastGap(double overhang) => Math.Max(ChairClearance, TopClearance - overhang);

    /// <param name="spot">Where the table stands, and how it is turned.</param>
    /// <param name="top">Its top, round its own centre.</param>
    /// <param name="whole">Its top with its chairs.</param>
    public Footing At(Spot spot, Footprint top, Footprint whole)
    {
        var center = new Vector2D(spot.X, _space.Floor.Depth - spot.Y);
        if (HasGivenUp || !_space.Outline.Contains(center))
        {
            _obstacles.Spend(1);
            return Footing.Outside;
        }

        var axis = spot.Angle == 0 ? top.Axis : Vector2D.AxisAt(spot.Angle);
        top = top with { Center = center, Axis = axis };
        whole = whole with { Center = center + whole.Center.OutOf(axis), Axis = axis };
        _obstacles.Find(whole.Bounds.Grown(Math.Max(TopClearance, EasyRoom)), _near);
        var footing = Footing.Free;
        foreach (var index in _near)
        {
            var gap = -whole.Overlap(_obstacles.Shapes[index]) + (RoomSpace.Tolerance / 2);
            if (gap < ElbowRoom || (index < _solids && IsTooNear(_obstacles.Shapes[index], top, gap)))
            {
                return index < _walls ? Footing.Outside : Footing.Taken;
            }

            if (gap < (index < _walls ? EasyRoom / 2 : EasyRoom))
            {
                footing = Footing.Cramped;
            }
        }

        // A door that is barred or outside its wall gets a message of its own, which says more than that no table fits.
        var isCutOff = _walker is { HasGivenUp: false, CanEnter: true } && !_walker.CanReach(center);
        IsPartlyCutOff |= isCutOff;
        return isCutOff ? Footing.Outside : footing;
    }

    /// <summary>The square that holds the quarter circle.</summary>
    private static Footprint SwingOf(Opening door)
    {
        var half = door.Width / 2;
        return new Footprint((0.5 * (door.Start + door.End)) + (half * door.Inward), door.Inward, half, half);
    }

    /// <summary>A rug or a dance floor stays free, but a carpet under most of the room does not.</summary>
    private bool IsKeptFree(Piece piece) => piece.IsFlat && piece.Width * piece.Depth < _space.Floor.Width * _space.Floor.Depth / 2;

    private bool IsTooNear(in Footprint solid, in Footprint top, double gapToWhole) =>
        gapToWhole < ChairClearance || (gapToWhole < TopClearance && -top.Overlap(solid) + RoomSpace.Tolerance < TopClearance);
}
