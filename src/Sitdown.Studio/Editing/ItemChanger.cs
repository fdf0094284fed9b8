using Sitdown.Core;
using Sitdown.Preview.Drawing;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>Works out the properties that a request changes on one item, or throws a <see cref="RefusalException"/>.</summary>
internal sealed class ItemChanger(Draft draft, MeasuredOverlay overlay, IItemWriter writer, EditRequest request)
{
    private const int LongestFormula = 80;

    private readonly Element _written = draft.Written.Elements[request.Item];
    private readonly Element _arranged = draft.Arranged(request.Item)!;

    private ItemMoves Moves => new(_written, _arranged, request.Force);

    /// <summary>A move, a turn or a typed number, without the properties that would stay as they are.</summary>
    public ItemChange Change()
    {
        var wanted = Wanted();
        var set = wanted.Set.Where(property => _written.Find(property.Key) != property).ToArray();
        var change = new ItemChange(set, [.. wanted.Removed.Where(_written.Has)]);
        RequireNoFormula(change);

        var diagnostics = new DiagnosticBag();
        ValueChecks.Check(new Element(_written.Kind, set), request.Item, diagnostics);
        var error = diagnostics.All.FirstOrDefault(found => set.Any(property => property.Key == found.SourcePosition.Property));
        return error is null ? change : throw new RefusalException(error.Message);
    }

    /// <summary>For each copy of a table that repeats, the change that makes the item that one table.</summary>
    public List<ItemChange> Split()
    {
        if (_written.Kind is not (ElementKind.Desk or ElementKind.RoundTable) || Copies.CountOf(_written) < 2)
        {
            throw new RefusalException("Only a desk or a round table that repeats can be split.");
        }

        PropertyKey[] shared = [ItemKeys.Id, MeasureKeys.Labels];
        var obstacle = _written.Get(ItemKeys.Names).Count > 0 ? "names" : Array.Find(shared, _written.Has)?.Name;
        if (obstacle is not null)
        {
            throw new RefusalException($"All its copies share its {obstacle}. Take that out in the editor first.");
        }

        PropertyKey[] ofGrid = [MeasureKeys.RepeatX, MeasureKeys.StepX, MeasureKeys.RepeatY, MeasureKeys.StepY];
        PropertyKey[] ofArc = [MeasureKeys.Radius, MeasureKeys.Count, MeasureKeys.Sweep, RelationKeys.Facing];
        var isArc = _written.Has(MeasureKeys.Radius);
        PropertyKey[] removed = [.. (isArc ? ofArc : ofGrid).Concat(ItemMoves.Relations).Where(_written.Has)];
        var changes = Copies.Of(_arranged, overlay.Space).Select(pose => new ItemChange(NumbersOf(pose, isArc), removed)).ToList();
        RequireNoFormula(changes[0]);
        if (!request.Force && Array.Find(RelationKeys.Positions, _written.Has) is { } relation)
        {
            throw new RefusalException($"Its {relation} places all copies together.") { Offer = "Place each by X and Y instead" };
        }

        return changes;
    }

    private Property[] NumbersOf(Pose pose, bool withAngle)
    {
        var space = overlay.Space;
        var x = MeasureKeys.X.Of(ItemMoves.Tidy(pose.X / space.MetersPerUnit));
        var y = MeasureKeys.Y.Of(ItemMoves.Tidy((space.Floor.Depth - pose.Y) / space.MetersPerUnit));
        return withAngle ? [x, y, MeasureKeys.Angle.Of(ItemMoves.Tidy(pose.Angle))] : [x, y];
    }

    private void RequireNoFormula(ItemChange change)
    {
        var formulas = new List<string>();
        foreach (var key in change.Set.Select(property => property.Key).Concat(change.Removed))
        {
            if (writer.FormulaOf(request.Item, key) is { } formula)
            {
                formulas.Add($"{key} is written as {MessageText.OneLine(formula, LongestFormula)}");
            }
        }

        if (formulas.Count > 0 && !request.Force)
        {
            var message = $"Its {string.Join(", and its ", formulas)}. To keep that, change it in the editor.";
            throw new RefusalException(message) { Offer = formulas.Count == 1 ? "Replace it by a number" : "Replace them by numbers" };
        }
    }

    private ItemChange Wanted() =>
        request switch
        {
            { Action: EditAction.Move } => Move(request.Dx, request.Dy),
            { Action: EditAction.Turn, Value: { } degrees } => Turn(degrees),
            { Action: EditAction.Set, Name: "X", Value: { } x } => Move(DistanceTo(x, MeasureKeys.X), 0),
            { Action: EditAction.Set, Name: "Y", Value: { } y } => Move(0, DistanceTo(y, MeasureKeys.Y)),
            { Action: EditAction.Set, Name: "Angle", Value: { } angle } => Turn(DistanceTo(angle, MeasureKeys.Angle)),
            { Action: EditAction.Set } => ItemNumbers.Set(_written, request.Name, request.Value),
            { Action: EditAction.Free } => ToFreePlace(),
            _ => throw new RefusalException("That cannot be done to a room."),
        };

    private double DistanceTo(double value, DecimalKey key) => ItemMoves.Tidy(value - (_arranged.Get(key) ?? 0));

    private ItemChange Move(double dx, double dy)
    {
        if (dx == 0 && dy == 0)
        {
            return ItemChange.Setting();
        }

        var opening = overlay.OpeningOf(request.Item);
        return opening is null ? Moves.Move(dx, dy) : OpeningMoves.Move(_written, opening, overlay.Space, dx, dy);
    }

    private ItemChange Turn(double degrees) =>
        _written.IsPlaced ? Moves.Turn(degrees) : throw new RefusalException("It lies in its wall, and cannot be turned.");

    private ItemChange ToFreePlace()
    {
        var advice = draft.Diagnostics.OfType<MoveDiagnostic>().FirstOrDefault(found => found.SourcePosition.Element == request.Item);
        return advice is null ? throw new RefusalException("No free place is known for it.") : new ItemChange([.. advice.Move], []);
    }
}
