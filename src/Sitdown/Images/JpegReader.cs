using System.Buffers;
using System.Buffers.Binary;

namespace Sitdown.Images;

/// <summary>Checks a JPEG, and copies the segments that its pixels need. Metadata, and all after the end marker, is left behind.</summary>
internal sealed class JpegReader(ImageErrors errors)
{
    private const string CutShort = "it ends before its last pixel";
    private const int AdobeLength = 12;

    private readonly ArrayBufferWriter<byte> _kept = new();
    private readonly JpegScans _scans = new(errors);
    private JpegFrame? _frame;
    private int? _orientation;
    private byte? _adobeTransform;
    private bool _isJfif;

    public JpegData Read(ReadOnlySpan<byte> file)
    {
        var rest = file[2..];
        while (NextMarker(ref rest) is not JpegMarker.EndOfImage and var marker)
        {
            var segment = NextSegment(ref rest);
            ReadSegment(marker, segment);
            if (marker == JpegMarker.Scan)
            {
                var pixels = rest[..ScanLength(rest)];
                _scans.Check(_frame ?? throw errors.Damaged("its pixels come before its header"), segment, pixels);
                _kept.Write(pixels);
                rest = rest[pixels.Length..];
            }
        }

        if (_frame is null || !_scans.Cover(_frame))
        {
            throw errors.Damaged(CutShort);
        }

        byte[] bytes = [0xFF, JpegMarker.StartOfImage, .. ColorSegment(_frame), .. _kept.WrittenSpan, 0xFF, JpegMarker.EndOfImage];
        return new JpegData(bytes, _frame.Width, _frame.Height, _orientation ?? Orientations.Upright, _frame.Components.Length);
    }

    // Decoders pass over stray bytes between segments, which some cameras write.
    private byte NextMarker(ref ReadOnlySpan<byte> rest)
    {
        rest = rest[ScanLength(rest)..];
        var start = rest.IndexOfAnyExcept((byte)0xFF);
        var marker = rest[start];
        rest = rest[(start + 1)..];
        return marker;
    }

    private ReadOnlySpan<byte> NextSegment(ref ReadOnlySpan<byte> rest)
    {
        if (!BinaryPrimitives.TryReadUInt16BigEndian(rest, out var length) || length > rest.Length)
        {
            throw errors.Damaged(CutShort);
        }

        if (length < 2)
        {
            throw errors.Damaged("one of its segments has an impossible length");
        }

        var segment = rest[2..length];
        rest = rest[length..];
        return segment;
    }

    /// <summary>The number of bytes before the next marker that is not a restart.</summary>
    private int ScanLength(ReadOnlySpan<byte> rest)
    {
        var position = 0;
        while (rest[position..].IndexOf((byte)0xFF) is >= 0 and var distance)
        {
            var start = position + distance;
            var padding = rest[start..].IndexOfAnyExcept((byte)0xFF);
            if (padding < 0)
            {
                break;
            }

            position = start + padding;
            if (rest[position] is not (0 or (>= JpegMarker.FirstRestart and <= JpegMarker.LastRestart)))
            {
                return start;
            }
        }

        throw errors.Damaged(CutShort);
    }

    private void ReadSegment(byte marker, ReadOnlySpan<byte> segment)
    {
        switch (marker)
        {
            case JpegMarker.Comment or (>= JpegMarker.Jfif and <= JpegMarker.LastApplication):
                ReadMetadata(marker, segment);
                return;
            case JpegMarker.Baseline or JpegMarker.Extended or JpegMarker.Progressive when _frame is null:
                _frame = JpegFrame.Read(segment, marker == JpegMarker.Progressive, errors);
                break;
            case JpegMarker.HuffmanTables:
                _scans.DefineHuffmanTables(segment);
                break;
            case JpegMarker.QuantizationTables:
                _scans.DefineQuantizationTables(segment);
                break;
            case JpegMarker.RestartInterval when segment.Length == 2:
                _scans.RestartInterval = BinaryPrimitives.ReadUInt16BigEndian(segment);
                break;
            case JpegMarker.Scan:
                break;
            case > JpegMarker.Progressive and <= JpegMarker.LastFrameKind when _frame is null:
                throw errors.Unsupported("a lossless or arithmetic-coded JPEG");
            default:
                throw errors.Damaged("it has a segment that does not belong there");
        }

        var length = segment.Length + 2;
        _kept.Write<byte>([0xFF, marker, (byte)(length >> 8), (byte)length]);
        _kept.Write(segment);
    }

    private void ReadMetadata(byte marker, ReadOnlySpan<byte> segment)
    {
        if (marker == JpegMarker.Exif && segment.StartsWith(Exif.Prefix))
        {
            _orientation ??= Exif.ReadOrientation(segment);
        }
        else if (marker == JpegMarker.Adobe && segment.Length >= AdobeLength && segment.StartsWith("Adobe"u8))
        {
            _adobeTransform = segment[AdobeLength - 1];
        }
        else if (marker == JpegMarker.Jfif && segment.StartsWith("JFIF\0"u8))
        {
            _isJfif = true;
        }
    }

    /// <summary>A fresh segment that tells how the colours are coded, in the one way on which all decoders agree.</summary>
    private byte[] ColorSegment(JpegFrame frame)
    {
        if (frame.Components.Length == 4)
        {
            var isYcck = _adobeTransform is not (null or 0);
            return AdobeSegment(isYcck ? (byte)2 : (byte)0);
        }

        var hasRgbIds = frame.Components is [{ Id: (byte)'R' }, { Id: (byte)'G' }, { Id: (byte)'B' }];
        var isRgb = frame.Components.Length == 3 && !_isJfif && (_adobeTransform == 0 || (_adobeTransform is null && hasRgbIds));
        return isRgb ? AdobeSegment(0) : [0xFF, JpegMarker.Jfif, 0, 16, .. "JFIF\0"u8, 1, 1, 0, 0, 1, 0, 1, 0, 0];
    }

    private static byte[] AdobeSegment(byte transform) =>
        [0xFF, JpegMarker.Adobe, 0, AdobeLength + 2, .. "Adobe"u8, 0, 100, 0, 0, 0, 0, transform];
}
