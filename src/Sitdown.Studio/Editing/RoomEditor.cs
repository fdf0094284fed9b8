using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Preview.Drawing;
using Sitdown.Preview.Views;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>The changes to the text of a file that make one edit, and what they do in words.</summary>
internal sealed record FileEdit(TextFile File, IReadOnlyList<TextChange> Changes, string Summary);

/// <summary>A room as it would be after a drag that is still going on.</summary>
/// <param name="Item">The item at its new place, or null if the drag would be refused.</param>
/// <param name="Problems">Those of the whole room.</param>
/// <param name="Summary">What would be written, or why nothing would.</param>
internal sealed record LiveCheck(ItemView? Item, IReadOnlyList<ProblemView> Problems, string Summary);

/// <summary>
/// Turns one request into changes to the text of a measured room. Each method may throw a <see cref="RefusalException"/>.
/// </summary>
internal sealed class RoomEditor
{
    private readonly OpenRoom _room;
    private readonly EditRequest _request;
    private readonly Draft _draft;
    private readonly MeasuredOverlay _overlay;

    public RoomEditor(OpenRoom room, EditRequest request)
    {
        _room = room;
        _request = request;
        _overlay =
            room.Picture?.Overlay as MeasuredOverlay ?? throw new RefusalException("Only a measured room can be edited in its picture.");
        _draft = room.Draft!;
        if (request.Action != EditAction.Add && !_overlay.IsItem(Item))
        {
            throw new RefusalException("Choose an item first.");
        }
    }

    private int Item => _request.Item;

    private Element Written => _draft.Written.Elements[Item];

    private Element Arranged => _draft.Arranged(Item)!;

    private string Name => _overlay.ItemOf(Item).Name;

    public FileEdit Edit()
    {
        if (_request.Action == EditAction.Add)
        {
            return Add();
        }

        var writer = _room.WriterOf(Item);
        if (_request.Action == EditAction.Delete)
        {
            return Delete(writer);
        }

        if (Written.Kind == ElementKind.Furnish)
        {
            return WriteOut(writer);
        }

        if (_request.Action == EditAction.Copy)
        {
            return Copy(writer);
        }

        var change = CheckedChange(writer);
        return new FileEdit(writer.File, [.. writer.Change(Item, change)], $"{Name}: {Describe(change)}");
    }

    /// <summary>Checks a move or a turn on the description alone, which is quick enough for each step of a drag.</summary>
    public LiveCheck Check()
    {
        var change = CheckedChange(_room.WriterOf(Item));
        var draft = Draft.Of(_draft.Written.Replace(Item, change.ApplyTo(Written)));
        var overlay = MeasuredOverlay.Of(draft);
        var item = overlay?.IsItem(Item) == true ? overlay.ItemOf(Item) : null;
        return new LiveCheck(item, [.. _room.ProblemsOf(draft, overlay)], Describe(change));
    }

    private static string Describe(ItemChange change)
    {
        var set = change.Set.Select(property => $"{property.Name} = {ValueOf(property)}");
        return string.Join(", ", set.Concat(change.Removed.Select(key => $"no {key}")).DefaultIfEmpty("nothing has changed"));

        static string ValueOf(Property property) =>
            property switch
            {
                Property<double> number => RoomSpace.Format(number.Value),
                Property<int> count => MessageText.Number(count.Value),
                _ => ((Property<string>)property).Value,
            };
    }

    private static RefusalException FurnishRefusal() =>
        new("Furnish sets these tables out by itself, so they cannot be moved one by one.") { Offer = "Write them out as single tables" };

    private ItemChange CheckedChange(IItemWriter writer)
    {
        var wanted = Written.Kind == ElementKind.Furnish ? throw FurnishRefusal() : WantedChange();
        var change = new ItemChange(
            [.. wanted.Set.Where(property => Written.Find(property.Key) != property)],
            [.. wanted.Removed.Where(Written.Has)]
        );
        foreach (var key in change.Set.Select(property => property.Key).Concat(change.Removed))
        {
            if (!_request.Force && writer.FormulaOf(Item, key) is { } formula)
            {
                var message =
                    $"Its {key} is written as {MessageText.OneLine(formula, 80)}, and a number would cut that tie. Change it in the editor.";
                throw new RefusalException(message) { Offer = "Replace it by a number" };
            }
        }

        var diagnostics = new DiagnosticBag();
        ValueChecks.Check(new Element(Written.Kind, change.Set.ToArray()), Item, diagnostics);
        var error = diagnostics.All.FirstOrDefault(found => change.Set.Any(property => property.Key == found.SourcePosition.Property));
        return error is null ? change : throw new RefusalException(error.Message);
    }

