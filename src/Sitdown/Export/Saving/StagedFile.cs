namespace Sitdown.Export.Saving;

/// <summary>A file's new content, which is complete but has not yet taken its place.</summary>
internal sealed class StagedFile(SaveTarget target) : IDisposable
{
    private string? _temporary;

    // A pipe or a device has no folder to stage in.
    private MemoryStream? _buffer;

    public SaveTarget Target => target;

    public void Write(Action<Stream> write)
    {
        if (target.IsSpecial)
        {
            _buffer = new MemoryStream();
            write(_buffer);
            return;
        }

        try
        {
            _temporary = TemporaryFiles.NewPath(target);
            using var stream = target.FileSystem.CreateNew(_temporary, target.FullPath);
            write(stream);

            // Without this, a power cut after the rename could leave the target empty.
            target.FileSystem.FlushToDisk(stream);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw SaveErrors.CannotWrite(target.UserPath, cause);
        }
    }

    public void Commit()
    {
        if (_buffer is not null)
        {
            AppendToTarget(_buffer);
        }
        else if (target.FileSystem.IsWindows)
        {
            new WindowsFileReplacer(target, _temporary!).Replace();
        }
        else
        {
            RenameToTarget(_temporary!);
        }

        _temporary = null;
    }

    public void Dispose()
    {
        _buffer?.Dispose();
        if (_temporary is not null)
        {
            TemporaryFiles.TryDelete(target.FileSystem, _temporary);
        }
    }

    private void AppendToTarget(MemoryStream content)
    {
        try
        {
            using var stream = target.FileSystem.OpenExisting(target.FullPath);
            if (stream.CanSeek)
            {
                stream.Seek(0, SeekOrigin.End);
            }

            content.WriteTo(stream);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw SaveErrors.CannotCommit(target.UserPath, cause);
        }
    }

    private void RenameToTarget(string temporary)
    {
        try
        {
            target.FileSystem.Move(temporary, target.FullPath);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw SaveErrors.CannotCommit(target.UserPath, cause);
        }
    }
}
