namespace Sitdown.Rosters;

/// <summary>Tells the kinds of roster file apart by their first bytes.</summary>
internal static class RosterFile
{
    public static Roster Read(Stream stream, RosterOptions options)
    {
        var bytes = ReadAll(stream);
        return bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookRoster.Read(bytes, isZip: true, options),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => WorkbookRoster.Read(bytes, isZip: false, options),
            _ => TextRoster.Read(bytes, options),
        };
    }

    private static ArraySegment<byte> ReadAll(Stream stream)
    {
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        RosterLimits.CheckBytes(known, RosterLimits.FileBytes, "the file has");
        var content = new MemoryStream((int)known);
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            RosterLimits.CheckBytes(content.Length + count, RosterLimits.FileBytes, "the file has");
            content.Write(buffer, 0, count);
        }

        return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
    }
}
