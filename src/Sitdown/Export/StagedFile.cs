namespace Sitdown.Export;

/// <summary>A temporary file that either takes its target's place or is deleted.</summary>
internal sealed record StagedFile(string Target, string Temporary) : IDisposable
{
    public void Commit()
    {
        try
        {
            // On Windows, only Replace keeps the old file's access list.
            if (OperatingSystem.IsWindows() && File.Exists(Target))
            {
                File.Replace(Temporary, Target, destinationBackupFileName: null);
            }
            else
            {
                File.Move(Temporary, Target, overwrite: true);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"cannot replace '{Target}'; if another program has it open, close it there ({cause.Message})", cause);
        }
    }

    public void Dispose()
    {
        if (File.Exists(Temporary))
        {
            File.Delete(Temporary);
        }
    }
}
