namespace Sitdown.Export.Saving;

/// <summary>Puts a finished file in its target's place on Windows, where no single step does that and an open file resists it.</summary>
internal sealed class WindowsFileReplacer(SaveTarget target, string temporary)
{
    // The waits double, and add up to 2.55 s.
    private const int FirstWaitInMilliseconds = 10;
    private const int MaxRetries = 8;

    // A scanner soon lets go, and a rename is safer than overwriting. A viewer does not.
    private const int RetriesBeforeOverwriting = 4;

    private readonly IFileSystem _files = target.FileSystem;
    private readonly string _backup = TemporaryFiles.NewRecoveryPath(target);

    public void Replace()
    {
        for (var retries = 0; ; retries++)
        {
            var failure = TryRename();
            if (failure is null)
            {
                TemporaryFiles.TryDelete(_files, _backup);
                return;
            }

            var mayPass = WindowsErrors.IsInUse(failure) || failure is UnauthorizedAccessException;
            if (mayPass && retries >= RetriesBeforeOverwriting && TryOverwrite())
            {
                return;
            }

            if (!mayPass || retries == MaxRetries)
            {
                throw SaveErrors.CannotCommit(target.UserPath, failure, RestoreBackup());
            }

            _files.Wait(FirstWaitInMilliseconds << retries);
        }
    }

    private static Exception? Try(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception exception) when (SaveErrors.IsFileError(exception))
        {
            return exception;
        }
    }

    /// <summary>Returns the failure, or null.</summary>
    private Exception? TryRename()
    {
        if (File.Exists(target.FullPath))
        {
            // Only Replace keeps the old file's access list. Without a backup, a failure half way would delete the old file.
            var failure = Try(() => _files.Replace(temporary, target.FullPath, _backup, ignoreMetadataErrors: true));
            if (failure is null || WindowsErrors.IsInUse(failure))
            {
                return failure;
            }
        }

        // The target is new, or has already become the backup, or is on a share that refuses Replace.
        return Try(() => _files.Move(temporary, target.FullPath));
    }

    /// <summary>Writes into the target itself, if its viewer shares it for writing. Returns false if it is untouched.</summary>
    private bool TryOverwrite()
    {
        Stream? destination = null;
        var recovery = TemporaryFiles.NewRecoveryPath(target);
        var refusal = Try(() =>
        {
            destination = _files.OpenExisting(target.FullPath);
            _files.Move(temporary, recovery);
        });
        if (refusal is not null)
        {
            destination?.Dispose();
            return false;
        }

        if (Try(() => CopyAndClose(recovery, destination!)) is { } failure)
        {
            throw SaveErrors.CannotCommit(target.UserPath, failure, $"it may be damaged, and the whole new file is '{recovery}'");
        }

        TemporaryFiles.TryDelete(_files, recovery);
        return true;
    }

    private void CopyAndClose(string sourcePath, Stream destination)
    {
        using (destination)
        {
            using var source = new FileStream(sourcePath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            source.CopyTo(destination);
            destination.SetLength(source.Length);
            _files.FlushToDisk(destination);
        }
    }

    /// <summary>Gives the old file its name back if Replace took it. Returns what the user must know if that fails too.</summary>
    private string? RestoreBackup()
    {
        if (!File.Exists(_backup) || File.Exists(target.FullPath))
        {
            return null;
        }

        var failure = Try(() => _files.Move(_backup, target.FullPath));
        return failure is null ? null : $"the old file is now '{_backup}'";
    }
}
