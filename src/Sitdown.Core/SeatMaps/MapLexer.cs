using System.Text;

namespace Sitdown.Core;

/// <summary>Divides a seat map, or a list of labels, into lines and tokens. Quotes work as they do in a spreadsheet's CSV.</summary>
internal sealed class MapLexer
{
    private const char ByteOrderMark = '\uFEFF';

    // Dots are tokens too, so a map may have more tokens than seats.
    private const int MostTokens = 4 * Limits.Seats;

    private readonly string _text;
    private readonly List<MapLine> _lines = [];
    private int _offset;
    private int _tokens;
    private ValueDiagnostic? _error;

    private MapLexer(string text) => _text = text;

    /// <summary>The lines that are not blank, or null after reporting why the text cannot be read.</summary>
    public static List<MapLine>? Read(string text, SourcePosition position, DiagnosticBag diagnostics)
    {
        var lexer = new MapLexer(text);
        lexer.ReadLines();
        if (lexer._error is not { } error)
        {
            return lexer._lines;
        }

        diagnostics.Error(error.Id, position with { Word = error.Word }, error.Message);
        return null;
    }

    /// <summary>The text without white space round it, and with one space for each stretch of it inside.</summary>
    public static string Tidy(string text)
    {
        var words = text.Replace(ByteOrderMark, ' ').Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return string.Join(" ", words);
    }

    /// <summary>A label in the form that is read as one token, whatever it holds.</summary>
    public static string Quote(string label) => "\"" + label.Replace("\"", "\"\"") + "\"";

    private static bool EndsLine(char letter) => letter is '\r' or '\n' or '\u0085' or '\u2028' or '\u2029';

    private static bool EndsWord(char letter) => char.IsWhiteSpace(letter) || letter is ',' or ';' or ByteOrderMark;

    private static bool IsText(string text)
    {
        foreach (var letter in text)
        {
            if (char.IsControl(letter) || letter == '\uFFFD')
            {
                return false;
            }
        }

        return true;
    }

    private void ReadLines()
    {
        SkipSeparatorHint();
        var blanks = 0;
        while (_offset < _text.Length && _error is null)
        {
            var start = _offset;
            if (ReadTokens() is { } tokens)
            {
                _lines.Add(new MapLine(start, blanks, tokens));
                blanks = 0;
            }
            else
            {
                blanks++;
            }

            _offset += IsAt(_offset, "\r\n") ? 2 : 1;
        }
    }

    /// <summary>A file that is meant for Excel may start with the line "sep=;".</summary>
    private void SkipSeparatorHint()
    {
        const string Hint = "sep=";
        var start = _text.Length > 0 && _text[0] == ByteOrderMark ? 1 : 0;
        var end = start + Hint.Length + 1;
        if (end < _text.Length && IsAt(start, Hint) && EndsWord(_text[end - 1]) && EndsLine(_text[end]))
        {
            _offset = end;
        }
    }

    /// <summary>Reads up to the end of the line. Null if it is blank.</summary>
    private List<MapToken>? ReadTokens()
    {
        List<MapToken>? tokens = null;
        var passed = default(Separators);
        while (_offset < _text.Length && !EndsLine(_text[_offset]) && _error is null)
        {
            var letter = _text[_offset];
            if (!EndsWord(letter))
            {
                tokens ??= [];
                tokens.Add(ReadToken(passed));
                continue;
            }

            _offset++;
            passed = letter switch
            {
                '\t' => passed with { Tabs = passed.Tabs + 1 },
                ';' => passed with { Semicolons = passed.Semicolons + 1 },
                ',' => passed with { Commas = passed.Commas + 1 },
                _ => passed,
            };
        }

        return tokens;
    }

    private MapToken ReadToken(Separators before)
    {
        var start = _offset;
        var text = _text[start] switch
        {
            '"' => ReadQuoted(),
            '[' => ReadBracketed(),
            _ => ReadWord(),
        };
        var written = _text[start] is '"' or '[' ? _text.Substring(start, _offset - start) : text;
        var token = new MapToken(text, new Word(written, start), before);
        _tokens++;
        _error ??= Check(token);
        return token;
    }

    private string ReadWord()
    {
        var start = _offset;
        while (_offset < _text.Length && !EndsWord(_text[_offset]))
        {
            _offset++;
        }

        return _text.Substring(start, _offset - start);
    }

    private string ReadBracketed()
    {
        var start = _offset;
        while (_offset < _text.Length && _text[_offset] != ']' && !EndsLine(_text[_offset]))
        {
            _offset++;
        }

        if (!IsAt(_offset, "]"))
        {
            _error = Unclosed(start, "bracket", "end the fixture with ']' on the same line");
            return "";
        }

        _offset++;
        return Tidy(_text.Substring(start, _offset - start));
    }

    private string ReadQuoted()
    {
        var start = _offset;
        var content = new StringBuilder();
        for (_offset++; _offset < _text.Length; _offset++)
        {
            if (IsAt(_offset, "\"\""))
            {
                _offset++;
            }
            else if (_text[_offset] == '"')
            {
                break;
            }

            content.Append(_text[_offset]);
        }

        // A quote that a letter follows opens another label, so the first was never closed.
        var isClosed = _offset < _text.Length && (_offset + 1 == _text.Length || EndsWord(_text[_offset + 1]));
        if (!isClosed)
        {
            _error = Unclosed(start, "quote", "end the label with '\"', and write a quote inside it twice");
            return "";
        }

        _offset++;
        return Tidy(content.ToString());
    }

    private ValueDiagnostic Unclosed(int start, string noun, string advice)
    {
        _offset = start;
        var word = new Word(ReadWord(), start);
        return new ValueDiagnostic(DiagnosticId.BadSeatMap, $"the {noun} in {MessageText.Quote(word.Text)} is not closed; {advice}", word);
    }

    private ValueDiagnostic? Check(MapToken token)
    {
        if (_tokens > MostTokens)
        {
            return new ValueDiagnostic(DiagnosticId.TooLarge, Wording.TooManySeats(), token.Source);
        }

        if (token.Text.Length > Limits.TextLength)
        {
            return new ValueDiagnostic(DiagnosticId.TooLarge, Wording.TooLong(token.Text), token.Source);
        }

        if (!IsText(token.Text))
        {
            var message =
                $"{MessageText.Quote(token.Text)} holds a character that is not text; "
                + "if it comes from a file, save that as CSV or text in UTF-8";
            return new ValueDiagnostic(DiagnosticId.BadSeatMap, message, token.Source);
        }

        return null;
    }

    private bool IsAt(int offset, string expected) => string.CompareOrdinal(_text, offset, expected, 0, expected.Length) == 0;
}
