using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Preview.Drawing;
using Sitdown.Preview.Views;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sources;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>A room as it is at one moment: its source, its picture, and the way from the one to the other.</summary>
internal sealed class OpenRoom
{
    private readonly Workspace _workspace;
    private readonly Dictionary<string, string> _files = [];
    private RoomFileWriter? _roomFile;

    /// <param name="workspace">Has its files.</param>
    /// <param name="source">What was read.</param>
    /// <param name="earlier">The same room before a save. Its picture serves again if the description is equal.</param>
    public OpenRoom(Workspace workspace, RoomSource source, OpenRoom? earlier)
    {
        _workspace = workspace;
        Source = source;
        if (source.Description is not { } description)
        {
            return;
        }

        var isSame = earlier?.Source.Description == description;
        Draft = isSame ? earlier!.Draft! : Draft.Of(description);
        Picture = isSame ? earlier!.Picture : DraftPicture.Of(Draft, fonts: null);
    }

    public RoomSource Source { get; }

    public Draft? Draft { get; }

    public DraftPicture? Picture { get; }

    public PageView ToView(string name)
    {
        var view = Picture?.View;
        var items = view is null ? [] : Items();
        var floor = view?.Floor is { } measured ? measured with { IsEditable = true } : null;
        var problems = Source.Problems.Select(found => ProblemOf(found, items));
        var ofRoom = Draft is null ? [] : ProblemsOf(Draft, Picture!.Overlay).Concat(Picture.Problems);
        return new PageView(view?.Title is { Length: > 0 } title ? title : name)
        {
            Pictures = view is null ? [] : [view with { Items = items, Floor = floor }],
            Problems = [.. problems.Concat(ofRoom).OrderByDescending(problem => problem.Severity)],
            Files = _files,
        };
    }

    /// <summary>The diagnostics of this room, or of one in which only properties differ.</summary>
    public IEnumerable<ProblemView> ProblemsOf(Draft draft, IOverlay? overlay)
    {
        var diagnostics = Source.IsWhole ? draft.Diagnostics : [];
        return diagnostics.Select(found => Overlays.ProblemOf(found, overlay) with { Source = ViewOf(Source.Locate(found)) });
    }

    /// <summary>The index of the last item that is written in a file, or 0.</summary>
    public int LastItemIn(string path)
    {
        var items = Source.Description?.Elements.Select((element, index) => element.IsMeasuredItem ? index : 0) ?? [];
        return items.LastOrDefault(item => item > 0 && Source.LocationOf(new SourcePosition(item)).GetLineSpan().Path == path);
    }

    /// <summary>What edits the text of an item.</summary>
    /// <exception cref="RefusalException">The item is written somewhere else, or has a mistake in its C#.</exception>
    public IItemWriter WriterOf(int item)
    {
        if (Source.BrokenBase is { } broken)
        {
            throw new RefusalException($"{broken}, which this layout starts from, has an error. Open {broken}, and mend that first.");
        }

        var position = new SourcePosition(item);
        var location = Source.LocationOf(position);
        if (Source.Declaration is not { } chart || !location.IsInSource)
        {
            return _roomFile ??= new RoomFileWriter(FileOf(location), Source.Description!);
        }

        if (chart.IsInBaseRoom(position) && item > 0)
        {
            var room = chart.Attributes[0].NamedType?.Name;
            throw new RefusalException($"It belongs to {room}, which this layout starts from. Open {room} to change it.");
        }

        if (IsUnreadable(chart.Attributes[item]))
        {
            throw new RefusalException("The compiler cannot read its attribute. Mend that in the editor first.");
        }

        return new AttributeWriter(chart, FileOf(location));
    }

    private static bool IsUnreadable(ChartAttribute attribute) =>
        attribute.HasErrors
        || attribute.Syntax.Parent!.HasErrors()
        || attribute.Values.Any(argument => argument.Value.Kind == TypedConstantKind.Error);

    private TextFile FileOf(Location location) =>
        _workspace.Read(location.GetLineSpan().Path) ?? throw new RefusalException("Its file cannot be read any more.");

    /// <summary>A mistake in the C# of an attribute is that item's fault.</summary>
    private ProblemView ProblemOf(SourceProblem problem, List<ItemView> items)
    {
        var place = ViewOf(problem.Location);
        var around = items.Where(item =>
            item.Source is { } own && own.File == place?.File && own.Start <= place.Start && place.Start <= own.End
        );
        return new ProblemView(problem.Id, ChartSeverity.Error, problem.Message)
        {
            Source = place,
            Items = [.. around.Select(item => item.Index)],
        };
    }

    private List<ItemView> Items()
    {
        var items = Picture!.Overlay!.Items(position => ViewOf(Source.LocationOf(position)));
        return Picture.Overlay is MeasuredOverlay ? items.ConvertAll(WithDetails) : items;
    }

    private ItemView WithDetails(ItemView item)
    {
        var written = Source.Description!.Elements[item.Index];
        item = item with { Numbers = written.Kind == ElementKind.Furnish ? null : ItemNumbers.Of(written, Draft!.Arranged(item.Index)!) };

        // A place in a room file is only the first character of its object.
        var isInRoomFile = Source.BrokenBase is null && !Source.LocationOf(new SourcePosition(item.Index)).IsInSource;
        if (isInRoomFile && item.Source is { } source)
        {
            return item with { Source = source with { End = WriterOf(item.Index).SpanOf(item.Index).End } };
        }

        return item;
    }

    private SourceView? ViewOf(Location? location)
    {
        if (location?.GetLineSpan() is not { IsValid: true } lines || _workspace.Read(lines.Path) is not { } file)
        {
            return null;
        }

        var name = _workspace.NameOf(file.Path);
        _files.TryAdd(name, file.Text.ToString());
        return new SourceView(name, lines.StartLinePosition.Line + 1, location.SourceSpan.Start, location.SourceSpan.End);
    }
}
