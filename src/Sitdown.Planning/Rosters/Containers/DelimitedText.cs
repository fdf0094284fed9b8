using System.Text;
using nietras.SeparatedValues;

namespace Sitdown.Rosters;

/// <summary>Splits text into rows and cells.</summary>
internal static class DelimitedText
{
    /// <summary>As a separator, makes each line one cell.</summary>
    public const char WholeLines = '\n';

    // Stands in for a quotation mark that is part of a cell's text. It is a noncharacter, which no text holds.
    private const char LiteralQuote = '\uFDD0';

    public static int LineEnds(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    /// <param name="text">Text whose lines end in a line feed.</param>
    /// <param name="separator">What stands between cells.</param>
    /// <param name="isSample">Whether the text is only tried, and may be cut short or have another separator.</param>
    public static IEnumerable<SheetRow> Rows(string text, char separator, bool isSample = false)
    {
        RosterLimits.Check(separator == WholeLines ? 0 : text.AsSpan().Count(separator), RosterLimits.Cells, "cells");
        var options = new SepReaderOptions(new Sep(separator == WholeLines ? '\t' : separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,

            // Classes, statuses and given names repeat, and fewer strings leave the collector less to do.
            CreateToString = SepToString.OnePool(maximumStringLength: 12, maximumCapacity: 1024),
        };
        var strict = WithStrictQuotes(text, separator, isSample);
        CheckRowLengths(strict);
        using var reader = options.FromText(strict);

        // The reader's own line number is wrong for the first row.
        var line = 1;
        while (reader.MoveNext())
        {
            var lines = 1 + reader.Current.Span.Count('\n');
            yield return new SheetRow(line, Cells(reader, separator)) { IsQuoted = reader.Current.Span is ['"', .., '"'] };
            line += lines;
        }
    }

    private static void CheckRowLengths(ReadOnlySpan<char> text)
    {
        var length = 0;
        var quotes = 0;
        for (var line = 1; !text.IsEmpty; line++)
        {
            var end = text.IndexOf('\n');
            var part = end < 0 ? text : text[..(end + 1)];
            var continuesRow = quotes % 2 == 1;
            length = continuesRow ? length + part.Length : part.Length;
            quotes += part.Count('"');
            RosterLimits.Check(length, RosterLimits.RowLength, "characters in a row", line);
            text = text[part.Length..];
        }
    }

    private static string[] Cells(SepReader reader, char separator)
    {
        var row = reader.Current;
        var cells = new string[row.ColCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = CellMarks.Tidy(row[i].ToString().Replace(LiteralQuote, '"'));
        }

        return separator == WholeLines ? [CellMarks.Tidy(string.Join(' ', cells))] : cells;
    }

    /// <summary>
    /// Leaves only the quotation marks that wrap a whole cell, without the spaces or Excel's equals sign before them.
    /// The reader would take any other, as in <c>Robert "Bob" Li</c>, to open a cell, and might swallow the rows below.
    /// </summary>
    private static string WithStrictQuotes(string text, char separator, bool isSample)
    {
        var strict = new StringBuilder();
        var copied = 0;
        for (var open = text.IndexOf('"'); open >= 0; open = text.IndexOf('"', copied))
        {
            var start = copied + text.AsSpan(copied, open - copied).TrimEnd(separator == ' ' ? "=" : " =").Length;
            var startsCell = start == 0 || text[start - 1] == separator || text[start - 1] == '\n';
            var close = startsCell ? ClosingQuote(text, open) : open;
            var after = text.AsSpan(close + 1).TrimStart(separator == ' ' ? '\0' : ' ');
            if (close > open && (after.IsEmpty || after[0] == separator || after[0] == '\n'))
            {
                strict.Append(text, copied, start - copied).Append(text, open, close + 1 - open);
                copied = close + 1;
            }
            else if (isSample || (close >= 0 && !text.AsSpan(open, close - open).Contains('\n')))
            {
                strict.Append(text, copied, open - copied).Append(LiteralQuote);
                copied = open + 1;
            }
            else
            {
                throw new RosterException(
                    "a cell opens with a quotation mark that is never closed; close it or remove it",
                    1 + LineEnds(text.AsSpan(0, open))
                );
            }
        }

        return copied == 0 ? text : strict.Append(text, copied, text.Length - copied).ToString();
    }

    private static int ClosingQuote(string text, int open)
    {
        var close = text.IndexOf('"', open + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
        {
            close = text.IndexOf('"', close + 2);
        }

        return close;
    }
}
