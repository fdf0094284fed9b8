namespace Sitdown.Core;

/// <summary>
/// Reads JSON as people edit it: with a byte-order mark, comments and trailing commas.
/// System.Text.Json would do, but the compiler does not bring it for a generator.
/// </summary>
internal sealed class JsonParser
{
    private readonly JsonScanner _scanner;
    private int _valueCount;

    private JsonParser(string text) => _scanner = new JsonScanner(text);

    /// <exception cref="JsonFileException">The text is not JSON, or is too large.</exception>
    public static JsonTree Parse(string text) => new JsonParser(text).ReadDocument();

    private JsonTree ReadDocument()
    {
        if (!_scanner.IsAtValue())
        {
            throw new JsonFileException(DiagnosticId.BadFile, "this is not JSON; a saved file starts with '{'", _scanner.NextPosition());
        }

        var root = ReadValue(depth: 0);
        if (!_scanner.IsAtEnd())
        {
            throw _scanner.Malformed("more follows its end, so check that the brackets pair up");
        }

        return root;
    }

    private JsonTree ReadValue(int depth)
    {
        if (!_scanner.IsAtValue())
        {
            throw _scanner.Malformed("a value must stand there, and text needs straight double quotes");
        }

        var position = _scanner.NextPosition();
        _valueCount++;
        ThrowIfPastLimits(depth, position);
        if (_scanner.TryRead('{'))
        {
            return ReadMap(depth, position);
        }

        if (_scanner.TryRead('['))
        {
            return ReadList(depth, position);
        }

        if (_scanner.IsAt('"'))
        {
            var written = _scanner.ReadString();
            return new JsonText(JsonEscapes.Unescape(written)) { Position = position, Written = written };
        }

        return new JsonLiteral(_scanner.ReadLiteral()) { Position = position };
    }

    private JsonMap ReadMap(int depth, FilePosition position)
    {
        var map = new JsonMap { Position = position };
        while (!_scanner.TryRead('}'))
        {
            var key = ReadKey();
            map[key] = ReadValue(depth + 1);
            ReadCommaUnlessAt('}');
        }

        return map;
    }

    private JsonList ReadList(int depth, FilePosition position)
    {
        var list = new JsonList([]) { Position = position };
        while (!_scanner.TryRead(']'))
        {
            list.Items.Add(ReadValue(depth + 1));
            ReadCommaUnlessAt(']');
        }

        return list;
    }

    private string ReadKey()
    {
        if (!_scanner.IsAt('"'))
        {
            throw _scanner.Malformed("a key in straight double quotes, or '}', must stand there");
        }

        var key = JsonEscapes.Unescape(_scanner.ReadString());
        if (!_scanner.TryRead(':'))
        {
            throw _scanner.Malformed($"a colon must follow the key {MessageText.Quote(key)}");
        }

        return key;
    }

    private void ReadCommaUnlessAt(char closingBracket)
    {
        if (!_scanner.TryRead(',') && !_scanner.IsAt(closingBracket))
        {
            throw _scanner.Malformed($"a comma or '{closingBracket}' is missing before that");
        }
    }

    private void ThrowIfPastLimits(int depth, FilePosition position)
    {
        if (_valueCount > JsonLimits.Values)
        {
            var message = MessageText.Text($"the file has more than {JsonLimits.Values} values, which is the limit; divide it");
            throw new JsonFileException(DiagnosticId.TooLarge, message, position);
        }

        if (depth >= JsonLimits.Depth)
        {
            var message = MessageText.Text($"the JSON is nested more than {JsonLimits.Depth} deep, which no saved file is");
            throw new JsonFileException(DiagnosticId.TooLarge, message, position);
        }
    }
}
