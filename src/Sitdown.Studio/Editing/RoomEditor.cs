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
    private const string SingleTables = "Each table is an item of its own, which you can move";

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

    public FileEdit Edit() =>
        _request.Action switch
        {
            EditAction.Add => Add(),
            EditAction.Delete => Delete(_room.WriterOf(Item)),
            _ when Written.Kind == ElementKind.Furnish => WriteOut(_room.WriterOf(Item)),
            EditAction.Copy => Copy(_room.WriterOf(Item)),
            EditAction.Split => Split(_room.WriterOf(Item)),
            _ => Change(_room.WriterOf(Item)),
        };

    /// <summary>Checks a move or a turn on the description alone, which is quick enough for each step of a drag.</summary>
    public LiveCheck Check()
    {
        var writer = _room.WriterOf(Item);
        var change = Written.Kind == ElementKind.Furnish ? throw FurnishRefusal() : ChangerFor(writer).Change();
        var draft = Draft.Of(_draft.Written.Replace(Item, change.ApplyTo(Written)));
        var overlay = MeasuredOverlay.Of(draft);
        var item = overlay?.IsItem(Item) == true ? overlay.ItemOf(Item) : null;
        return new LiveCheck(item, [.. _room.ProblemsOf(draft, overlay)], change.Describe());
    }

    private static RefusalException FurnishRefusal() =>
        new("Furnish sets these tables out by itself, so they cannot be moved one by one.") { Offer = "Write them out as single tables" };

    private ItemChanger ChangerFor(IItemWriter writer) => new(_draft, _overlay, writer, _request);

    private FileEdit Change(IItemWriter writer)
    {
        var change = ChangerFor(writer).Change();
        return new FileEdit(writer.File, [.. writer.Change(Item, change)], $"{Name}: {change.Describe()}");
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

    private FileEdit Copy(IItemWriter writer)
    {
        var text = TextWith(new NewItems(_draft.Room!).CopyOf(Written, Arranged), writer);
        return new FileEdit(writer.File, [.. writer.Append(text)], $"Copied {Name}");
    }

    private FileEdit Split(IItemWriter writer)
    {
        var tables = ChangerFor(writer).Split().Select(change => TextWith(change, writer));
        return new FileEdit(writer.File, [writer.Replace(Item, tables)], SingleTables);
    }

    private FileEdit WriteOut(IItemWriter writer)
    {
        if (!_request.Force && _request.Action != EditAction.Split)
        {
            throw FurnishRefusal();
        }

        var tables = Arranged.Get(MeasureKeys.Group)!.Elements.Skip(1).Select(writer.TextOf);
        return new FileEdit(writer.File, [writer.Replace(Item, tables)], SingleTables);
    }

    /// <summary>A copy starts from the text of its original, and so keeps the constants and the comments in that.</summary>
    private string TextWith(ItemChange change, IItemWriter writer)
    {
        var span = writer.SpanOf(Item);
        var changed = writer.File.TextWith(writer.Change(Item, change));
        return changed.ToString(new TextSpan(span.Start, span.Length + changed.Length - writer.File.Text.Length));
    }

    private FileEdit Delete(IItemWriter writer)
    {
        RequireNoDependent();
        var pieces = ((MeasuredPlacement)_draft.Room!.Placement).Pieces;
        var tables = pieces.Where(piece => piece.Kind is FurnitureKind.Table or FurnitureKind.RoundTable);
        var owners = tables.Select(table => _draft.OriginOf(table.Element)).ToList();
        var renumbers = owners.Contains(Item) && owners[^1] != Item;
        var namesSeats = _draft.Written.Elements.Any(element =>
            element.Kind is ElementKind.Seat or ElementKind.SeatRange or ElementKind.SeatOrder
        );
        if (renumbers && namesSeats && !_request.Force)
        {
            const string Message =
                "The tables after it get new numbers, so a label that is written in this room may then mean another seat.";
            throw new RefusalException(Message) { Offer = "Delete it all the same" };
        }

        var note = renumbers ? ". The tables after it have new numbers" : "";
        return new FileEdit(writer.File, [.. writer.Delete(Item)], $"Deleted {Name}{note}");
    }

    private void RequireNoDependent()
    {
        var names = new ItemNames(_draft.Written);
        bool IsThisItem(string? name) => name is not null && names.Find(name, default, new DiagnosticBag()) == Item;

        foreach (var other in Enumerable.Range(0, _draft.Written.Elements.Count).Where(index => index != Item && _overlay.IsItem(index)))
        {
            if (Array.Find(RelationKeys.References, key => IsThisItem(_draft.Written.Elements[other].Get(key))) is { } relation)
            {
                const string Advice = "Delete that first, or give it another place in the editor.";
                throw new RefusalException($"{_overlay.ItemOf(other).Name} is placed by it, with {relation}. {Advice}");
            }
        }
    }
}
