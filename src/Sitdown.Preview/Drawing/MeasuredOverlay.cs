using Sitdown.Core;
using Sitdown.Preview.Views;

namespace Sitdown.Preview.Drawing;

/// <summary>The items and the faults of a measured room, in metres. An item is all that one written element gives.</summary>
internal sealed class MeasuredOverlay : IOverlay
{
    private const int MostOverlaps = 100;

    // In metres: how much of a wall is the handle of a window.
    private const double HandleDepth = 0.2;

    private readonly Draft _draft;
    private readonly MeasuredPlacement _placement;
    private readonly ILookup<int, Piece> _pieces;
    private readonly Dictionary<int, Opening> _openings;

    private MeasuredOverlay(Draft draft, Room room, MeasuredPlacement placement)
    {
        _draft = draft;
        _placement = placement;
        _pieces = placement.Pieces.ToLookup(piece => draft.OriginOf(piece.Element));
        var openings = new Openings(placement.Space, new DiagnosticBag()).Place(room.Description);
        _openings = openings.ToDictionary(entry => draft.OriginOf(entry.Element), entry => entry.Opening);
    }

    public RoomSpace Space => _placement.Space;

    /// <summary>The room's rectangle. A furniture group has none, and gets the floor round its items and its origin.</summary>
    public Area Floor
    {
        get
        {
            var shapes = _placement.Pieces.SelectMany(ShapesOf).Select(shape => shape.Bounds);
            return Space.HasWalls ? Space.Floor : shapes.Aggregate(Space.Floor, (all, next) => all.Union(next)).Grown(1);
        }
    }

    /// <summary>Null unless the draft is a measured room that can be drawn.</summary>
    public static MeasuredOverlay? Of(Draft draft) =>
        draft.Room is { Placement: MeasuredPlacement placement } room ? new MeasuredOverlay(draft, room, placement) : null;

    public Opening? OpeningOf(int item) => _openings.GetValueOrDefault(item);

    private Area BoundsOf(int item) => ShapesOf(item).Select(shape => shape.Bounds).Aggregate((all, next) => all.Union(next));

    public List<ItemView> Items(Locator locate)
    {
        var names = new ItemCaptions(_placement.Pieces);
        var all = Enumerable.Range(0, _draft.Written.Elements.Count).Where(IsItem);
        return [.. all.Select(item => ItemOf(item, names) with { Source = locate(new SourcePosition(item)) })];
    }

    public ItemView ItemOf(int item) => ItemOf(item, new ItemCaptions(_placement.Pieces));

    public bool IsItem(int element) => _pieces.Contains(element) || _openings.ContainsKey(element);

    public IEnumerable<int> ItemsAt(SourcePosition position) => IsItem(position.Element) ? [position.Element] : [];

    public IEnumerable<MarkView> MarksOf(DiagnosticInfo diagnostic)
    {
        var item = diagnostic.SourcePosition.Element;
        var other = diagnostic.Related?.Element ?? item;
        if (diagnostic is CutOffDiagnostic { Gap: { } gap })
        {
            return [new MarkView(MarkKind.Gap, Paths.Line(gap.Start, gap.End))];
        }

        return diagnostic.Id switch
        {
            DiagnosticId.Overlap => Overlaps(item, other),
            DiagnosticId.SpanOverflow when _pieces.Contains(item) => [PartOf(item, Paths.Outside(Space.Outline))],
            DiagnosticId.InDoorSwing when OpeningOf(other) is { } door => [PartOf(item, Paths.SwingOf(door))],
            _ => [],
        };
    }

    private static IEnumerable<Footprint> ShapesOf(Piece piece)
    {
        var chairs = piece.Kind == FurnitureKind.Chair ? [] : piece.Chairs;
        return chairs.Select(chair => chair.Footprint).Prepend(piece.Outline);
    }

    private IEnumerable<Footprint> ShapesOf(int item)
    {
        if (OpeningOf(item) is not { } opening)
        {
            return _pieces[item].SelectMany(ShapesOf);
        }

        var window = new Footprint(0.5 * (opening.Start + opening.End), opening.Inward, HandleDepth / 2, opening.Width / 2);
        return [opening.IsDoor ? Swing.Of(opening, item).Square : window];
    }

    private ItemView ItemOf(int item, ItemCaptions names)
    {
        var written = _draft.Written.Elements[item];
        var shape = OpeningOf(item) is { IsDoor: true } door ? Paths.SwingOf(door) : Paths.Of(ShapesOf(item));
        var view = new ItemView(item, names.Of(written, [.. _pieces[item]]), shape, Paths.EdgesOf(BoundsOf(item)));
        if (!written.IsPlaced)
        {
            return view with { CanSplit = written.Kind == ElementKind.Furnish };
        }

        var pose = Space.PoseOf(_draft.Arranged(item)!);
        var isTable = written.Kind is ElementKind.Desk or ElementKind.RoundTable;
        return view with { Pose = [pose.X, pose.Y, pose.Angle], CanSplit = isTable && Copies.CountOf(written) > 1 };
    }

    private MarkView PartOf(int item, string clip) => new(MarkKind.Clash, Paths.Of(ShapesOf(item)), clip);

    private IEnumerable<MarkView> Overlaps(int item, int other)
    {
        var others = ShapesOf(other).ToArray();
        var tree = new AreaTree(Array.ConvertAll(others, shape => shape.Bounds));
        var near = new List<int>();
        var marks = new List<MarkView>();
        foreach (var (shape, index) in ShapesOf(item).Select((shape, index) => (shape, index)).TakeWhile(_ => marks.Count < MostOverlaps))
        {
            tree.Find(shape.Bounds, near);
            var hit = near.Where(found => (item != other || found < index) && shape.Overlap(others[found]) > RoomSpace.Tolerance);
            marks.AddRange(hit.Select(found => new MarkView(MarkKind.Clash, Paths.Of(shape), Paths.Of(others[found]))));
        }

        return marks.Take(MostOverlaps);
    }
}
