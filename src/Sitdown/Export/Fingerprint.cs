using System.Buffers.Binary;
using System.Text;

namespace Sitdown.Export;

/// <summary>A quick 128-bit hash that names a document, a font subset or a shape. It is no secret and guards nothing.</summary>
internal sealed class Fingerprint
{
    private ulong _low = 0x243F6A8885A308D3;
    private ulong _high = 0x13198A2E03707344;

    /// <summary>Sixteen characters below U+0100.</summary>
    public string DocumentId => Spell(_low, 8, '\0', 256) + Spell(_high, 8, '\0', 256);

    /// <summary>At most 13 capitals.</summary>
    public string Letters(int count) => Spell(_high, count, 'A', 26);

    public Fingerprint Add(string? text) => Add(Encoding.UTF8.GetBytes(text ?? ""));

    public Fingerprint Add(ReadOnlySpan<byte> bytes)
    {
        Mix((ulong)bytes.Length);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            Mix(BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var last in bytes)
        {
            Mix(last);
        }

        return this;
    }

    private static string Spell(ulong value, int length, char first, uint letters)
    {
        Span<char> text = stackalloc char[length];
        foreach (ref var letter in text)
        {
            (value, var digit) = Math.DivRem(value, letters);
            letter = (char)(first + digit);
        }

        return new string(text);
    }

    private void Mix(ulong word)
    {
        var upper = Math.BigMul(_low ^ word, 0x9E3779B97F4A7C15, out var lower);
        (_low, _high) = (_high + (upper ^ lower), _low ^ lower);
    }
}
