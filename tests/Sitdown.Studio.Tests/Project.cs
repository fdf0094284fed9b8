using System.Text.Json;
using Sitdown.Preview.Views;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sessions;

namespace Sitdown.Studio.Tests;

/// <summary>A folder with a studio on it, which is used as the page uses it.</summary>
internal sealed class Project : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private StudioSession? _session;

    /// <summary>What the studio is started with, from the folder.</summary>
    public string Given { get; init; } = "";

    /// <summary>The document that is shown, or nothing for the first.</summary>
    public string Id { get; set; } = "";

    public StudioSession Session => _session ??= new StudioSession(new Workspace(PathOf(Given)));

    public PageView View
    {
        get
        {
            Session.Refresh();
            return Decode(Session.ViewOf(Id));
        }
    }

    public IReadOnlyList<ItemView> Items => View.Pictures[0].Items;

    public static PageView Decode(EncodedView view) => JsonSerializer.Deserialize(view.Json, ViewJson.Default.PageView)!;

    public string PathOf(string name) => _scratch.PathOf(name);

    public Project With(string name, string text) => With(name, System.Text.Encoding.UTF8.GetBytes(text));

    public Project With(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        var before = File.GetLastWriteTimeUtc(PathOf(name));
        _scratch.Write(name, bytes);

        // A test saves faster than the clock of a file system ticks.
        if (File.GetLastWriteTimeUtc(PathOf(name)) <= before)
        {
            File.SetLastWriteTimeUtc(PathOf(name), before.AddMilliseconds(1));
        }

        return this;
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Open(string name) => Id = View.Documents.Single(document => document.Name == name).Id;

    /// <summary>A request on the view as it is shown at this moment.</summary>
    public EditRequest Request(EditAction action, string? item = null)
    {
        var view = View;
        var index = item is null ? 0 : view.Pictures[0].Items.Single(each => each.Name == item).Index;
        return new EditRequest(view.Id, Session.ViewOf(view.Id).Revision, action) { Item = index };
    }

    public EditResult Do(EditAction action, string? item = null) => Session.Edit(Request(action, item));

    public EditResult Move(string item, double dx, double dy, bool force = false) =>
        Session.Edit(Request(EditAction.Move, item) with { Dx = dx, Dy = dy, Force = force });

    public void Dispose() => _scratch.Dispose();
}
