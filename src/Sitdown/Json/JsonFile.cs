using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Sitdown.Core;
using Sitdown.Export;

namespace Sitdown.Json;

/// <summary>Saves a JSON file, and reads one in whichever form of Unicode an editor saved it.</summary>
internal static class JsonFile
{
    public static void Save(string path, byte[] json) => OutputFile.Write(path, json, DataFormat.Json);

    /// <summary>Parses the rest of a stream.</summary>
    /// <exception cref="JsonFileException">It is not JSON, or is too large.</exception>
    public static JsonTree Parse(Stream stream) => JsonParser.Parse(ReadText(stream));

    /// <summary>Decodes the rest of a stream.</summary>
    /// <exception cref="JsonFileException">It is not Unicode, or is too large.</exception>
    public static string ReadText(Stream stream)
    {
        var bytes = BoundedStream.ReadAll(stream, ThrowIfTooLarge).AsSpan();
        if (WideEncodingOf(bytes) is { } encoding)
        {
            return encoding.GetString(bytes);
        }

        if (!Utf8.IsValid(bytes))
        {
            const string Message = "the file is not UTF-8, so its names could be misread; save it again as UTF-8";
            throw new JsonFileException(DiagnosticId.BadFile, Message, PositionOfInvalidByte(bytes));
        }

        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>The public form of the errors in a file.</summary>
    /// <param name="exception">The errors.</param>
    /// <param name="path">The file, or null for a stream.</param>
    public static ChartDiagnostic[] ToDiagnostics(this JsonFileException exception, string? path)
    {
        var prefix = path is null ? "" : path + ", ";
        return [.. exception.Diagnostics.Select(diagnostic => ToDiagnostic(diagnostic, prefix))];
    }

    private static ChartDiagnostic ToDiagnostic(FileDiagnostic diagnostic, string prefix)
    {
        var message = MessageText.Text($"{prefix}line {diagnostic.Position.Line}: {diagnostic.Message}");
        return new ChartDiagnostic(diagnostic.Id, ChartSeverity.Error, message);
    }

    private static FilePosition PositionOfInvalidByte(ReadOnlySpan<byte> bytes)
    {
        var validLength = 0;
        while (Rune.DecodeFromUtf8(bytes[validLength..], out _, out var length) == OperationStatus.Done)
        {
            validLength += length;
        }

        var valid = bytes[..validLength];
        var lineBreak = bytes.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
        var lastLine = valid[(valid.LastIndexOf(lineBreak) + 1)..];
        return new FilePosition(valid.Count(lineBreak) + 1, Encoding.UTF8.GetCharCount(lastLine) + 1);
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
        if (length > JsonLimits.Bytes)
        {
            var message = MessageText.Text($"the file is larger than {JsonLimits.Megabytes} MB, which is the limit; divide it");
            throw new JsonFileException(DiagnosticId.TooLarge, message, new FilePosition(1, 1));
        }
    }
}
