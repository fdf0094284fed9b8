namespace Sitdown.Core;

/// <summary>Reads the tokens of JSON text. Each method that looks at the next token first skips white space and comments.</summary>
internal sealed class JsonScanner
{
    private const char ByteOrderMark = '\uFEFF';

    private static readonly string[] Keywords = ["true", "false", "null"];

    private readonly string _text;
    private readonly char _lineBreak;
    private int _index;
    private int _line = 1;
    private int _lineStart;

    public JsonScanner(string text)
    {
        _text = text;

        // A carriage return ends a line only in a file that has no line feed.
        _lineBreak = text.IndexOf('\n') >= 0 ? '\n' : '\r';
        _index = Current == ByteOrderMark ? 1 : 0;
        _lineStart = _index;
    }

    /// <summary>How many characters have been read.</summary>
    public int Offset => _index;

    private char Current => CharAt(_index);

    private FilePosition Position => new(_line, _index - _lineStart + 1);

    public FilePosition NextPosition()
    {
        SkipTrivia();
        return Position;
    }

    public bool IsAtEnd()
    {
        SkipTrivia();
        return _index == _text.Length;
    }

    public bool IsAt(char symbol)
    {
        SkipTrivia();
        return Current == symbol;
    }

    public bool IsAtValue()
    {
        SkipTrivia();
        return Current is '{' or '[' or '"' or '-' or (>= '0' and <= '9') || FindKeyword() is not null;
    }

    public bool TryRead(char symbol)
    {
        if (!IsAt(symbol))
        {
            return false;
        }

        _index++;
        return true;
    }

    /// <summary>Reads the string at which the scanner stands. Its escapes are checked, and returned as they are written.</summary>
    public string ReadString()
    {
        _index++;
        var start = _index;
        while (Current != '"')
        {
            _index += LengthOfStringCharacter();
        }

        var written = _text.Substring(start, _index - start);
        _index++;
        return written;
    }

    /// <summary>Reads the number, <c>true</c>, <c>false</c> or <c>null</c> at which the scanner stands.</summary>
    public string ReadLiteral()
    {
        if (FindKeyword() is { } keyword)
        {
            _index += keyword.Length;
            return keyword;
        }

        var start = _index;
        SkipNumber();
        return _text.Substring(start, _index - start);
    }

    /// <summary>An error at the character where the scanner stands.</summary>
    public JsonFileException Malformed(string reason)
    {
        if (_index == _text.Length)
        {
            reason = "the file ends there, with a bracket or a quote still open";
        }

        var message = MessageText.Text($"the JSON is cut short or malformed near character {Position.Column}; {reason}");
        return new JsonFileException(DiagnosticId.BadFile, message, Position);
    }

    private char CharAt(int index) => index < _text.Length ? _text[index] : '\0';

    private bool StartsWith(string token) => string.CompareOrdinal(_text, _index, token, 0, token.Length) == 0;

    private string? FindKeyword() => Current is 't' or 'f' or 'n' ? Array.Find(Keywords, StartsWith) : null;

    private int LengthOfStringCharacter()
    {
        if (Current is '\n' or '\r')
        {
            throw Malformed("a string must end on its line, so close it, or write a line break as \\n");
        }

        if (Current < ' ')
        {
            throw Malformed("a string cannot hold a tab or another control character, so write it as an escape, like \\t");
        }

        if (Current != '\\')
        {
            return 1;
        }

        if (!JsonEscapes.IsValidAt(_text, _index))
        {
            throw Malformed("this is no escape, so write a backslash as two");
        }

        return JsonEscapes.LengthAt(_text, _index);
    }

    private void SkipNumber()
    {
        SkipOneOf("-");
        if (!SkipOneOf("0"))
        {
            SkipDigits();
        }
        else if (Current is >= '0' and <= '9')
        {
            throw Malformed("a number cannot start with 0, so put it in double quotes");
        }

        if (SkipOneOf("."))
        {
            SkipDigits();
        }

        if (SkipOneOf("eE"))
        {
            SkipOneOf("+-");
            SkipDigits();
        }

        if (char.IsLetter(Current) || Current == '%')
        {
            throw Malformed("a number with a unit or a letter needs straight double quotes");
        }
    }

    private bool SkipOneOf(string symbols)
    {
        if (symbols.IndexOf(Current) < 0)
        {
            return false;
        }

        _index++;
        return true;
    }

    private void SkipDigits()
    {
        var start = _index;
        while (Current is >= '0' and <= '9')
        {
            _index++;
        }

        if (_index == start)
        {
            throw Malformed("a digit must stand there, and text needs straight double quotes");
        }
    }

    private void SkipTrivia()
    {
        while (true)
        {
            if (Current is ' ' or '\t' or '\r' or '\n')
            {
                Advance();
            }
            else if (Current == '/' && CharAt(_index + 1) == '/')
            {
                SkipLineComment();
            }
            else if (Current == '/' && CharAt(_index + 1) == '*')
            {
                SkipBlockComment();
            }
            else
            {
                return;
            }
        }
    }

    private void SkipLineComment()
    {
        while (_index < _text.Length && Current is not ('\n' or '\r'))
        {
            // Some editors break the line here, and so would show what follows as if it counted.
            if (Current is '\u2028' or '\u2029')
            {
                throw Malformed("a comment cannot hold a Unicode line separator, so remove it");
            }

            _index++;
        }
    }

    private void SkipBlockComment()
    {
        var end = _text.IndexOf("*/", _index + 2, StringComparison.Ordinal);
        if (end < 0)
        {
            throw Malformed("this comment has no end, so close it with */");
        }

        while (_index < end + 2)
        {
            Advance();
        }
    }

    private void Advance()
    {
        if (Current == _lineBreak)
        {
            _line++;
            _lineStart = _index + 1;
        }

        _index++;
    }
}
