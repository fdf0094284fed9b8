namespace Sitdown.Core;

/// <summary>The characters of a floor plan, by cell. Blank lines before and after the drawing do not count.</summary>
internal sealed class PlanDrawing
{
    public const char Floor = '.';

    private readonly string _text;
    private readonly List<(int Start, int Length)> _lines = [];

    public PlanDrawing(string text)
    {
        _text = text;
        var rows = 0;
        var start = 0;
        while (start < text.Length && rows <= Limits.Tracks)
        {
            var end = EndOfLine(start, out var isBlank);
            if ((!isBlank || rows > 0) && _lines.Count <= Limits.Tracks)
            {
                _lines.Add((start, end - start));
            }

            if (!isBlank)
            {
                rows = _lines.Count;
            }

            var endsInCrLf = end + 1 < text.Length && text[end] == '\r' && text[end + 1] == '\n';
            start = end + (endsInCrLf ? 2 : 1);
        }

        _lines.RemoveRange(rows, _lines.Count - rows);
        Columns = _lines.Aggregate(0, (most, line) => Math.Max(most, line.Length));
    }

    public int Columns { get; }

    /// <summary>The number of lines, or one more than the limit if there are too many.</summary>
    public int Rows => _lines.Count;

    /// <summary>The sign in a cell. A space, and any cell that is not drawn, is <see cref="Floor"/>.</summary>
    public char this[int column, int row]
    {
        get
        {
            if (row < 1 || row > Rows || column < 1 || column > _lines[row - 1].Length)
            {
                return Floor;
            }

            var sign = _text[OffsetOf(column, row)];
            return sign == ' ' ? Floor : sign;
        }
    }

    /// <summary>The character in a cell, whole even if it takes two UTF-16 units.</summary>
    public Word WordAt(int column, int row)
    {
        var offset = OffsetOf(column, row);
        return new Word(_text.Substring(offset, char.IsSurrogatePair(_text, offset) ? 2 : 1), offset);
    }

    private int EndOfLine(int start, out bool isBlank)
    {
        var end = start;
        isBlank = true;
        while (end < _text.Length && _text[end] is not ('\r' or '\n'))
        {
            isBlank &= _text[end] == ' ';
            end++;
        }

        return end;
    }

    private int OffsetOf(int column, int row) => _lines[row - 1].Start + column - 1;
}
