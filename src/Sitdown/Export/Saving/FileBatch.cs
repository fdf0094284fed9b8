using Sitdown.Core;

namespace Sitdown.Export.Saving;

/// <summary>The files of one save, such as one for each page. None takes its place before all are written.</summary>
internal sealed class FileBatch : IDisposable
{
    private readonly List<StagedFile> _files = [];

    public int Count => _files.Count;

    public void Stage(SaveTarget target, Action<Stream> write)
    {
        var file = new StagedFile(target);
        _files.Add(file);
        file.Write(write);
    }

    public void Commit()
    {
        for (var index = 0; index < _files.Count; index++)
        {
            try
            {
                _files[index].Commit();
            }
            catch (IOException failure) when (_files.Count > 1)
            {
                throw new IOException($"{failure.Message}; {DescribeProgress(index)}", failure.InnerException)
                {
                    HResult = failure.HResult,
                };
            }
        }

        ClearFolders();
    }

    public void Dispose() => _files.ForEach(file => file.Dispose());

    private static string DescribePages(int first, int last) =>
        first == last ? $"page {MessageText.Number(first)} was" : $"pages {MessageText.Number(first)} to {MessageText.Number(last)} were";

    private string DescribeProgress(int written) =>
        written == 0 ? "no page was written" : $"{DescribePages(1, written)} written, and {DescribePages(written + 1, _files.Count)} not";

    private void ClearFolders()
    {
        var targetsByFolder = new Dictionary<string, List<SaveTarget>>(StringComparer.Ordinal);
        foreach (var file in _files)
        {
            if (!file.Target.IsSpecial)
            {
                targetsByFolder.TryAdd(file.Target.Folder, []);
                targetsByFolder[file.Target.Folder].Add(file.Target);
            }
        }

        foreach (var targets in targetsByFolder.Values)
        {
            TemporaryFiles.ClearAbandoned(targets);
        }
    }
}
