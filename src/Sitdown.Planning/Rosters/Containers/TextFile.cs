using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Reads the cells of a text file, whatever separates them.</summary>
internal static partial class TextFile
{
    private const int SampleLength = 1 << 18;
    private const int StartLength = 4096;

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    public static SourceFile Read(ArraySegment<byte> bytes, RosterOptions options)
    {
        if (bytes.AsSpan().StartsWith("%PDF"u8))
        {
            throw OtherFormat("a PDF");
        }

        var (decoded, encoding) = TextDecoding.Decode(bytes, options.Encoding);
        if (WebPage().IsMatch(decoded.AsSpan(0, Math.Min(decoded.Length, StartLength))))
        {
            return new SourceFile($"a web page in {encoding.WebName}", HtmlFile.Read(decoded, options));
        }

        var text = decoded.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        RefuseOtherFormats(text[..Math.Min(text.Length, StartLength)]);

        var hint = SeparatorHint().Match(text);
        text = text[hint.Length..];
        var stated = options.Separator ?? (hint.Success ? hint.Groups[1].Value[0] : null);
        if (stated is { } sign && !CanSeparate(sign))
        {
            throw new RosterException(
                $"{MessageText.Quote(sign.ToString())} cannot separate cells; set RosterOptions.Separator to a tab or a sign such as ';'"
            );
        }

        var separator = stated ?? Detect(text[..Math.Min(text.Length, SampleLength)], options);
        var grid = new GridBuilder(new CellBudget());
        foreach (var row in DelimitedText.Rows(text, separator))
        {
            grid.Add(separator == ',' ? WithWholeRemarks(row) : row);
        }

        var kind = $"text in {encoding.WebName}, {Describe(separator)}";
        return new SourceFile(kind, [new Sheet(null, grid.Build())]) { IsText = true };
    }

    private static string Describe(char separator) =>
        separator switch
        {
            DelimitedText.WholeLines => "one cell on each line",
            '\t' => "separated by tabs",
            _ => $"separated by '{separator}'",
        };

    /// <summary>The comma in "Kai Brandt (he/him, er/ihm)" divides nothing, even without quotation marks.</summary>
    private static SheetRow WithWholeRemarks(SheetRow row)
    {
        static int Opened(string cell) => cell.AsSpan().Count('(') - cell.AsSpan().Count(')');
        var cells = row.Cells;
        for (var first = 0; first + 1 < cells.Length && first < RosterLimits.Columns; first++)
        {
            var isCut = cells[first].Contains(" (", StringComparison.Ordinal) && Opened(cells[first]) == 1;
            var last = isCut ? Array.FindIndex(cells, first + 1, Math.Min(3, cells.Length - first - 1), cell => Opened(cell) != 0) : -1;
            if (last > 0 && Opened(cells[last]) == -1 && cells[last] is [not (':' or ';'), .., ')'])
            {
                cells = [.. cells[..first], string.Join(", ", cells[first..(last + 1)]), .. cells[(last + 1)..]];
            }
        }

        return row with
        {
            Cells = cells,
        };
    }

    private static bool CanSeparate(char sign)
    {
        var isTabOrPrintable = sign is '\t' or (>= ' ' and <= '~');
        return isTabOrPrintable && !char.IsLetterOrDigit(sign) && sign is not ('"' or '#');
    }

    /// <summary>
    /// The separator that shows the best header; without one, whole lines if they are names, or else what splits the most lines.
    /// </summary>
    private static char Detect(string sample, RosterOptions options)
    {
        var trials = Separators
            .Where(sample.Contains)
            .Prepend(DelimitedText.WholeLines)
            .Select(separator => (Separator: separator, Rows: Sample(sample, separator)))
            .Select(trial => (trial.Separator, trial.Rows, Header: new HeaderFinder(trial.Rows, options).First()))
            .ToList();
        var headed = trials.MaxBy(trial => trial.Header?.Score ?? default);
        var lines = trials[0].Rows;
        var splitting = trials.MaxBy(trial => trial.Rows.Count(row => row.Filled.Skip(1).Any()));

        // A tab has become a space in a tidy line, so it shows only in the rows that it splits.
        var isTable =
            splitting.Separator == '\t'
            || (splitting.Separator != DelimitedText.WholeLines && !lines.TrueForAll(line => PlainList.IsOneCell(line[0])));
        if (headed.Header is { } header && !HeaderRow.NamesColumnsByNumber(options))
        {
            var splitsHeader = isTable && splitting.Rows.Exists(row => row.Line == header.Row.Line && row.Cells.Length > 1);
            return headed.Separator == DelimitedText.WholeLines && splitsHeader ? splitting.Separator : headed.Separator;
        }

        var statesNameParts = options.GivenNameColumn is not null || options.FamilyNameColumn is not null;
        return isTable || statesNameParts ? splitting.Separator : DelimitedText.WholeLines;
    }

    private static List<SheetRow> Sample(string sample, char separator)
    {
        var rows = DelimitedText.Rows(sample, separator, isSample: true).Select(row => CellMarks.Read(row, dropsStruckParts: false));
        return [.. rows.Where(row => row.Width > 0).Take(2 * HeaderRow.RowsSearched)];
    }

    private static RosterException OtherFormat(string kind) =>
        new($"the file is {kind}; open it in a spreadsheet program and save it as xlsx or CSV");

    private static void RefuseOtherFormats(string start)
    {
        var controls = start.Count(letter => letter is (> '\0' and < '\t') or (> '\r' and < '\u001A'));
        var kind = start.TrimStart() switch
        {
            ['{', '\\', 'r', 't', 'f', ..] => "rich text",
            ['<', '?', ..] => "XML",
            _ when Json().IsMatch(start) => "JSON",
            _ when controls > start.Length / 50 => "not text or a workbook",
            _ => null,
        };
        if (kind is not null)
        {
            throw OtherFormat(kind);
        }
    }

    // Excel's "sep=;". The line end stays, so that lines keep their numbers.
    [GeneratedRegex("""\A"?[Ss][Ee][Pp]=([^\n])"?[,;\t ]*(?=\n)""")]
    private static partial Regex SeparatorHint();

    [GeneratedRegex(
        @"\A\s*(<\?xml[^>]*>\s*)?<(!--|!doctype|html|table|head|body|meta|style|div|script|link|title|center|h[1-6]>)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WebPage();

    [GeneratedRegex("""\A\s*[\[{]\s*["{\[]""")]
    private static partial Regex Json();
}
