namespace Sitdown.Core;

/// <summary>Desks in a U that is open to the front, with the chairs outside. If one U cannot hold all, a second stands inside it.</summary>
internal sealed class HorseshoePattern : IPattern
{
    // In seats. Fewer leave no floor between the arms, and more are too far apart to talk.
    private const int NarrowestBack = 3;
    private const int LongestSide = 40;

    // In metres, between the chairs of the inner U and the desks of the outer.
    private const double GapBetweenRings = 0.45;

    private const double FlawOfSecondRing = 3;
    private const double FlawOfBadShape = 3.5;
    private const double FlawOfSmallerDesk = 0.1;
    private const double FlawOfCramped = 0.3;

    // In spots. Only a room with a great many items gets that far.
    private const int MostWork = 100_000;

    private readonly FreeFloor _floor;
    private readonly RowDesk _desk;
    private readonly int _perDesk;
    private readonly List<Stretch> _widths;
    private readonly List<Stretch> _depths;
    private readonly Leeway _front;
    private readonly Leeway _behindChairs;
    private readonly double _inset;
    private List<Spot> _fullest = [];

    public HorseshoePattern(FreeFloor floor, Stretches stretches, RowDesk desk, int perDesk)
    {
        _floor = floor;
        _desk = desk;
        _perDesk = perDesk;
        _front = GridStyle.Front.AtLeast(floor.LeastGap(0));
        _behindChairs = GridStyle.BehindChairs.AtLeast(floor.LeastGap(PlacedChair.Size));
        _inset = desk.Ruler.Up(desk.Depth + PlacedChair.Size + Math.Max(GapBetweenRings, floor.LeastGap(PlacedChair.Size)));
        _widths = stretches.Across();
        _depths = stretches.Along(_front.Tight - floor.TopClearance);
    }

    public long Ceiling => 2 * 3 * LongestSide;

    public List<Spot> Fullest()
    {
        Trial? best = null;
        foreach (var isDouble in (bool[])[false, true])
        {
            for (var back = LongestSide; back > 0; back--)
            {
                // Arms that do not fit will hardly fit if they are longer.
                var shapes = Enumerable.Range(0, LongestSide + 1).Select(arm => ShapeOf(back, arm, isDouble)).OfType<Shape>();
                var larger = shapes.Where(shape => shape.Seats > (best?.Shape.Seats ?? 0));
                best = larger.Select(Place).TakeWhile(trial => trial is not null).LastOrDefault() ?? best;
            }
        }

        // A shape of another size stands a little elsewhere, and may fit where a smaller one does not.
        while (best is not null && (Best(best.Shape.Seats + 2) ?? Best(best.Shape.Seats + 1)) is { } fuller)
        {
            best = fuller;
        }

        return _fullest = best is null ? [] : Desks(best);
    }

    public List<Spot>? Comfortable(int seats) => Best(seats) is { } best ? Desks(best) : null;

    public List<Spot> Thinned(int seats)
    {
        var spots = new List<Spot>();
        foreach (var spot in _fullest.TakeWhile(_ => seats > 0))
        {
            spots.Add(spot with { Seats = Math.Min(spot.Seats, seats) });
            seats -= spot.Seats;
        }

        return spots;
    }

    private Trial? Best(int seats) => ShapesFor(seats).Select(Place).OfType<Trial>().OrderBy(trial => trial.Flaw).FirstOrDefault();

    private IEnumerable<Shape> ShapesFor(int seats)
    {
        for (var arm = 0; arm <= Math.Min(LongestSide, seats / 2); arm++)
        {
            if (ShapeOf(seats - (2 * arm), arm, isDouble: false) is { } single)
            {
                yield return single;
            }

            // Each seat more at the back of the outer U makes room for one at the back of the inner.
            var twins = Enumerable.Range(1, LongestSide).Select(back => ShapeOf(back, arm, isDouble: true));
            if (twins.FirstOrDefault(shape => shape?.Seats >= seats) is { } twin && twin.Seats - seats <= 1)
            {
                var inner = twin.Inner with { Back = twin.Inner.Back - (twin.Seats - seats) };
                yield return twin with
                {
                    Inner = inner,
                };
            }
        }
    }

    private Shape? ShapeOf(int back, int arm, bool isDouble)
    {
        if (back < 1 || back > LongestSide || (arm > 0 && back < NarrowestBack))
        {
            return null;
        }

        if (!isDouble)
        {
            return new Shape(new Ring(back, arm), default);
        }

        var seatsInInset = _inset / _desk.WidthPerSeat;
        var inner = new Ring(back - (int)Math.Ceiling(2 * seatsInInset), arm - (int)Math.Round(seatsInInset));
        return inner.Back > NarrowestBack && inner.Arm >= 0 ? new Shape(new Ring(back, arm), inner) : null;
    }

