namespace Sitdown.Core;

/// <summary>A disc as wide as a way. It starts where it touches a door, and has reached a chair when it touches that.</summary>
internal sealed class Walker
{
    /// <summary>A gap that is too narrow by less than twice this, in metres, lets it pass. So 3 feet do for 0.915 m.</summary>
    public const double Slack = 0.002;

    // Keeps the places where it can stand off the barriers themselves.
    private const double Margin = 0.0001;

    // This far from a chair or a door is beside it.
    private const double Hair = 0.001;

    private const double LongestStep = 0.1;

    // The search for a gap starts from, and ends at, no more places than this.
    private const int MostEnds = 8;

    private const long WorkForAnyRoom = 2_000_000;
    private const long WorkPerItem = 500;
    private const long MostWork = 20_000_000;

    private readonly Obstacles _obstacles;
    private readonly Barriers _barriers;
    private readonly Polygon _outline;
    private readonly double _radius;
    private readonly HashSet<ulong> _reached = [];

    // Where it can stand at each door or, if nowhere, the door's middle.
    private readonly List<Vector2D> _entrances = [];
    private readonly List<int> _near = [];

    /// <param name="solids">What stands in the way. In a gap, their indexes follow those of the walls.</param>
    /// <param name="outline">The walls.</param>
    /// <param name="doors">Where it starts.</param>
    /// <param name="width">The width of the way, in metres.</param>
    /// <param name="seats">How many places it will be asked about, which decides how much work it may do.</param>
    public Walker(IEnumerable<Footprint> solids, Polygon outline, IEnumerable<Opening> doors, double width, int seats)
    {
        // Of equal gaps, the last is blamed, and so never a corner of the room.
        Footprint[] shapes = [.. outline.Edges.Select(edge => edge.Footprint), .. solids];
        _obstacles = new Obstacles(shapes, Math.Min(MostWork, WorkForAnyRoom + (WorkPerItem * (shapes.Length + seats))));
        _outline = outline;
        _radius = width / 2;
        _barriers = new Barriers(_obstacles, NarrowestPassage);
        foreach (var door in doors.TakeWhile(_ => !HasGivenUp))
        {
            Enter(door);
        }
    }

    /// <summary>Whether the room took more work than any real one does. Its answers then mean nothing.</summary>
    public bool HasGivenUp => _obstacles.IsOutOfWork;

    /// <summary>Whether it has room to stand at any door.</summary>
    public bool CanEnter => _reached.Count > 0;

    private double NarrowestPassage => (2 * (_radius - Slack)) - Margin;

    /// <summary>Whether it can get to a point at which it has room to stand.</summary>
    public bool CanReach(Vector2D place) => _reached.Contains(_barriers.RegionOf(place));

