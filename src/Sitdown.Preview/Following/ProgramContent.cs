using Microsoft.AspNetCore.Http;
using Sitdown.Preview.Serving;
using Sitdown.Preview.Views;
using Sitdown.Preview.Watching;

namespace Sitdown.Preview.Following;

/// <summary>What a program draws. It is drawn again after a hot reload, and after a save of any other file under a folder.</summary>
internal sealed class ProgramContent : IPageContent
{
    // The user's function need not be safe on several threads.
    private readonly object _lock = new();
    private readonly Signal _changes = new();
    private readonly Func<ChartDocument> _document;
    private readonly FontLibrary? _fonts;
    private readonly string _folder;
    private readonly RunningCode _code;

    private FolderScan _seen;
    private Task _reload = HotReload.Next;
    private PageView? _drawn;
    private EncodedView? _encoded;
    private bool _isSecondTry;

    public ProgramContent(Func<ChartDocument> document, FontLibrary? fonts, string folder)
    {
        _document = document;
        _fonts = fonts;
        _folder = folder;
        _seen = new FolderScan([folder]);
        _code = new RunningCode(_seen);
    }

    public Task NextChange => Task.WhenAny(_changes.Next, HotReload.Next);

    public Task WatchAsync(CancellationToken cancellation) => FolderWatch.RunAsync(_folder, Scan, cancellation);

    public EncodedView ViewOf(string id, bool isOpened)
    {
        lock (_lock)
        {
            if (isOpened || _reload.IsCompleted)
            {
                Scan();
                _drawn = null;
            }

            if (_drawn is null)
            {
                _drawn = Draw();
                _encoded = null;
            }

            return _encoded ??= EncodedView.Of(_drawn with { Notice = _code.Notice });
        }
    }

    public Task<bool> TryAnswerAsync(string name, HttpContext context) => Task.FromResult(false);

    private void Scan()
    {
        lock (_lock)
        {
            var scan = new FolderScan([_folder]);
            var changed = scan.ChangesSince(_seen);
            var isReloaded = _reload.IsCompleted;
            if (changed.Count == 0 && !isReloaded)
            {
                return;
            }

            _seen = scan;
            _code.Read(changed, scan);
            if (isReloaded)
            {
                _reload = HotReload.Next;
                _code.TakeAsRunning();
            }

            _drawn = isReloaded || !changed.TrueForAll(FolderScan.IsCode) ? null : _drawn;
            _encoded = null;
            _changes.Raise();
        }
    }

    /// <summary>
    /// A file that changes meanwhile may be the user's save, or the function's own output. So it is drawn once more, but not twice.
    /// </summary>
    private PageView Draw()
    {
        var view = new ProgramPictures(_fonts).Draw(_document);
        var after = new FolderScan([_folder]);
        var changed = after.ChangesSince(_seen);
        if (_isSecondTry)
        {
            _seen = after;
            _code.Read(changed, after);
        }

        _isSecondTry = !_isSecondTry && changed.Count > 0;
        return view;
    }
}
