using System.Security.Cryptography;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Editing;

/// <summary>The edits of rooms that can be undone and redone, across all files. Each holds only the bytes that differ.</summary>
internal sealed class History(Workspace workspace)
{
    private readonly List<Step> _done = [];
    private readonly List<Step> _undone = [];

    public bool CanUndo => _done.Count > 0;

    public bool CanRedo => _undone.Count > 0;

    /// <summary>Writes an edit to its file.</summary>
    /// <param name="edit">The edit.</param>
    /// <param name="result">What the page is told of it, also when it is undone.</param>
    public void Apply(FileEdit edit, EditResult result)
    {
        var content = edit.File.BytesWith(edit.Changes);
        if (!content.AsSpan().SequenceEqual(edit.File.Bytes))
        {
            _done.Add(Write(edit.File, content, result));
            _undone.Clear();
        }
    }

    public EditResult Undo() => Revert(_done, _undone, "Undone");

    public EditResult Redo() => Revert(_undone, _done, "Redone");

    private EditResult Revert(List<Step> from, List<Step> to, string verb)
    {
        var step = from.LastOrDefault() ?? throw new RefusalException("There is no more to take back.");
        if (workspace.Read(step.Path) is not { } file || !SHA256.HashData(file.Bytes).AsSpan().SequenceEqual(step.Hash))
        {
            from.RemoveAll(other => other.Path == step.Path);
            throw new RefusalException(
                $"{workspace.NameOf(step.Path)} has been changed elsewhere since that edit, so it is left as it is."
            );
        }

        to.Add(Write(file, [.. file.Bytes[..step.Start], .. step.Replaced, .. file.Bytes[^step.Rest..]], step.Result));
        from.RemoveAt(from.Count - 1);
        return step.Result with { Message = $"{verb}: {step.Result.Message}" };
    }

    private Step Write(TextFile file, byte[] content, EditResult result)
    {
        workspace.Write(file, content);
        var old = file.Bytes;
        var start = old.AsSpan().CommonPrefixLength(content);
        var rest = 0;
        while (start + rest < Math.Min(old.Length, content.Length) && old[^(rest + 1)] == content[^(rest + 1)])
        {
            rest++;
        }

        return new Step(file.Path, SHA256.HashData(content), start, rest, old[start..^rest], result);
    }

    /// <summary>The way back from a file with a hash: its first and its last bytes stay, and what was replaced goes between them.</summary>
    private sealed record Step(string Path, byte[] Hash, int Start, int Rest, byte[] Replaced, EditResult Result);
}
