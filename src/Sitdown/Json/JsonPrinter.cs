using System.Globalization;
using System.Text;
using Sitdown.Core;

namespace Sitdown.Json;

/// <summary>Writes JSON for people to read: names stand unescaped, and each table or seat has one line.</summary>
internal sealed class JsonPrinter
{
    // Containers at this depth and below stay on one line, if they are short.
    private const int InlineDepth = 2;
    private const int MaxInlineWidth = 160;

    private readonly StringBuilder _text = new();
    private int _valueCount;

    /// <exception cref="SeatingChartException">The file would be too large to load again.</exception>
    public static byte[] Print(JsonTree root)
    {
        var printer = new JsonPrinter();
        printer.Write(root, 0, isInline: false);
        printer._text.Append('\n');
        var bytes = Encoding.UTF8.GetBytes(printer._text.ToString());
        printer.ThrowIfTooLarge(bytes.Length);
        return bytes;
    }

    /// <summary>About how many characters a value takes on one line, counted no further than matters.</summary>
    private static int WidthOf(JsonTree value) =>
        value switch
        {
            JsonText text => text.Value.Length + 2,
            JsonLiteral literal => literal.Text.Length,
            JsonList list => list.Items.Take(MaxInlineWidth).Sum(item => WidthOf(item) + 2),
            _ => ((JsonMap)value).Members.Take(MaxInlineWidth).Sum(member => member.Key.Length + WidthOf(member.Value) + 6),
        };

    private void Write(JsonTree value, int depth, bool isInline)
    {
        _valueCount++;
        ThrowIfTooLarge(_text.Length);
        isInline = isInline || (depth >= InlineDepth && WidthOf(value) <= MaxInlineWidth);
        switch (value)
        {
            case JsonText text:
                WriteString(text.Value);
                break;
            case JsonLiteral literal:
                _text.Append(literal.Text);
                break;
            case JsonList list:
                WriteList(list, depth, isInline || list.Items.TrueForAll(item => item is JsonLiteral));
                break;
            case JsonMap map:
                WriteMap(map, depth, isInline);
                break;
        }
    }

    private void WriteList(JsonList list, int depth, bool isInline)
    {
        _text.Append('[');
        for (var i = 0; i < list.Items.Count; i++)
        {
            StartEntry(i, depth + 1, isInline);
            Write(list.Items[i], depth + 1, isInline);
        }

        if (!isInline)
        {
            StartLine(depth);
        }

        _text.Append(']');
    }

    private void WriteMap(JsonMap map, int depth, bool isInline)
    {
        if (map.Members.Count == 0)
        {
            _text.Append("{}");
            return;
        }

        _text.Append(isInline ? "{ " : "{");
        for (var i = 0; i < map.Members.Count; i++)
        {
            StartEntry(i, depth + 1, isInline);
            WriteString(map.Members[i].Key);
            _text.Append(": ");
            Write(map.Members[i].Value, depth + 1, isInline);
        }

        if (!isInline)
        {
            StartLine(depth);
        }

        _text.Append(isInline ? " }" : "}");
    }

    private void StartEntry(int index, int depth, bool isInline)
    {
        if (index > 0)
        {
            _text.Append(isInline ? ", " : ",");
        }

        if (!isInline)
        {
            StartLine(depth);
        }
    }

    private void StartLine(int depth) => _text.Append('\n').Append(' ', 2 * depth);

    private void WriteString(string text)
    {
        _text.Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                _text.Append(text, i, 2);
                i++;
            }
            else
            {
                WriteCharacter(text[i]);
            }
        }

        _text.Append('"');
    }

    private void WriteCharacter(char letter)
    {
        if (letter is '"' or '\\')
        {
            _text.Append('\\').Append(letter);
        }
        else if (letter == '\n')
        {
            _text.Append("\\n");
        }
        else if (letter == '\t')
        {
            _text.Append("\\t");
        }
        else if (char.IsControl(letter) || char.IsSurrogate(letter) || letter is '\u2028' or '\u2029')
        {
            _text.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
        }
        else
        {
            _text.Append(letter);
        }
    }

    private void ThrowIfTooLarge(int length)
    {
        if (length <= JsonLimits.Bytes && _valueCount <= JsonLimits.Values)
        {
            return;
        }

        var limit = MessageText.Text($"{JsonLimits.Megabytes} MB or {JsonLimits.Values} values");
        var message = $"the file would be past the limit of {limit}, and could not be loaded again; divide what it holds";
        throw new SeatingChartException(DiagnosticId.TooLarge, message);
    }
}
