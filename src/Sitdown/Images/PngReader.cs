using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Sitdown.Images;

/// <summary>Checks a PNG, and copies the chunks that its pixels need. Metadata and animation are left behind.</summary>
internal sealed class PngReader(ImageErrors errors)
{
    private readonly ArrayBufferWriter<byte> _compressed = new();
    private byte[] _palette = [];
    private byte[] _transparency = [];
    private byte[]? _packedProfile;
    private int? _orientation;

    public PngData Read(ReadOnlySpan<byte> file)
    {
        var rest = file[PngChunks.Signature.Length..];
        var first = NextChunk(ref rest, out var type);
        if (type == "CgBI")
        {
            throw errors.Unsupported("a PNG in the private variant of iOS apps");
        }

        var header = PngHeader.Read(type == "IHDR" ? first : [], errors);
        while (type != "IEND")
        {
            var content = NextChunk(ref rest, out type);
            ReadChunk(type, content);
        }

        FitColorsTo(header);
        var png = Assemble(first, header);
        try
        {
            PngRows.Read(png, onRow: null);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw errors.Damaged("some of its pixels are missing or broken");
        }

        return png;
    }

    private static bool IsCritical(string type) => char.IsAsciiLetterUpper(type[0]);

    private static byte[] ChunkUnlessEmpty(ReadOnlySpan<byte> type, byte[] content) =>
        content.Length == 0 ? [] : PngChunks.Create(type, content);

    private ReadOnlySpan<byte> NextChunk(ref ReadOnlySpan<byte> rest, out string type)
    {
        if (!BinaryPrimitives.TryReadUInt32BigEndian(rest, out var length) || length > rest.Length - PngChunks.Overhead)
        {
            throw errors.Damaged("it ends before its last pixel");
        }

        var typeAndContent = rest.Slice(4, 4 + (int)length);
        var checksum = BinaryPrimitives.ReadUInt32BigEndian(rest[(4 + typeAndContent.Length)..]);
        type = Encoding.ASCII.GetString(typeAndContent[..4]);
        if ((IsCritical(type) || type == "tRNS") && checksum != Crc32.HashToUInt32(typeAndContent))
        {
            throw errors.Damaged("its checksum is wrong");
        }

        rest = rest[(PngChunks.Overhead + (int)length)..];
        return typeAndContent[4..];
    }

    private void ReadChunk(string type, ReadOnlySpan<byte> content)
    {
        switch (type)
        {
            case "IDAT":
                _compressed.Write(content);
                break;
            case "PLTE":
                _palette = content.ToArray();
                break;
            case "tRNS":
                _transparency = content.ToArray();
                break;
            case "iCCP" when content[(content.IndexOf((byte)0) + 1)..] is [0, .. var packed]:
                _packedProfile ??= packed.ToArray();
                break;
            case "eXIf":
                _orientation ??= Exif.ReadOrientation(content);
                break;
            case not "IEND" when IsCritical(type):
                throw errors.Damaged("it has a chunk that does not belong there");
        }
    }

    /// <summary>Drops what viewers ignore, and gives each possible index a colour, so that all formats draw the same.</summary>
    private void FitColorsTo(PngHeader header)
    {
        if (header.ColorType != PngColorType.Palette)
        {
            var namesOneColor = !header.HasAlphaChannel && _transparency.Length == 2 * header.Channels;
            _palette = [];
            _transparency = namesOneColor ? _transparency : [];
            return;
        }

        if (_palette.Length == 0 || _palette.Length % 3 != 0)
        {
            throw errors.Damaged("its palette is missing or broken");
        }

        var colors = 1 << header.Depth;
        Array.Resize(ref _palette, 3 * colors);
        Array.Resize(ref _transparency, Math.Min(_transparency.Length, colors));
    }

    private static ReadOnlySpan<byte> Unpack(byte[] profile)
    {
        try
        {
            using var stream = new ZLibStream(new MemoryStream(profile), CompressionMode.Decompress);
            return BoundedStream.ReadAll(stream, length => ArgumentOutOfRangeException.ThrowIfGreaterThan(length, ColorProfile.MostBytes));
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentOutOfRangeException)
        {
            return [];
        }
    }

    private PngData Assemble(ReadOnlySpan<byte> headerChunk, PngHeader header)
    {
        var profile = ColorProfile.Usable(
            Unpack(_packedProfile ?? []),
            header.ColorType is PngColorType.Gray or PngColorType.GrayAlpha ? 1 : 3
        );
        byte[] start =
        [
            .. PngChunks.Signature,
            .. PngChunks.Create("IHDR"u8, headerChunk),
            .. ChunkUnlessEmpty("iCCP"u8, profile.Length == 0 ? [] : [.. "ICC\0\0"u8, .. _packedProfile!]),
            .. ChunkUnlessEmpty("PLTE"u8, _palette),
            .. ChunkUnlessEmpty("tRNS"u8, _transparency),
        ];
        byte[] bytes = [.. start, .. PngChunks.Create("IDAT"u8, _compressed.WrittenSpan), .. PngChunks.Create("IEND"u8, [])];
        var compressed = new ArraySegment<byte>(bytes, start.Length + 8, _compressed.WrittenCount);
        return new PngData(bytes, header, _orientation ?? Orientations.Upright, _palette, _transparency, compressed) { Profile = profile };
    }
}
