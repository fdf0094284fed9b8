using System.IO.Hashing;

namespace Sitdown.Export;

/// <summary>A quick hash that names a document, a font subset or a shape. It is not cryptographic.</summary>
internal static class Fingerprint
{
    /// <summary>At most 13 capitals.</summary>
    public static string Of(ReadOnlySpan<byte> bytes, int letters = 13)
    {
        var hash = XxHash64.HashToUInt64(bytes);
        Span<char> text = stackalloc char[letters];
        foreach (ref var letter in text)
        {
            letter = (char)('A' + (hash % 26));
            hash /= 26;
        }

        return new string(text);
    }
}
