using Sitdown.Core;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>Makes new items and copies, on free floor and with labels of their own.</summary>
/// <param name="room">The room as it is drawn.</param>
internal sealed class NewItems(Room room)
{
    // In the room's unit, and so a round number in either.
    private const double Step = 0.25;
    private const int MostSteps = 60;

    // In metres: an aisle round the item if there is room for one, or else a hand's breadth.
    private static readonly double[] Clearances = [0.45, 0.05];

    private readonly MeasuredPlacement _placement = (MeasuredPlacement)room.Placement;

    private RoomSpace Space => _placement.Space;

    public Element Create(string? name)
    {
        var item = name switch
        {
            "Desk" => new Element(ElementKind.Desk).With(ItemKeys.Seats, 2),
            "SingleDesk" => new Element(ElementKind.Desk).With(ItemKeys.Seats, 1),
            "RoundTable" => new Element(ElementKind.RoundTable).With(ItemKeys.Seats, 6),
            "Chair" => new Element(ElementKind.Chair).With(MeasureKeys.Label, FreeChairLabel()),
            "SeatBlock" => Prefixed(new Element(ElementKind.SeatBlock).With(MeasureKeys.Rows, 2).With(MeasureKeys.Seats, 4)),
            "Teacher" => Fixture(name, 1.4, 0.7),
            "Board" => Fixture(name, 3, 0.1),
            "Cupboard" => Fixture(name, 1.2, 0.5),
            "Door" => new Element(ElementKind.Door),
            "Window" => new Element(ElementKind.Window),
            _ => throw new RefusalException("There is no such thing to add."),
        };
        return item.IsPlaced ? item.WithAll(FreePosition(item, Space.Floor.Center)) : item.WithAll(FreeStretchOfWall(item));
    }

    /// <summary>
    /// How a copy differs from its original. Names, ids and labels stand for one thing each, and relations for one place.
    /// </summary>
    public ItemChange CopyOf(Element written, Element arranged)
    {
        if (!written.IsPlaced)
        {
            return new ItemChange(FreeStretchOfWall(written), []);
        }

        PropertyKey[] own = [ItemKeys.Names, ItemKeys.Id, MeasureKeys.Labels, .. ItemMoves.Relations];
        List<Property> set = [.. FreePosition(arranged, Space.PoseOf(arranged).Center), .. OwnLabels(written)];
        if (
            written.Kind is ElementKind.Desk or ElementKind.RoundTable
            && written.Get(ItemKeys.Names).Count > 0
            && !written.Has(ItemKeys.Seats)
        )
        {
            set.Insert(0, ItemKeys.Seats.Of(SeatCounts.At(written)));
        }

        // A block's Omit may go by its Labels.
        var lost = written.Has(MeasureKeys.Labels) ? own.Append(MeasureKeys.Omit) : own;
        return new ItemChange(set, [.. lost.Where(written.Has)]);
    }

    private static string FirstFree(Func<int, string> candidate, Func<string, bool> isTaken) =>
        Enumerable.Range(1, int.MaxValue).Select(candidate).First(text => !isTaken(text));

    private IEnumerable<Property> OwnLabels(Element item)
    {
        if (item.Kind == ElementKind.Chair)
        {
            return [MeasureKeys.Label.Of(FreeChairLabel())];
        }

        if (item.Get(ItemKeys.Label) is { } label && IsReferredTo(label.Text))
        {
            return [ItemKeys.Label.Of(FreeFixtureLabel(label.Text))];
        }

        var writesLabels = item.WithMembers()
            .Any(part => part.Kind is ElementKind.SeatBlock or ElementKind.Chair || (part != item && part.Has(MeasureKeys.Labels)));
        return writesLabels && NeedsPrefix() ? [MeasureKeys.Prefix.Of(FreePrefix())] : [];
    }

    /// <summary>A relation may be in a layout of another type, so any label that stands once counts.</summary>
    private bool IsReferredTo(string label) => room.Description.Elements.Count(element => element.Get(ItemKeys.Label)?.Text == label) == 1;

    private bool NeedsPrefix() => room.Seats.Count > 0 && !SeatLabels.AreReplacedBy(room.Description.Find(ElementKind.Labels));

