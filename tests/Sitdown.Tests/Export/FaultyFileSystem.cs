using Sitdown.Export.Saving;

namespace Sitdown.Tests.Export;

/// <summary>Works on real files, but fails where a test says, and then leaves the files as Microsoft documents it.</summary>
internal sealed class FaultyFileSystem : IFileSystem
{
    public const int AccessDenied = 5;
    public const int WriteProtected = 19;
    public const int SharingViolation = 32;
    public const int NotSupported = 50;
    public const int NetworkGone = 64;
    public const int DiskFull = 112;
    public const int UnableToRemoveReplaced = 1175;
    public const int UnableToMoveReplacement = 1176;
    public const int UnableToMoveReplacement2 = 1177;

    public bool IsWindows { get; init; } = true;

    /// <summary>From a step's name and the path that it changes, the error with which it fails, or 0.</summary>
    public Func<string, string, int> ErrorOf { get; init; } = (_, _) => 0;

    /// <summary>Called at each moment at which the program could be killed.</summary>
    public Action OnChange { get; init; } = () => { };

    public bool RefusesToCopyPermissions { get; init; }

    public List<string> Steps { get; } = [];

    public int MillisecondsWaited { get; private set; }

    public Stream CreateNew(string path, string replacedPath)
    {
        Step("Create", path);
        return new FaultyStream(this, path, FileMode.CreateNew, "Write");
    }

    public Stream OpenExisting(string path)
    {
        Step("Open", path);
        return new FaultyStream(this, path, FileMode.Open, "Overwrite");
    }

    public void FlushToDisk(Stream file) => Step("Flush", ((FileStream)file).Name);

    public void Move(string source, string destination)
    {
        Step("Move", destination);
        File.Move(source, destination, overwrite: true);
    }

    /// <summary>ReplaceFile first takes the old file away, to the backup or for good, and then renames the new one.</summary>
    public void Replace(string source, string destination, string? backup, bool ignoreMetadataErrors)
    {
        var error = Begin("Replace", destination);
        if (RefusesToCopyPermissions && !ignoreMetadataErrors)
        {
            throw Failure(AccessDenied, source);
        }

        var getsHalfWay = error is 0 or UnableToMoveReplacement2 || (error == UnableToMoveReplacement && backup is null);
        if (getsHalfWay && backup is null)
        {
            File.Delete(destination);
        }
        else if (getsHalfWay)
        {
            File.Move(destination, backup!);
        }

        OnChange();
        if (error != 0)
        {
            throw Failure(error, source);
        }

        File.Move(source, destination);
    }

    public void Delete(string path)
    {
        Step("Delete", path);
        File.Delete(path);
    }

    public void Wait(int milliseconds) => MillisecondsWaited += milliseconds;

    private Exception Failure(int error, string path)
    {
        if (IsWindows && error == AccessDenied)
        {
            return new UnauthorizedAccessException($"Access to the path '{path}' is denied.");
        }

        return new IOException($"It went wrong : '{path}'", IsWindows ? unchecked((int)0x80070000) | error : error);
    }

    private int Begin(string step, string path)
    {
        OnChange();
        Steps.Add(step);
        return ErrorOf(step, path);
    }

    private void Step(string step, string path)
    {
        var error = Begin(step, path);
        if (error != 0)
        {
            throw Failure(error, path);
        }
    }

    /// <summary>Each write fails, if at all, when half of it is done.</summary>
    private sealed class FaultyStream(FaultyFileSystem owner, string path, FileMode mode, string step)
        : FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count / 2);
            owner.Step(step, Name);
            base.Write(buffer, offset + (count / 2), count - (count / 2));
        }
    }
}
