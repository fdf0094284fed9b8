namespace Sitdown.Core;

/// <summary>Turns the items of a measured room into pieces of furniture.</summary>
/// <param name="scheme">The room's <see cref="ElementKind.Labels"/>, or null.</param>
/// <param name="diagnostics">Takes what is wrong with an item's names and labels.</param>
internal sealed class Furnisher(Element? scheme, DiagnosticBag diagnostics)
{
    private const double DefaultFixtureSize = 1;

    private static readonly Element NoScheme = new(ElementKind.Labels);

    private readonly Element _scheme = scheme ?? NoScheme;
    private int _tables;

    public static List<Piece> Furnish(ChartDescription description, RoomSpace space, DiagnosticBag diagnostics)
    {
        var furnisher = new Furnisher(description.Find(ElementKind.Labels), diagnostics);
        return [.. description.Elements.SelectMany((element, index) => furnisher.PiecesOf(element, index, space))];
    }

    public IEnumerable<Piece> PiecesOf(Element element, int index, RoomSpace space)
    {
        List<Piece> pieces = element.Kind switch
        {
            ElementKind.Desk or ElementKind.RoundTable => TablesOf(element, index, space),
            ElementKind.SeatBlock => SeatBlocks.Place(element, index, space, _scheme, diagnostics),
            ElementKind.Chair => [.. ChairsOf(element, index, space)],
            ElementKind.Fixture => [.. FixturesOf(element, index, space)],
            ElementKind.Place => [.. GroupsOf(element, index, space)],
            _ => [],
        };
        return ItemLabels.Apply(pieces, element, index, diagnostics);
    }

    /// <summary>The chairs of an arc are numbered after their label: V1, V2.</summary>
    private static IEnumerable<Piece> ChairsOf(Element element, int index, RoomSpace space)
    {
        var label = element.Get(MeasureKeys.Label)!.Trim();
        var stem = char.IsDigit(label[label.Length - 1]) ? label + "-" : label;
        var isNumbered = element.Has(MeasureKeys.Count);
        var number = 0;
        foreach (var pose in Copies.Of(element, space))
        {
            number++;
            yield return new Piece(FurnitureKind.Chair, element, index, pose, PlacedChair.Size, PlacedChair.Size)
            {
                Chairs = [new PlacedChair(pose.Center, pose.Angle, ChairSpacing.Alone)],
                Labels = [isNumbered ? stem + MessageText.Number(number) : label],
            };
        }
    }

    /// <summary>A round fixture with only one size is a circle.</summary>
    private static IEnumerable<Piece> FixturesOf(Element element, int index, RoomSpace space)
    {
        var width = space.LengthOf(element, MeasureKeys.Width);
        var depth = space.LengthOf(element, MeasureKeys.Depth);
        var usual = element.Get(MeasureKeys.Round) == true ? width ?? depth ?? DefaultFixtureSize : DefaultFixtureSize;
        return Copies
            .Of(element, space)
            .Select(pose => new Piece(FurnitureKind.Fixture, element, index, pose, width ?? usual, depth ?? usual));
    }

    /// <summary>An item of a group, with the id and the tags of its place, and that place's look where it has none.</summary>
    private static Element AsPlacedBy(Element place, Element member)
    {
        if (member.Kind == ElementKind.Fixture)
        {
            return member;
        }

        var placed = member.Without(ItemKeys.Id);
        var given = place.Properties.Where(property => ItemKeys.All.Of(ElementKind.Place).Contains(property.Key));
        placed = placed.WithAll([.. given.Where(property => !placed.Has(property.Key))]);
        string[] tags = [.. place.Get(ItemKeys.Tags).Union(member.Get(ItemKeys.Tags), StringComparer.Ordinal)];
        return tags.Length > 0 ? placed.With(ItemKeys.Tags, tags) : placed;
    }

    /// <summary>The labels that a group gives its own seats start with the place's prefix and, if it repeats, the copy's number.</summary>
    private IEnumerable<Piece> GroupsOf(Element place, int index, RoomSpace space)
    {
        var group = place.Get(MeasureKeys.Group)!;
        var relabelled = group.Elements.Skip(1).Select(member => SeatBlocks.Relabel(member, space, NoScheme, _scheme));
        var members = relabelled.Select(member => AsPlacedBy(place, member)).ToList();
        var isNumbered = Copies.CountOf(place) > 1;
        var number = 0;
        foreach (var pose in Copies.Of(place, space))
        {
            number++;
            var prefix = place.Get(MeasureKeys.Prefix) + (isNumbered ? MessageText.Text($"{number}-") : "");
            var inner = space.Within(group.Chart, pose);
            foreach (var piece in members.SelectMany(member => PiecesOf(member, index, inner)))
            {
                var hasOwnLabels = piece.Kind == FurnitureKind.Chair || piece.WrittenLabels is not null;
                var labels = hasOwnLabels ? Array.ConvertAll(piece.Labels, label => prefix + label) : piece.Labels;
                yield return piece with
                {
                    Owner = place,
                    Labels = labels,
                };
            }
        }
    }

    /// <summary>Names fill the copies in their order.</summary>
    private List<Piece> TablesOf(Element element, int index, RoomSpace space)
    {
        var seats = SeatCounts.At(element);
        var kind = element.Kind == ElementKind.Desk ? FurnitureKind.Table : FurnitureKind.RoundTable;
        var shape = kind == FurnitureKind.Table ? DeskShapes.Of(element, seats, space) : TableShape.Round(element, seats, space);
        var tables = new List<Piece>();
        foreach (var pose in Copies.Of(element, space))
        {
            _tables++;
            var table = new Piece(kind, element, index, pose, shape.Width, shape.Depth)
            {
                Chairs = shape.ChairsAt(pose),
                Labels = [.. Enumerable.Range(1, seats).Select(seat => MessageText.Text($"{_tables}-{seat}"))],
                Corners = shape.Corners,
                FirstName = tables.Count * seats,
            };
            tables.Add(table);
        }

        CheckNames(tables[0], seats * tables.Count, space);
        return tables;
    }

    private void CheckNames(Piece table, int seats, RoomSpace space)
    {
        var names = table.Source.Get(ItemKeys.Names).Count;
        if (names > seats)
        {
            var key = table.Source.Has(MeasureKeys.ChairsPerSide) ? "ChairsPerSide" : "Seats";
            var advice = table.Chairs.Length < Limits.SeatsAtRoundTable ? "raise its " + key : "a table cannot have more";
            var message =
                $"{table.Describe(space)} has {MessageText.Count(names, "name")} but {MessageText.Count(seats, "seat")}; {advice}";
            diagnostics.Error(DiagnosticId.TooManyNames, new SourcePosition(table.Element, ItemKeys.Names, seats), message);
        }
    }
}