    private Element Prefixed(Element block) => NeedsPrefix() ? block.With(MeasureKeys.Prefix, FreePrefix()) : block;

    private bool StartsLabel(string start) => room.Seats.Any(seat => seat.Label.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private string FreePrefix() => FirstFree(number => MessageText.Text($"S{number}-"), StartsLabel);

    private string FreeChairLabel() => FirstFree(number => MessageText.Text($"Chair{number}"), StartsLabel);

    private RichText FreeFixtureLabel(string stem)
    {
        var taken = room.Description.Elements.Select(element => element.Get(ItemKeys.Label)?.Text).ToHashSet();
        return new RichText(FirstFree(number => number == 1 ? stem : MessageText.Text($"{stem} {number}"), taken.Contains));
    }

    private Element Fixture(string label, double width, double depth) =>
        new Element(ElementKind.Fixture)
            .With(ItemKeys.Label, FreeFixtureLabel(label))
            .With(MeasureKeys.Width, Math.Round(width / Space.MetersPerUnit, 1))
            .With(MeasureKeys.Depth, Math.Round(depth / Space.MetersPerUnit, 1));

    /// <summary>The nearest free place to a point. In a full room it is the point itself, where the checks then show the overlap.</summary>
    private Property[] FreePosition(Element item, Vector2D near)
    {
        var x = Math.Round(near.X / Space.MetersPerUnit, 2);
        var y = Math.Round((Space.Floor.Depth - near.Y) / Space.MetersPerUnit, 2);
        var bounds = Extent.Of(item.With(MeasureKeys.X, x).With(MeasureKeys.Y, y), Space).All;
        var floor = new FloorIndex(_placement.Pieces, _placement.Openings.ConvertAll(opening => (opening, 0)));
        var steps = Enumerable.Range(-MostSteps, (2 * MostSteps) + 1).Reverse().Select(count => count * Step).ToList();
        var moves = steps.SelectMany(across => steps.Select(along => new Vector2D(across, along)));

        // A place in the same row is the likelier one.
        var nearestFirst = moves.OrderBy(move => Math.Abs(move.X) + (2 * Math.Abs(move.Y))).ToList();
        var free = Clearances.SelectMany(clearance => nearestFirst.Where(move => IsFree(move, clearance))).FirstOrDefault();
        return [MeasureKeys.X.Of(ItemMoves.Tidy(x + free.X)), MeasureKeys.Y.Of(ItemMoves.Tidy(y + free.Y))];

        bool IsFree(Vector2D move, double clearance)
        {
            var offset = Space.MetersPerUnit * new Vector2D(move.X, -move.Y);
            var own = Footprint.Of(bounds).Moved(offset);
            var around = Footprint.Of(bounds.Grown(clearance)).Moved(offset);
            return Space.PastWalls(own) <= RoomSpace.Tolerance && floor.DeepestSwing(own) is null && floor.SolidsNear(around).Count == 0;
        }
    }

    private Property[] FreeStretchOfWall(Element item)
    {
        if (!Space.HasWalls)
        {
            throw new RefusalException("A furniture group has no walls.");
        }

        string[] sides =
        [
            item.Get(MeasureKeys.Side) ?? (item.Kind == ElementKind.Door ? "Right" : "Left"),
            "Back",
            "Left",
            "Right",
            "Front",
        ];
        var longest = Math.Max(Space.Floor.Width, Space.Floor.Depth) / Space.MetersPerUnit;
        var starts = Enumerable.Range(1, Math.Min(MostSteps, (int)(longest / (2 * Step)) + 1)).Select(count => count * 2 * Step);
        var places = sides.SelectMany(side =>
            starts.Select(from => new Property[] { MeasureKeys.Side.Of(side), MeasureKeys.From.Of(from) })
        );
        var before = ErrorsOfOpenings(room.Description);
        return places.FirstOrDefault(place => ErrorsOfOpenings(With(item.WithAll(place))) == before) ?? places.First();
    }

    private ChartDescription With(Element added) => new(room.Description.Elements.Append(added).ToArray());

    private int ErrorsOfOpenings(ChartDescription description)
    {
        var diagnostics = new DiagnosticBag();
        new Openings(Space, diagnostics).Place(description);
        return diagnostics.ErrorCount;
    }
}
