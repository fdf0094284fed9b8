using System.Globalization;
using System.Text;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Writes JSON for people to read: names stand unescaped, and each table or seat has one line.</summary>
internal sealed class JsonPrinter
{
    // Containers at this depth and below stay on one line, if they are short.
    private const int InlineDepth = 2;
    private const int LongestInline = 160;

    private readonly StringBuilder _text = new();
    private int _values;

    /// <exception cref="SeatingChartException">The file would be too large to load again.</exception>
    public static byte[] Print(JsonTree root)
    {
        var printer = new JsonPrinter();
        printer.Write(root, 0, isInline: false);
        var bytes = Encoding.UTF8.GetBytes(printer._text.Append('\n').ToString());
        printer.ThrowIfTooLarge(bytes.Length);
        return bytes;
    }

    /// <summary>About how many characters a value takes on one line, counted no further than matters.</summary>
    private static int WidthOf(JsonTree value) =>
        value switch
        {
            JsonText text => text.Value.Length + 2,
            JsonLiteral literal => literal.Text.Length,
            JsonList list => list.Items.Take(LongestInline).Sum(item => WidthOf(item) + 2),
            _ => ((JsonMap)value).Members.Take(LongestInline).Sum(member => member.Key.Length + WidthOf(member.Value) + 6),
        };

    private void Write(JsonTree value, int depth, bool isInline)
    {
        _values++;
        ThrowIfTooLarge(_text.Length);
        isInline = isInline || (depth >= InlineDepth && WidthOf(value) <= LongestInline);
        switch (value)
        {
            case JsonText text:
                WriteString(text.Value);
                break;
            case JsonLiteral literal:
                _text.Append(literal.Text);
                break;
            case JsonList list:
                WriteContainer(
                    '[',
                    [.. list.Items.Select(item => ((string?)null, item))],
                    ']',
                    depth,
                    isInline || list.Items.TrueForAll(item => item is JsonLiteral)
                );
                break;
            case JsonMap map:
                WriteContainer(
                    '{',
                    [.. map.Members.Select(member => ((string?)member.Key, member.Value))],
                    '}',
                    depth,
                    isInline || map.Members.Count == 0
                );
                break;
        }
    }

    private void WriteContainer(char open, (string? Key, JsonTree Value)[] entries, char close, int depth, bool isInline)
    {
        _text.Append(open);
        for (var i = 0; i < entries.Length; i++)
        {
            _text.Append(i > 0 ? "," : "");
            _ = isInline ? _text.Append(i > 0 || open == '{' ? " " : "") : _text.Append('\n').Append(' ', 2 * (depth + 1));
            if (entries[i].Key is { } key)
            {
                WriteString(key);
                _text.Append(": ");
            }

            Write(entries[i].Value, depth + 1, isInline);
        }

        _ = isInline ? _text.Append(open == '{' && entries.Length > 0 ? " " : "") : _text.Append('\n').Append(' ', 2 * depth);
        _text.Append(close);
    }

    private void WriteString(string text)
    {
        _text.Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            _ = text[i] switch
            {
                '"' or '\\' => _text.Append('\\').Append(text[i]),
                '\n' => _text.Append("\\n"),
                _ when char.IsSurrogatePair(text, i) => _text.Append(text, i++, 2),
                var letter when char.IsControl(letter) || char.IsSurrogate(letter) || letter is '\u2028' or '\u2029' => _text.Append(
                    CultureInfo.InvariantCulture,
                    $"\\u{(int)letter:x4}"
                ),
                var letter => _text.Append(letter),
            };
        }

        _text.Append('"');
    }

    private void ThrowIfTooLarge(int length)
    {
        if (length > JsonParser.MostBytes || _values > JsonParser.MostValues)
        {
            throw new SeatingChartException(
                DiagnosticId.TooLarge,
                MessageText.Text(
                    $"the file would be past the limit of {JsonParser.MostBytes >> 20} MB or {JsonParser.MostValues} values, and could not be loaded again; divide what it holds"
                )
            );
        }
    }
}
