using PdfSharpCore.Pdf;

namespace Sitdown.Export.Pdf;

/// <summary>
/// Saves documents from many threads. Before it writes, PdfSharpCore walks a document's objects and counts its depth in a static
/// field. Threads that walk at once make the count drift until every save loops for ever, so the walks take turns.
/// </summary>
internal sealed class PdfSaver : MemoryStream
{
    private static readonly object Turn = new();

    private bool _hasTurn;

    private PdfSaver(int capacity)
        : base(capacity) { }

    public static ArraySegment<byte> Save(PdfDocument document, int expectedSize)
    {
        using var output = new PdfSaver(expectedSize);
        try
        {
            Monitor.Enter(Turn);
            output._hasTurn = true;
            document.Save(output, closeStream: false);
        }
        finally
        {
            output.EndTurn();
        }

        return new ArraySegment<byte>(output.GetBuffer(), 0, (int)output.Length);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        EndTurn();
        base.Write(buffer, offset, count);
    }

    private void EndTurn()
    {
        if (_hasTurn)
        {
            _hasTurn = false;
            Monitor.Exit(Turn);
        }
    }
}