    /// <summary>The best place at which all of a shape fits, if there is one.</summary>
    private Trial? Place(Shape shape)
    {
        var width = shape.Outer.Back * _desk.WidthPerSeat;
        var length = (shape.Outer.Arm * _desk.WidthPerSeat) + _desk.Depth;
        var beside = shape.Outer.Arm > 0 ? PlacedChair.Size : 0;
        var side = _behindChairs.AtLeast(_floor.LeastGap(beside));
        var across = new Spread(beside, width + beside, side, side, side, _desk.Ruler);
        var along = new Spread(length, PlacedChair.Size, _front, side, _behindChairs, _desk.Ruler) { IsCentered = false };
        var places =
            from left in _widths.Where(stretch => across.MostIn(stretch) > 0).Select(stretch => across.Of(stretch, 1))
            from back in _depths.Where(stretch => along.MostIn(stretch) > 0).Select(stretch => along.Of(stretch, 1))
            select new Trial(shape, left.First, back.First, left.Flaw + back.Flaw + FlawOf(shape));

        Trial? best = null;
        foreach (var trial in places.OrderBy(trial => trial.Flaw).TakeWhile(trial => !(trial.Flaw >= best?.Flaw)))
        {
            var worst = _floor.Work > MostWork ? Footing.Taken : WorstFooting(trial);
            var flaw = trial.Flaw + (worst == Footing.Cramped ? FlawOfCramped : 0);
            if (worst <= Footing.Cramped && !(flaw >= best?.Flaw))
            {
                best = trial with { Flaw = flaw };
            }
        }

        return best;
    }

    /// <summary>A U looks best if it is a little wider than it is deep.</summary>
    private double FlawOf(Shape shape)
    {
        var (back, arm) = shape.Outer;
        var oblong = Math.Abs(back - (1.5 * arm) - 2) / (back + arm);
        var smallerDesks = Math.Sign(back % _perDesk) + Math.Sign(arm % _perDesk);
        return (FlawOfBadShape * oblong) + (FlawOfSmallerDesk * smallerDesks) + (shape.Inner.Back > 0 ? FlawOfSecondRing : 0);
    }

    private Footing WorstFooting(Trial trial)
    {
        var worst = Footing.Free;
        foreach (var side in Sides(trial).TakeWhile(_ => worst <= Footing.Cramped))
        {
            var footing = _floor.At(side, _desk.Top(side.Seats), _desk.Whole(side.Seats));
            worst = footing > worst ? footing : worst;
        }

        return worst;
    }

    /// <summary>Each side as one long desk: the left arm, the back and the right arm, of the outer U and then of the inner.</summary>
    private IEnumerable<Spot> Sides(Trial trial)
    {
        var middle = trial.Left + (trial.Shape.Outer.Back * _desk.WidthPerSeat / 2);
        var sides = Sides(trial.Shape.Outer, middle, trial.Back).Concat(Sides(trial.Shape.Inner, middle, trial.Back - _inset));
        return sides.Where(side => side.Seats > 0);
    }

    private Spot[] Sides(Ring ring, double middle, double back)
    {
        var toArm = ((ring.Back * _desk.WidthPerSeat) - _desk.Depth) / 2;
        var armY = back - _desk.Depth - (ring.Arm * _desk.WidthPerSeat / 2);
        return
        [
            new Spot(middle - toArm, armY, ring.Arm, -90),
            new Spot(middle, back - (_desk.Depth / 2), ring.Back),
            new Spot(middle + toArm, armY, ring.Arm, 90),
        ];
    }

    private List<Spot> Desks(Trial trial) => [.. Sides(trial).SelectMany(DesksOf)];

    /// <summary>
    /// Divides a side into desks, clockwise on the page. A smaller one is at the tip of an arm, or in the middle of the back.
    /// </summary>
    private IEnumerable<Spot> DesksOf(Spot side)
    {
        var sizes = Enumerable.Repeat(_perDesk, side.Seats / _perDesk).ToList();
        if (side.Seats % _perDesk > 0)
        {
            sizes.Insert((Math.Sign(side.Angle) + 1) * sizes.Count / 2, side.Seats % _perDesk);
        }

        var axis = Vector2D.AxisAt(side.Angle);
        var passed = 0;
        foreach (var seats in sizes)
        {
            var offset = (passed + ((seats - side.Seats) / 2.0)) * _desk.WidthPerSeat;
            yield return new Spot(side.X + (offset * axis.X), side.Y - (offset * axis.Y), seats, side.Angle);
            passed += seats;
        }
    }

    /// <summary>The seats along the back of a U, and along each arm.</summary>
    private readonly record struct Ring(int Back, int Arm);

    private sealed record Shape(Ring Outer, Ring Inner)
    {
        public int Seats => Outer.Back + Inner.Back + (2 * (Outer.Arm + Inner.Arm));
    }

    /// <summary>A shape, with the left and the back edge of its desks.</summary>
    private sealed record Trial(Shape Shape, double Left, double Back, double Flaw);
}
