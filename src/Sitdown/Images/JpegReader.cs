using System.Buffers;
using System.Buffers.Binary;

namespace Sitdown.Images;

/// <summary>
/// Checks the markers of a JPEG, and copies the segments that its pixels need. Metadata, and all after the end marker, is left behind.
/// </summary>
internal sealed class JpegReader(ImageErrors errors)
{
    private const string CutShort = "it ends before its last pixel";
    private const int AdobeLength = 12;
    private const int LastCoefficient = 63;

    // Encoders write about ten. Each costs a decoder a pass over the whole picture.
    private const int MostScans = 100;

    private readonly ArrayBufferWriter<byte> _kept = new();
    private readonly HashSet<byte> _markers = [];
    private readonly SortedDictionary<byte, byte[]> _profilePieces = [];
    private JpegFrame? _frame;
    private int? _orientation;
    private byte? _adobeTransform;
    private bool _isJfif;
    private int _scans;
    private int _scannedChannels;
    private int _finishedChannels;

    public JpegData Read(ReadOnlySpan<byte> file)
    {
        var rest = file[2..];
        var marker = NextMarker(ref rest);
        for (; marker is not (null or JpegMarker.EndOfImage); marker = NextMarker(ref rest))
        {
            ReadSegment(marker.Value, NextSegment(ref rest));
            if (marker == JpegMarker.Scan)
            {
                var pixels = rest[..ScanLength(rest)];
                _kept.Write(pixels.IsEmpty ? throw errors.Damaged(CutShort) : pixels);
                rest = rest[pixels.Length..];
            }
        }

        // Browsers draw a file that lacks only its end marker, as some cameras write it.
        var mustBeFinished = marker is null && _frame is { IsProgressive: true };
        if (_frame is null || (mustBeFinished ? _finishedChannels : _scannedChannels) < _frame.Components.Length)
        {
            throw errors.Damaged(CutShort);
        }

        return Assemble(_frame) with
        {
            MayBeCutShort = marker is null && !_frame.IsProgressive,
        };
    }

    /// <summary>Null at the end of the file. Decoders pass over stray bytes between segments, which some cameras write.</summary>
    private static byte? NextMarker(ref ReadOnlySpan<byte> rest)
    {
        rest = rest[ScanLength(rest)..].TrimStart((byte)0xFF);
        if (rest.IsEmpty)
        {
            return null;
        }

        var marker = rest[0];
        rest = rest[1..];
        return marker;
    }

    private JpegData Assemble(JpegFrame frame)
    {
        var profile = ColorProfile.Usable([.. _profilePieces.Values.SelectMany(piece => piece)], frame.Components.Length);
        var tables = _markers.Contains(JpegMarker.HuffmanTables) ? [] : JpegSegments.UsualHuffmanTables();
        byte[] head = [0xFF, JpegMarker.StartOfImage, .. ColorSegment(frame), .. JpegSegments.OfProfile(profile), .. tables];
        byte[] bytes = [.. head, .. _kept.WrittenSpan, 0xFF, JpegMarker.EndOfImage];
        var orientation = _orientation ?? Orientations.Upright;
        return new JpegData(bytes, frame.Width, frame.Height, orientation, frame.Components.Length) { Profile = profile };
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

    /// <summary>The number of bytes before the next marker that is not a restart, or before the end.</summary>
    private static int ScanLength(ReadOnlySpan<byte> rest)
    {
        var position = 0;
        while (rest[position..].IndexOf((byte)0xFF) is >= 0 and var distance)
        {
            var start = position + distance;
            var padding = rest[start..].IndexOfAnyExcept((byte)0xFF);
            if (padding < 0)
            {
                return start;
            }

            position = start + padding;
            if (rest[position] is not (0 or (>= JpegMarker.FirstRestart and <= JpegMarker.LastRestart)))
            {
                return start;
            }
        }

        return rest.Length;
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
            case JpegMarker.HuffmanTables or JpegMarker.QuantizationTables or JpegMarker.RestartInterval:
                break;
            case JpegMarker.Scan:
                CountScan(segment);
                break;
            case > JpegMarker.Progressive and <= JpegMarker.LastFrameKind when _frame is null:
                throw errors.Unsupported("a lossless or arithmetic-coded JPEG");
            default:
                throw errors.Damaged("it has a segment that does not belong there");
        }

        _markers.Add(marker);
        _kept.Write(JpegSegments.Create(marker, segment));
    }

    private void CountScan(ReadOnlySpan<byte> header)
    {
        _scans++;
        if (_frame is null || !_markers.Contains(JpegMarker.QuantizationTables))
        {
            throw errors.Damaged("its pixels come before its header or its tables");
        }

        if (_scans > MostScans || header is not [>= 1 and <= 4, ..] || header.Length != 4 + (2 * header[0]))
        {
            throw errors.Damaged("its pixels do not match its header");
        }

        // The header ends with the last coefficient that the scan brings, and with how many of its bits are yet to come.
        var isFinal = header[^2] == LastCoefficient && (header[^1] & 15) == 0;
        _scannedChannels += header[0];
        _finishedChannels += isFinal ? header[0] : 0;
    }

    private void ReadMetadata(byte marker, ReadOnlySpan<byte> segment)
    {
        if (marker == JpegMarker.Exif && segment.StartsWith(Exif.Prefix))
        {
            _orientation ??= Exif.ReadOrientation(segment);
        }
        else if (marker == JpegMarker.Profile && segment.StartsWith(JpegSegments.ProfilePrefix))
        {
            if (segment[JpegSegments.ProfilePrefix.Length..] is [var number, _, .. var piece])
            {
                _profilePieces.TryAdd(number, piece.ToArray());
            }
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
            return JpegSegments.Adobe(isYcck ? (byte)2 : (byte)0);
        }

        var hasRgbIds = frame.Components.AsSpan().SequenceEqual("RGB"u8);
        var isRgb = frame.Components.Length == 3 && !_isJfif && (_adobeTransform == 0 || (_adobeTransform is null && hasRgbIds));
        return isRgb ? JpegSegments.Adobe(0) : JpegSegments.Jfif();
    }
}