    private ItemChange WantedChange()
    {
        double DistanceTo(double value, DecimalKey key) => ItemMoves.Tidy(value - (Arranged.Get(key) ?? 0));
        return _request switch
        {
            { Action: EditAction.Move } => Move(_request.Dx, _request.Dy),
            { Action: EditAction.Turn, Value: { } degrees } => Turn(degrees),
            { Action: EditAction.Set, Name: "X", Value: { } x } => Move(DistanceTo(x, MeasureKeys.X), 0),
            { Action: EditAction.Set, Name: "Y", Value: { } y } => Move(0, DistanceTo(y, MeasureKeys.Y)),
            { Action: EditAction.Set, Name: "Angle", Value: { } angle } => Turn(DistanceTo(angle, MeasureKeys.Angle)),
            { Action: EditAction.Set } => ItemNumbers.Set(Written, _request.Name, _request.Value),
            { Action: EditAction.Free } => ToFreePlace(),
            _ => throw new RefusalException("That cannot be done to a room."),
        };
    }

    private ItemChange Move(double dx, double dy) =>
        _overlay.OpeningOf(Item) is { } opening
            ? OpeningMoves.Move(Written, opening, _overlay.Space, dx, dy)
            : new ItemMoves(Written, Arranged, _request.Force).Move(dx, dy);

    private ItemChange Turn(double degrees) =>
        Written.IsPlaced
            ? new ItemMoves(Written, Arranged, _request.Force).Turn(degrees)
            : throw new RefusalException("It lies in its wall, and cannot be turned.");

    private ItemChange ToFreePlace()
    {
        var advice = _draft.Diagnostics.OfType<MoveDiagnostic>().FirstOrDefault(found => found.SourcePosition.Element == Item);
        return new ItemChange([.. (advice ?? throw new RefusalException("No free place is known for it.")).Move], []);
    }

    /// <summary>A new item goes where the last one is written, unless that is in the room that a layout starts from.</summary>
    private FileEdit Add()
    {
        var elements = _draft.Written.Elements;
        var last = Enumerable.Range(0, elements.Count).LastOrDefault(index => elements[index].IsMeasuredItem);
        var isInherited = _room.Source.Declaration?.IsInBaseRoom(new SourcePosition(last)) == true;
        var writer = _room.WriterOf(isInherited ? 0 : last);
        var text = writer.TextOf(new NewItems(_draft.Room!).Create(_request.Name));
        return new FileEdit(writer.File, [.. writer.Append(text)], $"Added {text}");
    }

    /// <summary>The copy starts from the text of the original, and so keeps its constants.</summary>
    private FileEdit Copy(IItemWriter writer)
    {
        var change = new NewItems(_draft.Room!).CopyOf(Written, Arranged);
        var span = writer.SpanOf(Item);
        var changed = writer.File.Text.WithChanges(
            writer.Change(Item, change).OrderBy(each => each.Span.Start).ThenBy(each => each.Span.End)
        );
        var text = changed.ToString(new TextSpan(span.Start, span.Length + changed.Length - writer.File.Text.Length));
        return new FileEdit(writer.File, [.. writer.Append(text)], $"Copied {Name}");
    }

    private FileEdit Delete(IItemWriter writer)
    {
        var names = new ItemNames(_draft.Written);
        foreach (var (other, index) in _draft.Written.Elements.Select((element, index) => (element, index)))
        {
            var key = Array.Find(RelationKeys.References, key =>
                other.Get(key) is { } name && names.Find(name, default, new DiagnosticBag()) == Item
            );
            if (key is not null && index != Item)
            {
                var user = _overlay.IsItem(index) ? _overlay.ItemOf(index).Name : "Another item";
                throw new RefusalException(
                    $"{user} is placed by it, with {key}. Delete that first, or give it another place in the editor."
                );
            }
        }

        var tables = ((MeasuredPlacement)_draft.Room!.Placement).Pieces.Where(piece =>
            piece.Kind is FurnitureKind.Table or FurnitureKind.RoundTable
        );
        var owners = tables.Select(table => _draft.OriginOf(table.Element)).ToList();
        var note = owners.Contains(Item) && owners[^1] != Item ? ". The tables after it have new numbers" : "";
        return new FileEdit(writer.File, [.. writer.Delete(Item)], $"Deleted {Name}{note}");
    }

    private FileEdit WriteOut(IItemWriter writer)
    {
        var tables = _request.Force ? Arranged.Get(MeasureKeys.Group)!.Elements.Skip(1) : throw FurnishRefusal();
        return new FileEdit(writer.File, [.. writer.Replace(Item, tables)], "Each table is an item of its own, which you can move");
    }
}