    /// <param name="chair">Its footprint.</param>
    /// <param name="isSolid">Whether the chair is one of the solids.</param>
    /// <param name="region">For a chair that is cut off, a number that it shares with those in the same part of the floor, if any.</param>
    public bool CanReach(in Footprint chair, bool isSolid, out ulong? region)
    {
        region = null;
        foreach (var place in PlacesAt(chair, isSolid))
        {
            region = _barriers.RegionOf(place);
            if (_reached.Contains(region.Value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The narrowest gap on the best way to a chair that it cannot reach. Null if no two things are to blame.</summary>
    public Gap? GapBefore(Footprint chair, bool isSolid)
    {
        var places = PlacesAt(chair, isSolid).ToList();
        var ends = places.Take(MostEnds).Concat(PointsBeside(chair)).ToList();
        var starts = _entrances.OrderBy(entrance => (entrance - chair.Center).Length).Take(MostEnds).ToList();
        var gaps = starts.SelectMany(start => ends.Select(end => _barriers.Bottleneck(start, end))).ToList();
        var onTheWay = Widest(gaps);

        // A barrier is only a line across a passage. A chair or a door may be deep in that passage, and yet on the line's open side.
        if (places.Count == 0 && !(gaps.Count > 0 && gaps.TrueForAll(gap => gap is not null)))
        {
            onTheWay = GapThrough(chair.Center) ?? onTheWay;
        }

        var atDoor = CanEnter ? null : Widest(starts.Select(GapThrough));
        return onTheWay is null || atDoor?.Width < onTheWay.Value.Width ? atDoor : onTheWay;
    }

    private static Gap? Widest(IEnumerable<Gap?> gaps) =>
        gaps.Where(gap => gap is not null).OrderByDescending(gap => Math.Round(gap!.Value.Width, 3)).FirstOrDefault();

    private void Enter(Opening door)
    {
        var middle = 0.5 * (door.Start + door.End);
        var sill = new Footprint(middle, 1 / door.Width * (door.End - door.Start), door.Width / 2, 0);
        var places = PlacesRound(sill, NearTo(sill)).ToList();
        _reached.UnionWith(places.Select(_barriers.RegionOf));
        _entrances.AddRange(places);
        if (places.Count == 0)
        {
            _entrances.Add(middle + (Hair * door.Inward));
        }
    }

    private List<int> NearTo(in Footprint shape)
    {
        _obstacles.Find(shape.Bounds.Grown((2 * _radius) + LongestStep), _near);
        return _near;
    }

    /// <summary>Places where it can stand and touch a chair: at least one in each part of the floor that has any.</summary>
    private IEnumerable<Vector2D> PlacesAt(Footprint chair, bool isSolid)
    {
        var near = NearTo(chair);
        if (isSolid)
        {
            near.RemoveAll(index => _obstacles.Shapes[index].Center == chair.Center);
        }
        else if (_obstacles.Clearance(chair.Center, near, _radius) >= _radius)
        {
            yield return chair.Center;
        }

        foreach (var place in PlacesRound(chair, near))
        {
            yield return place;
        }
    }

    /// <summary>
    /// Rolls round a rectangle, and gives the start of each stretch where it has room. A step is as long as the room that it lacks or has
    /// to spare, so it misses none.
    /// </summary>
    private IEnumerable<Vector2D> PlacesRound(Footprint shape, List<int> near)
    {
        var track = new RoundTrack(shape, _radius);
        var hadRoom = false;
        var distance = 0.0;
        while (distance < track.Length && !HasGivenUp)
        {
            var place = track.At(distance);
            var spare = _obstacles.Clearance(place, near, _radius + LongestStep) - (_radius - Slack);
            if (spare >= 0 && !hadRoom && _outline.Contains(place))
            {
                yield return place;
            }

            hadRoom = spare >= 0;
            distance += Math.Abs(spare) + Slack;
        }
    }

    /// <summary>The middle of each side of a chair that nothing touches.</summary>
    private List<Vector2D> PointsBeside(Footprint chair)
    {
        var near = NearTo(chair);
        var across = (chair.HalfWidth + Hair) * chair.Axis;
        var down = (chair.HalfDepth + Hair) * chair.Axis.Perpendicular;
        List<Vector2D> points = [chair.Center - down, chair.Center + across, chair.Center + down, chair.Center - across];
        return points.FindAll(point => _obstacles.Clearance(point, near, Hair) > 0 && _outline.Contains(point));
    }

    /// <summary>The narrowest passage that a point lies in, if that is too narrow.</summary>
    private Gap? GapThrough(Vector2D point)
    {
        var shapes = _obstacles.Shapes;
        _obstacles.Find(Area.Around(point, 2 * _radius), _near);
        var others = _near.Where(index => shapes[index].Center != point);
        var nearest = others.OrderBy(index => shapes[index].DistanceTo(point)).Take(MostEnds).ToList();
        var gaps =
            from first in nearest
            from second in nearest
            where first < second
            select Gap.Through(point, shapes, first, second) into gap
            where gap?.Width < NarrowestPassage
            orderby gap?.Width
            select gap;
        return gaps.FirstOrDefault();
    }
}
