using System.Buffers.Binary;
using System.Text;

namespace Sitdown.Export;

/// <summary>A quick 128-bit hash that names a document, a font subset or a shape. It is not cryptographic.</summary>
internal sealed class Fingerprint
{
    private ulong _low = 0x243F6A8885A308D3;
    private ulong _high = 0x13198A2E03707344;

    /// <summary>Sixteen characters below U+0100.</summary>
    public string DocumentId => ToDigits(_low, 8, '\0', 256) + ToDigits(_high, 8, '\0', 256);

    /// <summary>At most 13 capitals.</summary>
    public string Letters(int count) => ToDigits(_high, count, 'A', 26);

    public Fingerprint Add(string? text) => Add(Encoding.UTF8.GetBytes(text ?? ""));

    public Fingerprint Add(ReadOnlySpan<byte> bytes)
    {
        Mix((ulong)bytes.Length);
        while (bytes.Length >= sizeof(ulong))
        {
            Mix(BinaryPrimitives.ReadUInt64LittleEndian(bytes));
            bytes = bytes[sizeof(ulong)..];
        }

        foreach (var last in bytes)
        {
            Mix(last);
        }

        return this;
    }

    private static string ToDigits(ulong value, int length, char first, uint letters)
    {
        Span<char> text = stackalloc char[length];
        foreach (ref var letter in text)
        {
            letter = (char)(first + (value % letters));
            value /= letters;
        }

        return new string(text);
    }

    private void Mix(ulong word)
    {
        var upper = Math.BigMul(_low ^ word, 0x9E3779B97F4A7C15, out var lower);
        var newLow = _high + (upper ^ lower);
        _high = _low ^ lower;
        _low = newLow;
    }
}
