namespace Sitdown.Core;

/// <summary>
/// Turns the relations and the patterns of a measured room into numbers, so that nothing later knows about them. Each element keeps its
/// index, and so a diagnostic its place in the source.
/// </summary>
internal sealed class Arranger
{
    private readonly Element[] _elements;
    private readonly RoomSpace _space;
    private readonly DiagnosticBag _diagnostics;

    private Arranger(ChartDescription description, RoomSpace space, DiagnosticBag diagnostics)
    {
        _elements = description.Elements.ToArray();
        _space = space;
        _diagnostics = diagnostics;
    }

    private ChartDescription Description => new(_elements);

    /// <summary>The description with positions only, or null after an error. Its groups have positions already.</summary>
    public static ChartDescription? Arrange(ChartDescription written, DiagnosticBag diagnostics)
    {
        if (!written.Chart.IsToScale)
        {
            return written;
        }

        if (!SeatCounts.Check(written, diagnostics) || RoomSpace.Of(written, diagnostics) is not { } space)
        {
            return null;
        }

        var arranger = new Arranger(written, space, diagnostics);
        return arranger.ResolveRelations() && arranger.Furnish() ? arranger.Description : null;
    }

    /// <summary>To move an item to some X or Y is no advice where a relation stands in place of those.</summary>
    public static DiagnosticInfo AsWritten(DiagnosticInfo diagnostic, ChartDescription written)
    {
        if (diagnostic is CutOffDiagnostic cutOff && written.Elements[cutOff.SourcePosition.Element].Kind == ElementKind.Furnish)
        {
            return cutOff.AtPattern();
        }

        if (diagnostic is not MoveDiagnostic move)
        {
            return diagnostic;
        }

        var item = written.Elements[move.SourcePosition.Element];
        var relation = RelationKeys.Positions.FirstOrDefault(item.Has);
        if (relation is null || move.Move.All(property => item.Has(property.Key)))
        {
            return diagnostic;
        }

        var distance = relation == RelationKeys.Around ? MeasureKeys.Radius : RelationKeys.Gap;
        var message = $"{move.Complaint}change its {relation} or its {distance}; the nearest free place is {move.Destination}{move.Note}";
        return new DiagnosticInfo(move.Id, message, move.SourcePosition, move.Severity) { Related = move.Related };
    }

    private bool ResolveRelations()
    {
        if (!_elements.Any(Relations.AreNeededBy))
        {
            return true;
        }

        var errorsBefore = _diagnostics.ErrorCount;
        var references = new RelationOrder(Description, _diagnostics);
        if (_diagnostics.ErrorCount > errorsBefore || _diagnostics.IsFull || references.Sort() is not { } order)
        {
            return false;
        }

        var extents = new Extent?[_elements.Length];
        foreach (var index in order.Where(index => Relations.AreNeededBy(_elements[index])))
        {
            _elements[index] = new Relations(_elements[index], _space, key => ExtentOf(references.TargetOf(index, key))).Resolve();
        }

        return true;

        Extent ExtentOf(int index) => extents[index] ??= Extent.Of(_elements[index], _space);
    }

    /// <summary>What fills the floor becomes a group that stands at the room's origin.</summary>
    private bool Furnish()
    {
        foreach (var (furnish, index) in Description.All(ElementKind.Furnish))
        {
            // The placement reports what is wrong with the other items.
            var others = Furnisher.Furnish(Description, _space, new DiagnosticBag());
            var openings = new Openings(_space, new DiagnosticBag()).Place(Description).ConvertAll(entry => entry.Opening);
            if (Furnishing.Fill(furnish, index, _space, others, openings, _elements[0], _diagnostics) is not { } tables)
            {
                return false;
            }

            var unit = _elements[0].Properties.Where(property => property.Key == ChartKeys.Unit);
            Element[] group = [new Element(ElementKind.FurnitureGroup, unit.ToArray()), .. tables];
            Property[] properties = [MeasureKeys.Group.Of(new ChartDescription(group)), MeasureKeys.X.Of(0), MeasureKeys.Y.Of(0)];
            _elements[index] = new Element(ElementKind.Place, properties);
            if (!SeatCounts.Check(Description, _diagnostics))
            {
                return false;
            }
        }

        return true;
    }
}
