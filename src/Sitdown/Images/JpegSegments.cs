namespace Sitdown.Images;

/// <summary>Writes the segments of a JPEG.</summary>
internal static class JpegSegments
{
    // A segment's length has 16 bits, and counts itself, the prefix and two numbers.
    private const int LongestProfilePiece = 65_519;

    // The Huffman tables of annex K of the JPEG standard.
    private const string StandardTables =
        "0000010501010101010100000000000000000102030405060708090A0B100002010303020403050504040000017D0102030004110512213141061351"
        + "6107227114328191A1082342B1C11552D1F02433627282090A161718191A25262728292A3435363738393A434445464748494A535455565758595A63"
        + "6465666768696A737475767778797A838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2"
        + "D3D4D5D6D7D8D9DAE1E2E3E4E5E6E7E8E9EAF1F2F3F4F5F6F7F8F9FA0100030101010101010101010000000000000102030405060708090A0B110002"
        + "0102040403040705040400010277000102031104052131061241510761711322328108144291A1B1C109233352F0156272D10A162434E125F1171819"
        + "1A262728292A35363738393A434445464748494A535455565758595A636465666768696A737475767778797A82838485868788898A92939495969798"
        + "999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE2E3E4E5E6E7E8E9EAF2F3F4F5F6F7F8F9FA";

    /// <summary>What stands before a piece of a colour profile, its number from 1, and the count of the pieces.</summary>
    public static ReadOnlySpan<byte> ProfilePrefix => "ICC_PROFILE\0"u8;

    /// <summary>A frame of a video or a webcam's picture has no tables, and means these. Not every reader of PDF knows that.</summary>
    public static byte[] UsualHuffmanTables() => Create(JpegMarker.HuffmanTables, Convert.FromHexString(StandardTables));

    public static byte[] Create(byte marker, ReadOnlySpan<byte> content)
    {
        var length = content.Length + 2;
        return [0xFF, marker, (byte)(length >> 8), (byte)length, .. content];
    }

    public static byte[] Jfif() => Create(JpegMarker.Jfif, [.. "JFIF\0"u8, 1, 1, 0, 0, 1, 0, 1, 0, 0]);

    public static byte[] Adobe(byte transform) => Create(JpegMarker.Adobe, [.. "Adobe"u8, 0, 100, 0, 0, 0, 0, transform]);

    public static byte[] OfProfile(byte[] profile)
    {
        var pieces = profile.Chunk(LongestProfilePiece).ToList();
        return [.. pieces.SelectMany(SegmentOf)];

        byte[] SegmentOf(byte[] piece, int index) =>
            Create(JpegMarker.Profile, [.. ProfilePrefix, (byte)(index + 1), (byte)pieces.Count, .. piece]);
    }
}
