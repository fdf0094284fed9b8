namespace Sitdown;

/// <summary>Reads a user's file into memory, but not past a limit.</summary>
internal static class BoundedStream
{
    /// <summary>The rest of a stream.</summary>
    /// <param name="stream">It need not be able to seek.</param>
    /// <param name="checkLength">Throws if a number of bytes is too many. It is asked before they are kept.</param>
    public static ArraySegment<byte> ReadAll(Stream stream, Action<long> checkLength)
    {
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        checkLength(known);
        var content = new MemoryStream((int)known);
        var buffer = new byte[16 << 10];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            checkLength(content.Length + count);
            content.Write(buffer, 0, count);
        }

        return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
    }
}
