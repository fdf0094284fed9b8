using Sitdown.Export.Saving;

namespace Sitdown.Export;

/// <summary>Writes a file so that, whatever fails, either the old one or the new one remains whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write) => Write(SaveTarget.Resolve(path, PhysicalFileSystem.Instance), write);

    public static void Write(SaveTarget target, Action<Stream> write)
    {
        using var batch = new FileBatch();
        batch.Stage(target, write);
        batch.Commit();
    }
}
