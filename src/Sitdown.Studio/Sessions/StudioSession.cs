using Sitdown.Core;
using Sitdown.Preview.Views;
using Sitdown.Preview.Watching;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sources;

namespace Sitdown.Studio.Sessions;

/// <summary>The rooms and plans of a folder, as they are shown and edited. It is thread-safe, and reads only what is looked at.</summary>
internal sealed class StudioSession
{
    private readonly object _lock = new();
    private readonly Signal _changes = new();
    private readonly Workspace _workspace;
    private readonly Catalog _catalog;
    private readonly RoomReader _reader;
    private readonly History _history;
    private readonly Dictionary<string, (int Version, OpenRoom Room)> _rooms = [];
    private readonly Dictionary<Document, OpenPlan> _plans = [];
    private readonly Dictionary<string, EncodedView> _views = [];
    private List<Document>? _documents;

    public StudioSession(Workspace workspace)
    {
        var compilations = new Compilations(workspace);
        _workspace = workspace;
        _catalog = new Catalog(workspace, compilations);
        _reader = new RoomReader(workspace, compilations);
        _history = new History(workspace);
    }

    public Task NextChange => _changes.Next;

    /// <summary>A plan with unsaved edits stays, even if its file is deleted.</summary>
    private List<Document> Documents => _documents ??= [.. _catalog.Documents().Union(_plans.Keys.Where(plan => !_plans[plan].IsSaved))];

    public Task WatchAsync(CancellationToken cancellation) => FolderWatch.RunAsync(_workspace.Folder, Refresh, cancellation);

    public void Refresh()
    {
        lock (_lock)
        {
            if (_workspace.Refresh())
            {
                Announce();
            }
        }
    }

    public List<string> UnsavedPlans()
    {
        lock (_lock)
        {
            return [.. _plans.Values.Where(plan => !plan.IsSaved).Select(plan => plan.Name)];
        }
    }

    /// <param name="id">A document, or nothing for the first.</param>
    public EncodedView ViewOf(string id)
    {
        lock (_lock)
        {
            id = id.Length == 0 ? Documents.FirstOrDefault()?.Id ?? "" : id;
            if (!_views.TryGetValue(id, out var view))
            {
                var links = Documents.ConvertAll(each => new DocumentLink(
                    each.Id,
                    each.Name,
                    _workspace.NameOf(each.Path),
                    each.Kind == DocumentKind.PlanFile
                ));
                view = EncodedView.Of(PageOf(id) with { Id = id, Documents = links });
                _views.Add(id, view);
            }

            return view;
        }
    }

    public EditResult Edit(EditRequest request)
    {
        lock (_lock)
        {
            Refresh();
            if (ViewOf(request.Id).Revision != request.Revision || Find(request.Id) is not { } document)
            {
                return new EditResult("The file has changed meanwhile, so it is left as it is. Look again, and repeat the edit.")
                {
                    IsRefused = true,
                };
            }

            var result = TryEdit(document, request);
            Announce();
            return result with { Revision = ViewOf(result.Id ?? request.Id).Revision };
        }
    }

    /// <summary>What a move or a turn would lead to. Nothing is written.</summary>
    public LiveCheck Check(EditRequest request)
    {
        lock (_lock)
        {
            try
            {
                var isShown = ViewOf(request.Id).Revision == request.Revision;
                return isShown && Find(request.Id) is { Kind: not DocumentKind.PlanFile } document
                    ? new RoomEditor(RoomOf(document), request).Check()
                    : new LiveCheck(null, [], "The file has changed meanwhile.");
            }
            catch (RefusalException refusal)
            {
                return new LiveCheck(null, [], refusal.Message);
            }
        }
    }

    /// <summary>A plan with its unsaved edits, or null.</summary>
    public SeatingPlan? FindPlan(string id)
    {
        lock (_lock)
        {
            return Find(id) is { Kind: DocumentKind.PlanFile } document ? PlanOf(document).Plan : null;
        }
    }

    private Document? Find(string id) => Documents.Find(document => document.Id == id);

    private void Announce()
    {
        _documents = null;
        _views.Clear();
        _changes.Raise();
    }

    private PageView PageOf(string id)
    {
        if (Find(id) is not { } document)
        {
            return new PageView("Sitdown") { Notice = WhyNothing(id) };
        }

        try
        {
            if (document.Kind == DocumentKind.PlanFile)
            {
                return PlanOf(document).ToView();
            }

            return RoomOf(document).ToView(document.Name) with
            {
                CanUndo = _history.CanUndo,
                CanRedo = _history.CanRedo,
            };
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Half-typed code must never end the studio, nor keep its other rooms from being opened.
            return new PageView(document.Name) { Problems = [ProblemView.Of(error)] };
        }
    }

    private string WhyNothing(string id)
    {
        if (_workspace.Files.Count >= FolderScan.MostFiles)
        {
            return MessageText.Text($"The folder has more than {FolderScan.MostFiles} files, which is the limit. Name a folder inside it.");
        }

        if (id.Length > 0)
        {
            return $"{id} is not there at the moment. It may have been renamed, or be half typed.";
        }

        const string Advice = "To start one, save a C# file there with the line: [MeasuredRoom(9, 7)] partial class Room;";
        return $"No room and no plan was found in {_workspace.Given}. {Advice}";
    }

    private OpenRoom RoomOf(Document document)
    {
        var (version, room) = _rooms.GetValueOrDefault(document.Id);
        if (room is null || version != _workspace.Version)
        {
            room = new OpenRoom(_workspace, _reader.Read(document), room);
            _rooms[document.Id] = (_workspace.Version, room);
        }

        return room;
    }

    private OpenPlan PlanOf(Document document)
    {
        if (!_plans.TryGetValue(document, out var plan))
        {
            plan = new OpenPlan(_workspace, document.Path);
            _plans.Add(document, plan);
        }

        plan.Follow();
        return plan;
    }

    private EditResult TryEdit(Document document, EditRequest request)
    {
        try
        {
            return request.Action switch
            {
                _ when document.Kind == DocumentKind.PlanFile => PlanOf(document).Edit(request),
                EditAction.Undo => _history.Undo(),
                EditAction.Redo => _history.Redo(),
                _ => EditRoom(document, request),
            };
        }
        catch (Exception error) when (error is RefusalException or SeatingPlanException or SeatingChartException)
        {
            return new EditResult(error.Message) { IsRefused = true, Offer = (error as RefusalException)?.Offer };
        }
    }

    private EditResult EditRoom(Document document, EditRequest request)
    {
        var edit = new RoomEditor(RoomOf(document), request).Edit();
        var isInPlace = request.Action is not (EditAction.Add or EditAction.Copy or EditAction.Delete);
        var result = new EditResult(edit.Summary) { Id = document.Id, Item = isInPlace ? request.Item : null };
        _history.Apply(edit, result);
        _documents = null;
        if (request.Action is EditAction.Add or EditAction.Copy && Find(document.Id) is { } edited)
        {
            return result with { Item = RoomOf(edited).LastItemIn(edit.File.Path) };
        }

        return result;
    }
}
