using Sitdown.Json;

namespace Sitdown.Rosters;

/// <summary>Tells the kinds of roster file apart by their first bytes.</summary>
internal static class RosterFile
{
    public static Roster Read(Stream stream, RosterOptions options)
    {
        var bytes = BoundedStream.ReadAll(stream, length => RosterLimits.CheckBytes(length, RosterLimits.FileBytes, "the file has"));
        return bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookRoster.Read(bytes, isZip: true, options),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => WorkbookRoster.Read(bytes, isZip: false, options),
            _ => TextRoster.Read(bytes, options),
        };
    }
}
