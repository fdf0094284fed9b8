using Sitdown.Core;
using Sitdown.Export.Saving;

namespace Sitdown.Export;

/// <summary>Writes a file in place, so that the system keeps its owner, its rights and its links.</summary>
internal static class OutputFile
{
    // Two saves into one file would mix their bytes, and a lock of Unix keeps out other programs but not other threads.
    private static readonly object OneAtATime = new();

    /// <summary>Writes a file whose format does not follow from its extension, unless that promises another format.</summary>
    public static void Write(string path, byte[] content, DataFormat format)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (format.CheckExtension(Path.GetExtension(path)) is { } problem)
        {
            throw OutputError.Create($"{SaveErrors.Message(path, problem)}");
        }

        Write(path, content);
    }

    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        SaveErrors.RequirePlace(path);
        try
        {
            var isNew = !File.Exists(path);
            using var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0);
            if (!file.CanSeek)
            {
                file.Write(content);
            }
            else if (IsDescriptor(path) || IsDescriptor(new FileInfo(path).LinkTarget))
            {
                // The shell has sent the output to a file, and what that holds is not ours to replace.
                Append(file, content);
            }
            else
            {
                Replace(file, path, content, isNew);
            }
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            throw SaveErrors.CannotWrite(path, cause);
        }
    }

    /// <summary>Replaces what an open file holds. A whole copy of the new content stands beside it meanwhile.</summary>
    public static void Overwrite(FileStream file, string path, ReadOnlySpan<byte> content)
    {
        // Windows keeps other writers out by itself, and .NET has no such lock on macOS.
        if (OperatingSystem.IsLinux())
        {
            file.Lock(0, long.MaxValue);
        }

        var copy = SafetyCopy.Write(path, content);
        try
        {
            var oldLength = (int)Math.Min(file.Length, content.Length);
            Append(file, content[oldLength..]);
            file.Position = 0;
            file.Write(content[..oldLength]);
            file.SetLength(content.Length);
            file.Flush(flushToDisk: true);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            cause.Data[SaveErrors.CopyKey] = copy;
            throw;
        }
    }

    private static void Replace(FileStream file, string path, ReadOnlySpan<byte> content, bool isNew)
    {
        lock (OneAtATime)
        {
            // A device has no length either.
            if (file.Length == 0)
            {
                Fill(file, content, isNew);
            }
            else
            {
                Overwrite(file, path, content);
            }

            SafetyCopy.Remove(path);
        }
    }

    private static void Fill(FileStream file, ReadOnlySpan<byte> content, bool isNew)
    {
        try
        {
            Append(file, content);
        }
        catch when (isNew)
        {
            file.Dispose();
            File.Delete(file.Name);
            throw;
        }
    }

    /// <summary>Adds all or nothing. A file grows before any of it is overwritten, so that a full disk leaves it as it was.</summary>
    private static void Append(FileStream file, ReadOnlySpan<byte> content)
    {
        var length = file.Seek(0, SeekOrigin.End);
        try
        {
            file.Write(content);
        }
        catch (Exception cause) when (SaveErrors.IsFileError(cause))
        {
            if (file.Length > length)
            {
                file.SetLength(length);
            }

            throw;
        }
    }

    private static bool IsDescriptor(string? path) =>
        path is "/dev/stdout" or "/dev/stderr" || Path.GetDirectoryName(path) is "/dev/fd" or "/proc/self/fd";
}
