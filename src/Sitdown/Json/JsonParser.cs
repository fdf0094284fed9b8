using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Reads JSON as people edit it: with a byte-order mark, comments and trailing commas.</summary>
internal ref struct JsonParser
{
    public const int MostBytes = 64 << 20;
    public const int MostValues = 2_000_000;

    private const int Deepest = 64;

    private readonly ReadOnlySpan<byte> _utf8;
    private Utf8JsonReader _reader;
    private int _line = 1;
    private int _counted;
    private int _values;

    private JsonParser(ReadOnlySpan<byte> utf8)
    {
        _utf8 = utf8;
        _reader = new Utf8JsonReader(
            utf8,
            new JsonReaderOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = Deepest + 1,
            }
        );
    }

    /// <summary>Reads the rest of a stream.</summary>
    /// <exception cref="JsonFileException">It is not JSON, or is too large.</exception>
    public static JsonTree Parse(Stream stream)
    {
        var parser = new JsonParser(JsonSource.ReadUtf8(stream));
        try
        {
            parser._reader.Read();
            var root = parser.ReadValue();
            parser._reader.Read();
            return root;
        }
        catch (JsonException exception)
        {
            throw new JsonFileException(DiagnosticId.BadFile, (int)(exception.LineNumber ?? 0) + 1, Explain(exception, parser._values));
        }
    }

    /// <summary>The reader's own message counts lines from 0, and speaks of its options.</summary>
    private static string Explain(JsonException exception, int values) =>
        values == 0
            ? "this is not JSON; a saved file starts with '{'"
            : MessageText.Text(
                $"the JSON is cut short or malformed near character {exception.BytePositionInLine + 1}; check the commas, brackets, straight double quotes and backslashes up to there"
            );

    private JsonTree ReadValue()
    {
        var start = (int)_reader.TokenStartIndex;
        var line = _line += _utf8[_counted..start].Count((byte)'\n');
        _counted = start;
        if (++_values > MostValues)
        {
            throw new JsonFileException(
                DiagnosticId.TooLarge,
                line,
                MessageText.Text($"the file has more than {MostValues} values, which is the limit; divide it")
            );
        }

        if (_reader.CurrentDepth >= Deepest)
        {
            throw new JsonFileException(
                DiagnosticId.TooLarge,
                line,
                MessageText.Text($"the JSON is nested more than {Deepest} deep, which no saved file is")
            );
        }

        switch (_reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var map = new JsonMap { Line = line };
                while (_reader.Read() && _reader.TokenType != JsonTokenType.EndObject)
                {
                    var key = ReadString();
                    _reader.Read();
                    map[key] = ReadValue();
                }

                return map;
            case JsonTokenType.StartArray:
                var list = new JsonList([]) { Line = line };
                while (_reader.Read() && _reader.TokenType != JsonTokenType.EndArray)
                {
                    list.Items.Add(ReadValue());
                }

                return list;
            case JsonTokenType.String:
                return new JsonText(ReadString()) { Line = line };
            default:
                return new JsonLiteral(Encoding.UTF8.GetString(_reader.ValueSpan)) { Line = line };
        }
    }

    /// <summary>The reader's own unescaping refuses half of a surrogate pair, which a saved name may hold. It has checked the escapes.</summary>
    private readonly string ReadString()
    {
        var text = Encoding.UTF8.GetString(_reader.ValueSpan);
        return _reader.ValueIsEscaped ? Regex.Unescape(text) : text;
    }
}
