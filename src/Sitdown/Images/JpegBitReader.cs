using System.Runtime.CompilerServices;

namespace Sitdown.Images;

/// <summary>Walks over the coded blocks of a JPEG's scan without making pixels of them.</summary>
internal ref struct JpegBitReader(ReadOnlySpan<byte> scan)
{
    private const int Coefficients = 64;
    private const int SixteenZeros = 0xF0;

    private readonly ReadOnlySpan<byte> _scan = scan;
    private int _position;

    // The next bit is the highest. The count goes below 0 once more has been read than there is.
    private ulong _bits;
    private int _count;

    /// <summary>Passes a block's first coefficient, and the rest unless their table is null. False if the data is no block.</summary>
    [MethodImpl(Hot.Path)]
    public bool SkipBlock(HuffmanTable firstTable, HuffmanTable? restTable)
    {
        if (SkipCoefficient(firstTable) is < 0 or > 15)
        {
            return false;
        }

        for (var index = 1; restTable is not null && index < Coefficients; index++)
        {
            var symbol = SkipCoefficient(restTable);
            if (symbol < 0)
            {
                return false;
            }

            if ((symbol & 15) == 0 && symbol != SixteenZeros)
            {
                break;
            }

            index += symbol >> 4;
        }

        return _count >= 0;
    }

    /// <summary>Passes the restart marker of this number. False if something else comes next.</summary>
    public bool Restart(int number)
    {
        var padding = _scan[_position..].IndexOfAnyExcept((byte)0xFF);
        if (padding < 1 || _scan[_position + padding] != JpegMarker.FirstRestart + (number & 7))
        {
            return false;
        }

        _position += padding + 1;
        _bits = 0;
        _count = 0;
        return true;
    }

    /// <summary>Passes a code and the value after it, and returns the code's symbol, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipCoefficient(HuffmanTable table)
    {
        if (_count < 32)
        {
            Fill();
        }

        var found = table.Find((int)(_bits >> (64 - HuffmanTable.LongestCode)));
        var length = (found >> 8) + (found & 15);
        _bits <<= length;
        _count -= length;
        return found == 0 ? -1 : found & 255;
    }

    // A data byte of 0xFF is followed by 0. Any other 0xFF starts a marker, at which the data stops.
    [MethodImpl(Hot.Path)]
    private void Fill()
    {
        while (_count <= 56 && _position < _scan.Length)
        {
            var value = _scan[_position];
            if (value == 0xFF && _scan[(_position + 1)..] is not [0, ..])
            {
                return;
            }

            _position += value == 0xFF ? 2 : 1;
            _bits |= (ulong)value << (56 - _count);
            _count += 8;
        }
    }
}
