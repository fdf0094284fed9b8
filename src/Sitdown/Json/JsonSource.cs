using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Gets the text of a JSON file, in whichever form of Unicode an editor saved it.</summary>
internal static class JsonSource
{
    /// <summary>Valid UTF-8 with no byte-order mark, whose lines end in a line feed.</summary>
    public static ReadOnlySpan<byte> ReadUtf8(Stream stream)
    {
        var bytes = BoundedStream.ReadAll(stream, ThrowIfTooLarge).AsSpan();
        if (WideEncodingOf(bytes) is { } encoding)
        {
            bytes = Encoding.UTF8.GetBytes(encoding.GetString(bytes));
        }

        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        if (!bytes.Contains((byte)'\n'))
        {
            bytes.Replace((byte)'\r', (byte)'\n');
        }

        if (!Utf8.IsValid(bytes))
        {
            var valid = 0;
            while (Rune.DecodeFromUtf8(bytes[valid..], out _, out var length) == OperationStatus.Done)
            {
                valid += length;
            }

            throw new JsonFileException(
                DiagnosticId.BadFile,
                bytes[..valid].Count((byte)'\n') + 1,
                "the file is not UTF-8, so its names could be misread; save it again as UTF-8"
            );
        }

        return bytes;
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static void ThrowIfTooLarge(long length)
    {
        if (length > JsonParser.MostBytes)
        {
            throw new JsonFileException(
                DiagnosticId.TooLarge,
                1,
                MessageText.Text($"the file is larger than {JsonParser.MostBytes >> 20} MB, which is the limit; divide it")
            );
        }
    }
}
