using PdfSharpCore.Pdf;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Saves documents from many threads. Before it writes, PdfSharpCore walks a document's objects and counts its depth in a static
/// field. Threads that walk at once make the count drift until every save loops for ever, so the walks take turns.
/// </summary>
internal sealed class PdfSaver : MemoryStream
{
    // The manual tells users to hold this same lock round their own saves, so it must be an object that they can name.
    private static readonly object SaveLock = typeof(PdfDocument);

    private bool _holdsLock;

    private PdfSaver(int capacity)
        : base(capacity) { }

    public static bool IsLockedByThisThread => Monitor.IsEntered(SaveLock);

    public static ArraySegment<byte> Save(PdfDocument document, int expectedSize)
    {
        using var output = new PdfSaver(expectedSize);
        try
        {
            Monitor.Enter(SaveLock);
            output._holdsLock = true;
            document.Save(output, closeStream: false);
        }
        finally
        {
            output.ReleaseLock();
        }

        return new ArraySegment<byte>(output.GetBuffer(), 0, (int)output.Length);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        ReleaseLock();
        base.Write(buffer, offset, count);
    }

    private void ReleaseLock()
    {
        if (_holdsLock)
        {
            _holdsLock = false;
            Monitor.Exit(SaveLock);
        }
    }
}
