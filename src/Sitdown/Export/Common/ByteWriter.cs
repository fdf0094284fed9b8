using System.Runtime.CompilerServices;
using System.Text;

namespace Sitdown.Export;

/// <summary>A growing buffer of UTF-8 text, into which numbers are written without a culture and without a string.</summary>
internal sealed class ByteWriter(int capacity = 1024)
{
    private const int LongestNumber = 24;

    private byte[] _bytes = new byte[capacity];

    public int Length { get; private set; }

    public ArraySegment<byte> Written => new(_bytes, 0, Length);

    /// <summary>The value as a whole number of hundredths, which is how precisely coordinates are written.</summary>
    public static long Hundredths(double value) => (long)Math.Round(value * 100);

    public void Clear() => Length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining | Hot.Path)]
    public ByteWriter Byte(int value)
    {
        if (Length == _bytes.Length)
        {
            Grow(1);
        }

        _bytes[Length++] = (byte)value;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | Hot.Path)]
    public ByteWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
        return this;
    }

    public ByteWriter Text(ReadOnlySpan<char> text)
    {
        var room = Reserve(Encoding.UTF8.GetMaxByteCount(text.Length));
        Length += Encoding.UTF8.GetBytes(text, room);
        return this;
    }

    public ByteWriter Hex(int value, int digits)
    {
        for (var shift = 4 * (digits - 1); shift >= 0; shift -= 4)
        {
            Byte("0123456789ABCDEF"u8[(value >> shift) & 15]);
        }

        return this;
    }

    public ByteWriter Number(double value, int decimals = 2)
    {
        ReadOnlySpan<double> scales = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];
        return Fixed((long)Math.Round(value * scales[decimals]), decimals);
    }

    /// <summary>Writes a number whose last digits are decimals, with no zero that it can do without.</summary>
    [MethodImpl(Hot.Path)]
    public ByteWriter Fixed(long scaled, int decimals = 0)
    {
        var rest = (ulong)(scaled < 0 ? -scaled : scaled);
        while (decimals > 0 && rest % 10 == 0)
        {
            rest /= 10;
            decimals--;
        }

        // The digits are written backwards, and then reversed.
        var room = Reserve(LongestNumber);
        var length = 0;
        do
        {
            var (quotient, digit) = Math.DivRem(rest, 10);
            room[length++] = (byte)('0' + digit);
            rest = quotient;
            decimals--;
            if (decimals == 0)
            {
                room[length++] = (byte)'.';
            }
        } while (rest > 0 || decimals > 0);

        if (scaled < 0)
        {
            room[length++] = (byte)'-';
        }

        for (int left = 0, right = length - 1; left < right; left++, right--)
        {
            (room[left], room[right]) = (room[right], room[left]);
        }

        Length += length;
        return this;
    }

    /// <summary>What was written, which must be ASCII.</summary>
    public override string ToString() => Encoding.ASCII.GetString(Written);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int count)
    {
        if (_bytes.Length - Length < count)
        {
            Grow(count);
        }

        return _bytes.AsSpan(Length);
    }

    private void Grow(int count)
    {
        var needed = (long)Length + count;
        if (needed > Array.MaxLength)
        {
            throw OutputError.Create($"the file would be larger than 2 GB; render fewer pages at a time");
        }

        Array.Resize(ref _bytes, (int)Math.Clamp(2L * _bytes.Length, needed, Array.MaxLength));
    }
}
