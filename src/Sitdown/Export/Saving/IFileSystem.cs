namespace Sitdown.Export.Saving;

/// <summary>The operations by which a save changes files, so that a test can make each of them fail.</summary>
internal interface IFileSystem
{
    /// <summary>Whether the rules of Windows hold, for names and for files that are open.</summary>
    bool IsWindows { get; }

    /// <summary>Creates a file. On Unix it gets the owner and the mode of the one that it is to replace, if that exists.</summary>
    Stream CreateNew(string path, string replacedPath);

    /// <summary>Opens a file for writing, unchanged and at its start, even though others have it open.</summary>
    Stream OpenExisting(string path);

    void FlushToDisk(Stream file);

    /// <summary>Renames a file, over any that has the new name.</summary>
    void Move(string source, string destination);

    /// <inheritdoc cref="File.Replace(string, string, string, bool)"/>
    void Replace(string source, string destination, string? backup, bool ignoreMetadataErrors);

    void Delete(string path);

    /// <summary>Waits for another program to close a file.</summary>
    void Wait(int milliseconds);
}
